using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>Saturating totals of the frames that leave a decoder, and their ports.</summary>
internal static class Statistics
{
    public static void Build(Circuit top, int width, Signal frameLeaves, Signal status)
    {
        var clear = top.Input(PortNames.ClearCounters, 1, "Zeroes the three counters");
        var circuit =
            top.Submodule("statistics", "Counts frames, corrected symbols and failures, and stops at the largest value.");
        (clear, frameLeaves, status) =
            (circuit.Input("clear", clear), circuit.Input("count", frameLeaves), circuit.Input("status", status));

        Add(PortNames.FrameCount, Signal.High, "Frames put out");
        Add(PortNames.CorrectedCount, status.Width > 1 ? status.Slice(1, status.Width - 1) : Signal.Low, "Symbols corrected");
        Add(PortNames.FailureCount, status[0], "Frames flagged failed");

        void Add(string name, Signal amount, string note)
        {
            var total = circuit.Register(name, width, reset: 0);
            var wide = Math.Max(width, amount.Width) + 1;
            var sum = circuit.Wire($"{name}_sum", total.ZeroExtend(wide) + amount.ZeroExtend(wide));
            var saturated = Signal.Mux(sum.Slice(width, wide - width).Any(), ~Signal.Constant(0, width), sum.Resize(width));
            top.Output(name, circuit.Output(total.When(clear, 0).When(frameLeaves, saturated)), note);
        }
    }
}
