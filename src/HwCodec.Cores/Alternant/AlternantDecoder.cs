using HwCodec.Codes.Alternant;
using HwCodec.Cores.Algebraic;
using HwCodec.Cores.Algebraic.Solver;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Alternant;

/// <summary>
/// The Reed-Solomon decoder with two stages replaced: locators that are not powers of one element cannot be stepped, so
/// the syndromes and the search read them from ROM.
/// </summary>
internal sealed class AlternantDecoder
{
    private readonly AlternantCode code;
    private readonly AlternantChecks checks;
    private readonly SymbolField field;
    private readonly Schedule schedule;
    private readonly KeyEquation equation;
    private readonly SolverFolding? folding;

    public AlternantDecoder(AlternantCode code, CoreOptions options)
    {
        // Adding a constant to every locator keeps the code. That removes the locator 0, or else moves it to the last position.
        var locators = code.Checks.Locators;
        var shift = Enumerable.Range(0, code.Checks.Field.Order).Except(locators).FirstOrDefault(locators[^1]);
        (this.code, checks, field) =
            (code, code.Checks with { Locators = [.. locators.Select(a => a ^ shift)] }, new(code.Checks.Field));

        var lanes = options.LanesFor(code.N);
        var beats = Numbers.DivideUp(code.N, lanes);
        equation = new(field, checks.Rows, code.T, IsBinary: false);
        folding = options.DetectOnly || code.T == 0 ? null : SolverFolding.For(equation, beats, options.Optimize);
        schedule = new(code.N, lanes, Math.Max(beats, folding?.Spacing ?? 0), options)
        {
            ParitySymbols = code.N - code.K,
            MostCorrected = folding is null ? 0 : code.T,
        };
    }

    public Core Build(string name)
    {
        var shell = new StreamShell(
            $"{name}_decoder",
            "Alternant decoder: syndromes, Berlekamp-Massey, and a search over the locators.", schedule.Options,
            schedule.InputFormat(code.SymbolBits), schedule.OutputFormat(code.SymbolBits), parityCount: code.N - code.K);
        var received = Framer.Build(shell, new(code.N, code.N) { Period = schedule.Period, Parity = code.N - code.K });
        var (syndromes, frame) = Sum(shell.Pipeline, received).Split();
        var output = folding is null
            ? Corrector.Replay(shell.Pipeline, schedule, received, Judge(shell.Pipeline, syndromes.Data, frame), errorsOf: null)
            : Correct(shell.Pipeline, folding, received, syndromes, frame.Data);
        return shell.Finish(output, schedule.Period, hasStatus: true) with { LastBeatWaits = schedule.LastBeatWaits };
    }

    private static Flow<Pair<Verdict, FrameInfo>> Judge(Circuit pipeline, Syndromes syndromes, Flow<FrameInfo> frame)
    {
        var isDamaged = Signal.Pack(syndromes.Values.Select(syndrome => syndrome.Bits)).Any();
        return frame.With(new Verdict(isDamaged | frame.Data.Broken), frame.Data).Delayed(pipeline, "judged");
    }

    private Flow<OutputBeat> Correct(
        Circuit pipeline, SolverFolding folded, Flow<FrameBeat> received, Flow<Syndromes> syndromes, FrameInfo frame)
    {
        // The solver reads its syndromes backwards, and here they must reach it forwards.
        Many<Problem> problem = new([new([.. syndromes.Data.Values.Reverse()], new([], Signal.Low, Signal.Low))]);
        var solved = SolverBank.Build(pipeline, equation, folded, syndromes.With(problem, frame));
        var forecast = solved.Split().Second;

        var search = LocatorSearch.Build(pipeline, checks, schedule, solved.With(solved.Data.First.Items[0], forecast.Data));
        var errors = code.SymbolBits == 1 ? search.Roots : Forney.Build(pipeline, field, search);
        var tallyStart = Math.Max(search.Roots.Cycle, errors.Cycle + 1 - Tally.Latency(schedule, countsErrors: false));
        var start = forecast.With(forecast.Data.Frame).Until(pipeline, "solved", tallyStart - 1, schedule.Period);
        var scan = Scanner.Build(pipeline, schedule, start);
        var verdict =
            Tally.Build(pipeline, schedule, forecast, scan, search.Roots.At(pipeline, "roots", scan.Cycle), errors: null);
        return Corrector.Build(pipeline, schedule, received, scan, errors, verdict);
    }

    private Flow<Pair<Syndromes, FrameInfo>> Sum(Circuit parent, Flow<FrameBeat> received)
    {
        var circuit = parent.Submodule("syndromes", "Sums the columns of the check matrix that the received word picks.");
        received = circuit.Input("in", received);
        var tables = new Tables(circuit, new(circuit, "beat", schedule.Beats, received.Valid), schedule.Lanes, code.N);
        var (valid, beat, cycle) = received.Delayed(circuit, "fetched");

        var sums = circuit.Register("sums", checks.Rows * field.Bits);
        var columns = tables.Weigh("column", beat.Symbols, field, checks.Rows, (position, row) => checks.Entry(row, position));
        sums.When(valid, sums.OnlyIf(~beat.First) ^ columns);
        var frame = new Flow<FrameInfo>(valid & beat.Last, beat.Frame, cycle + schedule.Beats - 1).Delayed(circuit, "");
        return circuit.Output("", frame.With(new Syndromes(field.Split(sums)), frame.Data));
    }
}
