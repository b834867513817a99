using System.Numerics;

namespace HwCodec.Codes.Nonlinear;

/// <summary>Binary words of one weight. As numbers, they have position 0 in the lowest bit.</summary>
internal static class ConstantWeight
{
    /// <summary>Graham and Sloane's words: the positions of their ones add up to <paramref name="sum"/> modulo n.</summary>
    public static IEnumerable<int[]> WithSum(int n, int w, int sum) =>
        Ascending(n, w).Where(word => SumOfPositions(word) % n == sum).Select(word => WordLists.Bits(word, n));

    /// <summary>Each word, in ascending order, that is at least d from those before it.</summary>
    public static IEnumerable<int[]> Greedy(int n, int w, int d)
    {
        List<long> kept = [];
        foreach (var word in Ascending(n, w))
        {
            // The latest words are the nearest, and rule most out at once.
            if (d <= 2 || kept.FindLastIndex(other => long.PopCount(word ^ other) < d) < 0)
            {
                kept.Add(word);
                yield return WordLists.Bits(word, n);
            }
        }
    }

    private static int SumOfPositions(long word) =>
        word == 0 ? 0 : BitOperations.TrailingZeroCount(word) + SumOfPositions(word & (word - 1));

    private static IEnumerable<long> Ascending(int n, int w)
    {
        for (var word = (1L << w) - 1; word < 1L << n;)
        {
            yield return word;
            var carried = word + (word & -word);
            word = carried | ((word ^ carried) >> (BitOperations.TrailingZeroCount(word) + 2));
        }
    }
}
