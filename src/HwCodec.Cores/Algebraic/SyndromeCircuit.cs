using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>The values of one received word at the code's roots.</summary>
internal sealed record Syndromes(Element[] Values) : IBundle<Syndromes>
{
    public Syndromes Select(SignalMap map) => new(map.Each("syndrome", Values));
}

/// <summary>
/// Evaluates each codeword at the roots by Horner's rule. The input is scaled so that the sum ends as
/// S = Σ r_p · root^(Origin - p), the form that <see cref="DecoderPlan.Origin"/> explains.
/// </summary>
internal static class SyndromeCircuit
{
    /// <returns>The syndromes and what is known of the frame, in the cycle after its last beat.</returns>
    public static Flow<Pair<Many<Syndromes>, FrameInfo>> Build(Circuit parent, DecoderPlan plan, Flow<FrameBeat> received)
    {
        var circuit = parent.Submodule("syndromes", "Evaluates the received word at each root of the code, by Horner's rule.");
        received = circuit.Input("in", received);
        var (valid, beat, cycle) = received;
        var code = plan.Code;

        List<Element[]> byRoot = [];
        for (var index = 0; index < code.Roots; index++)
        {
            byRoot.Add(Squares(code, index) is var (origin, times)
                ? [.. byRoot[origin].Select(syndrome => syndrome.Squared(times))]
                : Evaluate(received.Stepping(circuit), $"sum_{index}", plan, index, beat.First, Symbols(code, beat, index)));
        }

        var words = Enumerable.Range(0, code.Depth).Select(word => new Syndromes([.. byRoot.Select(values => values[word])]));
        var frame = new Flow<FrameInfo>(valid & beat.Last, beat.Frame, cycle + plan.Beats - 1).Delayed(circuit, "");
        return circuit.Output("", frame.With(new Many<Syndromes>([.. words]), frame.Data));
    }

    /// <summary>Sums a frame at one root. The result, for each codeword, shows in the cycle after the last beat.</summary>
    public static Element[] Evaluate(Circuit circuit, string name, DecoderPlan plan, int index, Signal first, Signal[] symbols)
    {
        var (field, depth, root) = (plan.Code.Field, plan.Code.Depth, plan.Code.Root(index));
        var sum = new Progression(circuit, name, field, root, depth);
        var scale = plan.Origin - (plan.Beats * plan.Lanes / depth);
        for (var slot = 0; slot < depth; slot++)
        {
            var offset = slot + plan.Lanes;
            var arriving = field.WeightedSum(
                depth == 1 ? $"weigh_for_{name}" : $"weigh_for_{name}_slot{slot}",
                symbols.Select((symbol, lane) =>
                    (symbol, (offset - lane) % depth == 0 ? field.Math.Power(root, scale + ((offset - lane) / depth)) : 0)));
            sum.Slots[slot].Next(sum.At(offset).OnlyIf(~first) + arriving);
        }

        // The interleaved codewords all have the same mask.
        var ofMask = plan.Code.ParityMask.Where((_, place) => place % depth == 0)
            .Select((symbol, place) =>
                field.Math.Multiply(symbol, field.Math.Power(root, plan.Origin - (plan.Code.Code.K / depth) - place)))
            .Aggregate(0, field.Math.Add);
        return [.. Enumerable.Range(0, depth).Select(word => sum.At(plan.OffsetAfterFrame(word)) + field.Constant(ofMask))];
    }

    /// <summary>Whether a syndrome is only a power of an earlier one.</summary>
    public static bool IsSquare(RootedCode code, int index) => Squares(code, index) is not null;

    // A binary word's value at x² is the square of its value at x.
    private static (int Origin, int Times)? Squares(RootedCode code, int index)
    {
        var (power, times) = (code.FirstRoot + index, 0);
        while (code.IsBinary && power > 0 && power % 2 == 0 && power / 2 >= code.FirstRoot)
        {
            (power, times) = (power / 2, times + 1);
        }

        return times == 0 ? null : (power - code.FirstRoot, times);
    }

    // An extension symbol counts for the last root alone, with the same weight as the symbol before it.
    private static Signal[] Symbols(RootedCode code, FrameBeat beat, int index)
    {
        var symbols = beat.Symbols.Split(code.Code.SymbolBits);
        if (code.IsExtended)
        {
            var lane = (code.Code.N - 1) % beat.Lanes;
            var weight = index == code.Roots - 1 ? code.Root(index) : 0;
            symbols[lane] = Signal.Mux(beat.Last, (code.Field.Of(symbols[lane]) * weight).Bits, symbols[lane]);
        }

        return symbols;
    }
}
