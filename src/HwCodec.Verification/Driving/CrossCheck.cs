using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>What the simulation of one core came to.</summary>
/// <param name="Module">The core's name.</param>
/// <param name="Timing">Its timing, as measured.</param>
/// <param name="Frames">Frames that were checked under stalls and resets.</param>
/// <param name="Cycles">Clock cycles that those took.</param>
public sealed record CheckReport(string Module, Timing Timing, long Frames, long Cycles);

/// <summary>Holds circuits against the math engine and against the rules of their ports.</summary>
public static class CrossCheck
{
    /// <summary>
    /// Checks both cores: that no input reaches an output within a cycle, that the stated timing is the real one, and
    /// that directed and random frames come out right under stalls, framing faults and resets.
    /// </summary>
    /// <returns>The encoder's report, then the decoder's.</returns>
    /// <exception cref="CheckFailedException">A check failed. The message names the frame, the beat and the cycle.</exception>
    public static IReadOnlyList<CheckReport> Run(Codec codec, CheckSettings? settings = null) =>
        [.. CoreView.Both(codec).Select(view => Run(view, settings ?? new()))];

    internal static CheckReport Run(CoreView view, CheckSettings settings) =>
        Run(view, new Stimulus(view, settings.Seed).Frames(settings.Frames), settings);

    internal static CheckReport Run(CoreView view, IEnumerable<Frame> frames, CheckSettings settings)
    {
        RequireRegisteredOutputs(view);
        var timing = Timing.Check(view, settings);
        var simulator = settings.Simulator(view.Module);
        var count = Driver.Run(view, simulator, frames, settings).LongCount();
        return new(view.Module.Name, timing, count, simulator.Cycle);
    }

    /// <summary>Checks given frames alone, with neither the timing nor the paths.</summary>
    /// <returns>How many frames passed.</returns>
    internal static long Run(Codec codec, CoreRole role, IEnumerable<Frame> frames, CheckSettings settings)
    {
        var view = new CoreView(codec, role);
        return Driver.Run(view, settings.Simulator(view.Module), frames, settings).LongCount();
    }

    private static void RequireRegisteredOutputs(CoreView view)
    {
        foreach (var output in view.IsStreaming ? view.Module.Nets.OfType<OutputPort>() : [])
        {
            if (Graph.CombinationalInputs(output).FirstOrDefault(IsTopInput) is { } input)
            {
                throw CheckFailedException.OwnFault($"{view.Module.Name}: a combinational path runs from {input} to {output}");
            }
        }

        static bool IsTopInput(Net net) => net is InputPort { Driver: null };
    }
}
