using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.SelfTesting;

/// <summary>Damages a run of symbols in each codeword. The run grows by one from frame to frame, and moves.</summary>
internal static class ErrorInjector
{
    private const double GoldenSection = 0.382;

    /// <returns>The words as the decoder takes them.</returns>
    public static TestStream Build(Circuit parent, Code code, int mostErrors, TestStream words, Signal ready)
    {
        var circuit = parent.Submodule(
            "selftest_injector", $"Adds 1 to each of 0 to {mostErrors} neighbouring symbols of a frame.", "injector");
        var (taken, last) = (circuit.Input("taken", words.Valid & ready), circuit.Input("last", words.Last));
        var (symbols, lanes) = (circuit.Input("codeword", words.Symbols), words.Keep.Width);
        var (frameEnds, width) = (circuit.Wire("frame_ends", taken & last), Signal.BitsFor(code.N + lanes) + 1);

        var errors = new Counter(circuit, "errors", mostErrors + 1, frameEnds).Value.Resize(width);
        var start = Start(circuit, code.N - mostErrors + 1, width, frameEnds);
        var position = circuit.Register("position", width, reset: 0, "The symbol in lane 0");
        position.When(frameEnds, 0).When(taken, position + lanes);
        var before = LanesBelow(circuit.Wire("to_start", start - position), lanes);
        var within = LanesBelow(circuit.Wire("to_end", start + errors - position), lanes);
        var hits = circuit.Wire("hits", within & ~before);

        var damaged = circuit.Wire("damaged", mostErrors == 0 ? symbols : Damaged(code, symbols, hits));
        var surest = code.SoftBits > 1
            ? Signal.Pack(damaged.Split(1).SelectMany(bit => Enumerable.Repeat(bit, code.SoftBits)))
            : damaged;
        return words with { Symbols = circuit.Output("received", surest) };
    }

    /// <summary>Visits every place, in large strides.</summary>
    private static Register Start(Circuit circuit, int places, int width, Signal frameEnds)
    {
        var stride = Enumerable.Range((int)(places * GoldenSection), places + 1)
            .First(step => NumberTheory.Gcd(step, places) == 1);
        var start = circuit.Register("start", width, reset: 0, "The first wrong symbol");
        return start.When(frameEnds, Signal.Mux(start.IsBelow(places - stride), start + stride, start - (places - stride)));
    }

    /// <summary>A mask of the lanes below a number in two's complement. A shifter is smaller than a comparator a lane.</summary>
    private static Signal LanesBelow(Signal count, int lanes)
    {
        var above = Numbers.FirstLanes(lanes, lanes);
        for (var (bit, shift) = (0, 1); shift < lanes; bit++, shift *= 2)
        {
            above = Signal.Mux(count[bit], Signal.Pack(Signal.Constant(0, shift), above.Slice(0, lanes - shift)), above);
        }

        return (~above.OnlyIf(count.IsBelow(lanes))).OnlyIf(~count[^1]);
    }

    private static Signal Damaged(Code code, Signal symbols, Signal hits) => code.AlphabetSize == 2
        ? symbols ^ hits
        : Signal.Pack(symbols.Split(code.SymbolBits).Select((symbol, lane) => Signal.Mux(
            hits[lane],
            int.IsPow2(code.AlphabetSize) ? symbol + 1 : (symbol + 1).OnlyIf(~symbol.Is(code.AlphabetSize - 1)),
            symbol)));
}
