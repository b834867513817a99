using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// What each branch costs, a cycle after its step. Only differences between paths count, so sending a 0 costs nothing,
/// and a branch of zeros needs no adder.
/// </summary>
/// <remarks>
/// In a binary code, a 1 costs an odd amount. Where all paths between two states agree in the parity of their weight, the lowest
/// bit of a path metric follows from its state. It is then left out, which changes no decision.
/// </remarks>
internal sealed class BranchMetrics
{
    private readonly Circuit circuit;
    private readonly ConvolutionalDesign design;
    private readonly Dictionary<(int Output, int Symbol, bool IsNegated), Signal> symbolCosts = [];
    private readonly int[]? parityOfState;
    private readonly Dictionary<string, Signal> made = [];

    public BranchMetrics(Circuit parent, ConvolutionalDesign design, RunStep step)
    {
        this.design = design;
        circuit = parent.Submodule("branch_metrics", "Works out how much more each output pattern costs than all zeros.");
        var confidences = circuit.Input("confidences", step.Confidences).Split(step.Confidences.Width / design.Outputs);
        var known = circuit.Input("known", step.Known);
        var knowsAll = known is Constant && design.Puncturing.SendsAll;
        parityOfState = knowsAll && IsBinary ? Parities(design.Trellis) : null;

        var cases =
            from isNegated in (bool[])[false, true]
            from output in Enumerable.Range(0, design.Outputs)
            from symbol in Enumerable.Range(1, design.Trellis.Generators.Field.Order - 1)
            select (output, symbol, isNegated);
        foreach (var (output, symbol, isNegated) in cases)
        {
            var name = $"{(isNegated ? "negated_" : "")}{(IsBinary ? "one" : $"symbol{symbol}")}_{output}";
            var received = confidences[output];
            symbolCosts[(output, symbol, isNegated)] = IsBinary
                ? CostOfOne(name, isNegated ? ~received : received, known[output])
                : circuit.Wire(name, CostOfSymbol(symbol, received, isNegated).OnlyIf(known[output]));
        }

        var heaviest = design.Weights.HeaviestImpulse(patternRestarts: design.Termination == Termination.TailBiting);
        Width = Signal.BitsFor(heaviest * design.Surest / Scale) + 1;
    }

    /// <summary>
    /// The width of all metrics. Two that meet in a state differ by less than half its range, so they may wrap around.
    /// </summary>
    public int Width { get; }

    private bool IsBinary => design.Trellis.SymbolBits == 1;

    private int Scale => parityOfState is null ? 1 : 2;

    /// <summary>The cost of a branch or its negative, as the parent sees it, and a name that equal ones share.</summary>
    public (string Name, Signal Value) Of(int branch, bool isNegated)
    {
        var trellis = design.Trellis;
        var (label, weight) = (trellis.Label(branch), trellis.Label(branch).Count(symbol => symbol != 0));
        var carry = parityOfState is null ? 0 : parityOfState[branch % trellis.States] - parityOfState[branch / trellis.Radix];
        var name = $"{(isNegated ? "negated_" : "")}cost_{string.Join(IsBinary ? "" : "_", label)}"
            + carry switch { > 0 => "_up", < 0 => "_down", _ => "" };
        if (!made.TryGetValue(name, out var cost))
        {
            var width = Math.Min(Width, Signal.BitsFor(((weight * design.Surest) + Scale - 1) / Scale) + 1);
            var rounding = parityOfState is null ? 0 : (weight + (isNegated ? -carry : carry)) / 2;
            var terms = label.Index().Where(sent => sent.Item != 0)
                .Select(sent => Signed(symbolCosts[(sent.Index, sent.Item, isNegated)], width));
            var sum = Numbers.Tree(terms.Append(Signal.Constant(rounding, width)), (left, right) => left + right);
            made[name] = cost = Signed(circuit.Output(name, circuit.Delay(name, sum)), Width);
        }

        return (name, cost);
    }

    private static Signal Signed(Signal value, int width) =>
        width <= value.Width ? value.Slice(0, width) : Signal.Pack([value, .. Enumerable.Repeat(value[^1], width - value.Width)]);

    /// <summary>For each state, the parity of the weight of every path from it to zero; null if paths disagree.</summary>
    private static int[]? Parities(Trellis trellis)
    {
        var parities = new int[trellis.States];
        for (var state = 1; state < parities.Length; state++)
        {
            parities[state] = (trellis.Label(state).Sum() + parities[state / trellis.Radix]) % 2;
        }

        return Enumerable.Range(0, trellis.LabelOf.Length).All(branch =>
            (trellis.Label(branch).Sum() + parities[branch % trellis.States] + parities[branch / trellis.Radix]) % 2 == 0)
                ? parities : null;
    }

    // One more than a zero if a zero came, and one less if the symbol did, in two's complement.
    private static Signal CostOfSymbol(int symbol, Signal received, bool isNegated) =>
        Signal.Pack(received.Is(0) | received.Is(symbol), received.Is(isNegated ? 0 : symbol));

    // The surest confidence less twice this one, in two's complement.
    private Signal CostOfOne(string name, Signal confidence, Signal isKnown)
    {
        var half = confidence ^ Signal.Constant(design.Surest / 2, confidence.Width);
        return circuit.Wire(name, parityOfState is null ? Signal.Pack(Signal.High, half).OnlyIf(isKnown) : half);
    }
}
