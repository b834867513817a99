using HwCodec.Cores.Blocks;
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
    /// <param name="offset">A syndrome of the last root, on the last beat. With it, the errors of a word give its last error.</param>
    public static Signal Complete(Circuit parent, DecoderPlan plan, (Signal Valid, Signal First, Signal Last) beat, Signal symbols, Element offset)
    {
        var circuit = parent.Submodule("extension", "Works out the extension symbol from the symbols before it.");
        var (valid, first, last) = (circuit.Input("valid", beat.Valid), circuit.Input("first", beat.First), circuit.Input("last", beat.Last));
        var (code, lane) = (plan.Code, (plan.Code.Code.N - 1) % plan.Lanes);

        var inner = Signal.Mux(last, Numbers.FirstLanes(lane, plan.Lanes), Numbers.FirstLanes(plan.Lanes, plan.Lanes));
        symbols = circuit.Wire("inner_symbols", circuit.Input("in_symbols", symbols).OnlyLanes(inner));
        var sum = SyndromeCircuit.Evaluate(circuit.EnabledBy(valid), "sum", plan, code.Roots - 1, first, symbols.Split(code.Field.Bits))[0];

        var toLastPosition = code.Field.Math.Power(code.Root(code.Roots - 1), code.Code.N - 2 - plan.Origin);
        var extension = (sum + circuit.Delay("offset_d1", circuit.Input("offset", offset))) * toLastPosition;
        var delayed = circuit.Delay("symbols_d1", symbols).Split(code.Field.Bits);
        delayed[lane] = Signal.Mux(circuit.Delay("last_d1", last), extension.Bits, delayed[lane]);
        return circuit.Output("symbols", circuit.Delay("symbols", Signal.Pack(delayed)));
    }
}
