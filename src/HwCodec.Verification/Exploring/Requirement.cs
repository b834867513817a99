using HwCodec.Codes;
using HwCodec.Verification.Channels;

namespace HwCodec.Verification.Exploring;

/// <summary>What a link or a memory asks of its code.</summary>
/// <param name="PayloadBits">The bits that are lost or kept together.</param>
/// <param name="Channel">The kind of noise.</param>
/// <param name="Noise">Eb/N0 in dB for each bit of payload, or the raw bit error rate.</param>
/// <param name="FailureRate">The highest share of payloads that may be flagged failed or come out wrong.</param>
internal sealed record Requirement(int PayloadBits, ChannelModel Channel, double Noise, double FailureRate)
{
    /// <summary>The payload bits that both cores must take in a clock cycle, on average.</summary>
    public double BitsPerCycle { get; init; }

    /// <summary>The most bits that may be sent beyond the payload, as a share of it.</summary>
    public double MostOverhead { get; init; } = double.PositiveInfinity;

    /// <summary>The longest latency of the decoder, in cycles.</summary>
    public long MostLatency { get; init; } = long.MaxValue;

    /// <summary>The most words to simulate for a code that has no formula.</summary>
    public long MostTrials { get; init; } = 20_000;

    public bool HasSoftInput => Channel is { IsGaussian: true, IsHard: false };
}

/// <summary>A payload in the words of a code. Zeros fill up the last message.</summary>
/// <param name="Name">The code as a user would type it.</param>
/// <param name="Code">The code.</param>
/// <param name="PayloadBits">The size of the payload.</param>
internal sealed record Candidate(string Name, Code Code, int PayloadBits)
{
    public int Words => ((PayloadBits - 1) / (Code.K * Code.SymbolBits)) + 1;

    public long SentBits => (long)Words * Code.N * Code.SymbolBits;

    public double Overhead => (double)(SentBits - PayloadBits) / PayloadBits;

    public Signalling Signal => new(Code.AlphabetSize, (double)PayloadBits / SentBits, Code.SoftBits);
}
