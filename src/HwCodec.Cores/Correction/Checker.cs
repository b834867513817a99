using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Correction;

/// <summary>The end of a decoder that corrects nothing: data leaves as it came, flagged if its syndrome is not 0.</summary>
internal static class Checker
{
    /// <param name="pipeline">The decoder's pipeline.</param>
    /// <param name="schedule">The decoder's sizes.</param>
    /// <param name="received">The beats from the framer.</param>
    /// <param name="ended">The frame, in the cycle after its last beat.</param>
    /// <param name="isDamaged">Whether the syndrome is not 0, in that cycle.</param>
    public static Flow<OutputBeat> Build(
        Circuit pipeline, Schedule schedule, Flow<FrameBeat> received, Flow<FrameInfo> ended, Signal isDamaged)
    {
        var verdict = new Verdict(ended.Valid & (isDamaged | ended.Data.Broken));
        var judged = ended.With(verdict, ended.Data).Delayed(pipeline, "judged");

        // Where the length varies, the end of the message is known only once the parity has gone by.
        if (schedule.Options.VariableLength || schedule.Options.VariableParity)
        {
            return Corrector.Replay(pipeline, schedule, received, judged, errorsOf: null);
        }

        var symbols = new Staged(pipeline.Delay("symbols", received.Data.Symbols), received.Cycle + 1);
        var none = symbols with { Value = Signal.Constant(0, symbols.Value.Width) };
        return Corrector.Emit(
            pipeline, schedule, Scanner.Follow(pipeline, schedule, received), symbols, none, judged.Data.First.Status);
    }
}
