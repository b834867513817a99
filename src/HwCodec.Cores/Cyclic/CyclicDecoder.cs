using HwCodec.Codes.Cyclic;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Cyclic;

/// <summary>
/// The decoder of a cyclic code:
/// <code>
/// framer -> syndrome register -> meggitt or trap -> corrector -> skid buffer
///    |                                '-> judge -------^  ^
///    '-> delay line --------------------------------------'
/// </code>
/// </summary>
internal static class CyclicDecoder
{
    /// <summary>Where trapping finds every error, it also takes the place of a table that would be large.</summary>
    public static bool Traps(CyclicCode code) => code.Design.Window > 0
        || (code.Radius <= code.AlwaysTrapped && (code.AlphabetSize > 2 || Meggitt.PatternCount(code) > Meggitt.MostPatterns));

    public static Core Build(string name, CyclicPlan plan)
    {
        var schedule = plan.Schedule;
        var shell = new StreamShell(
            $"{name}_decoder", Summary(plan), plan.Options, schedule.InputFormat(plan.Bits), schedule.OutputFormat(plan.Bits),
            parityCount: schedule.ParitySymbols);

        var received = Framer.Build(shell, plan.Frames);
        var syndromes = SyndromeRegister.Build(shell.Pipeline, plan, received);
        var (remainder, isOdd, frame) = syndromes.Data;
        var output = schedule.MostCorrected == 0
            ? Checker.Build(shell.Pipeline, schedule, received, syndromes.With(frame), remainder.Any() | isOdd)
            : Correct(shell.Pipeline, plan, received, syndromes);
        var divides = plan.Design.Multiplies && plan.Options.Output == DecoderOutput.Message;
        output = divides ? Filters.Divide(shell.Pipeline, plan, output) : output;
        return shell.Finish(output, schedule.Period, hasStatus: true) with { LastBeatWaits = schedule.LastBeatWaits };
    }

    private static Flow<OutputBeat> Correct(Circuit pipeline, CyclicPlan plan, Flow<FrameBeat> received, Flow<Syndrome> syndromes)
    {
        var schedule = plan.Schedule;
        var found = Traps(plan.Code) ? Trap.Build(pipeline, plan, syndromes) : Meggitt.Build(pipeline, plan, syndromes);
        var scan = Scanner.Build(pipeline, schedule,
            syndromes.With(syndromes.Data.Frame).Until(pipeline, "divided", found.Cycle - 1, schedule.Period));
        var errors = pipeline.Delay("errors_in_word", found.Value.OnlyLanes(scan.Data.InWord));
        scan = scan.Delayed(pipeline, "found");

        var kept = syndromes.Until(pipeline, "kept", scan.Cycle, schedule.Period);
        var isOdd = schedule.Beats == 1 ? kept.Data.IsOdd : pipeline.Hold("weight_was_odd", kept.Valid, kept.Data.IsOdd);
        errors = OverallParity.Complete(pipeline, plan, scan.Valid, scan.Data.Last, errors, isOdd);
        var verdict = Judge.Build(pipeline, plan, scan, kept.Data.Remainder, errors);
        return Corrector.Build(pipeline, schedule, received, scan, new(errors, scan.Cycle), verdict);
    }

    private static string Summary(CyclicPlan plan)
    {
        var method = plan.Code.Burst > 0 ? "Burst-trapping" : Traps(plan.Code) ? "Error-trapping" : "Meggitt";
        return plan.Schedule.MostCorrected == 0
            ? "Syndrome checker: passes each frame on as it came, and flags any that is not a codeword."
            : $"{method} decoder: corrects {plan.Code.Reach}.";
    }
}
