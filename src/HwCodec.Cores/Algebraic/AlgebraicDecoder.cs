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
        var (code, schedule) = (plan.Code, plan.Schedule);
        var shell = new StreamShell(
            $"{name}_decoder", Summary(plan), plan.Options, schedule.InputFormat(code.Code.SymbolBits), schedule.OutputFormat(code.Code.SymbolBits),
            plan.Options.Erasures, code.Parity);

        var received = Framer.Build(shell, plan.Frames);
        var syndromes = SyndromeCircuit.Build(shell.Pipeline, plan, received);
        var output = plan.Folding is { } folding
            ? Correct(shell.Pipeline, plan, folding, received, syndromes)
            : Checker.Build(shell.Pipeline, schedule, received, syndromes.With(syndromes.Data.Second), AnyNonzero(plan, syndromes.Data));
        return shell.Finish(output, schedule.Period, hasStatus: true);
    }

    private static Flow<OutputBeat> Correct(
        Circuit pipeline, DecoderPlan plan, SolverFolding folding, Flow<FrameBeat> received, Flow<Pair<Many<Syndromes>, FrameInfo>> syndromes)
    {
        var (code, schedule) = (plan.Code, plan.Schedule);
        var problems = syndromes.Data.First.Items.Zip(ErasureList.Build(pipeline, plan, received), (word, erasures) => new Problem(word.Values, erasures));
        var solved = SolverBank.Build(pipeline, plan.Equation, folding, syndromes.With(new Pair<Many<Problem>, FrameInfo>(new([.. problems]), syndromes.Data.Second)));
        var forecast = solved.With(solved.Data.Second);

        var search = ChienSearch.Build(pipeline, plan, solved.With(solved.Data.First));
        var (roots, errors) = (search.Roots, code.IsBinary ? search.Roots : Forney.Build(pipeline, code.Field, search));

        // The tally starts as late as it can while its verdict still keeps up with the errors.
        var countsErrors = plan.Options.Erasures || code.IsExtended;
        var counting = countsErrors ? errors.Cycle : Math.Max(roots.Cycle, errors.Cycle + 1 - Tally.Latency(schedule, countsErrors));
        var scan = Scanner.Build(pipeline, schedule, forecast.With(forecast.Data.Frame).Until(pipeline, "solved", counting - 1, schedule.Period));
        if (code.IsExtended)
        {
            (forecast, scan, roots, errors) = WithExtension(pipeline, plan, syndromes.With(new Syndromes([syndromes.Data.First.Items[0].Values[^1]])), solved, scan, roots, errors);
        }

        var verdict = Tally.Build(pipeline, schedule, forecast, scan, roots.At(pipeline, "roots", scan.Cycle), countsErrors ? errors.Value : null);
        return Corrector.Build(pipeline, schedule, received, scan, errors, verdict);
    }

    // An error in the extension symbol has the locator 0. It adds to the degree but leaves the top coefficient 0, and no root.
    private static (Flow<Forecast>, Flow<Place>, Staged Roots, Staged Errors) WithExtension(
        Circuit pipeline, DecoderPlan plan, Flow<Syndromes> lastSyndrome, Flow<Pair<Many<ErrorPolynomials>, Forecast>> solved,
        Flow<Place> scan, Staged roots, Staged errors)
    {
        var (lambda, forecast) = (solved.Data.First.Items[0].Lambda, solved.Data.Second);
        var isHit = lambda.Select((coefficient, degree) => forecast.Degree.Is(degree) & coefficient.IsZero).Aggregate((a, b) => a | b);
        var offset = lastSyndrome.Until(pipeline, "last", scan.Cycle + plan.Beats - 1, plan.Schedule.Period).Data.Values[0];
        var completed = ExtensionSymbol.Complete(pipeline, plan, (scan.Valid, scan.Data.First, scan.Data.Last), errors.Value, offset);

        var inner = Signal.Mux(scan.Data.Last, Numbers.FirstLanes((plan.Code.Code.N - 1) % plan.Lanes, plan.Lanes), scan.Data.InWord);
        return (
            solved.With(forecast with { Degree = forecast.Degree - isHit.ZeroExtend(forecast.Degree.Width) }),
            scan.Until(pipeline, "extended", scan.Cycle + ExtensionSymbol.Latency),
            new(roots.At(pipeline, "inner_roots", scan.Cycle) & inner, scan.Cycle),
            new(completed, scan.Cycle + ExtensionSymbol.Latency));
    }

    private static Signal AnyNonzero(DecoderPlan plan, Pair<Many<Syndromes>, FrameInfo> frame) => Signal.Pack(
        from word in frame.First.Items
        from syndrome in word.Values.Index()
        where !SyndromeCircuit.IsSquare(plan.Code, syndrome.Index)
        select syndrome.Item.Bits.Any() & (plan.Options.VariableParity ? ~frame.Second.Parity.IsBelow(syndrome.Index + 1) : Signal.High)).Any();

    private static string Summary(DecoderPlan plan) => plan.Folding is null
        ? "Syndrome checker: passes each frame on as it came, and flags any that is not a codeword."
        : $"{(plan.Code.IsBinary ? "BCH" : "Reed-Solomon")} decoder: syndromes, Berlekamp-Massey, Chien search"
            + (plan.Code.IsBinary ? "." : " and Forney's formula.");
}
