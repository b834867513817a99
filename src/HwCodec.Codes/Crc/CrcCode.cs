using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Crc;

/// <summary>
/// A message of bits and then its CRC. The decoder only checks, and takes erased bits as they stand. Unless a length is
/// set, messages may have any, and K is only the one that figures such as the distance are given for.
/// </summary>
public sealed class CrcCode : LinearBlockCode, IShortenable, IHasState
{
    private const int UsualLength = 512;

    private readonly Lazy<Distance> distance;

    /// <summary>Makes the code for messages of <paramref name="k"/> bits, or of any length.</summary>
    /// <exception cref="InputException">A parameter does not fit the width, or the polynomial is even.</exception>
    public CrcCode(CrcModel model, int? k = null)
    {
        var widest = ((BigInteger)(model.Poly | model.Init | model.XorOut)).GetBitLength();
        if (model.Width is < 1 or > CrcModel.MaxWidth || widest > model.Width || UInt128.IsEvenInteger(model.Poly) || k < 1)
        {
            throw new InputException(
                $"a CRC needs 1 to {CrcModel.MaxWidth} bits, values that fit them, an odd poly and a message");
        }

        (Model, K, HasSetLength) = (model, k ?? UsualLength, k is not null);
        distance = new(() => LightestMultiple.Find(model.Width, model.Poly, N));
    }

    /// <summary>The parameters.</summary>
    public CrcModel Model { get; }

    /// <inheritdoc/>
    public override GaloisField SymbolField => GaloisField.Of(2);

    /// <inheritdoc/>
    public override string Spec => $"crc:{Model.Parameters}{(HasSetLength ? $",k={K}" : "")}";

    /// <inheritdoc/>
    public override int N => K + Model.Width;

    /// <inheritdoc/>
    public override int K { get; }

    /// <inheritdoc/>
    public override bool HasSetLength { get; }

    /// <inheritdoc/>
    public override Distance Distance => distance.Value;

    /// <inheritdoc/>
    public override int T => 0;

    /// <inheritdoc/>
    public override bool IsByteOriented => !Model.RefIn;

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. CrcModels.NameOf(Model) is { } name ? new[] { new CodeFact("model", name.ToUpperInvariant()) } : [],
        new("width", Model.Width),
        CodeFact.OfPolynomial("generator", Model.Generator),
        new("check", Model.Hex(Model.Check)),
        .. Model.IsSentReversed ? [] : new[] { new CodeFact("residue", Model.Hex(Model.AsState(Model.Residue))) },
        new("order", $"each byte, and then the CRC, {(Model.RefIn ? "lowest" : "highest")} bit first"),
        .. HasSetLength ? [] : new[] { new CodeFact("length", "any; n, k and d are for one example; k= sets another") },
    ];

    int IHasState.StateBits => Model.Width;

    BigInteger IHasState.StartState => Model.AsState(Model.Init);

    BigInteger? IHasState.GoodState => Model.IsSentReversed ? null : Model.AsState(Model.Residue);

    internal override bool IsWrittenInBytes => true;

    internal override int BoundedDistanceWords => 1;

    internal override IEnumerable<ToolSpelling> Spellings => OtherTools.For(Model);

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return [.. message, .. Model.TrailerOf(message)];
    }

    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return received[K..].SequenceEqual(Model.TrailerOf(received[..K]))
            ? DecodeResult.Success(received, [.. received], MessageOf(received))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    /// <summary>The same CRC on messages of <paramref name="k"/> bits, however many.</summary>
    public Code WithMessageLength(int k) => new CrcCode(Model, k);

    /// <inheritdoc/>
    public override Code? ForMessageLength(int k) => k == K ? this : HasSetLength || k < 1 ? null : WithMessageLength(k);

    /// <inheritdoc/>
    public override Code? ForWordLength(int n) => ForMessageLength(n - Model.Width);

    BigInteger IHasState.NextState(BigInteger state, ReadOnlySpan<int> symbols) =>
        Model.AsState(Model.Advance(Model.AsState((UInt128)state), symbols));
}
