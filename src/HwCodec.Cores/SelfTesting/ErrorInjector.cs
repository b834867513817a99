using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.SelfTesting;

/// <summary>Damages the codewords of a self-test, and gives them in the form that the decoder takes.</summary>
internal static class ErrorInjector
{
    private const double GoldenSection = 0.382;

    /// <summary>Damages a run of symbols in each codeword. The run grows by one from frame to frame, and moves.</summary>
    public static TestStream Runs(Circuit parent, Code code, int mostErrors, TestStream words, Signal ready)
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
        return Received(circuit, code, words, mostErrors == 0 ? symbols : Damaged(code, symbols, hits));
    }

    /// <summary>Damages the listed positions of each frame, and starts again after the last frame.</summary>
    public static TestStream Scripted(Circuit parent, Code code, int[][] script, TestStream words, Signal ready)
    {
        var circuit = parent.Submodule(
            "selftest_injector", $"Adds 1 to the symbols that a table lists, over {script.Length} frames.", "injector");
        var taken = circuit.Input("taken", words.Valid & ready);
        var symbols = circuit.Input("codeword", words.Symbols);
        var lanes = words.Keep.Width;
        var frameBeats = Numbers.DivideUp(code.N, lanes);
        var beat = new Counter(circuit, "beat", script.Length * frameBeats, taken, "Counted over all frames of the table");

        // An entry is a beat and its wrong lanes. One with no lane ends the table, and fills it up.
        var entries = script
            .SelectMany((positions, frame) => positions.Select(position => (frame * frameBeats * lanes) + position))
            .GroupBy(place => place / lanes, place => BigInteger.One << (place % lanes))
            .Select(entry => (Beat: entry.Key, Lanes: entry.Aggregate(BigInteger.Add)))
            .ToList();
        var index = circuit.Register("index", Signal.BitsFor(entries.Count), reset: 0, "The next entry of the table");
        entries.AddRange(Enumerable.Repeat((0, BigInteger.Zero), (1 << index.Width) - entries.Count));

        var nextBeat = index.LookUp("wrong_beats", beat.Value.Width, entries.Select(entry => (BigInteger)entry.Beat));
        var isDue = circuit.Wire("is_due", beat.Value.Is(circuit.Wire("next_beat", nextBeat)));
        index.When(taken & beat.IsLast, 0).When(taken & isDue, index + 1);
        var nextLanes = circuit.Wire("next_lanes", index.LookUp("wrong_lanes", lanes, entries.Select(entry => entry.Lanes)));
        return Received(circuit, code, words, Damaged(code, symbols, circuit.Wire("hits", nextLanes.OnlyIf(isDue))));
    }

    private static TestStream Received(Circuit circuit, Code code, TestStream words, Signal symbols)
    {
        var damaged = circuit.Wire("damaged", symbols);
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
