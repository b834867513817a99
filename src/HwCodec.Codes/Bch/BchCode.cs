using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Bch;

/// <summary>How a standard stores a BCH codeword in bytes.</summary>
internal enum BchLayout
{
    /// <summary>It says nothing of bytes.</summary>
    Bits,

    /// <summary>Highest bit first.</summary>
    Bytes,

    /// <summary>Highest bit first, with the parity filled up with ones to m·t bits and then to a whole byte.</summary>
    Nand,
}

/// <summary>A systematic binary BCH code, message first, shortened as needed.</summary>
public sealed class BchCode : LinearBlockCode, IShortenable
{
    private readonly BchDesign design;
    private readonly int[] mask;
    private readonly BchLayout layout;

    /// <summary>Makes the code with <paramref name="k"/> message bits and the 2t roots from alpha^firstRoot on.</summary>
    /// <exception cref="InputException">The message and its parity do not fit the field.</exception>
    public BchCode(GaloisField field, int k, int t, int firstRoot = 1)
        : this(new(field.Over(GaloisField.Of(2)), firstRoot, 2 * t), k)
    {
    }

    internal BchCode(BchDesign design, int k, int[]? mask = null, BchLayout layout = BchLayout.Bits) =>
        (this.design, K, this.mask, this.layout) =
            (design, design.CheckedMessageLength(k), mask ?? new int[design.Generator.Degree], layout);

    /// <summary>The field of the roots.</summary>
    public GaloisField Field => design.Fields.Field;

    /// <summary>The exponent of the first root.</summary>
    public int FirstRoot => design.Roots.First;

    /// <summary>How many consecutive roots the decoder uses: one less than the designed distance.</summary>
    public int RootCount => design.Roots.Count;

    /// <summary>The generator polynomial, over GF(2).</summary>
    public Polynomial Generator => design.Generator;

    /// <summary>N - K bits, in order of transmission, that are XORed onto the parity.</summary>
    public IReadOnlyList<int> ParityMask => mask;

    /// <inheritdoc/>
    public override GaloisField SymbolField => design.Fields.Subfield;

    /// <inheritdoc/>
    public override int N => K + mask.Length;

    /// <inheritdoc/>
    public override int K { get; }

    /// <inheritdoc/>
    public override Distance Distance => design.Distance();

    /// <inheritdoc/>
    public override bool IsByteOriented => layout != BchLayout.Bits || base.IsByteOriented;

    /// <inheritdoc/>
    public override string Spec =>
        design.Spec(K) + (mask.Contains(1) ? $",mask={MaskText}" : "")
            + (layout != BchLayout.Bits ? $",layout={$"{layout}".ToLowerInvariant()}" : "");

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
        mask.Contains(1) ? [.. design.Facts(K), new("parity_mask", MaskText)] : design.Facts(K);

    internal override int StoredPadding =>
        layout == BchLayout.Nand ? ((Math.Max(N, K + (Field.Degree * T)) + 7) / 8 * 8) - N : 0;

    private string MaskText => NumberText.Hex(mask.Aggregate(BigInteger.Zero, (bits, bit) => (bits << 1) + bit));

    internal override int BoundedDistanceWords => 1;

    internal override IEnumerable<ToolSpelling> Spellings => OtherTools.For(this);

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return ToggleMask(design.BinaryCodec.Encode(message));
    }

    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] word = [.. received];
        return design.Correct(word, design.BinaryCodec.FindErrors(ToggleMask(word), erasures))
            ? DecodeResult.Success(received, ToggleMask(word), word[..K])
            : DecodeResult.Failure(received, word[..K]);
    }

    /// <summary>The same code with <paramref name="k"/> message bits, from 1 to its own K, and the same parity mask.</summary>
    public Code WithMessageLength(int k) =>
        k >= 1 && k <= K
            ? new BchCode(design, k, mask, layout) { HasPresetBitOrder = HasPresetBitOrder }
            : throw new InputException($"a message has from 1 to {K} bits, not {k}");

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        var (maker, corners) = (new TestWordMaker(this, random), new DecoderCorners(design.Roots, Generator, N, random));
        return maker.General(withErasures).Concat(corners.All().Select(corner => maker.WithErrors(corner.Name, corner.Errors)));
    }

    private int[] ToggleMask(int[] word)
    {
        SymbolField.AddScaled(word.AsSpan(K), mask, 1);
        return word;
    }
}
