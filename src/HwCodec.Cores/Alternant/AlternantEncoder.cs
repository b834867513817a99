using HwCodec.Codes.Linear;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Alternant;

/// <summary>Adds up a row of the generator matrix for each message symbol, and then shifts the sum out as the parity.</summary>
internal static class AlternantEncoder
{
    public static Core Build(string name, LinearCode code, CoreOptions options)
    {
        var shell = new StreamShell(
            $"{name}_encoder", "Systematic encoder: puts out each message, and then its parity.", options,
            StreamFormat.For(options, code.SymbolBits, code.K), StreamFormat.For(options, code.SymbolBits, code.N));
        var framed = Framer.Build(shell, new(code.K, code.N));
        var beats = Numbers.DivideUp(code.N, framed.Data.Lanes);
        return shell.Finish(AppendParity(shell.Pipeline, code, framed, beats), beats, hasStatus: false);
    }

    private static Flow<OutputBeat> AppendParity(Circuit parent, LinearCode code, Flow<FrameBeat> framed, int beats)
    {
        var circuit = parent.Submodule("parity", "Sums the rows of the generator matrix that the message picks.");
        framed = circuit.Input("in", framed);
        var (lanes, bits) = (framed.Data.Lanes, code.SymbolBits);
        var beat = new Counter(circuit, "beat", beats, framed.Valid);
        var fetched = framed.Delayed(circuit, "fetched");

        // The sum starts in the lane where the parity starts, so that it shifts out a whole beat at a time.
        var (messageBeats, gap) = Math.DivRem(code.K, lanes);
        var count = (beats - messageBeats) * lanes;
        var rows = new Tables(circuit, beat, lanes, code.K).Weigh(
            "row", fetched.Data.Symbols, new(code.SymbolField), count, (position, i) =>
            i >= gap && code.K + i - gap < code.N ? code.GeneratorMatrix[position, code.K + i - gap] : 0);

        var sum = circuit.Register("sum", count * bits);
        var shifted = Signal.Pack(sum, Signal.Constant(0, lanes * bits)).Slice(lanes * bits, sum.Width);
        var shifts = circuit.Delay("shifts", ~beat.IsBelow(messageBeats + 1));
        sum.When(fetched.Valid, Signal.Mux(shifts, shifted, sum.OnlyIf(~fetched.Data.First) ^ rows));

        var summed = fetched.Delayed(circuit, "summed");
        var hasParity = new Staged(~beat.IsBelow(messageBeats), 0).At(circuit, "has_parity", 2);
        var symbols = summed.Data.Symbols | sum.Slice(0, lanes * bits).OnlyIf(hasParity);
        return circuit.Output("", summed.With(new OutputBeat(symbols, summed.Data.Keep, summed.Data.Last, Signal.Low)));
    }
}
