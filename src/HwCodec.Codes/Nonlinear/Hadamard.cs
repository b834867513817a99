using HwCodec.Algebra;

namespace HwCodec.Codes.Nonlinear;

/// <summary>Paley, conference and Hadamard matrices, with entries 0 and ±1, and the codes of their rows.</summary>
internal static class Hadamard
{
    /// <summary>The quadratic character of a - b, for all a and b in a field of odd order.</summary>
    public static int[][] Paley(int q)
    {
        var field = GaloisField.Of(q);
        return Square(q, (a, b) => a == b ? 0 : field.Log(field.Subtract(a, b)) % 2 == 0 ? 1 : -1);
    }

    /// <summary>Paley's matrix with a border; null if q is the order of no field.</summary>
    public static int[][]? Conference(int q) => NumberTheory.AsPrimePower(q) is not null && Paley(q) is var s
        ? Square(q + 1, (i, j) => i == j ? 0 : i == 0 ? 1 : j == 0 ? s[0][1] * s[1][0] : s[i - 1][j - 1])
        : null;

    /// <summary>The words 0 and 1, and the rows of (S+I+J)/2 and (-S+I+J)/2.</summary>
    public static IEnumerable<int[]> ConferenceWords(int q) =>
        new[] { new int[q] }.WithComplements().Concat(Residues(q, 1)).Concat(Residues(q, -1));

    /// <summary>The rows of (±S+I+J)/2.</summary>
    public static int[][] Residues(int q, int sign) =>
        [.. Paley(q).Select(row => row.Select(entry => entry == -sign ? 0 : 1).ToArray())];

    /// <summary>Sylvester's doubling, of a Paley matrix if n is no power of 2. Null if none has a fitting order.</summary>
    public static int[][]? Doubled(int n) => n == 1 ? [[1]]
        : n % 2 == 0 && (Doubled(n / 2) ?? OfPaley(n / 2)) is { } half ? Square(n, (i, j) => half[i / 2][j / 2] * Sylvester(i, j))
        : null;

    /// <summary>From the conference matrix of order n, or else of n/2. Null if there is no such field.</summary>
    public static int[][]? OfPaley(int n)
    {
        if (n % 4 == 0 && Conference(n - 1) is { } skew)
        {
            return Square(n, (i, j) => i == j ? 1 : skew[i][j]);
        }

        // Each 0 becomes the block (1 -1; -1 -1), and each ±1 the block ±(1 1; 1 -1).
        return n % 8 == 4 && Conference((n / 2) - 1) is { } symmetric
            ? Square(n, (i, j) => i / 2 == j / 2 ? 1 - (2 * ((i | j) & 1)) : symmetric[i / 2][j / 2] * Sylvester(i, j))
            : null;
    }

    /// <summary>The rows as bits, once the first row and column are made all -1, which is written 0.</summary>
    public static int[][] NormalRows(int[][] h) => Square(h.Length, (i, j) => h[i][j] * h[i][0] * h[0][j] * h[0][0] > 0 ? 0 : 1);

    private static int Sylvester(int i, int j) => 1 - (2 * (i & j & 1));

    private static int[][] Square(int n, Func<int, int, int> entry) =>
        [.. Enumerable.Range(0, n).Select(i => Enumerable.Range(0, n).Select(j => entry(i, j)).ToArray())];
}
