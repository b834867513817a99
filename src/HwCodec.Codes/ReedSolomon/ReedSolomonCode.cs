using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.ReedSolomon;

/// <summary>
/// A systematic Reed-Solomon code, message first. A frame holds <see cref="Interleave"/> codewords, with symbol p in
/// codeword p mod Interleave, and fails if any of them does.
/// </summary>
public sealed class ReedSolomonCode : LinearBlockCode, IShortenable, IVariableParity
{
    /// <summary>The most parity symbols in a codeword.</summary>
    public const int MaxParityCount = 4096;

    private readonly Lazy<CyclicCodec> codec;

    // What is XORed onto the parity that each codeword sends, first symbol first; empty for nothing.
    private readonly int[] mask = [];

    /// <summary>Makes the code whose generator has the roots alpha^(rootStep·(firstRoot+i)) for i below n - k.</summary>
    /// <param name="field">The field of the symbols.</param>
    /// <param name="n">Symbols in one codeword, before puncturing.</param>
    /// <param name="k">Message symbols in one codeword.</param>
    /// <param name="firstRoot">The exponent of the first root, in steps.</param>
    /// <param name="rootStep">The exponent of alpha from one root to the next.</param>
    /// <param name="interleave">Codewords in a frame.</param>
    /// <param name="punctured">How many of each codeword's last symbols are not sent.</param>
    /// <param name="isDualBasis">Whether symbols are in the dual basis of CCSDS.</param>
    /// <exception cref="InputException">There is no such code.</exception>
    public ReedSolomonCode(
        GaloisField field, int n, int k, int firstRoot = 1, int rootStep = 1,
        int interleave = 1, int punctured = 0, bool isDualBasis = false)
    {
        Roots = new(field, NumberTheory.Mod(firstRoot, field.Order - 1), NumberTheory.Mod(rootStep, field.Order - 1), n - k);
        (CodewordLength, Interleave, Punctured, IsDualBasis) = (n, interleave, punctured, isDualBasis);
        if (Objection(k) is { } objection)
        {
            throw new InputException($"rs: {objection}");
        }

        Generator = Polynomial.FromRoots(field, Roots.All);
        codec = new(() => CyclicCodec.Fastest(Roots, Generator));
    }

    /// <summary>A code that shares the tables of a longer one, or of one with another mask.</summary>
    private ReedSolomonCode(ReedSolomonCode longer, int k, int[] mask)
    {
        this.mask = mask;
        (Roots, Generator, codec, CodewordLength) = (longer.Roots, longer.Generator, longer.codec, k + longer.ParityCount);
        (Interleave, Punctured, IsDualBasis) = (longer.Interleave, longer.Punctured, longer.IsDualBasis);
    }

    /// <summary>The field of the symbols and of the roots.</summary>
    public GaloisField Field => Roots.Field;

    /// <summary>The exponent of the first root, in units of <see cref="RootStep"/>.</summary>
    public int FirstRoot => Roots.First;

    /// <summary>The exponent of alpha from one root to the next.</summary>
    public int RootStep => Roots.Step;

    /// <summary>Codewords in a frame.</summary>
    public int Interleave { get; }

    /// <summary>The number of roots, which is the parity of one codeword before puncturing.</summary>
    public int ParityCount => Roots.Count;

    /// <summary>
    /// How many of each codeword's last symbols are not sent. They decode as erasures and never count as corrected.
    /// </summary>
    public int Punctured { get; }

    /// <summary>Symbols in one codeword, before puncturing.</summary>
    public int CodewordLength { get; }

    /// <summary>The generator polynomial, in the polynomial basis.</summary>
    public Polynomial Generator { get; }

    /// <summary>Whether message and parity are sent in the dual basis of CCSDS.</summary>
    public bool IsDualBasis { get; }

    /// <inheritdoc/>
    public override GaloisField SymbolField => Field;

    /// <inheritdoc/>
    public override int N => (CodewordLength - Punctured) * Interleave;

    /// <inheritdoc/>
    public override int K => MessageLength * Interleave;

    /// <inheritdoc/>
    public override Distance Distance => new(ParityCount - Punctured + 1, IsExact: true);

    /// <inheritdoc/>
    public override string Spec => $"rs:{CodewordLength},{MessageLength},{RootArguments}" + (IsDualBasis ? ",basis=dual" : "")
        + (Interleave > 1 ? $",interleave={Interleave}" : "") + (Punctured > 0 ? $",puncture={Punctured}" : "")
        + (mask is [] ? "" : $",mask={MaskText}");

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. base.Facts,
        .. Field.HasPrimitiveModulus ? [] : new CodeFact[] { new("alpha", Field.Alpha) },
        new("first_root", FirstRoot),
        new("root_step", RootStep),
        new("roots", $"{Roots}"),
        CodeFact.OfPolynomial("generator", Generator),
        new("basis", IsDualBasis ? "dual" : "polynomial"),
        .. CodeFact.IfAbove(0, "shortened_by", Period - CodewordLength),
        .. CodeFact.IfAbove(0, "punctured_by", Punctured),
        .. CodeFact.IfAbove(1, "interleave", Interleave),
        .. mask is [] ? [] : new CodeFact[] { new("parity_mask", MaskText) },
    ];

    /// <inheritdoc/>
    public int LengthStep => Interleave;

    internal ConsecutiveRoots Roots { get; }

    /// <summary>What is XORed onto the N - K parity symbols of a frame, as they are sent; empty for nothing.</summary>
    internal int[] ParityMask => [.. mask.SelectMany(symbol => Enumerable.Repeat(symbol, Interleave))];

    internal string RootArguments => (Field.Characteristic == 2 ? $"m={Field.Degree}" : $"q={Field.Order}")
        + $",poly={PolynomialText.ModulusOf(Field)}{(Field.HasPrimitiveModulus ? "" : $",alpha={Field.Alpha}")}"
        + $",fcr={FirstRoot},step={RootStep}";

    /// <summary>Whether a frame is just one codeword as the codec sees it.</summary>
    internal bool IsPlain => Interleave == 1 && Punctured == 0 && !IsDualBasis && mask is [];

    /// <summary>The length after which locators repeat.</summary>
    private int Period => Field.OrderOf(Field.Exp(RootStep));

    private int MessageLength => CodewordLength - ParityCount;

    private string MaskText => NumberText.Hex(mask.Aggregate(BigInteger.Zero, (bits, symbol) => (bits << SymbolBits) + symbol));

    /// <inheritdoc/>
    public override int ToField(int symbol) => IsDualBasis ? DualBasis.Elements[symbol] : symbol;

    /// <inheritdoc/>
    public override int ToSymbol(int element) => IsDualBasis ? DualBasis.Symbols[element] : element;

    internal override int BoundedDistanceWords => Interleave;

    internal override IEnumerable<ToolSpelling> Spellings => OtherTools.For(this);

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        if (IsPlain)
        {
            return codec.Value.Encode(message);
        }

        var frame = new int[N];
        for (var lane = 0; lane < Interleave; lane++)
        {
            var word = codec.Value.Encode(Gather(message, lane, MessageLength));
            for (int i = 0, position = lane; position < frame.Length; i++, position += Interleave)
            {
                frame[position] = ToSymbol(word[i]) ^ MaskAt(i);
            }
        }

        return frame;
    }

    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] frame = [.. received], changed = [];
        for (var lane = 0; lane < Interleave; lane++)
        {
            var word = IsPlain ? received : Gather(received, lane, CodewordLength);
            if (codec.Value.FindErrors(word, ErasuresOf(lane, erasures)) is not { } errors)
            {
                return DecodeResult.Failure(received, [.. received[..K]]);
            }

            var sent = Punctured == 0 ? errors : [.. errors.Where(error => error.Position < CodewordLength - Punctured)];
            Array.Resize(ref changed, changed.Length + sent.Length);
            for (var i = 0; i < sent.Length; i++)
            {
                var position = changed[changed.Length - sent.Length + i] = (sent[i].Position * Interleave) + lane;
                frame[position] = ToSymbol(Field.Subtract(ToField(frame[position]), sent[i].Value));
            }
        }

        return DecodeResult.Changed(frame, frame[..K], changed);
    }

    /// <inheritdoc/>
    public Code WithMessageLength(int k) => k >= 1 && k <= K && k % Interleave == 0
        ? new ReedSolomonCode(this, k / Interleave, mask)
        : throw new InputException($"a message has from {Interleave} to {K} symbols in steps of {Interleave}, not {k}");

    /// <inheritdoc/>
    public Code WithParityCount(int count) => mask is []
        ? new ReedSolomonCode(
            Field, CodewordLength, CodewordLength - count, FirstRoot, RootStep, Interleave, Punctured, IsDualBasis)
        : throw new InputException("a parity mask is made for one parity count");

    /// <summary>The same code over GF(2^m), with a symbol XORed onto each parity symbol that a codeword sends.</summary>
    internal ReedSolomonCode WithMask(int[] symbols) =>
        new(this, MessageLength, symbols.Any(symbol => symbol != 0) ? symbols : []);

    /// <summary>The code of one of the frame's codewords, as it is sent or before puncturing.</summary>
    internal ReedSolomonCode OneCodeword(bool isWhole = false) =>
        new(Field, CodewordLength, MessageLength, FirstRoot, RootStep, punctured: isWhole ? 0 : Punctured);

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        base.DirectedWords(random, withErasures).Concat(ReedSolomonWords.For(this, random, withErasures));

    private int MaskAt(int place) => mask is [] || place < MessageLength ? 0 : mask[place - MessageLength];

    /// <summary>One codeword of a frame as field elements, without its mask and with zeros for what is punctured.</summary>
    private int[] Gather(ReadOnlySpan<int> frame, int lane, int length)
    {
        var word = new int[length];
        for (int i = 0, position = lane; position < frame.Length; i++, position += Interleave)
        {
            word[i] = ToField(frame[position] ^ MaskAt(i));
        }

        return word;
    }

    private int[] ErasuresOf(int lane, ReadOnlySpan<int> erasures) => erasures.IsEmpty && Punctured == 0 ? [] :
    [
        .. InLane(lane, [.. erasures]),
        .. Enumerable.Range(CodewordLength - Punctured, Punctured),
    ];

    private IEnumerable<int> InLane(int lane, int[] positions) =>
        positions.Where(position => position % Interleave == lane).Select(position => position / Interleave);

    private string? Objection(int k)
    {
        var (n, longest) = (CodewordLength, Field.Order - 1);
        var remedy = n == Field.Order ? "a larger field or rs-extended" : "a larger field";
        return k < 1 || k >= n ? $"k must be at least 1 and below n = {n}, not {k}"
            : n > longest ? $"n is at most {longest} over {Field}, not {n}; use {remedy}"
            : n > Period ? $"with step {RootStep}, locators repeat after {Period} symbols; use a step coprime to {longest}"
            : ParityCount > MaxParityCount ? $"n - k is at most {MaxParityCount}, not {ParityCount}"
            : Punctured < 0 || Punctured >= ParityCount ? $"puncture must be from 0 to {ParityCount - 1}, not {Punctured}"
            : Interleave < 1 || Interleave > CodeArguments.MaxFrameLength / n
                ? $"interleave must be from 1 to {CodeArguments.MaxFrameLength / n}, not {Interleave}"
            : IsDualBasis && Field != DualBasis.Field ? "basis=dual is the basis of CCSDS, which needs m=8,poly=0x187"
            : null;
    }
}
