using System.Numerics;
using System.Runtime.CompilerServices;
using HwCodec.Codes.Naming;
using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Tests.Faults;

/// <summary>Copies of a design, one to a bit of a vector. Lane 0 is sound, and each other has a fault.</summary>
internal sealed class FaultyCopies
{
    private readonly Dictionary<string, int[]> ports;
    private readonly Gate[] program;
    private readonly (int Output, int Next)[] flipFlops;
    private readonly Vector<ulong>[] nets, next;
    private readonly Random junk = new(1);

    public FaultyCopies(Gates gates, Fault[] faults)
    {
        ports = gates.Ports.ToDictionary(port => port.Name, port => port.Nets);
        flipFlops = [.. gates.FlipFlops.Select(flipFlop => (flipFlop.Output, flipFlop.Next))];
        (nets, next) = (new Vector<ulong>[gates.NetCount + 1 + faults.Length], new Vector<ulong>[flipFlops.Length]);

        // After the right gate comes the wrong one, and a choice between them by a net that is high in one lane.
        var (spare, byNet) = (gates.NetCount, faults.Index().ToLookup(fault => fault.Item.Wrong.Output));
        IEnumerable<Gate> Planted(int net) => byNet[net].SelectMany(fault =>
            new[] { fault.Item.Wrong with { Output = spare }, new(GateKind.Mux, net, net, spare, spare + 1 + fault.Index) });
        program =
        [
            .. flipFlops.SelectMany(flipFlop => Planted(flipFlop.Output)),
            .. gates.Logic.SelectMany(gate => Planted(gate.Output).Prepend(gate)),
        ];
        for (var index = 0; index < faults.Length; index++)
        {
            nets[spare + 1 + index] = Vector<ulong>.Zero.WithElement((index + 1) / 64, 1UL << ((index + 1) % 64));
        }

        nets[Gates.High] = Level(true);
        Array.ForEach(flipFlops, flipFlop => nets[flipFlop.Output] = Level(junk.Next(2) == 1));
    }

    public static int MostFaults => (64 * Vector<ulong>.Count) - 1;

    public static bool Has(Vector<ulong> lanes, int lane) => ((lanes[lane / 64] >> (lane % 64)) & 1) == 1;

    /// <summary>Sets an input in every lane, from hex in which x is junk.</summary>
    public void Write(string port, string hex)
    {
        foreach (var (bit, net) in ports[port].Index())
        {
            nets[net] = Level(hex[0] == 'x' ? junk.Next(2) == 1 : IsSet(hex, bit));
        }
    }

    /// <summary>A port of one bit in the sound copy.</summary>
    public bool IsHigh(string port) => Has(nets[ports[port][0]], 0);

    /// <summary>The lanes in which a port is not the given <c>value/mask</c>.</summary>
    public Vector<ulong> Differing(string port, string expected)
    {
        var (slash, lanes, wires) = (expected.IndexOf('/'), Vector<ulong>.Zero, ports[port]);
        for (var bit = 0; bit < wires.Length; bit++)
        {
            lanes |= Level(IsSet(expected, bit)) & (nets[wires[bit]] ^ Level(IsSet(expected.AsSpan(0, slash), bit)));
        }

        return lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle()
    {
        var values = nets;
        foreach (var (kind, output, a, b, s) in program)
        {
            values[output] = kind switch
            {
                GateKind.And => values[a] & values[b],
                GateKind.Or => values[a] | values[b],
                GateKind.Xor => values[a] ^ values[b],
                GateKind.Xnor => ~(values[a] ^ values[b]),
                _ => Vector.ConditionalSelect(values[s], values[b], values[a]),
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tick()
    {
        for (var at = 0; at < next.Length; at++)
        {
            next[at] = nets[flipFlops[at].Next];
        }

        for (var at = 0; at < next.Length; at++)
        {
            nets[flipFlops[at].Output] = next[at];
        }
    }

    private static Vector<ulong> Level(bool isHigh) => isHigh ? Vector<ulong>.AllBitsSet : Vector<ulong>.Zero;

    private static bool IsSet(ReadOnlySpan<char> hex, int bit) =>
        ((NumberText.Digit(hex[^(1 + (bit / 4))]) >> (bit % 4)) & 1) == 1;
}
