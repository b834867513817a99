using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Arithmetic;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.SelfTesting;

/// <summary>Endless messages from PRBS-31. Every source gives the same beats, however it is stalled.</summary>
internal static class PatternSource
{
    private const int StateBits = 31;
    private const int Tap = 3;
    private const int Seed = 0x2545f491;

    // Skipping a power of two leaves a maximal sequence as it is.
    private const int BitsAStep = 16;

    /// <summary>The messages that a source offers after a reset, without end.</summary>
    public static IEnumerable<int[]> Messages(Code code, int lanes)
    {
        var bits = int.Log2(code.AlphabetSize);
        var state = Seed;
        while (true)
        {
            var message = new int[code.K];
            foreach (var beat in Enumerable.Range(0, code.K).Chunk(lanes))
            {
                for (var bit = 0; bit < beat.Length * bits; bit++)
                {
                    message[beat[bit / bits]] |= ((state >> (bit % StateBits)) & 1) << (bit % bits);
                }

                var fresh = (state ^ (state >> Tap)) & ((1 << BitsAStep) - 1);
                state = (state >> BitsAStep) | (fresh << (StateBits - BitsAStep));
            }

            message.AsSpan(FreeSymbols(code)).Clear();
            yield return message;
        }
    }

    /// <param name="parent">The self-test.</param>
    /// <param name="instance">The name of the instance.</param>
    /// <param name="code">The code.</param>
    /// <param name="lanes">Symbols in a beat.</param>
    /// <param name="ready">Whether the beat on offer is taken.</param>
    /// <param name="period">The frames after which the messages start again; null for never.</param>
    public static TestStream Build(Circuit parent, string instance, Code code, int lanes, Signal ready, int? period)
    {
        var circuit = parent.Submodule("selftest_source", "Offers messages from PRBS-31, x^31 + x^28 + 1.", instance);
        ready = circuit.Input("ready", ready);
        var beats = Numbers.DivideUp(code.K, lanes);
        var beat = new Counter(circuit, "beat", beats, ready);
        var isLast = beat.IsLast;
        var state = circuit.Register("state", StateBits, Seed);
        if (period is { } frames)
        {
            var frameEnds = circuit.Wire("frame_ends", ready & isLast);
            state.When(frameEnds & new Counter(circuit, "frame", frames, frameEnds).IsLast, Seed);
        }

        var fresh = state.Slice(0, BitsAStep) ^ state.Slice(Tap, BitsAStep);
        state.When(ready, Signal.Pack(state.Slice(BitsAStep, StateBits - BitsAStep), fresh));

        // Where the alphabet is no power of two, the top bit of each symbol stays low.
        var bits = int.Log2(code.AlphabetSize);
        var pattern = Signal.Pack(Enumerable.Repeat(state, Numbers.DivideUp(lanes * bits, StateBits))).Slice(0, lanes * bits);
        var symbols = bits == code.SymbolBits ? pattern
            : Signal.Pack(pattern.Split(bits).Select(symbol => symbol.ZeroExtend(code.SymbolBits)));

        if (FreeSymbols(code) is var free && free < code.K)
        {
            var isFree = Enumerable.Range(0, lanes).Select(lane => beat.IsBelow(Numbers.DivideUp(free - lane, lanes)));
            symbols = symbols.OnlyLanes(Signal.Pack(isFree));
        }

        var lastLanes = code.K - ((beats - 1) * lanes);
        var keep = Numbers.FirstLanes(lanes, lanes);
        keep = lastLanes == lanes ? keep : Signal.Mux(isLast, Numbers.FirstLanes(lastLanes, lanes), keep);
        return circuit.Output("", new TestStream(Signal.High, symbols, keep, isLast));
    }

    /// <summary>
    /// The symbols at the start of a message that may take any value. The rest stay 0, since an AN code may take a large
    /// message modulo its number of codewords, and so not give it back.
    /// </summary>
    private static int FreeSymbols(Code code) => code is AnCode arithmetic ? (int)BigInteger.Log2(arithmetic.Count) : code.K;
}
