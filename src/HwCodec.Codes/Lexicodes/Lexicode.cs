using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Lexicodes;

/// <summary>
/// The code that keeps each number, counting upward, that is far enough from all those kept. Position i is bit i.
/// </summary>
internal static class Lexicode
{
    private const int MostChecks = 22;
    private const int MostBits = 512;

    public static CatalogEntry Entry =>
        CatalogEntry.Family("lexicode", "The greedy binary code of a distance", "lexicode:k=7,d=5", "n k d", Build);

    private static LinearCode Build(CodeArguments arguments)
    {
        var (n, k) = (arguments.Bare("n", "k").Int("n", 2, MostBits), arguments.Int("k", 1, MostBits));
        var d = arguments.Int("d", 2, MostChecks + 1) ?? throw arguments.Missing("d");
        var most = n ?? (k is null ? throw arguments.Missing("k") : MostBits);

        List<int[]> rows = [];
        List<int> checks = [];
        foreach (var (position, column) in Columns(d).Take(most).Index().TakeWhile(_ => n is not null || rows.Count < k))
        {
            if (column < 1 << checks.Count)
            {
                rows.Add([position, .. checks.Where((_, check) => ((column >> check) & 1) == 1)]);
            }
            else
            {
                checks.Add(position);
            }
        }

        var length = rows.Count + checks.Count;
        var fault = length < n || (n is null && rows.Count < k)
                ? $"it would have over {MostChecks} check bits or {MostBits} bits in all"
            : rows is [] ? $"n must be at least d = {d}"
            : (k ?? rows.Count) != rows.Count ? $"with n={n} and d={d}, k is {rows.Count}, not {k}"
            : null;
        return fault is not null ? throw arguments.Error(fault) : new(
            new(GaloisField.Of(2), rows.Count, length, (row, position) => rows[row].Contains(position) ? 1 : 0),
            $"lexicode:{length},{rows.Count},d={d}",
            new(d, IsExact: true));
    }

    /// <summary>Brualdi and Pless: each check column is the least number that no d - 2 earlier ones sum to.</summary>
    private static IEnumerable<int> Columns(int d)
    {
        // How few columns sum to each syndrome.
        byte[] terms = [0];
        while (Array.FindIndex(terms, count => count > d - 2) is var column && (column >= 0 || terms.Length < 1 << MostChecks))
        {
            yield return column >= 0 ? column : terms.Length;
            if (column < 0)
            {
                terms = [.. terms, .. terms.Select(count => (byte)(count + 1))];
                continue;
            }

            for (var syndrome = 0; syndrome < terms.Length; syndrome++)
            {
                terms[syndrome] = (byte)Math.Min(terms[syndrome], terms[syndrome ^ column] + 1);
            }
        }
    }
}
