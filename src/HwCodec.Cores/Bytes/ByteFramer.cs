using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Bytes;

/// <summary>
/// The first stage behind a port with byte lanes. AXI4-Stream lets <c>tlast</c> come on an empty beat, but a core must see it
/// with the last symbols. So each beat waits here until the next one with data arrives, or until the frame ends.
/// </summary>
internal static class ByteFramer
{
    /// <param name="parent">Where the stage goes.</param>
    /// <param name="name">Its name.</param>
    /// <param name="layout">The port.</param>
    /// <param name="source">The beats at the port.</param>
    /// <param name="framing">With <see cref="Framing.Count"/>, the source has no <c>tlast</c>.</param>
    /// <returns>Beats that hold symbols, all full but the last. A frame of no bytes gets one beat, and is broken.</returns>
    public static Channel Build(Circuit parent, string name, BeatLayout layout, Channel source, Framing framing) =>
        source.Through(
            parent, name, "Drops empty beats, moves tlast onto the last beat with data, and checks tkeep.",
            (circuit, input, outputReady) => Build(circuit, layout, input, outputReady, framing));

    private static (Signal Valid, Beat Beat) Build(
        Circuit circuit, BeatLayout layout, Channel input, Signal outputReady, Framing framing)
    {
        var isHolding = circuit.Register("is_holding", 1, reset: 0);
        var hasEnded = circuit.Register("has_ended", 1, note: "The held beat is the last of its frame");
        var isOpen = circuit.Wire("is_open", isHolding & ~hasEnded, "A frame has begun, and has not ended");
        var isAwake = circuit.Register("is_awake", 1, reset: 0, "Low in reset, and in the cycle after it").Next(Signal.High);
        input.Ready.Drive(isAwake & (~isHolding | outputReady));

        var offered = input.Beat;
        var taken = circuit.Wire("taken", input.Valid & input.Ready);
        var hasBytes = circuit.Wire("has_bytes", offered.Keep.Any());
        var verdict = layout.Bytes?.Length is { } length
            ? Counted(circuit, layout, length, offered, taken, hasBytes, framing)
            : Uncounted(circuit, offered, taken, hasBytes, isOpen);

        var ends = circuit.Wire("ends", taken & verdict.IsLast);
        var loads = circuit.Wire("loads", (taken & verdict.HasSymbols) | (ends & ~isOpen));
        isHolding.When(loads, 1).When(isHolding & hasEnded & outputReady, 0);
        hasEnded.When(loads | ends, verdict.IsLast);
        var broken = circuit.Register("broken", 1);
        broken.When(taken, verdict.IsWrong | (isOpen & broken));

        var held = new Beat(
            circuit.Hold("held_data", loads, offered.Data.OnlyLanes(offered.Keep)),
            circuit.Hold("held_keep", loads, offered.Keep),
            hasEnded)
        {
            Erased = circuit.Hold("held_erased", loads, offered.Erased),
            Parity = circuit.Hold("held_parity", loads, offered.Parity),
            Status = circuit.Hold("held_status", loads | ends, offered.Status),
            Broken = broken,
        };
        return (isHolding & (hasEnded | (input.Valid & verdict.HasSymbols)), held);
    }

    /// <summary>Frames of one length. Beats past the last symbol, be they padding or a fault, go no further.</summary>
    private static Verdict Counted(
        Circuit circuit, BeatLayout layout, int length, Beat offered, Signal taken, Signal hasBytes, Framing framing)
    {
        var (bytes, lanes) = (layout.Bytes!, offered.Keep.Width);
        var beats = layout.BeatsFor(length);
        var beatsWithSymbols = Numbers.DivideUp(length * bytes.SlotBits, layout.Width);

        var count = circuit.Register("beat", Signal.BitsFor(beats - 1), reset: 0, "Beats of this frame that had bytes");
        var isFinal = circuit.Register("is_final", 1, reset: beats == 1 ? 1 : 0, "The next beat with bytes should be the last");
        var isComplete = circuit.Register("is_complete", 1, reset: 0, "All bytes are in, and only empty beats may follow");
        var isLast = framing == Framing.Count ? circuit.Wire("is_last", isFinal & hasBytes) : offered.Last;
        var restarts = circuit.Wire("restarts", taken & isLast);
        var advances = circuit.Wire("advances", taken & hasBytes & ~isComplete);
        count.When(restarts, 0).When(advances, count + 1);
        isFinal.When(restarts, beats == 1 ? 1 : 0).When(advances, beats == 1 ? Signal.Low : count.Is(beats - 2));
        isComplete.When(restarts, 0).When(advances, isFinal);

        var finalKeep = Numbers.FirstLanes(bytes.BytesFor(length) - ((beats - 1) * lanes), lanes);
        var dueKeep = Signal.Mux(isFinal, finalKeep, Numbers.FirstLanes(lanes, lanes));
        var hasWrongBytes = hasBytes & (isComplete | ~offered.Keep.Is(dueKeep));
        var endsEarly = isLast & ~isComplete & ~(isFinal & hasBytes);
        var isBeforePadding = beatsWithSymbols == beats ? Signal.High : count.IsBelow(beatsWithSymbols);
        return new(
            circuit.Wire("has_symbols", hasBytes & ~isComplete & isBeforePadding),
            isLast,
            circuit.Wire("is_wrong", hasWrongBytes | endsEarly));
    }

    /// <summary>Frames of any length, whose bytes must follow one another with no gap.</summary>
    private static Verdict Uncounted(Circuit circuit, Beat offered, Signal taken, Signal hasBytes, Signal isOpen)
    {
        var wasPartial = offered.Keep.Width == 1 ? Signal.Low : circuit.Hold("was_partial", taken & hasBytes, ~offered.Keep[^1]);
        var hasGap = Numbers.HasGap(offered.Keep) | (hasBytes & isOpen & wasPartial);
        var isEmptyFrame = offered.Last & ~hasBytes & ~isOpen;
        return new(hasBytes, offered.Last, circuit.Wire("is_wrong", hasGap | isEmptyFrame));
    }

    /// <summary>What to make of the beat on offer.</summary>
    private sealed record Verdict(Signal HasSymbols, Signal IsLast, Signal IsWrong);
}
