using System.Runtime.CompilerServices;
using HwCodec.Rtl;

namespace HwCodec.Verification.Proofs.Logic;

/// <summary>Simulates a design on functions in place of values, so one run stands for every value of its variables.</summary>
/// <param name="gates">The design.</param>
/// <param name="graph">Where the functions are made.</param>
/// <param name="start">A bit for each flip-flop.</param>
internal sealed class Machine(Gates gates, LogicGraph graph, Bit[] start)
{
    private readonly Bit[] nets = new Bit[gates.NetCount];

    /// <summary>Starts in any state at all.</summary>
    public Machine(Gates gates, LogicGraph graph) : this(gates, graph, graph.Variables(gates.FlipFlops.Length))
    {
    }

    /// <summary>Whether X is 0. If not, each X is a new variable in each cycle.</summary>
    public bool ZeroesUndefined { get; init; }

    public Bit[] Start { get; } = start;

    public Bit[] State { get; private set; } = start;

    /// <summary>Runs one clock cycle, and gives what every port showed in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Dictionary<string, Bit[]> Step(Func<GatePort, Bit[]> input)
    {
        nets[Gates.High] = Bit.True;
        foreach (var port in gates.Ports.Where(port => port.Direction == PortDirection.Input))
        {
            var bits = input(port);
            for (var at = 0; at < bits.Length; at++)
            {
                nets[port.Nets[at]] = bits[at];
            }
        }

        for (var at = 0; at < State.Length; at++)
        {
            nets[gates.FlipFlops[at].Output] = State[at];
        }

        Array.ForEach(gates.Undefined, net => nets[net] = ZeroesUndefined ? Bit.False : graph.Variable());
        foreach (var (kind, output, a, b, s) in gates.Logic)
        {
            nets[output] = kind switch
            {
                GateKind.And => graph.And(nets[a], nets[b]),
                GateKind.Or => graph.Or(nets[a], nets[b]),
                GateKind.Xor => graph.Xor(nets[a], nets[b]),
                GateKind.Xnor => ~graph.Xor(nets[a], nets[b]),
                _ => graph.Mux(nets[s], nets[b], nets[a]),
            };
        }

        State = Array.ConvertAll(gates.FlipFlops, flipFlop => nets[flipFlop.Next]);
        return gates.Ports.ToDictionary(port => port.Name, port => Array.ConvertAll(port.Nets, net => nets[net]));
    }

    /// <summary>Runs one cycle on new variables.</summary>
    public Dictionary<string, Bit[]> Step() => Step(port => graph.Variables(port.Nets.Length));

    /// <summary>The flip-flops that start at 1 in an example; null if none does.</summary>
    public string? SetAtStart(Example example) =>
        gates.FlipFlops.Where((_, at) => example[Start[at]]).Select(NameOf).ToArray() is [_, ..] set
            ? string.Join(' ', set)
            : null;

    public static string NameOf(FlipFlop flipFlop) => flipFlop.Names.MinBy(name => name.Length) ?? "(unnamed)";
}
