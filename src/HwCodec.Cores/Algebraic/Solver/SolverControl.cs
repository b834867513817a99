using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>The solver's clockwork, and the decisions that Berlekamp-Massey makes once an iteration.</summary>
internal sealed class SolverControl
{
    private readonly Signal erasesNext;
    private readonly Element nextErasure;
    private readonly Wire swap;
    private readonly FactorRegister gamma;
    private readonly FactorRegister discrepancy;
    private readonly Register isNonzero;
    private readonly Register k;

    public SolverControl(Circuit circuit, KeyEquation equation, SolverFolding folding, Signal start, Erasures erasures)
    {
        var busy = circuit.Register("busy", 1, reset: 0);
        Start = start;
        Row = new Counter(circuit, "row", folding.Rows, busy, "The row of cells at the multipliers");
        Iteration = new Counter(circuit, "iteration", folding.Iterations, busy & Row.IsLast);
        var finishing = circuit.Wire("finishing", busy & Row.IsLast & Iteration.IsLast);
        busy.Next(start | (busy & ~finishing));
        Done = circuit.Delay("valid", finishing, reset: 0);

        Array = circuit;
        Turn = circuit.Wire("turn", start | Row.IsLast, "An iteration begins at the next clock edge");
        (erasesNext, nextErasure) = NextErasure(equation.Field, erasures);
        IsErasing = Array.Hold("erasing", Turn, erasesNext, "This iteration multiplies an erasure into the locator");

        gamma = new(Array, "gamma", equation.Field, folding.IsPipelined, "The discrepancy at the last swap");
        discrepancy = new(Array, "discrepancy", equation.Field, folding.IsPipelined, "In an erasure step, the erasure's locator");
        isNonzero = Array.Register("discrepancy_is_nonzero", 1);
        k = Array.Register("k", Signal.BitsFor(folding.Iterations) + 1, note: "Signed; negative while the locator is too long for the syndromes used so far");
        swap = circuit.Wire("swap", 1, "The locator grows, and theta takes the old delta");
        swap.Drive(isNonzero & ~k[^1]);

        var swapping = folding.Rows == 1 ? swap : circuit.Delay("swapping", busy & Row.Is(folding.Rows - 2) & swap, note: "A swap ends at the next clock edge");
        gamma.Bits.When(start, gamma.Expanded(equation.Field.One));
        gamma.Take(swapping, discrepancy.Bits);
        k.When(start, 0).When(Row.IsLast & ~IsErasing, equation.IsBinary ? Signal.Mux(swap, ~k, k) + 1 : Signal.Mux(swap, ~k, k + 1));

        var degree = Array.Register("degree", Signal.BitsFor(equation.Capacity), note: "The roots that the search must find");
        var growth = (equation.IsBinary ? Signal.Pack(Signal.High, k) : k + 1).Resize(degree.Width);
        Degree = degree.When(start, erasures.Received.Resize(degree.Width)).When(swapping, degree + growth);
        IsHopeless = k[^1] | Array.Hold("too_many_erasures", start, ~erasures.Steps.IsBelow(equation.Syndromes + 1));
    }

    /// <summary>For the registers that rest between codewords.</summary>
    public Circuit Array { get; }

    public Signal Start { get; }

    public Counter Row { get; }

    public Counter Iteration { get; }

    public Signal Turn { get; }

    public Signal IsErasing { get; }

    public Signal Swap => swap;

    public Factor Gamma => gamma.Factor;

    public Factor Discrepancy => discrepancy.Factor;

    public Signal Done { get; }

    public Signal Degree { get; }

    public Signal IsHopeless { get; }

    /// <summary>Gives the control what δ_0 becomes at the next clock edge, which at a turn is the next discrepancy.</summary>
    public void Watch(Element nextDelta)
    {
        discrepancy.Take(Turn, discrepancy.Expanded(Element.Mux(erasesNext, nextErasure, nextDelta)));
        isNonzero.When(Turn, nextDelta.Bits.Any() & ~erasesNext);
    }

    private (Signal Erases, Element Locator) NextErasure(SymbolField field, Erasures erasures)
    {
        if (erasures.Steps is Rtl.Netlist.Constant { IsZero: true })
        {
            return (Signal.Low, field.Zero);
        }

        var turning = Array.EnabledBy(Turn);
        var left = turning.Register("steps_left", erasures.Steps.Width);
        var steps = turning.Wire("steps_to_do", Signal.Mux(Start, erasures.Steps, left));
        var erases = turning.Wire("erases_next", steps.Any());
        left.Next((steps - 1).OnlyIf(erases));

        var next = field.Zero;
        for (var index = erasures.Locators.Length - 1; index >= 0; index--)
        {
            next = Element.Mux(Start, erasures.Locators[index], next);
            next = index > 0 ? turning.Delay($"erasure_{index}", next) : next;
        }

        return (erases, next);
    }
}
