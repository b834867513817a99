using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>The ports of a streaming core while one frame passes with no stall.</summary>
internal sealed class FrameWaves
{
    private readonly List<ulong?[]> cycles = [];
    private readonly List<int> beatsIn = [];
    private readonly List<int> beatsOut = [];

    public FrameWaves(CoreView view, PackedFrame frame)
    {
        Ports =
            [.. Side(PortNames.InValid, PortNames.InReady, view.Input)
                .Concat(Side(PortNames.OutValid, PortNames.OutReady, view.Output))];
        var limit = StreamDriver.PatienceFor(view) + frame.Expected.Count;
        var simulator = Simulators.Create(view.Module, view.TransitCycles + frame.Expected.Count);
        foreach (var port in view.Ports.Where(port => port.Direction == PortDirection.Input))
        {
            simulator.Set(port.Name, port.Name == PortNames.OutReady ? 1 : 0);
        }

        simulator.Reset();
        simulator.Tick();
        Run(view, simulator, frame, limit);

        static IEnumerable<Field> Side(string valid, string ready, BeatFormat beat) =>
            [new(valid, 1, 0), new(ready, 1, 0), .. beat.Fields];
    }

    public Field[] Ports { get; }

    /// <summary>Cycles from the last beat in to the last beat out.</summary>
    public int LastBeatLatency => beatsOut[^1] - beatsIn[^1];

    /// <summary>The cycles worth showing, ascending. The first beat goes in in cycle 0.</summary>
    public int[] Shown =>
    [
        .. new[] { beatsIn, beatsOut }.Where(beats => beats is not [])
            .SelectMany(beats => Enumerable.Range(beats[0] - 1, 4).Concat(Enumerable.Range(beats[^1] - 1, 3)))
            .Where(cycle => cycle < cycles.Count).Distinct().Order().Select(cycle => cycle - beatsIn[0]),
    ];

    /// <summary>The lowest 64 bits of a port; null while they mean nothing.</summary>
    public ulong? this[int cycle, int port] => cycles[cycle + beatsIn[0]][port];

    private void Run(CoreView view, ISimulator simulator, PackedFrame frame, int limit)
    {
        int[] handles = [.. Ports.Select(port => simulator.Find(port.Name))];
        var (inputs, outputSide) = (new Pins(simulator, view.Input), 2 + view.Input.Fields.Length);
        for (var cycle = 0; cycle < limit && (beatsOut.Count < frame.Expected.Count || cycle <= beatsOut[^1] + 1); cycle++)
        {
            var isOffered = cycle > 0 && beatsIn.Count < frame.Input.Count;
            simulator.Write(handles[0], [isOffered ? 1UL : 0]);
            inputs.Write(frame.Input[Math.Min(beatsIn.Count, frame.Input.Count - 1)]);
            var values = Array.ConvertAll(handles, handle => (ulong?)simulator.Read(handle)[0]);
            var isOut = values[outputSide] == 1 && beatsOut.Count < frame.Expected.Count;
            values.AsSpan(2..(isOffered ? 2 : outputSide)).Clear();
            for (var port = outputSide + 2; port < values.Length; port++)
            {
                values[port] = isOut && frame.Care[beatsOut.Count, Ports[port]].ContainsAnyExcept(0UL) ? values[port] : null;
            }

            beatsIn.AddRange(isOffered && values[1] == 1 ? [cycle] : []);
            beatsOut.AddRange(isOut ? [cycle] : []);
            cycles.Add(values);
            simulator.Tick();
        }
    }
}
