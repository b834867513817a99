using System.Numerics;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Crc;

/// <summary>A CRC whose symbols are bytes, for buses with byte enables. Its width is a whole number of bytes.</summary>
internal sealed class ByteCrcCode(CrcCode bits) : Code, IShortenable, IHasState
{
    private readonly RawFormat format = new(2, bits.IsByteOriented);

    public CrcCode Bits => bits;

    public override string Spec => $"crc:{bits.Model.Parameters},symbol=8{(HasSetLength ? $",k={K}" : "")}";

    public override int N => bits.N / 8;

    public override int K => bits.K / 8;

    public override int AlphabetSize => 256;

    public override bool HasSetLength => bits.HasSetLength;

    /// <summary>One wrong byte is a burst no longer than the CRC.</summary>
    public override Distance Distance => new(2, IsExact: N - K == 1);

    public override IReadOnlyList<CodeFact> Facts =>
        [.. bits.Facts, new("distance_in_bits", $"{bits.Distance.Value} ({(bits.Distance.IsExact ? "exact" : "lower bound")})")];

    public int StateBits => State.StateBits;

    public BigInteger StartState => State.StartState;

    public BigInteger? GoodState => State.GoodState;

    private IHasState State => bits;

    internal override int BoundedDistanceWords => 1;

    internal override IEnumerable<ToolSpelling> Spellings => OtherTools.For(bits.Model);

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return [.. message, .. format.Pack(bits.Model.TrailerOf(BitsOf(message)))];
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return Encode(received[..K]) is var codeword && received.SequenceEqual(codeword)
            ? DecodeResult.Success(received, codeword, MessageOf(received))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    public Code WithMessageLength(int k) => new ByteCrcCode(new(bits.Model, 8 * k));

    public override Code? ForMessageLength(int k) => k == K ? this : HasSetLength || k < 1 ? null : WithMessageLength(k);

    public override Code? ForWordLength(int n) => ForMessageLength(n - (N - K));

    public BigInteger NextState(BigInteger state, ReadOnlySpan<int> symbols) => State.NextState(state, BitsOf(symbols));

    private int[] BitsOf(ReadOnlySpan<int> bytes) => format.Unpack(Array.ConvertAll(bytes.ToArray(), symbol => (byte)symbol));
}
