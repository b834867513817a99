using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>Saturating totals of the frames that leave a decoder, and their ports.</summary>
internal static class Statistics
{
    public const string ModuleName = "statistics";

    /// <summary>The input of the submodule that holds what a frame adds to a counter.</summary>
    public static string StepOf(string counter) => $"{counter}_step";

    public static void Build(Circuit top, int width, Signal frameLeaves, Signal status)
    {
        var clear = top.Input(PortNames.ClearCounters, 1, "Zeroes the three counters");
        var circuit = top.Submodule(ModuleName, "Counts frames, corrected symbols and failures, and stops at the largest value.");
        clear = circuit.Input("clear", clear);
        var count = circuit.Input("count", frameLeaves);

        Add(PortNames.FrameCount, frameLeaves, "Frames put out");
        Add(PortNames.CorrectedCount, status.Width > 1 ? status.Slice(1, status.Width - 1) : Signal.Low, "Symbols corrected");
        Add(PortNames.FailureCount, status[0], "Frames flagged failed");

        void Add(string name, Signal amount, string note)
        {
            // A step as wide as the counter lets a testbench reach the top at once. Synthesis drops the bits that are 0.
            var step = circuit.Input(StepOf(name), amount.ZeroExtend(Math.Max(width, amount.Width)));
            var total = circuit.Register(name, width, reset: 0);
            var wide = step.Width + 1;
            var sum = circuit.Wire($"{name}_sum", total.ZeroExtend(wide) + step.ZeroExtend(wide));
            var saturated = Signal.Mux(sum.Slice(width, wide - width).Any(), ~Signal.Constant(0, width), sum.Resize(width));
            top.Output(name, circuit.Output(total.When(clear, 0).When(count, saturated)), note);
        }
    }
}
