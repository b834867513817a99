using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Rings;
using HwCodec.Cores;

namespace HwCodec.Verification.Vectors;

/// <summary>Says what the cores of a codec must make of a frame. It asks the math engine, and never a circuit.</summary>
internal sealed class Oracle(Codec codec)
{
    private readonly CoreOptions options = codec.Options;
    private readonly bool needsSyndrome = codec.Decoder.Module.Ports.Any(port => port.Name == WordPortNames.Syndrome);

    /// <summary>Whether a failed frame leaves as it came. If not, its data is unspecified.</summary>
    public static bool KeepsFailedData(CoreOptions options) =>
        options.OnFailure == FailurePolicy.Passthrough || options.DetectOnly;

    /// <summary>A message of the codec's own code.</summary>
    public Frame Encoding(string name, int[] message) => Encoding(name, message, new(codec.Code));

    /// <summary>A received word of the codec's own code.</summary>
    public Frame Decoding(string name, int[] received, int[]? erasures = null) =>
        Decoding(name, received, erasures ?? [], new(codec.Code));

    public static Frame Encoding(string name, int[] message, FrameShape shape) =>
        new(name, message, new(shape.Code.N, shape.Code.Encode(message))) { ParityCount = shape.ParityCount };

    public Frame Decoding(string name, int[] received, int[] erasures, FrameShape shape)
    {
        var code = shape.Code;
        var result = options.DetectOnly && code is LinearCode or RingCode or GrayImage ? Check(code, received)
            : code.SoftBits > 0 ? code.DecodeSoft(received, erasures)
            : code.Decode(received, erasures);
        if (options.DetectOnly && result is not { Status: DecodeStatus.Ok, Positions: [] })
        {
            result = new(DecodeStatus.Failed, code.MessageOf(received), received, []);
        }

        var failed = result.Status == DecodeStatus.Failed;
        var symbols = failed && !KeepsFailedData(options) ? null
            : options.Output == DecoderOutput.Codeword ? result.Codeword
            : result.Message;
        var expected = new Expectation(DecodedLength(code), symbols, failed ? FrameStatus.Failure : new(false, result.Corrected))
        {
            Syndrome = needsSyndrome ? SyndromeOf(code, received) : null,
        };
        return new(name, received, expected) { Erasures = erasures, ParityCount = shape.ParityCount };
    }

    /// <summary>A frame whose <c>tlast</c> or <c>tkeep</c> is wrong.</summary>
    /// <param name="role">The core that gets it.</param>
    /// <param name="name">What is wrong with it.</param>
    /// <param name="symbols">All that is sent.</param>
    /// <param name="shape">The longest frame that the core would have taken.</param>
    public Frame Misframed(CoreRole role, string name, int[] symbols, FrameShape shape)
    {
        var code = shape.Code;
        var layout = (role == CoreRole.Encoder ? codec.Encoder : codec.Decoder).Input;
        var hasCount = code.HasSetLength || !options.VariableLength;
        var endsAtItsCount = hasCount && layout.BeatsFor(symbols.Length) > layout.BeatsFor(shape.InputLength(role));

        // A core that takes any length may sit behind byte lanes that take only one.
        var isFilledUp = !options.VariableLength && !options.ByteLanes;
        var expected = role == CoreRole.Decoder
            ? new(endsAtItsCount || isFilledUp ? DecodedLength(code) : null, null, FrameStatus.Failure)
            : endsAtItsCount ? new(code.N, code.Encode(symbols.AsSpan(0, code.K))) : new Expectation(null);
        return new(name, symbols, expected with { IsMisframed = true }) { ParityCount = shape.ParityCount };
    }

    /// <summary>How many symbols the decoder puts out for a word of this code.</summary>
    public int DecodedLength(Code code) => options.Output == DecoderOutput.Codeword ? code.N : code.K;

    // A code may be too large to decode and still easy to check.
    private static DecodeResult Check(Code code, int[] received) => SyndromeOf(code, received).All(symbol => symbol == 0)
        ? DecodeResult.Success(received, received, code.MessageOf(received))
        : DecodeResult.Failure(received, code.MessageOf(received));

    private static int[] SyndromeOf(Code code, int[] received) =>
        (code as IHasSyndrome)?.Syndrome(received)
        ?? throw CheckFailedException.OwnFault($"the decoder has a syndrome port, but {code.ShortName} defines no syndrome");
}
