using HwCodec.Codes;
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

    public static TestStream Build(Circuit parent, string instance, Code code, int lanes, Signal ready)
    {
        var circuit = parent.Submodule("selftest_source", "Offers messages from PRBS-31, x^31 + x^28 + 1.", instance);
        ready = circuit.Input("ready", ready);
        var state = circuit.Register("state", StateBits, Seed);
        var fresh = state.Slice(0, BitsAStep) ^ state.Slice(Tap, BitsAStep);
        state.When(ready, Signal.Pack(state.Slice(BitsAStep, StateBits - BitsAStep), fresh));

        // Where the alphabet is no power of two, the top bit of each symbol stays low.
        var bits = int.Log2(code.AlphabetSize);
        var pattern = Signal.Pack(Enumerable.Repeat(state, Numbers.DivideUp(lanes * bits, StateBits))).Slice(0, lanes * bits);
        var symbols = bits == code.SymbolBits ? pattern
            : Signal.Pack(pattern.Split(bits).Select(symbol => symbol.ZeroExtend(code.SymbolBits)));

        var beats = Numbers.DivideUp(code.K, lanes);
        var (isLast, lastLanes) = (new Counter(circuit, "beat", beats, ready).IsLast, code.K - ((beats - 1) * lanes));
        var keep = Numbers.FirstLanes(lanes, lanes);
        keep = lastLanes == lanes ? keep : Signal.Mux(isLast, Numbers.FirstLanes(lastLanes, lanes), keep);
        return circuit.Output("", new TestStream(Signal.High, symbols, keep, isLast));
    }
}
