using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Chains;

/// <summary>Collects what the stages of a chain say of a frame, for its last beat out.</summary>
internal static class FrameStatus
{
    /// <summary>The status of a frame's words together, while the last of them ends. Bit 0 says that one has failed.</summary>
    public static Signal Sum(Circuit top, StageCore stage, Signal wordEnds, Signal isLastWord, Signal status)
    {
        if (stage.Stage.Words == 1)
        {
            return status;
        }

        var circuit = top.Submodule("status_sum", "Adds up the status of the words of a frame.", $"{stage.Name}_sum");
        (status, isLastWord) = (circuit.Input("word_status", status), circuit.Input("is_last_word", isLastWord));
        var countBits = status.Width == 1 ? 0 : Signal.BitsFor(MostCorrected(stage, status));
        var earlier = circuit.EnabledBy(circuit.Input("word_ends", wordEnds)).Register("earlier", 1 + countBits, reset: 0);
        var failed = earlier[0] | status[0];
        var total = circuit.Wire(
            "total", countBits == 0 ? failed : Signal.Pack(failed, CountOf(earlier) + CountOf(status).Resize(countBits)));
        earlier.When(isLastWord, 0).Next(total);
        return circuit.Output("total", total);
    }

    /// <summary>The most symbols that a stage changes in a frame, if this is the status of one word.</summary>
    public static int MostCorrected(StageCore stage, Signal status) =>
        stage.Stage.Words * (int)Math.Min(stage.Code.N, (1L << (status.Width - 1)) - 1);

    public static Signal CountOf(Signal status) => status.Width == 1 ? Signal.Low : status.Slice(1, status.Width - 1);

    /// <summary>Keeps a value for each of up to 2^<paramref name="slotBits"/> frames, until the frame leaves.</summary>
    public static (Signal Oldest, Signal IsFull) Queue(
        Circuit top, string instance, int slotBits, Signal push, Signal value, Signal pop)
    {
        var circuit = top.Submodule("status_queue", "Keeps a status until its frame leaves the last stage.", instance);
        (push, value, pop) = (circuit.Input("push", push), circuit.Input("status", value), circuit.Input("pop", pop));
        var tail = new Counter(circuit, "tail", 2 << slotBits, push).Value;
        var head = new Counter(circuit, "head", 2 << slotBits, pop).Value;
        var slots = Enumerable.Range(0, 1 << slotBits).Select(slot =>
            circuit.Hold($"slot_{slot}", push & tail.Slice(0, slotBits).Is(slot), value)
                .OnlyIf(head.Slice(0, slotBits).Is(slot)));
        return (
            circuit.Output("oldest", Numbers.Tree(slots, (one, other) => one | other)),
            circuit.Output("is_full", (head ^ tail).Is(1 << slotBits)));
    }
}
