using System.Numerics;

namespace HwCodec.Verification.Vectors;

/// <summary>One frame for a core, in symbols, with what must come of it.</summary>
/// <param name="Name">What the frame tests, with no spaces, for messages and vector files.</param>
/// <param name="Symbols">All that is sent up to <c>tlast</c>. A wrong number of them is a framing fault.</param>
/// <param name="Expected">What the core must put out.</param>
internal sealed record Frame(string Name, int[] Symbols, Expectation Expected)
{
    public int[] Erasures { get; init; } = [];

    /// <summary>The value of <c>s_axis_parity</c>; null for the code's own.</summary>
    public int? ParityCount { get; init; }

    public Quirk Quirk { get; init; }

    /// <summary>The state that a next-state function starts from.</summary>
    public BigInteger State { get; init; }
}

/// <summary>What a core must make of a frame. Whatever is null is unspecified, but still never X.</summary>
/// <param name="Length">Symbols that come out.</param>
/// <param name="Symbols">Their values.</param>
/// <param name="Status">What a decoder reports.</param>
internal sealed record Expectation(int? Length, int[]? Symbols = null, FrameStatus? Status = null)
{
    /// <summary>Whether the frame must give one pulse on <c>framing_error</c>.</summary>
    public bool IsMisframed { get; init; }

    public int[]? Syndrome { get; init; }
}

/// <summary>What a decoder reports with the last beat of a frame.</summary>
internal readonly record struct FrameStatus(bool Failed, int Corrected)
{
    public static FrameStatus Failure => new(true, 0);
}
