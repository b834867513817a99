using HwCodec.Verification.Batching;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Verification.Exploring;

/// <summary>How a failure rate was found.</summary>
internal enum Evidence
{
    /// <summary>The closed form of a bounded-distance decoder.</summary>
    Exact,

    /// <summary>The first terms of the union bound of a decoder that finds the nearest codeword.</summary>
    Estimate,

    /// <summary>An upper bound: the chance of more errors than the decoder is sure to correct.</summary>
    Bound,

    /// <summary>The upper end of the 95% interval of a simulation.</summary>
    Simulated,
}

/// <summary>The share of payloads that are flagged failed or come out wrong.</summary>
internal readonly record struct FailureRate(double Value, Evidence Evidence)
{
    private const int Lanes = SymbolPlanes.GroupLanes;

    /// <summary>The rate by the best means at hand; null if it would take more trials than are allowed to tell.</summary>
    public static FailureRate? Of(Candidate candidate, Requirement need)
    {
        var (code, channel) = (candidate.Code, need.Channel.At(need.Noise, candidate.Signal));
        if (code is { BoundedDistanceWords: > 0 and var parts, SoftBits: 0 })
        {
            return new(Probability.AnyOf(candidate.Words * parts, channel.MoreThan(code.T, code.N / parts)), Evidence.Exact);
        }

        if (channel is BinarySymmetricChannel binary && code.Neighbours is not [] and var neighbours)
        {
            var union = neighbours.Sum(near => near.Count * binary.Confuses(near.Distance));
            return new(Math.Min(1, candidate.Words * union), Evidence.Estimate);
        }

        var bound = Probability.AnyOf(candidate.Words, channel.MoreThan(code.T, code.N));
        return code.SoftBits == 0 && bound <= need.FailureRate ? new(bound, Evidence.Bound) : Simulate(candidate, need, channel);
    }

    public override string ToString() =>
        $"{Evidence switch { Evidence.Exact => "", Evidence.Estimate => "~", _ => "<" }}{Value:0.0e0}";

    /// <summary>Doubles the trials until the interval lies on one side of the target.</summary>
    private static FailureRate? Simulate(Candidate candidate, Requirement need, Channel channel)
    {
        double OfPayload(double ofWord) => Probability.AnyOf(candidate.Words, ofWord);
        var (trials, errors) = (0L, 0L);
        double AtBest() => OfPayload(Rate.Wilson((double)errors / need.MostTrials, need.MostTrials).High);
        using var frames = EngineLink.Frames(candidate.Code, channel).GetEnumerator();
        while (trials < need.MostTrials && AtBest() <= need.FailureRate)
        {
            var end = Math.Min(Math.Max(Lanes, 2 * trials), need.MostTrials);
            while (trials < end && frames.MoveNext())
            {
                trials++;
                errors += frames.Current.FrameErrors;
            }

            var rate = Rate.Wilson((double)errors / trials, trials);
            if (OfPayload(rate.High) <= need.FailureRate || OfPayload(rate.Low) > need.FailureRate)
            {
                return new(OfPayload(rate.High), Evidence.Simulated);
            }
        }

        return null;
    }
}
