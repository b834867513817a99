using System.Numerics;
using HwCodec.Codes.Analysis.Searches;

namespace HwCodec.Codes.Bounds;

/// <summary>
/// The simplex method in whole numbers, for variables that are not negative. All entries share one denominator, the last
/// pivot, and by Sylvester's identity each step divides by it exactly.
/// </summary>
internal sealed class Simplex
{
    private readonly BigInteger[][] rows;
    private readonly BigInteger[] costs;
    private readonly int[] rowVariables, columnVariables;
    private readonly Meter meter;
    private BigInteger denominator = 1;

    /// <param name="constraints">Each has a factor for each variable, and then the most that the sum may be: 0 or more.</param>
    /// <param name="meter">Counts the work.</param>
    public Simplex(IReadOnlyList<BigInteger[]> constraints, Meter meter)
    {
        var count = constraints[0].Length - 1;
        (rows, costs, this.meter) = ([.. constraints], [.. Enumerable.Repeat(BigInteger.MinusOne, count), 0], meter);
        (columnVariables, rowVariables) = ([.. Enumerable.Range(0, count)], [.. Enumerable.Range(count, rows.Length)]);
    }

    public static double StepsForAnEntry(double words) => 300 + (3 * words * words);

    /// <summary>The variables at the greatest sum, which must be finite, over one denominator.</summary>
    public (BigInteger[] Numerators, BigInteger Denominator) MaximizeSum()
    {
        // Bland's rule, the lowest variable first, cannot go round in circles.
        var columns = Enumerable.Range(0, columnVariables.Length).Where(column => costs[column].Sign < 0);
        while (columns.Any())
        {
            var column = columns.MinBy(candidate => columnVariables[candidate]);
            Pivot(TightestRow(column), column);
        }

        return ([.. Enumerable.Range(0, columnVariables.Length).Select(ValueOf)], denominator);
    }

    private BigInteger ValueOf(int variable) => Array.IndexOf(rowVariables, variable) is >= 0 and var row ? rows[row][^1] : 0;

    private int TightestRow(int column) =>
        Enumerable.Range(0, rows.Length).Where(row => rows[row][column].Sign > 0).OrderBy(row => rowVariables[row])
            .Aggregate((best, row) => rows[row][^1] * rows[best][column] < rows[best][^1] * rows[row][column] ? row : best);

    private void Pivot(int row, int column)
    {
        var (pivotRow, pivot) = (rows[row], rows[row][column]);
        meter.Spend(rows.Length * costs.Length * StepsForAnEntry(pivot.GetByteCount() / 4.0));
        foreach (var other in rows.Append(costs).Where(other => other != pivotRow))
        {
            var factor = other[column];
            for (var i = 0; i < other.Length; i++)
            {
                other[i] = i == column ? -factor : ((other[i] * pivot) - (factor * pivotRow[i])) / denominator;
            }
        }

        (pivotRow[column], denominator) = (denominator, pivot);
        (rowVariables[row], columnVariables[column]) = (columnVariables[column], rowVariables[row]);
    }
}
