using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Analysis.Searches;

namespace HwCodec.Codes.Bounds;

/// <summary>The largest distance distribution whose MacWilliams transform is nowhere negative.</summary>
internal static class Delsarte
{
    /// <param name="n">The length.</param>
    /// <param name="d">The distance. A binary code of even distance can be given even distances only.</param>
    /// <param name="q">The size of the alphabet.</param>
    /// <param name="limit">The limit of the search.</param>
    /// <param name="most">The most codewords at a distance from any one, where that is known.</param>
    public static (Rational Size, Distribution Distances) Solve(
        int n, int d, int q, WorkLimit limit, Func<int, BigInteger?>? most = null)
    {
        // At even distances K_k and K_(n-k) are the same.
        var (stride, rowCount) = q == 2 && d % 2 == 0 ? (2, n / 2) : (1, n);
        int[] distances = [.. Enumerable.Range(d, n + 1 - d).Where(i => i % stride == 0)];
        var words = Math.Min(rowCount, distances.Length) * n * Math.Log2(q) / 200;
        var meter = new Meter("optimum of the linear program", limit)
            .Plan(2.0 * distances.Length * distances.Length * rowCount * Simplex.StepsForAnEntry(words));

        var values = distances.Prepend(0).Select(i => Krawtchouk.At(i, n, q).Take(rowCount + 1).ToArray()).ToList();
        List<BigInteger[]> rows =
            [.. Enumerable.Range(1, rowCount).Select(k => (BigInteger[])[.. values.Skip(1).Select(at => -at[k]), values[0][k]])];
        foreach (var distance in distances)
        {
            rows.AddRange(most?.Invoke(distance) is { } cap
                ? [[.. distances.Select(i => i == distance ? BigInteger.One : 0), cap]]
                : []);
        }

        var (solution, denominator) = new Simplex(rows, meter).MaximizeSum();
        var counts = new BigInteger[n + 1];
        counts[0] = denominator;
        foreach (var (distance, count) in distances.Zip(solution))
        {
            counts[distance] = count;
        }

        return (new(counts.Aggregate(BigInteger.Add), denominator), new(counts, denominator));
    }
}
