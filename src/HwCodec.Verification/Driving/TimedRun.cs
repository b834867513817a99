using System.Diagnostics;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>What a timed run of one core came to.</summary>
/// <param name="Totals">The frames that passed, and what they held.</param>
/// <param name="LaneCycles">Clock cycles, summed over all copies of the core.</param>
/// <param name="Seconds">Time spent clocking the core and driving its ports; not making frames, nor compiling.</param>
/// <param name="Mismatch">The fault that ended the run, if any.</param>
internal sealed record RunResult(Totals Totals, long LaneCycles, double Seconds, string? Mismatch);

/// <summary>Runs many frames through a core, a copy of it on each thread, and times it.</summary>
internal static class TimedRun
{
    public static RunResult Run(CoreView view, CheckSettings settings, int threads)
    {
        // Each thread has frames of its own seed, and the first has those of a run with one thread.
        var count = (int)Math.Min(threads, settings.Frames ?? 1);
        RunResult[] shares =
            [.. Enumerable.Range(0, count).AsParallel().AsOrdered().WithDegreeOfParallelism(count).Select(thread =>
            RunShare(
                view, settings with { Seed = settings.Seed + thread, Frames = (settings.Frames + count - 1 - thread) / count }))];
        return shares.Aggregate((sum, share) => new(
            sum.Totals + share.Totals, sum.LaneCycles + share.LaneCycles,
            Math.Max(sum.Seconds, share.Seconds), sum.Mismatch ?? share.Mismatch));
    }

    /// <summary>Runs given frames through one copy.</summary>
    public static RunResult Run(CoreView view, IEnumerable<Frame> frames, CheckSettings settings)
    {
        var simulator = settings.Simulator(view.Module);
        var (totals, clock) = (default(Totals), Stopwatch.StartNew());
        string? mismatch = null;
        try
        {
            foreach (var delivery in Driver.Run(view, simulator, OffTheClock(frames, clock), settings))
            {
                totals = totals.With(delivery.Frame.Expected);
            }
        }
        catch (CheckFailedException failure)
        {
            mismatch = failure.Message;
        }

        return new(totals, simulator.Cycle, clock.Elapsed.TotalSeconds, mismatch);
    }

    private static RunResult RunShare(CoreView view, CheckSettings settings)
    {
        var result = Run(view, new Stimulus(view, settings.Seed).Frames(settings.Frames), settings);
        return result.Mismatch is null ? result : result with { Mismatch = $"with seed {settings.Seed}, {result.Mismatch}" };
    }

    private static IEnumerable<Frame> OffTheClock(IEnumerable<Frame> frames, Stopwatch clock)
    {
        clock.Stop();
        foreach (var frame in frames)
        {
            clock.Start();
            yield return frame;
            clock.Stop();
        }

        clock.Start();
    }
}
