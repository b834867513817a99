using System.Numerics;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>The solver's array θ: δ as it was at the last swap, one cell down. Both builders return its first row.</summary>
/// <param name="circuit">The solver.</param>
/// <param name="control">The solver's control.</param>
/// <param name="equation">The shape of the circuit.</param>
/// <param name="folding">The shape of the ring.</param>
/// <param name="shifted">δ_(i+1) for each cell i of the row at the multipliers.</param>
internal sealed class ThetaRing(
    Circuit circuit, SolverControl control, KeyEquation equation, SolverFolding folding, Element[] shifted)
{
    private const int BlockWidth = 16;

    // Flip-flops that a block of RAM must save to be worth taking.
    private const int BlockWorth = 96;

    private readonly SymbolField field = equation.Field;

    /// <summary>
    /// θ equals δ until the erasures are done. Its first row copies δ's as they pass, so that no other row is ever
    /// loaded and they can all be a delay in RAM.
    /// </summary>
    public Element[] FromDelta(Element[] nextDelta)
    {
        var copying = circuit.Register("copying", 1, note: "In this iteration theta equals delta");
        var copies = circuit.Wire("copies_next", control.Start | Signal.Mux(control.Row.IsLast, control.IsErasing, copying));
        copying.Next(copies);

        var head = Registers(folding.Lanes);
        var behind = Delayed([.. head.Select(Updated)], folding.Rows - 1);
        return [.. head.Select((cell, lane) => field.Of(cell.When(copies, nextDelta[lane]).Next(behind[lane])))];
    }

    /// <summary>The binary form, in which θ starts with the even syndromes.</summary>
    public Element[] FromSyndromes(Element[] syndromes)
    {
        var (lanes, theta) = (folding.Lanes, Registers(folding.Lanes * folding.Rows));
        var retires = Retiring();
        for (var cell = 0; cell < theta.Length; cell++)
        {
            var lane = cell % lanes;
            var next = cell + lanes < theta.Length
                ? field.Of(theta[cell + lanes])
                : Updated(theta[lane], lane).OnlyIf(~retires[lane]);
            theta[cell].Load(control.Start, equation.InitialTheta(syndromes, cell), next);
        }

        return [.. theta[..lanes].Select(field.Of)];
    }

    private Register[] Registers(int count) =>
        [.. Enumerable.Range(0, count).Select(cell => circuit.Register($"theta_{cell}", field.Bits))];

    private Element Updated(Register theta, int lane) => Element.Mux(control.Swap, shifted[lane], field.Of(theta));

    // Lanes that would leave their block of RAM too empty stay in flip-flops.
    private Element[] Delayed(Element[] row, int cycles)
    {
        var blocks =
            Enumerable.Range(0, row.Length * field.Bits).Chunk(BlockWidth).Count(bits => bits.Length * cycles >= BlockWorth);
        var inRam = Math.Min(row.Length, blocks * BlockWidth / field.Bits);
        var stored = inRam == 0 ? [] : field.Split(DelayLine.Fixed(
            circuit, "theta_rest", Signal.Pack(row[..inRam].Select(cell => cell.Bits)), cycles, "The other rows of theta"));
        var shifting = Enumerable.Range(1, cycles).Reverse().Aggregate(row[inRam..], (cells, place) =>
            [.. cells.Select((cell, lane) => circuit.Delay($"theta_{(place * folding.Lanes) + inRam + lane}", cell))]);
        return [.. stored, .. shifting];
    }

    // Each iteration has one syndrome fewer to keep. Clearing its cell lets the locator follow the syndromes with no gap.
    private Signal Retiring()
    {
        if (equation.Iterations == 1)
        {
            return Signal.Constant(0, folding.Lanes);
        }

        var iteration = control.Iteration.Value;
        int[] cells = [.. Enumerable.Range(0, 1 << iteration.Width).Select(done => Math.Max(equation.Iterations - 2 - done, 0))];
        var row = folding.Rows == 1 ? control.Row.Value
            : iteration.LookUp("retiring_row", control.Row.Value.Width, cells.Select(cell => (BigInteger)(cell / folding.Lanes)));
        var lanes = folding.Lanes == 1 ? Signal.High
            : iteration.LookUp("retiring_lane", folding.Lanes, cells.Select(cell => BigInteger.One << (cell % folding.Lanes)));
        return circuit.Wire("retires", lanes.OnlyIf(folding.Rows == 1 ? Signal.High : control.Row.Value.Is(row)),
            "The cell of a syndrome that is no longer needed");
    }
}
