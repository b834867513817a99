using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>
/// Error and burst trapping. The syndrome is shifted along the word. Where all the errors lie in a window that starts at
/// the leading symbol, the syndrome is their pattern, and is known by its zeros or by its low weight.
/// </summary>
internal sealed class Trap
{
    private readonly Circuit circuit;
    private readonly CyclicPlan plan;
    private readonly int window;

    // A window starts at each lane. On a first beat, so do these early ones, which come round from the end of the word.
    private readonly int early;

    private Trap(Circuit circuit, CyclicPlan plan)
    {
        (this.circuit, this.plan, window) = (circuit, plan, WindowOf(plan.Code));
        early = plan.Design.Wraps ? window - 1 : 0;
    }

    private int Windows => early + plan.Lanes;

    /// <summary>
    /// A window that hangs over the end of a shortened word can show a false pattern, unless the code has room.
    /// </summary>
    private bool MayDisagree =>
        plan.Code.IsShortened && !Bursts.AreCorrected(plan.Code.Generator, plan.Design.Length + window - 1, window);

    /// <summary>The symbols in the window.</summary>
    public static int WindowOf(CyclicCode code) => code.Burst > 0 ? code.Burst : code.Radius == 1 ? 1 : code.Design.Degree;

    /// <returns>The errors of each beat in turn.</returns>
    public static Staged Build(Circuit parent, CyclicPlan plan, Flow<Syndrome> syndromes)
    {
        var circuit = parent.Submodule("trap", "Shifts the syndrome along the word until it shows the errors themselves.");
        var (load, syndrome, cycle) = circuit.Input("in", syndromes);
        var first = circuit.Delay("first", load);
        var shifted = circuit.Register("shifted", syndrome.Remainder.Width);
        shifted.When(load, syndrome.Remainder).Next(plan.Times(shifted, plan.Lanes));

        var trap = new Trap(circuit, plan);
        var hits = trap.Hits(shifted, first);
        var found = trap.Patterns(shifted, trap.MayDisagree ? trap.OnlyFirst(hits, first) : hits);
        return new(circuit.Output("errors", trap.InThisBeat(found, first)), cycle + 2);
    }

    /// <summary>A bit for each window that holds all the errors, a cycle later.</summary>
    private Signal Hits(Signal shifted, Signal first)
    {
        var isWhole = window == plan.Degree;
        var places = new ShiftedPlaces(plan, -early, Windows, isWhole ? Range.All : ..^window);
        var sums = circuit.Wire("tested", shifted.Map("places_to_test", places.Sums));
        return circuit.Delay("hits", Signal.Pack(Enumerable.Range(0, Windows).Select(index =>
        {
            var tested = circuit.Wire($"tested_{index}", places.At(index, sums));
            var isHit = isWhole ? plan.Weight(tested, Signal.BitsFor(window)).IsBelow(plan.Code.Radius + 1) : ~tested.Any();
            return index < early ? isHit & first : isHit;
        })));
    }

    private Signal OnlyFirst(Signal hits, Signal restart)
    {
        var done = circuit.Register("done", 1, note: "The errors were trapped in an earlier beat");
        done.When(restart, 0).Next(done | hits.Any());
        return circuit.Wire("first_hit", (hits & (Signal.Constant(0, hits.Width) - hits)).OnlyIf(~done));
    }

    /// <summary>What the windows that were hit show, from lane 0 to the end of the last window.</summary>
    private Signal Patterns(Signal shifted, Signal hits)
    {
        var places = new ShiftedPlaces(plan, -early, Windows, ^window..);
        var sums = circuit.Delay("shown", shifted.Map("places_in_window", places.Sums));
        var (bits, width) = (plan.Bits, (Windows + window - 1) * plan.Bits);
        var placed = Enumerable.Range(0, Windows).Select(index =>
        {
            var inOrder = Signal.Pack(Enumerable.Reverse(places.At(index, sums).Split(bits)));
            var trapped = circuit.Wire($"trapped_{index}", inOrder.OnlyIf(hits[index]));
            return (index == 0 ? trapped : Signal.Pack(Signal.Constant(0, index * bits), trapped)).ZeroExtend(width);
        });
        var found = circuit.Wire("found", Numbers.Tree(placed, (left, right) => left | right));
        return found.Slice(early * bits, width - (early * bits));
    }

    private Signal InThisBeat(Signal found, Signal restart)
    {
        if (window == 1)
        {
            return found;
        }

        var pending = circuit.Register("pending", (window - 1) * plan.Bits, note: "Errors that lie in later beats");
        var ahead = circuit.Wire("ahead", found | pending.ZeroExtend(found.Width));
        pending.When(restart, 0).Next(ahead.Slice(plan.Lanes * plan.Bits, pending.Width));
        return ahead.Slice(0, plan.Lanes * plan.Bits);
    }
}
