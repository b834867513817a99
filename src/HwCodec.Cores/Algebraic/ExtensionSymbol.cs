using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>The last symbol of an extended Reed-Solomon word, which is the rest of the word evaluated at one more root.</summary>
internal static class ExtensionSymbol
{
    public const int Latency = 2;

    /// <summary>Replaces the last symbol of each frame by what the symbols before it ask for, plus an offset.</summary>
    /// <param name="parent">The pipeline.</param>
    /// <param name="plan">The code and its lanes.</param>
    /// <param name="beat">Which beat this is.</param>
    /// <param name="symbols">Its symbols.</param>
    /// <param name="offset">A syndrome of the last root, on the last beat.</param>
    public static Signal Complete(
        Circuit parent, DecoderPlan plan, (Signal Valid, Signal First, Signal Last) beat, Signal symbols, Element offset)
    {
        var circuit = parent.Submodule("extension", "Works out the extension symbol from the symbols before it.");
        var stepped = circuit.EnabledBy(circuit.Input("valid", beat.Valid));
        var (first, last) = (circuit.Input("first", beat.First), circuit.Input("last", beat.Last));
        var (code, root) = (plan.Code, plan.Code.Roots - 1);

        symbols = circuit.Wire("inner_symbols", circuit.Input("in_symbols", symbols).OnlyLanes(InnerLanes(plan, last)));
        var sum = SyndromeCircuit.Evaluate(stepped, "sum", plan, root, first, symbols.Split(code.Field.Bits))[0];
        var toLastPosition = code.Field.Math.Power(code.Root(root), code.Code.N - 2 - plan.Origin);
        var extension = (sum + circuit.Delay("offset_d1", circuit.Input("offset", offset))) * toLastPosition;

        var delayed = circuit.Delay("symbols_d1", symbols).Split(code.Field.Bits);
        delayed[plan.LastLane] = Signal.Mux(circuit.Delay("last_d1", last), extension.Bits, delayed[plan.LastLane]);
        return circuit.Output("symbols", circuit.Delay("symbols", Signal.Pack(delayed)));
    }

    /// <summary>An error in this symbol has the locator 0, so the search will find one root fewer.</summary>
    public static Forecast Discounted(Forecast forecast, ErrorPolynomials word) =>
        forecast with { Degree = forecast.Degree - word.HasRootAtZero(forecast.Degree).ZeroExtend(forecast.Degree.Width) };

    /// <summary>The error in this symbol is what the other errors leave of the last syndrome.</summary>
    public static (Flow<Place> Scan, Staged Roots, Staged Errors) AddError(
        Circuit pipeline, DecoderPlan plan, Flow<Many<Syndromes>> syndromes, Flow<Place> scan, Staged roots, Staged errors)
    {
        var lastSyndrome = syndromes.With(new Syndromes(syndromes.Data.Items[0].Values[^1..]))
            .Until(pipeline, "last", scan.Cycle + plan.Beats - 1, plan.Schedule.Period).Data.Values[0];
        var completed = Complete(pipeline, plan, (scan.Valid, scan.Data.First, scan.Data.Last), errors.Value, lastSyndrome);
        return (
            scan.Until(pipeline, "extended", scan.Cycle + Latency),
            new(roots.At(pipeline, "inner_roots", scan.Cycle) & InnerLanes(plan, scan.Data.Last), scan.Cycle),
            new(completed, scan.Cycle + Latency));
    }

    private static Signal InnerLanes(DecoderPlan plan, Signal isLastBeat) =>
        Signal.Mux(isLastBeat, Numbers.FirstLanes(plan.LastLane, plan.Lanes), Numbers.FirstLanes(plan.Lanes, plan.Lanes));
}
