using HwCodec.Cores;

namespace HwCodec.Verification.Vectors;

/// <summary>What a run of frames adds up to, by the math engine.</summary>
internal readonly record struct Totals(long Frames, long Corrected, long Failures, long FramingErrors)
{
    public static Totals operator +(Totals left, Totals right) => new(
        left.Frames + right.Frames,
        left.Corrected + right.Corrected,
        left.Failures + right.Failures,
        left.FramingErrors + right.FramingErrors);

    public Totals With(Expectation frame) => new(
        Frames + 1,
        Corrected + (frame.Status?.Corrected ?? 0),
        Failures + (frame.Status is { Failed: true } ? 1 : 0),
        FramingErrors + (frame.IsMisframed ? 1 : 0));

    /// <summary>What the saturating counters of a decoder must show.</summary>
    public Beats On(BeatFormat counters)
    {
        var values = new Beats(counters, 1);
        foreach (var counter in counters.Fields)
        {
            var total = counter.Name switch
            {
                PortNames.FrameCount => Frames,
                PortNames.CorrectedCount => Corrected,
                _ => Failures,
            };
            values[0, counter][0] = Math.Min((ulong)total, counter.MaskOf(0));
        }

        return values;
    }
}
