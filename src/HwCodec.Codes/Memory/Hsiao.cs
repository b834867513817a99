namespace HwCodec.Codes.Memory;

/// <summary>
/// Hsiao's SECDED matrices: distinct columns of odd weight, the fewest ones in all, and rows that differ in weight by at
/// most one. A column is a number whose bit j is row j. People store data with these, so the choices here never change.
/// </summary>
internal static class Hsiao
{
    public const int MostChecks = 16;

    private const int EveryOtherBit = 0xaaaa;

    /// <summary>The fewest check bits for a message.</summary>
    public static int CheckCount(int k) => Hamming.CheckCount(2, k) + 1;

    /// <summary>The columns of the message bits, lightest first.</summary>
    public static int[] Columns(int r, int k)
    {
        List<int> columns = [];
        for (var weight = 3; columns.Count < k; weight += 2)
        {
            // Columns that fill one half of the rows share the most XOR gates.
            var candidates = Enumerable.Range(0, 1 << r).Where(column => int.PopCount(column) == weight)
                .OrderByDescending(column => Math.Abs(weight - (2 * int.PopCount(column >> (r / 2)))));
            columns.AddRange(Balanced([.. candidates.Take(k - columns.Count)], r).Order());
        }

        return [.. columns];
    }

    /// <summary>Check bits to invert so that all zeros and all ones both fail to decode; null if none will do.</summary>
    public static int? Inversion(int r, int[] columns)
    {
        var all = (1 << r) - 1;
        HashSet<int> accepted = [0, .. columns, .. Enumerable.Range(0, r).Select(row => 1 << row)];
        var allOnes = columns.Aggregate(all, (sum, column) => sum ^ column);
        return Enumerable.Range(1, all).Prepend(EveryOtherBit & all)
            .Where(mask => !accepted.Contains(mask) && !accepted.Contains(mask ^ allOnes))
            .Cast<int?>().FirstOrDefault();
    }

    // More columns have the heavier row alone than the lighter one alone, so one of them can always move.
    private static List<int> Balanced(List<int> columns, int r)
    {
        int[] weights = [.. Enumerable.Range(0, r).Select(row => columns.Count(column => ((column >> row) & 1) != 0))];
        while (weights.Max() - weights.Min() > 1)
        {
            var (heavy, light) = (Array.IndexOf(weights, weights.Max()), Array.IndexOf(weights, weights.Min()));
            var both = (1 << heavy) | (1 << light);
            columns[columns.FindLastIndex(column => (column & both) == 1 << heavy && !columns.Contains(column ^ both))] ^= both;
            (weights[heavy], weights[light]) = (weights[heavy] - 1, weights[light] + 1);
        }

        return columns;
    }
}
