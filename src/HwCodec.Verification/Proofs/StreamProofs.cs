using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Verification.Proofs;

/// <summary>Proves that a streaming core keeps the rules of the handshake.</summary>
internal static class StreamProofs
{
    /// <summary>The longest word for runs of several frames.</summary>
    public const int MostBits = 512;

    /// <summary>Such runs repeat the same steps in the same order, so they gain nothing from long sums.</summary>
    public const int LongestSum = 16;

    private const string NoStream = "a combinational core has no handshake";

    /// <summary>The rules that hold from any state at all, so that one step of induction proves them.</summary>
    public static Proof Handshake(Subject subject)
    {
        if (!subject.View.IsStreaming)
        {
            return Proof.NotApplicable(NoStream);
        }

        var (solver, view, reset) = (subject.NewSolver(LongestSum), subject.View, subject.View.Module.ResetName);
        var (graph, machine) = (solver.Graph, new Machine(subject.Verilog, solver.Graph));
        var isAsync = view.Module.Reset == ResetKind.AsyncLow;
        var (now, next) = (machine.Step(), machine.Step());
        var otherwise = new Machine(subject.Verilog, graph, machine.Start)
            .Step(port => isAsync && port.Name == reset ? now[reset] : graph.Variables(port.Nets.Length));

        var resets = subject.Resets(now[reset][0]);
        var staysUp = ~graph.Or(resets, isAsync ? subject.Resets(next[reset][0]) : Bit.False);
        var isBlocked = graph.All(staysUp, now[PortNames.OutValid][0], ~now[PortNames.OutReady][0]);
        var beat = view.Output.Fields.Select(field => field.Name).Append(PortNames.OutValid);
        var outputs = view.Ports.Where(port => port.Direction == PortDirection.Output).Select(port => port.Name);
        return Broken("an output follows an input with no register between", Bit.True, Same(outputs, otherwise), otherwise)
            ?? Broken("valid is high after a cycle of reset", resets, ~next[PortNames.OutValid][0], next)
            ?? Broken("a beat changes or is withdrawn before it is taken", isBlocked, Same(beat, next), next)
            ?? Proof.Proved(
                "a raised beat holds until taken; reset lowers valid; no output follows an input within a cycle"
                    + (isAsync ? ", but for the reset" : ""),
                $"induction, with each assumption shown to be possible: {Proof.MethodOf(solver)}",
                "unbounded: one step from any state, under any inputs");

        Bit Same(IEnumerable<string> ports, Dictionary<string, Bit[]> other) =>
            graph.All(ports.Select(port => graph.Same(now[port], other[port])));

        Proof? Broken(string reason, Bit assumption, Bit claim, Dictionary<string, Bit[]> second) =>
            solver.Refute(assumption, claim) is not { } example ? null : Proof.Failed(
                reason,
                ("registers_set", machine.SetAtStart(example) ?? "none"),
                ("ports", Text(example, now)),
                (second == next ? "next_cycle" : "other_inputs", Text(example, second)));
    }

    /// <summary>No beat is lost, doubled or changed by a stall or by the frame before it.</summary>
    public static Proof Stalls(Subject subject)
    {
        if ((subject.View.IsStreaming ? subject.TakesNoWord(MostBits) : NoStream) is { } reason)
        {
            return Proof.NotApplicable(reason);
        }

        var solver = subject.NewSolver(LongestSum);
        var graph = solver.Graph;

        // Enough frames to fill the core, so that a blocked output reaches back to the input.
        var frames = Math.Clamp(3 + (subject.View.Core.Latency / subject.View.Core.CyclesPerFrame), 3, 16);
        Bit[][] words = [.. Enumerable.Range(0, frames).Select(_ => graph.Variables(subject.InputBits))];
        var alone = Array.ConvertAll(words, word => new Unrolling(subject, solver, word).Results[0]);
        var cycles = 0;
        foreach (var pace in Pace.All)
        {
            var run = new Unrolling(subject, solver, new(subject.Verilog, graph), pace, words);
            cycles = Math.Max(cycles, run.Cycles);
            foreach (var (frame, result) in run.Results.Index())
            {
                if (solver.Find(~result.Matches(subject, graph, alone[frame])) is { } example)
                {
                    return Proof.Failed(
                        $"frame {frame + 1} does not come out as it does alone",
                        [
                            .. run.Describe(example),
                            ("expected", alone[frame].Text(subject, example)),
                            ("got", result.Text(subject, example)),
                        ]);
                }
            }
        }

        return Proof.Proved(
            "frames of any data come out as each does alone; valid does not wait for ready",
            $"bounded: {Proof.MethodOf(solver)}",
            $"up to {cycles} cycles: any state, reset, then {frames} frames in a row "
                + $"under {Pace.All.Count} fixed stall patterns");
    }

    /// <summary>The ports in one cycle, in hex.</summary>
    public static string Text(Example example, IEnumerable<KeyValuePair<string, Bit[]>> ports) => string.Join(
        ' ', ports.Where(port => port.Key != Module.ClockName).Select(port => $"{port.Key}={example.Hex(port.Value)}"));
}
