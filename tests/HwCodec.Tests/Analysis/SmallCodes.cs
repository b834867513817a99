using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;

namespace HwCodec.Tests.Analysis;

/// <summary>Codes to test on, and their figures straight from the definitions.</summary>
internal static class SmallCodes
{
    /// <summary>Sparse now and then, so that zero and repeated columns occur.</summary>
    public static LinearCode Random(Random random, int q, int n, int k)
    {
        var zeros = random.Next(3) == 0 ? 0.5 : 0;
        var rows = new Matrix(GaloisField.Of(q), k, n, (_, _) => random.NextDouble() < zeros ? 0 : random.Next(q));
        return rows.Rank() == k ? new(rows) : Random(random, q, n, k);
    }

    public static IEnumerable<int[]> Space(int q, int n) => n == 0
        ? [[]]
        : Space(q, n - 1).SelectMany(_ => Enumerable.Range(0, q), (word, symbol) => (int[])[.. word, symbol]);

    public static int[][] Words(Codes.Code code) => [.. Space(code.AlphabetSize, code.K).Select(message => code.Encode(message))];

    public static int Weight(int[] word) => word.Length - word.AsSpan().Count(0);

    public static int Apart(int[] a, int[] b) => a.Zip(b).Count(pair => pair.First != pair.Second);

    /// <summary>As a <see cref="Distribution"/> prints.</summary>
    public static string Tally(IEnumerable<int> weights, int over = 1) =>
        string.Join(' ', weights.CountBy(weight => weight).OrderBy(pair => pair.Key)
            .Select(pair => $"{pair.Key}:{new Rational(pair.Value, over)}"));

    public static CodeAnalysis Analysed(string name) => new(Codes.CodeCatalog.Parse(name));
}
