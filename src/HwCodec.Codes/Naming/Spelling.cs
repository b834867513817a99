namespace HwCodec.Codes.Naming;

/// <summary>Finds what a mistyped name may have meant.</summary>
internal static class Spelling
{
    public static bool IsNear(string typed, string known) =>
        typed.Length is > 1 and < 64
        && (known.StartsWith(typed, StringComparison.Ordinal) || typed.StartsWith(known, StringComparison.Ordinal)
            || EditDistance(typed, known) <= (known.Length > 4 ? 2 : 1));

    private static int EditDistance(string a, string b)
    {
        int[] costs = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (var letter in a)
        {
            var diagonal = costs[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var replace = diagonal + (letter == b[j - 1] ? 0 : 1);
                (diagonal, costs[j]) = (costs[j], Math.Min(replace, Math.Min(costs[j], costs[j - 1]) + 1));
            }
        }

        return costs[^1];
    }
}
