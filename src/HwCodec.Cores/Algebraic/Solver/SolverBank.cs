using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>Shares solvers between the interleaved codewords of a frame, or codewords between several solvers.</summary>
internal static class SolverBank
{
    /// <returns>The results for a whole frame, for one cycle.</returns>
    public static Flow<Pair<Many<ErrorPolynomials>, Forecast>> Build(
        Circuit parent, KeyEquation equation, SolverFolding folding, Flow<Pair<Many<Problem>, FrameInfo>> frame)
    {
        var (problems, info) = frame.Data;
        var depth = problems.Items.Length;
        var job = depth > 1 ? Dispatch(parent, frame, folding.Spacing) : frame.With(problems.Items[0], info);
        var result = folding.Copies > 1
            ? InTurns(parent, equation, folding, job)
            : BerlekampSolver.Build(parent, equation, folding, job);
        return depth > 1
            ? Collect(parent, result, depth, folding.Spacing, Signal.BitsFor(depth * equation.Capacity))
            : result.With(new Many<ErrorPolynomials>([result.Data.First]), result.Data.Second);
    }

    private static Flow<Pair<Problem, FrameInfo>> Dispatch(
        Circuit parent, Flow<Pair<Many<Problem>, FrameInfo>> frame, int spacing)
    {
        var circuit =
            parent.Submodule("dispatcher", $"Hands the codewords of a frame to the solver, one every {spacing} cycles.");
        var (load, (problems, info), cycle) = circuit.Input("in", frame);

        var busy = circuit.Register("busy", 1, reset: 0);
        var pause = new Counter(circuit, "pause", spacing, busy);
        var word = new Counter(circuit, "word", problems.Items.Length, busy & pause.IsLast);
        busy.When(load, 1).When(pause.IsLast & word.IsLast, 0);
        var valid = circuit.Wire("valid", busy & pause.IsFirst);

        var head = circuit.Hold($"waiting{problems.Items.Length - 1}", load, problems.Items[^1]);
        for (var place = problems.Items.Length - 2; place >= 0; place--)
        {
            head = circuit.Hold($"waiting{place}", load | valid, Bundles.Mux(load, problems.Items[place], head));
        }

        return circuit.Output("", new Flow<Pair<Problem, FrameInfo>>(valid, new(head, circuit.Hold("", load, info)), cycle + 1));
    }

    private static Flow<Pair<ErrorPolynomials, Forecast>> InTurns(
        Circuit parent, KeyEquation equation, SolverFolding folding, Flow<Pair<Problem, FrameInfo>> outside)
    {
        var circuit = parent.Submodule("solvers", $"{folding.Copies} solvers that take codewords in turn.");
        var job = circuit.Input("in", outside);
        var turn = new Counter(circuit, "turn", folding.Copies, job.Valid);
        var result = Enumerable.Range(0, folding.Copies)
            .Select(
                copy =>
                    BerlekampSolver.Build(
                        circuit, equation, folding, job with { Valid = job.Valid & turn.Is(copy) }, $"solver{copy}"))
            .Aggregate((others, one) => new(others.Valid | one.Valid, Bundles.Mux(one.Valid, one.Data, others.Data), one.Cycle));
        return circuit.Output("", result);
    }

    // No codeword has more roots than its degree, so the sums agree only if they agree for every codeword.
    private static Flow<Pair<Many<ErrorPolynomials>, Forecast>> Collect(
        Circuit parent, Flow<Pair<ErrorPolynomials, Forecast>> outside, int depth, int spacing, int degreeBits)
    {
        var circuit = parent.Submodule("collector", "Gathers the polynomials of the codewords of a frame.");
        var (valid, (newest, forecast), cycle) = circuit.Input("in", outside);
        var word = new Counter(circuit, "word", depth, valid);

        List<ErrorPolynomials> words = [newest];
        while (words.Count < depth)
        {
            words.Insert(0, circuit.Hold($"word{depth - 1 - words.Count}", valid, words[0]));
        }

        var degreeSoFar = circuit.Register("degree_so_far", degreeBits);
        var hopelessSoFar = circuit.Register("hopeless_so_far", 1);
        var degree = circuit.Wire("degree", degreeSoFar.OnlyIf(~word.IsFirst) + forecast.Degree.ZeroExtend(degreeBits));
        var hopeless = circuit.Wire("hopeless", (hopelessSoFar & ~word.IsFirst) | forecast.IsHopeless);
        degreeSoFar.When(valid, degree);
        hopelessSoFar.When(valid, hopeless);

        var all = new Pair<Many<ErrorPolynomials>, Forecast>(new([.. words]), new(degree, hopeless, forecast.Frame));
        return circuit.Output(
            "", new Flow<Pair<Many<ErrorPolynomials>, Forecast>>(valid & word.IsLast, all, cycle + ((depth - 1) * spacing)));
    }
}
