using HwCodec.Cores.Blocks;

namespace HwCodec.Cores.Algebraic.Solver;

/// <summary>How the cells of the solver's array share multipliers and cycles.</summary>
/// <param name="Lanes">Cells updated in a cycle, with two multipliers each.</param>
/// <param name="Rows">Cycles in an iteration.</param>
/// <param name="Iterations">Iterations for one codeword.</param>
/// <param name="Copies">Solvers that take codewords in turn.</param>
/// <param name="IsPipelined">Whether registers are spent to shorten the paths through the multipliers.</param>
internal sealed record SolverFolding(int Lanes, int Rows, int Iterations, int Copies, bool IsPipelined)
{
    // Past this a short code with a large t slows down, instead of growing without bound.
    private const int MostCopies = 8;

    // The shortest iteration that keeps the clock rate of a longer one.
    private const int RowsForSpeed = 3;

    /// <summary>From one codeword's start to its result, when the solver is free for the next.</summary>
    public int Cycles => (Iterations * Rows) + 1;

    /// <summary>The fewest cycles between two codewords.</summary>
    public int Spacing => Numbers.DivideUp(Cycles, Copies);

    /// <summary>The smallest solver that takes a codeword every <paramref name="budget"/> cycles.</summary>
    public static SolverFolding For(KeyEquation equation, int budget, Optimization optimize)
    {
        var affordable =
            Math.Clamp((budget - 1) / equation.Iterations, 1, optimize == Optimization.Speed ? RowsForSpeed : int.MaxValue);
        var lanes = Numbers.DivideUp(equation.Cells, affordable);
        var rows = Numbers.DivideUp(equation.Cells, lanes);
        var single = new SolverFolding(lanes, rows, equation.Iterations, 1, optimize != Optimization.Area && rows > 1);
        var spacing = Math.Max(budget, Numbers.DivideUp(single.Cycles, MostCopies));
        return single with { Copies = Numbers.DivideUp(single.Cycles, spacing) };
    }
}
