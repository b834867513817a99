using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Codes.Convolutional;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Ldpc;
using HwCodec.Codes.Rings;

namespace HwCodec.Cores;

/// <summary>How a decoder circuit treats errors.</summary>
internal enum DecoderKind
{
    /// <summary>It neither corrects nor detects, as a deinterleaver.</summary>
    None,

    /// <summary>It flags what is no codeword, and changes nothing.</summary>
    Detects,

    /// <summary>It corrects the errors within a radius, and flags what it cannot correct.</summary>
    Corrects,

    /// <summary>It corrects one burst.</summary>
    Bursts,

    /// <summary>It follows the likeliest path of a trellis, and never flags a frame.</summary>
    Viterbi,

    /// <summary>It takes the block codeword that best fits soft input.</summary>
    Soft,

    /// <summary>It improves a word round by round.</summary>
    Iterative,

    /// <summary>It is a chain of decoders.</summary>
    Staged,
}

/// <summary>
/// What a decoder circuit does about errors, which may be less than its code allows. Every claim that HwCodec prints about a
/// circuit comes from here.
/// </summary>
/// <param name="Kind">How it works.</param>
/// <param name="Corrects">So many wrong symbols are corrected wherever they fall.</param>
/// <param name="Summary">The same in words, to follow "The decoder".</param>
internal sealed record Capability(DecoderKind Kind, int Corrects, string Summary)
{
    /// <summary>So many wrong symbols are corrected or flagged wherever they fall, and never pass as good data.</summary>
    public int Detects { get; init; } = Corrects;

    /// <summary>The longest run of wrong symbols that is sure to be corrected.</summary>
    public int Burst { get; init; } = Corrects;

    /// <summary>Bits in each input symbol; 0 for hard decisions.</summary>
    public int SoftBits { get; init; }

    /// <summary>
    /// Where a frame comes out right exactly when none of its interleaved words has more than <see cref="Corrects"/> wrong
    /// symbols, the number of those words. Otherwise 0.
    /// </summary>
    internal int ExactWords { get; init; }

    /// <summary>Whether the decoder mostly corrects more than it is sure to, so that only a measurement describes it.</summary>
    internal bool IsStatistical => Kind is DecoderKind.Viterbi or DecoderKind.Soft or DecoderKind.Iterative or DecoderKind.Staged;

    /// <param name="code">The code.</param>
    /// <param name="options">The options as they were built. A family that falls back to a checker sets DetectOnly.</param>
    public static Capability Of(Code code, CoreOptions options) => code switch
    {
        Interleaver => new(DecoderKind.None, 0, "only restores the order of symbols, and neither corrects nor detects errors"),
        _ when options.DetectOnly => Checker(code),
        { BoundedDistanceWords: > 0, SoftBits: 0 } => BoundedDistance(code, options),
        CyclicCode { Burst: > 0 } cyclic => new(DecoderKind.Bursts, code.T, $"corrects {cyclic.Reach}") { Burst = cyclic.Burst },
        CyclicCode { T: > 0 } cyclic => new(DecoderKind.Corrects, code.T, $"corrects {cyclic.Reach}"),
        RingCode { LeeRadius: > 0 } ring =>
            new(DecoderKind.Corrects, code.T, $"corrects errors of Lee weight up to {ring.LeeRadius}"),
        ConvolutionalCode => Statistical(DecoderKind.Viterbi, code, "follows the likeliest path, by Viterbi's algorithm"),
        LdpcCode ldpc => Statistical(DecoderKind.Iterative, code, $"runs {Count(ldpc.Rule.Iterations, "iteration")}"),
        ProductCode product =>
            Statistical(DecoderKind.Iterative, code, $"runs {Count(product.Passes, "round")} over rows and columns"),
        ChainCode or ConcatenatedCode => Statistical(DecoderKind.Staged, code, "works stage by stage"),
        { SoftBits: > 0 } => Statistical(DecoderKind.Soft, code, "takes the codeword that fits best"),
        { T: > 0 } => new(DecoderKind.Corrects, code.T, $"corrects any {Symbols(code, code.T)}"),
        _ => Checker(code),
    };

    /// <summary>A code's facts as they hold for this circuit: a checker has none of the powers of the software decoder.</summary>
    internal IEnumerable<CodeFact> Restate(IEnumerable<CodeFact> facts) => Kind != DecoderKind.Detects
        ? facts
        : facts.Select(fact => fact.Key switch
        {
            "corrects" => new(fact.Key, "nothing"),
            "decoder" => new(fact.Key, "checker"),
            "burst" or "lee_t" or "iterations" or "passes" or "traceback" => new CodeFact(fact.Key, 0),
            _ => fact,
        });

    private static Capability Checker(Code code)
    {
        var detects = code.Distance.Value - 1;
        var sure = detects > 0 ? $", and so any {Symbols(code, detects)}" : "";
        return new(DecoderKind.Detects, 0, $"corrects nothing; it flags every word that is no codeword{sure}")
        {
            Detects = detects,
            ExactWords = 1,
        };
    }

    private static Capability BoundedDistance(Code code, CoreOptions options)
    {
        var fillsErasures = options.Erasures && code.Distance.Value > 1;
        if (code.T == 0 && !fillsErasures)
        {
            return Checker(code);
        }

        var words = code.BoundedDistanceWords;
        var detects = code.Distance.Value - 1 - code.T;
        var summary = $"corrects any {Symbols(code, code.T)}"
            + (fillsErasures ? $" or {Count(code.Distance.Value - 1, "erasure")}" : "")
            + (words > 1 ? $" in each of {words} interleaved words" : "")
            + (detects > code.T ? $", and detects up to {detects}" : "");
        return new(DecoderKind.Corrects, code.T, summary) { Detects = detects, Burst = code.T * words, ExactWords = words };
    }

    private static Capability Statistical(DecoderKind kind, Code code, string method)
    {
        var input = code.SoftBits > 0 ? $"{code.SoftBits}-bit soft input" : "hard decisions";
        var proviso = code.SoftBits > 1 ? " where all are equally sure" : "";
        var sure = code.T > 0
            ? $"any {Symbols(code, code.T)}{proviso}, and many patterns of more"
            : "errors, but guarantees no number of them";
        return new(kind, code.T, $"{method}, on {input}; it corrects {sure}") { SoftBits = code.SoftBits };
    }

    private static string Symbols(Code code, int count) => Count(count, code.AlphabetSize == 2 ? "wrong bit" : "wrong symbol");

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
