using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>
/// Collects what the solver must spend syndromes on before it looks for errors. Punctured symbols are erasures known
/// in advance, and a root that a frame's parity count leaves out is an erasure with the locator 0.
/// </summary>
internal static class ErasureList
{
    /// <returns>The erasures of each codeword, in the cycle after the frame's last beat.</returns>
    public static Erasures[] Build(Circuit parent, DecoderPlan plan, Flow<FrameBeat> received)
    {
        var circuit = parent.Submodule("erasures", "Lists the locators of the erased symbols.");
        received = circuit.Input("in", received);
        var (beat, code, field) = (received.Data, plan.Code, plan.Code.Field);
        var width = Signal.BitsFor(code.Roots + Numbers.DivideUp(plan.Lanes, code.Depth));

        Element[] punctured = [.. Enumerable.Range(code.Code.N / code.Depth, code.Punctured)
            .Select(place => field.Constant(code.BetaTo(place - plan.Origin)))];
        var inAdvance = circuit.Wire("known_steps", (Numbers.Of(code.Parity) - beat.Frame.Parity).Resize(width) + code.Punctured);
        var none = Signal.Constant(0, width);
        var lists = plan.Options.Erasures
            ? Collect(received.Stepping(circuit), plan, beat,
                new([.. punctured, .. Enumerable.Repeat(field.Zero, code.Roots - code.Punctured)], inAdvance, none))
            : [.. Enumerable.Repeat(new Erasures(punctured, circuit.Delay("steps", inAdvance), none), code.Depth)];
        return circuit.Output("", new Many<Erasures>(lists)).Items;
    }

    private static Erasures[] Collect(Circuit circuit, DecoderPlan plan, FrameBeat beat, Erasures empty)
    {
        var (code, depth) = (plan.Code, plan.Code.Depth);
        var locators = Locators(circuit, plan, beat);
        var next = new Many<Erasures>([.. Enumerable.Repeat(empty, depth)]).Select(
            (name, signal) => circuit.Register($"list_{name}", signal.Width));
        for (var slot = 0; slot < depth; slot++)
        {
            int[] lanes = [.. Enumerable.Range(0, plan.Lanes).Where(lane => lane % depth == slot)];
            var (list, steps, received) = Bundles.Mux(beat.First, empty, next.Items[slot]);
            foreach (var lane in lanes)
            {
                var pushed = list.Zip(list.Prepend(locators[lane]), (old, newer) => Element.Mux(beat.Erased[lane], newer, old));
                list = [.. pushed.Select(
                    (entry, index) => lane == lanes[^1] ? entry : circuit.Wire($"after_lane{lane}_entry_{index}", entry))];
            }

            // The count stops once it is hopeless, so that it cannot wrap.
            var arriving = lanes.Length == 0 ? empty.Received
                : circuit.Wire($"arriving_{slot}", Signal.Pack(lanes.Select(lane => beat.Erased[lane])).CountOnes(steps.Width));
            var updated = new Erasures(list, steps + arriving.OnlyIf(steps.IsBelow(code.Roots + 1)), received + arriving);
            next.Items[Rotated(slot - plan.Lanes)].Zip(updated, (register, value) => ((Register)register).Next(value));
        }

        return [.. Enumerable.Range(0, depth).Select(word => next.Items[Rotated(plan.OffsetAfterFrame(word))])];

        int Rotated(int offset) => ((offset % depth) + depth) % depth;
    }

    // The solver reads the syndromes backwards, so it wants the inverse of each locator. An extension symbol has 0.
    private static Element[] Locators(Circuit circuit, DecoderPlan plan, FrameBeat beat)
    {
        var code = plan.Code;
        var start = code.BetaTo(-plan.Origin);
        var position = new Progression(circuit, "position", code.Field, code.Beta, code.Depth);
        for (var slot = 0; slot < code.Depth; slot++)
        {
            position.Slots[slot].When(beat.Last, code.Field.Constant(start)).Next(position.At(slot + plan.Lanes));
        }

        return [.. Enumerable.Range(0, plan.Lanes).Select(lane => circuit.Wire(
            $"lane{lane}_locator",
            position.At(lane).OnlyIf(code.IsExtended && lane == plan.LastLane ? ~beat.Last : Signal.High)))];
    }
}
