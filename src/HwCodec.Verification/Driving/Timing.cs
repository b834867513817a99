using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>The timing of full frames that run back to back with no stall.</summary>
/// <param name="Latency">Cycles from the first beat in to the first beat out.</param>
/// <param name="CyclesPerFrame">The longest gap between the first output beats of two frames.</param>
public readonly record struct Timing(int Latency, int CyclesPerFrame)
{
    // Short frames are cheap, and more of them show timing that depends on the data.
    private const int SpareCycles = 600;
    private const int MostSpareFrames = 12;

    /// <summary>Measures a core, and holds it to what it states.</summary>
    /// <exception cref="CheckFailedException">The two differ, or a frame comes out wrong.</exception>
    internal static Timing Check(CoreView view, CheckSettings settings)
    {
        var stated = new Timing(view.Core.Latency, view.Core.CyclesPerFrame);
        var measured = view.IsStreaming ? Measure(view, settings) : stated with { Latency = 0 };
        return measured == stated ? measured : throw CheckFailedException.OwnFault(
            $"{view.Module.Name} states a latency of {stated.Latency} and {stated.CyclesPerFrame} cycles a frame, "
            + $"but the simulation shows {measured.Latency} and {measured.CyclesPerFrame}");
    }

    private static Timing Measure(CoreView view, CheckSettings settings)
    {
        // Enough frames to fill the core, since one with too little room holds up only the frames behind those.
        var period = Math.Max(1, view.Core.CyclesPerFrame);
        var count = (view.Core.Latency / period) + 2 + Math.Min(MostSpareFrames, (SpareCycles + period - 1) / period);
        var frames = new Stimulus(view, settings.Seed).FullFrames(count);
        var unhindered = settings with { StallPercent = 0, ResetPercent = 0 };
        Delivery[] run = [.. Driver.Run(view, settings.Simulator(view.Module), frames, unhindered)];
        var gaps = run.Zip(run.Skip(1), (earlier, later) => later.FirstOut - earlier.FirstOut);
        return new((int)(run[0].FirstOut - run[0].FirstIn), (int)gaps.Max());
    }
}
