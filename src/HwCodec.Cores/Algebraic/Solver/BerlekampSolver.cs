using HwCodec.Cores.Blocks;
using HwCodec.Cores.Correction;
using HwCodec.Cores.Fields;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>
/// Solves the key equation by RiBM. The arrays δ and θ are rings of rows that pass the multipliers one row a cycle, so
/// after each iteration every cell is back in its place. <see cref="KeyEquation"/> says what the cells mean.
/// </summary>
internal static class BerlekampSolver
{
    /// <returns>The result, for one cycle, with the job's tag.</returns>
    public static Flow<Pair<ErrorPolynomials, Forecast>> Build(
        Circuit parent, KeyEquation equation, SolverFolding folding, Flow<Pair<Problem, FrameInfo>> job, string? instance = null)
    {
        var circuit = parent.Submodule(
            "berlekamp",
            $"Inversionless Berlekamp-Massey solver: {folding.Iterations} iterations of "
            + "delta[i] = gamma * delta[i + 1] + discrepancy * theta[i], "
            + $"on {equation.Cells} cells that pass the multipliers {folding.Lanes} at a time.",
            instance);
        var (start, (problem, frame), cycle) = circuit.Input("in", job);
        var control = new SolverControl(circuit, equation, folding, start, problem.Erasures);
        var (field, lanes, cells) = (equation.Field, folding.Lanes, folding.Lanes * folding.Rows);

        Wire[] scaled = Row("scaled"), correction = Row("correction");
        Wire[] nextHead = Row("next_delta");
        var started = circuit.Delay("started", start);
        var delta = new Element[cells];
        for (var cell = cells - 1; cell >= 0; cell--)
        {
            var (initial, lane) = (equation.InitialDelta(problem.Syndromes, cell), cell % lanes);
            var isTail = cell >= cells - lanes;
            if (isTail && folding.IsPipelined)
            {
                // The last row holds the two products apart, which moves their sum out of the multipliers' path.
                var sum =
                    circuit.Delay($"scaled_delta_{cell}", scaled[lane]) ^ circuit.Delay($"scaled_theta_{cell}", correction[lane]);
                delta[cell] = field.Of(
                    circuit.Wire($"delta_{cell}", Gates.Choose(started, circuit.Delay($"initial_{cell}", initial.Bits), sum)));
                continue;
            }

            var next = isTail ? field.Of(scaled[lane] ^ correction[lane]) : delta[cell + lanes];
            if (cell < lanes)
            {
                nextHead[lane].Drive(Element.Mux(start, initial, next));
            }

            delta[cell] = cell < lanes
                ? circuit.Delay($"delta_{cell}", field.Of(nextHead[lane]))
                : Cell($"delta_{cell}", initial, next);
        }

        // Behind the last row comes the first, already updated; the cell above the array counts as 0.
        var above = cells > lanes ? circuit.Wire("delta_above", delta[lanes].OnlyIf(~control.Row.IsLast)) : field.Zero;
        Element[] shifted = [.. delta[1..lanes], above];
        var theta = new ThetaRing(circuit, control, equation, folding, shifted);
        var head = equation.IsBinary ? theta.FromSyndromes(problem.Syndromes) : theta.FromDelta([.. nextHead.Select(field.Of)]);
        control.Watch(field.Of(nextHead[0]));
        for (var lane = 0; lane < lanes; lane++)
        {
            scaled[lane].Drive(control.Gamma * shifted[lane]);
            correction[lane].Drive(control.Discrepancy * head[lane]);
        }

        var forecast = new Forecast(control.Degree, control.IsHopeless, circuit.Hold("frame", start, frame));
        var done = new Flow<Forecast>(control.Done, forecast, cycle + folding.Cycles);
        return circuit.Output("", done.With(equation.ResultIn(delta), forecast));

        Wire[] Row(string name) => [.. Enumerable.Range(0, lanes).Select(lane => circuit.Wire($"{name}_{lane}", field.Bits))];

        Element Cell(string name, Element initial, Element next) =>
            field.Of(circuit.Register(name, field.Bits).Load(start, initial, next));
    }
}
