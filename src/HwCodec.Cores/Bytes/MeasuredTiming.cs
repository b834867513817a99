using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Cores.Bytes;

/// <summary>
/// Finds the timing of a core with byte lanes on its netlist. A packer waits for several beats of the core and may stall it, so
/// no formula would hold for every family.
/// </summary>
internal static class MeasuredTiming
{
    // Short frames take longest to settle into their rhythm, and cost little.
    private const int SpareCycles = 1_000;
    private const int MostSpareFrames = 16;

    /// <param name="core">The core, still with the timing that it had on symbols.</param>
    /// <param name="symbols">The symbols of a full input frame.</param>
    /// <returns>The core with its own timing.</returns>
    public static Core Of(Core core, int symbols)
    {
        var spareFrames = Math.Min(MostSpareFrames, (SpareCycles / core.CyclesPerFrame) + 1);
        var frames = (core.Latency / core.CyclesPerFrame) + 2 + spareFrames;
        var starts = FirstBeatsOut(core, symbols, frames);
        return core with
        {
            Latency = starts[0],
            CyclesPerFrame = starts.Zip(starts.Skip(1), (earlier, later) => later - earlier).Max(),
        };
    }

    /// <summary>Sends frames of zeros as fast as the core takes them, from cycle 0 on.</summary>
    /// <returns>The cycle in which each starts to come out.</returns>
    private static List<int> FirstBeatsOut(Core core, int symbols, int frames)
    {
        var beats = core.Input.BeatsFor(symbols);
        var cycles = core.Latency + ((long)frames * core.CyclesPerFrame);
        var deadline = (4 * cycles) + (frames * 8L * (core.Input.Bytes!.Fill + core.Output.Bytes!.Fill + 8));
        var simulator = Started(core.Module, cycles);
        var hasLast = core.Module.Ports.Any(port => port.Name == PortNames.InLast);

        List<int> starts = [];
        var sent = 0;
        var isBetweenFrames = true;
        for (var cycle = 0; starts.Count < frames; cycle += sent > 0 ? 1 : 0)
        {
            if (simulator.Cycle > deadline)
            {
                throw new CircuitException($"{core.Module.Name} gives {starts.Count} of {frames} frames in {deadline} cycles");
            }

            simulator.Set(PortNames.InKeep, (BigInteger.One << core.Input.KeptIn(sent % beats, symbols)) - 1);
            if (hasLast)
            {
                simulator.Set(PortNames.InLast, sent % beats == beats - 1 ? 1 : 0);
            }

            sent += (int)simulator.Get(PortNames.InReady);
            if (simulator.Get(PortNames.OutValid).IsOne)
            {
                starts.AddRange(isBetweenFrames ? [cycle] : []);
                isBetweenFrames = simulator.Get(PortNames.OutLast).IsOne;
            }

            simulator.Tick();
        }

        return starts;
    }

    private static ISimulator Started(Module module, long cycles)
    {
        var simulator = Simulators.Create(module, cycles);
        foreach (var port in module.Ports.Where(port => port.Direction == PortDirection.Input && port.Name != Module.ClockName))
        {
            simulator.Set(port.Name, port.Name is PortNames.InValid or PortNames.OutReady ? 1 : 0);
        }

        simulator.Reset();
        return simulator;
    }
}
