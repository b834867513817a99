using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Verification.Proofs;

/// <summary>Proves that the Verilog and the VHDL behave alike: registers of the same name that agree go on agreeing.</summary>
internal static class Equivalence
{
    public static Proof Prove(Subject subject)
    {
        var (verilog, vhdl, solver) = (subject.Verilog, subject.Vhdl, subject.NewSolver());
        solver.MergesEqualGates = true;
        var graph = solver.Graph;
        var twins = Twins(verilog, vhdl);
        var first = new Machine(verilog, graph) { ZeroesUndefined = true };
        var start = Array.ConvertAll(twins, twin => twin is { } at ? first.Start[at] : graph.Variable());
        var second = new Machine(vhdl, graph, start) { ZeroesUndefined = true };
        var ports = first.Step();
        var otherPorts = second.Step(port => ports[port.Name]);
        (string Name, Bit Differs)[] points =
        [
            .. ports.Select(port => (port.Key, ~graph.Same(port.Value, otherPorts[port.Key]))),
            .. twins.SelectMany((twin, own) => twin is { } at
                ? new[] { (Machine.NameOf(verilog.FlipFlops[at]), graph.Xor(first.State[at], second.State[own])) }
                : []),
        ];
        var hasState = verilog.FlipFlops.Length + vhdl.FlipFlops.Length > 0;
        if (solver.Find(graph.Any(points.Select(point => point.Differs))) is not { } example)
        {
            return Proof.Proved(
                "the Verilog and the VHDL give the same outputs for all inputs, with X read as 0",
                (hasState ? $"induction on {points.Length - ports.Count} register and RAM bits, paired by name: " : "")
                    + Proof.MethodOf(solver),
                hasState ? "unbounded, from any state that the two share" : "complete, as the core has no state");
        }

        var step = Proof.Failed(
            $"the Verilog and the VHDL differ in {points.First(point => example[point.Differs]).Name}",
            ("registers_set", first.SetAtStart(example)),
            ("verilog", StreamProofs.Text(example, ports)),
            ("vhdl", StreamProofs.Text(example, otherPorts)));

        // The state in which the step fails may be one that never comes about.
        return !hasState ? step : OnPorts(subject, $"{step.Reason}") ?? step with
        {
            Verdict = Verdict.Unproved,
            Reason = $"{step.Reason} after a step from the state below, but no run from reset was found that shows it",
        };
    }

    /// <summary>For each flip-flop of the VHDL, the one in the Verilog with which it shares a name.</summary>
    private static int?[] Twins(Gates verilog, Gates vhdl)
    {
        var places = verilog.FlipFlops.Index().SelectMany(flipFlop => flipFlop.Item.Names, (flipFlop, name) => (name, flipFlop))
            .ToLookup(known => known.name, known => (int?)known.flipFlop.Index);
        return Array.ConvertAll(vhdl.FlipFlops, flipFlop => flipFlop.Names.SelectMany(name => places[name]).FirstOrDefault());
    }

    /// <summary>Looks for frames on which the difference reaches the ports.</summary>
    private static Proof? OnPorts(Subject subject, string reason)
    {
        if (subject.TakesNoWord() is not null)
        {
            return null;
        }

        var solver = subject.NewSolver(StreamProofs.LongestSum);
        var graph = solver.Graph;
        Bit[][] words = [graph.Variables(subject.InputBits), graph.Variables(subject.InputBits)];
        var (verilog, vhdl) = (Run(subject.Verilog, "Verilog"), Run(subject.Vhdl, "VHDL"));
        foreach (var (one, other) in verilog.Results.Zip(vhdl.Results))
        {
            if (solver.Find(~one.Matches(subject, graph, other)) is { } example)
            {
                var (left, right) = (one.Text(subject, example), other.Text(subject, example));
                return Proof.Failed(reason, [.. verilog.Describe(example), ("verilog", left), ("vhdl", right)]);
            }
        }

        return null;

        Unrolling Run(Gates gates, string language)
        {
            try
            {
                var machine = new Machine(gates, graph, Bit.Number(0, gates.FlipFlops.Length)) { ZeroesUndefined = true };
                return new(subject, solver, machine, Pace.Uneven, words);
            }
            catch (RefutedException refuted)
            {
                throw new RefutedException(refuted.Failure with { Reason = $"{reason}; in the {language}, {refuted.Message}" });
            }
        }
    }
}
