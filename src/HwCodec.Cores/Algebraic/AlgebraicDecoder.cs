using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic;

/// <summary>
/// The decoder of Reed-Solomon and BCH codes:
/// <code>
/// framer -> syndromes -> berlekamp -> chien -> forney -> corrector -> skid buffer
///    |                                  '-> tally ---------^  ^
///    '-> delay line ------------------------------------------'
/// </code>
/// </summary>
internal static class AlgebraicDecoder
{
    public static Core Build(string name, DecoderPlan plan)
    {
        var (schedule, bits) = (plan.Schedule, plan.Code.Code.SymbolBits);
        var shell = new StreamShell(
            $"{name}_decoder", Summary(plan), plan.Options, schedule.InputFormat(bits), schedule.OutputFormat(bits),
            plan.Options.Erasures, plan.Code.Parity);

        var received = Framer.Build(shell, plan.Frames);
        var (syndromes, frame) = SyndromeCircuit.Build(shell.Pipeline, plan, received).Split();
        var output = plan.Folding is { } folding
            ? Correct(shell.Pipeline, plan, folding, received, syndromes, frame.Data)
            : Checker.Build(shell.Pipeline, schedule, received, frame, IsDamaged(plan, syndromes.Data, frame.Data));
        return shell.Finish(output, schedule.Period, hasStatus: true) with { LastBeatWaits = schedule.LastBeatWaits };
    }

    private static Flow<OutputBeat> Correct(
        Circuit pipeline, DecoderPlan plan, SolverFolding folding, Flow<FrameBeat> received, Flow<Many<Syndromes>> syndromes,
        FrameInfo frame)
    {
        var (code, schedule) = (plan.Code, plan.Schedule);
        var erasures = ErasureList.Build(pipeline, plan, received);
        Many<Problem> problems = new([.. syndromes.Data.Items.Zip(erasures, (word, erased) => new Problem(word.Values, erased))]);
        var (polynomials, forecast) = SolverBank.Build(pipeline, plan.Equation, folding, syndromes.With(problems, frame)).Split();

        var search = ChienSearch.Build(pipeline, plan, polynomials);
        var (roots, errors) = (search.Roots, code.IsBinary ? search.Roots : Forney.Build(pipeline, code.Field, search));

        // The tally starts as late as it can while its verdict still keeps up with the errors.
        var countsErrors = plan.Options.Erasures || code.IsExtended;
        var tallyStart = countsErrors ? errors.Cycle : Math.Max(roots.Cycle, errors.Cycle + 1 - Tally.Latency(schedule, false));
        var solved = forecast.With(forecast.Data.Frame).Until(pipeline, "solved", tallyStart - 1, schedule.Period);
        var scan = Scanner.Build(pipeline, schedule, solved);
        if (code.IsExtended)
        {
            forecast = forecast.With(ExtensionSymbol.Discounted(forecast.Data, polynomials.Data.Items[0]));
            (scan, roots, errors) = ExtensionSymbol.AddError(pipeline, plan, syndromes, scan, roots, errors);
        }

        var verdict = Tally.Build(
            pipeline, schedule, forecast, scan, roots.At(pipeline, "roots", scan.Cycle), countsErrors ? errors.Value : null);
        return Corrector.Build(pipeline, schedule, received, scan, errors, verdict);
    }

    private static Signal IsDamaged(DecoderPlan plan, Many<Syndromes> words, FrameInfo frame) => Signal.Pack(
        from word in words.Items
        from index in Enumerable.Range(0, plan.Code.Roots)
        where !SyndromeCircuit.IsSquare(plan.Code, index)
        let isUsed = plan.Options.VariableParity ? ~frame.Parity.IsBelow(index + 1) : Signal.High
        select isUsed & word.Values[index].Bits.Any()).Any();

    private static string Summary(DecoderPlan plan) =>
        plan.Folding is null ? "Syndrome checker: passes each frame on as it came, and flags any that is not a codeword."
        : plan.Code.IsBinary ? "BCH decoder: syndromes, Berlekamp-Massey and Chien search."
        : "Reed-Solomon decoder: syndromes, Berlekamp-Massey, Chien search and Forney's formula.";
}
