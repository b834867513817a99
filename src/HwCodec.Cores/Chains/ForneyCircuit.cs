using HwCodec.Codes.Chains;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Convolutional;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>
/// A Forney interleaver or its inverse. All branches lie end to end in one ring, which is one cell longer than they
/// are, so each round of the branches moves them all on by a cell. A branch writes where the one before it has just
/// read, and one address serves them all.
/// </summary>
internal static class ForneyCircuit
{
    /// <summary>Cycles from a symbol in to the one that it pushes out, at the ports.</summary>
    public const int Latency = 1 + SkidBuffer.Latency;

    public static Flow<OutputBeat> Build(
        StreamShell shell, ForneyInterleaver code, BeatLayout layout, bool undoes, bool isCounted)
    {
        var circuit = shell.Pipeline.Submodule("branches", "Delays each symbol by its branch, with all branches in one RAM.");
        var ports = Feeds.FromPorts(circuit, shell.Input, layout, !isCounted ? null : undoes ? code.N : code.K);
        var (steps, symbol, last) = Flushed(circuit, ports, code.IsFlushed && !undoes ? code.Delay : 0);
        var (stepped, longest) = (circuit.EnabledBy(steps), (code.Branches - 1) * code.Depth);

        var (first, final) = undoes ? (longest, 0) : (0, longest);
        var cells = stepped.Register("cells", Signal.BitsFor(longest), reset: first, "The length of this symbol's branch");
        var endsRound = circuit.Wire("ends_round", cells.Is(final));
        cells.When(last | endsRound, first).Next(undoes ? cells - code.Depth : cells + code.Depth);

        var rounds = stepped.Register("rounds", cells.Width, reset: 0, "Rounds of this frame, until every cell is written");
        var isFull = circuit.Wire("is_full", rounds.Is(longest));
        rounds.When(last, 0).When(endsRound & ~isFull, rounds + 1);

        // The first symbols out of a deinterleaver are the zeros of its cells, and a flushed frame drops them.
        var drops = code.IsFlushed && undoes;
        var isStale = circuit.Delay("is_stale", drops ? ~isFull : rounds.IsBelow(cells), note: "Not written in this frame");
        var delayed = Ring(circuit, steps, symbol, cells, (code.Delay / 2) + 1).OnlyIf(~isStale);
        var tooShort = drops ? circuit.Wire("too_short", last & ~isFull) : Signal.Low;
        var broken = circuit.Wire("is_broken", tooShort | (ports.Step.Last & ports.Step.Broken));
        shell.Accept(circuit.Output("accepting", ports.Open), circuit.Output("misframes", ports.Valid & broken));

        var valid = circuit.Delay("valid", drops ? steps & (isFull | last) : steps, reset: 0);
        var beat = new OutputBeat(delayed, Signal.High, circuit.Delay("was_last", last), circuit.Delay("broken", broken));
        return circuit.Output("out", new Flow<OutputBeat>(valid, beat, (drops ? code.Delay : 0) + Latency - SkidBuffer.Latency));
    }

    /// <summary>The input, with so many zeros behind each frame.</summary>
    private static (Signal Steps, Signal Symbol, Signal Last) Flushed(Circuit circuit, Feed feed, int zeros)
    {
        if (zeros == 0)
        {
            feed.Open.Drive(Signal.High);
            return (feed.Valid, feed.Step.Symbols, feed.Step.Last);
        }

        var flushing = circuit.Register("flushing", 1, reset: 0, "Zeros push the end of the frame out");
        var last = new Counter(circuit, "flushed", zeros, flushing).IsLast;
        flushing.Next(feed.Step.Last | (flushing & ~last));
        feed.Open.Drive(~flushing);
        return (circuit.Wire("steps", feed.Valid | flushing), circuit.Wire("symbol", feed.Step.Symbols.OnlyIf(~flushing)), last);
    }

    /// <summary>What leaves a branch of so many cells, in the cycle after a symbol enters it.</summary>
    private static Signal Ring(Circuit circuit, Signal steps, Signal symbol, Signal cells, int size)
    {
        var ring = circuit.Ram("ring", symbol.Width, size);
        var start = circuit.Register("branch_start", ring.AddressBits, reset: 0);
        var sum = circuit.Wire("sum", start.ZeroExtend(start.Width + 1) + cells.ZeroExtend(start.Width + 1));
        var wrapped = circuit.Wire("wrapped", sum - size);
        var end = circuit.Wire("branch_end", Signal.Mux(wrapped[^1], sum.Resize(start.Width), wrapped.Resize(start.Width)));
        start.When(steps, end);

        var hasCells = circuit.Wire("has_cells", cells.Any());
        ring.Write(steps & hasCells, start, symbol);
        ring.Read(steps & hasCells, end);
        return Signal.Mux(circuit.Delay("had_cells", hasCells), ring, circuit.Delay("direct", symbol));
    }
}
