using HwCodec.Codes.Linear;

namespace HwCodec.Cores.Linear;

/// <summary>Searches a binary code for parity checks that share one position and no other.</summary>
internal static class OrthogonalChecks
{
    private const int LongestCode = 255;
    private const int LongestSampled = 128;
    private const int Samples = 200;

    /// <summary>
    /// 2t such checks, as lists of positions, for each position that the message is read from; null if it finds too few.
    /// </summary>
    public static Dictionary<int, int[][]>? Find(LinearBlockCode code)
    {
        if (code.AlphabetSize != 2 || code.N > LongestCode)
        {
            return null;
        }

        var ofZero = code.MessageOf(new int[code.N]);
        var needed = Enumerable.Range(0, code.N)
            .Where(position =>
                !code.MessageOf([.. Enumerable.Range(0, code.N).Select(i => i == position ? 1 : 0)]).SequenceEqual(ofZero));
        int[][] light =
            [.. OfAtMostThree(code).Concat(code.N <= LongestSampled ? Sampled(code) : []).OrderBy(check => check.Length)];
        var found =
            needed.ToDictionary(position => position, position => OrthogonalOn(position, light).Take(2 * code.T).ToArray());
        return found.Values.All(checks => checks.Length == 2 * code.T) ? found : null;
    }

    private static IEnumerable<int[]> OrthogonalOn(int position, int[][] checks)
    {
        HashSet<int> used = [];
        foreach (var check in checks.Where(check => check.Contains(position) && !used.Overlaps(check)))
        {
            used.UnionWith(check.Where(other => other != position));
            yield return check;
        }
    }

    /// <summary>Columns of the generator that cancel in twos or threes.</summary>
    private static IEnumerable<int[]> OfAtMostThree(LinearBlockCode code)
    {
        var columns = code.GeneratorMatrix.Transpose().Rows.Select(column => Enumeration.Pack(column, code.SymbolField)).ToList();
        var positions = Enumerable.Range(0, code.N).ToLookup(position => columns[position]);
        return
            from first in Enumerable.Range(0, code.N)
            from second in Enumerable.Range(first + 1, code.N - first - 1)
            from check in columns[first] == columns[second]
                ? [[first, second]]
                : positions[columns[first] ^ columns[second]].Where(third => third > second)
                    .Select(third => new[] { first, second, third })
            select check;
    }

    /// <summary>The rows of a reduced check matrix are light, and each order of the columns gives others.</summary>
    private static IEnumerable<int[]> Sampled(LinearBlockCode code)
    {
        var (random, order) = (new Random(1), Enumerable.Range(0, code.N).ToArray());
        for (var sample = 0; sample < Samples; sample++)
        {
            random.Shuffle(order);
            foreach (var row in code.CheckMatrix.SelectColumns(order).RowReduce().Echelon.Rows)
            {
                yield return [.. order.Where((_, column) => row[column] != 0).Order()];
            }
        }
    }
}
