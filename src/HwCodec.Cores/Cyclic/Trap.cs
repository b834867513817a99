using System.Numerics;
using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>
/// Error and burst trapping. The syndrome is shifted along the word. Where all the errors lie in a window that starts at
/// the leading symbol, the syndrome is their pattern, and is known by its zeros or by its low weight.
/// </summary>
internal static class Trap
{
    /// <summary>The symbols in the window.</summary>
    public static int WindowOf(CyclicCode code) => code.Burst > 0 ? code.Burst : code.Radius == 1 ? 1 : code.Design.Degree;

    /// <returns>The errors of each beat in turn.</returns>
    public static Staged Build(Circuit parent, CyclicPlan plan, Flow<Syndrome> syndromes)
    {
        var circuit = parent.Submodule("trap", "Shifts the syndrome along the word until it shows the errors themselves.");
        var (load, syndrome, cycle) = circuit.Input("in", syndromes);
        var (window, bits) = (WindowOf(plan.Code), plan.Bits);
        var first = circuit.Delay("first", load);
        var shifted = circuit.Register("shifted", syndrome.Remainder.Width);
        shifted.When(load, syndrome.Remainder).Next(plan.Times(shifted, plan.Lanes));

        // A window starts at each lane. On a first beat, so do those that come round from the end of the word.
        var early = plan.Design.Wraps ? window - 1 : 0;
        int[] starts = [.. Enumerable.Range(-early, early + plan.Lanes)];
        var tested = Places(plan, shifted, starts, 0, window == plan.Degree ? window : plan.Degree - window, "test", (name, sums) => circuit.Wire(name, sums));
        var hits = circuit.Delay("hits", Signal.Pack(starts.Select((start, index) =>
            IsTrapped(plan, circuit.Wire($"tested_{index}", Signal.Pack(tested[index]))) & (start < 0 ? first : Signal.High))));
        var patterns = Places(plan, shifted, starts, plan.Degree - window, window, "pattern", (name, sums) => circuit.Delay(name, sums));
        hits = MayDisagree(plan, window) ? OnlyFirst(circuit, hits, first) : hits;

        var width = (early + plan.Lanes + window - 1) * bits;
        var found = Numbers.Tree(
            patterns.Select((pattern, index) => Raised(circuit.Wire($"trapped_{index}", Signal.Pack(Enumerable.Reverse(pattern)).OnlyIf(hits[index])), index * bits, width)),
            (left, right) => left | right);
        var ahead = circuit.Wire("found", found).Slice(early * bits, width - (early * bits));
        if (window > 1)
        {
            var pending = circuit.Register("pending", (window - 1) * bits, note: "Errors that lie in later beats");
            ahead = circuit.Wire("ahead", ahead | pending.ZeroExtend(ahead.Width));
            pending.When(first, 0).Next(ahead.Slice(plan.Lanes * bits, pending.Width));
        }

        return new(circuit.Output("errors", ahead.Slice(0, plan.Lanes * bits)), cycle + 2);
    }

    private static Signal IsTrapped(CyclicPlan plan, Signal tested) => WindowOf(plan.Code) < plan.Degree
        ? ~tested.Any()
        : Signal.Pack(tested.Split(plan.Bits).Select(symbol => symbol.Any())).CountOnes(Signal.BitsFor(plan.Degree)).IsBelow(plan.Code.Radius + 1);

    /// <summary>A window that hangs over the end of a shortened word can show a second pattern, unless the code could be that long.</summary>
    private static bool MayDisagree(CyclicPlan plan, int window) => plan.Code.IsShortened
        && !Bursts.AreCorrected(plan.Code.Generator, plan.Design.Length + window - 1, window);

    private static Signal OnlyFirst(Circuit circuit, Signal hits, Signal restart)
    {
        var done = circuit.Register("done", 1, note: "The errors were trapped in an earlier beat");
        done.When(restart, 0).Next(done | hits.Any());
        return circuit.Wire("first_hit", (hits & (Signal.Constant(0, hits.Width) - hits)).OnlyIf(~done));
    }

    /// <summary>Some places of the syndrome at each of several shifts. Most only move, so each sum is made once.</summary>
    private static Signal[][] Places(CyclicPlan plan, Signal syndrome, int[] shifts, int from, int count, string name, SignalMap named)
    {
        var (bits, math) = (plan.Bits, plan.Field.Math);
        var powers = plan.Code.Generator.Powers(shifts[0], shifts.Length + plan.Degree);
        BigInteger[][] rows = [.. shifts.Select((_, shift) => BitMatrix.FromColumns(syndrome.Width, count * bits, bit => Codes.Linear.Enumeration.Pack(
            [.. powers[shift + (bit / bits)].Skip(from).Take(count).Select(weight => math.Multiply(weight, 1 << (bit % bits)))], math)).Rows.ToArray())];

        // In this order a sum that moves up a place with each shift stays next to its neighbours.
        var index = Enumerable.Reverse(rows).SelectMany(row => row).Distinct().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var sums = named($"{name}_sums", syndrome.Map($"{name}_sums_of", new(syndrome.Width, index.OrderBy(pair => pair.Value).Select(pair => pair.Key))));
        return [.. rows.Select(row => row.Chunk(bits).Select(symbol => Signal.Pack(symbol.Select(sum => sums[index[sum]]))).ToArray())];
    }

    private static Signal Raised(Signal value, int offset, int width) =>
        (offset == 0 ? value : Signal.Pack(Signal.Constant(0, offset), value)).ZeroExtend(width);
}
