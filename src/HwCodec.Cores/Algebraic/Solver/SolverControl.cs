using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>The solver's clockwork, and the decisions that Berlekamp-Massey makes once an iteration.</summary>
internal sealed class SolverControl
{
    private readonly Signal turn;
    private readonly Signal erasesNext;
    private readonly Element nextErasure;
    private readonly FactorRegister gamma;
    private readonly FactorRegister discrepancy;
    private readonly Register isNonzero;

    public SolverControl(Circuit circuit, KeyEquation equation, SolverFolding folding, Signal start, Erasures erasures)
    {
        var busy = circuit.Register("busy", 1, reset: 0);
        Start = start;
        Row = new Counter(circuit, "row", folding.Rows, busy, "The row of cells at the multipliers");
        Iteration = new Counter(circuit, "iteration", folding.Iterations, folding.Rows == 1 ? busy : Row.IsLast);
        var finishing = circuit.Wire("finishing", busy & Row.IsLast & Iteration.IsLast);
        busy.Next(start | (busy & ~finishing));
        Done = circuit.Delay("valid", finishing, reset: 0);

        turn = circuit.Wire("turn", start | Row.IsLast, "An iteration begins at the next clock edge");
        (erasesNext, nextErasure) = NextErasure(circuit.EnabledBy(turn), equation.Field, erasures);
        IsErasing = circuit.Hold("erasing", turn, erasesNext, "This iteration multiplies an erasure into the locator");

        gamma = new(circuit, "gamma", equation.Field, folding.IsPipelined, "The discrepancy at the last swap");
        discrepancy =
            new(circuit, "discrepancy", equation.Field, folding.IsPipelined, "In an erasure step, the erasure's locator");
        isNonzero = circuit.Register("discrepancy_is_nonzero", 1);
        var k = circuit.Register(
            "k", Signal.BitsFor(folding.Iterations) + 1, note: "Signed; negative while the locator may not grow");
        Swap = circuit.Wire("swap", isNonzero & ~k[^1], "The locator grows, and theta takes the old delta");
        var swapping = folding.Rows == 1 ? Swap
            : circuit.Delay("swapping", busy & Row.Is(folding.Rows - 2) & Swap, note: "A swap ends at the next clock edge");

        var one = gamma.Expanded(equation.Field.One);
        gamma.Bits.Next(Gates.Choose(start, one, Gates.Choose(swapping, discrepancy.Bits, gamma.Bits)));

        // A binary iteration stands for two, and there k counts in twos.
        var nextK = equation.IsBinary ? Signal.Mux(swapping, ~k, k) + 1 : Signal.Mux(swapping, ~k, k + 1);
        k.When(start, 0).When(Row.IsLast & ~IsErasing, nextK);

        var degree = circuit.Register("degree", Signal.BitsFor(equation.Capacity), note: "The roots that the search must find");
        var growth = equation.IsBinary ? Signal.Pack(Signal.High, k).Resize(degree.Width) : k.Resize(degree.Width) + 1;
        Degree = degree.When(start, erasures.Received.Resize(degree.Width)).When(swapping, degree + growth);
        IsHopeless = k[^1] | circuit.Hold("too_many_erasures", start, ~erasures.Steps.IsBelow(equation.Syndromes + 1));
    }

    public Signal Start { get; }

    public Counter Row { get; }

    public Counter Iteration { get; }

    public Signal IsErasing { get; }

    public Signal Swap { get; }

    public Factor Gamma => gamma.Factor;

    public Factor Discrepancy => discrepancy.Factor;

    public Signal Done { get; }

    public Signal Degree { get; }

    public Signal IsHopeless { get; }

    /// <summary>Gives the control what δ_0 becomes at the next clock edge, which at a turn is the next discrepancy.</summary>
    public void Watch(Element nextDelta)
    {
        var next = discrepancy.Expanded(Element.Mux(erasesNext, nextErasure, nextDelta));
        discrepancy.Bits.Next(Gates.Choose(turn, next, discrepancy.Bits));
        isNonzero.When(turn, nextDelta.Bits.Any() & ~erasesNext);
    }

    private (Signal Erases, Element Locator) NextErasure(Circuit turning, SymbolField field, Erasures erasures)
    {
        if (erasures.Steps is Constant { IsZero: true })
        {
            return (Signal.Low, field.Zero);
        }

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
