using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Rings;

/// <summary>Reads and writes rows of symbols whose alphabet need not be a field.</summary>
internal static class RingArguments
{
    public const int MostValues = 256;

    /// <summary>Rows of symbols below q, written like a matrix: inline or in a file.</summary>
    public static int[][]? Rows(this CodeArguments arguments, string key, int q)
    {
        int[][]? rows = arguments.Matrix(key, Holding(q))?.Rows.ToArray();
        return rows is not null && Array.FindIndex(rows, row => row.Max() >= q) is >= 0 and var wrong
            ? throw arguments.Error($"row {wrong + 1} of {key} has the symbol {rows[wrong].Max():x}, but q is {q}")
            : rows;
    }

    /// <summary>What <see cref="Rows"/> reads back.</summary>
    public static string Format(int[][] rows, int q) => InlineMatrix.Format(Matrix.FromRows(Holding(q), rows));

    /// <summary>A polynomial over Z4, from its coefficients with the lowest degree first.</summary>
    public static string Format(int[] coefficients) => $"{new Polynomial(Holding(4), coefficients)}";

    // Only its symbols are used, not its arithmetic.
    private static GaloisField Holding(int q) =>
        GaloisField.Of(Enumerable.Range(q, q).First(order => NumberTheory.AsPrimePower(order) is not null));
}
