using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// Counts the weights of a binary code in a time that hardly depends on its length. For a message u, n - 2·weight is the sum
/// of (-1)^(u·column) over the columns. That is the Walsh transform of how often each column occurs, and it is taken over the
/// low bits of u for one value of the high bits at a time.
/// </summary>
internal static class WalshCount
{
    public const int FewestRows = 8;

    private const int MostRows = 62;

    private static readonly int Lanes = Vector<int>.Count;

    // The transform within a vector, of a single 1 in each lane.
    private static readonly Vector<int>[] Signs =
    [
        .. Enumerable.Range(0, Lanes).Select(row =>
            new Vector<int>([.. Enumerable.Range(0, Lanes).Select(lane => 1 - (2 * (int.PopCount(row & lane) % 2)))])),
    ];

    public static double Cost(int k, int n) => Math.Pow(2, k - LowBits(k, n)) * BlockCost(k, n);

    public static Distribution Of(Meter meter, Matrix rows)
    {
        var (k, n) = (rows.RowCount, rows.ColumnCount);
        meter.Fit(k, MostRows, "rows");
        long[] columns = [.. rows.Transpose().Rows.Select(column => column.Aggregate(0L, (bits, bit) => (2 * bits) + bit))];
        var (lowBits, counts) = (LowBits(k, n), new long[n + 1]);
        var blocks = 1L << Math.Min(k - lowBits, Math.Max(0, 22 - lowBits));
        meter.Share(Starts(1L << (k - lowBits), blocks), start =>
        {
            var (table, tallies) = (new Vector<int>[(1 << lowBits) / Lanes], new long[n + 1]);
            for (var high = start; high < start + blocks; high++)
            {
                Count(columns, high << lowBits, table, tallies);
            }

            for (var weight = 0; weight <= n; weight++)
            {
                Interlocked.Add(ref counts[weight], tallies[weight]);
            }

            meter.Spend(blocks * BlockCost(k, n));
        });
        return Distribution.Of(counts);
    }

    private static IEnumerable<long> Starts(long count, long stride)
    {
        for (var start = 0L; start < count; start += stride)
        {
            yield return start;
        }
    }

    private static int LowBits(int k, int n) => Math.Min(k, Math.Clamp(int.Log2(n) + 3, 12, 20));

    private static double BlockCost(int k, int n) => (1.5 * (1 << LowBits(k, n))) + (2.0 * n);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(long[] columns, long high, Vector<int>[] table, long[] tallies)
    {
        Array.Clear(table);
        foreach (var column in columns)
        {
            var sign = 1 - (2 * (int)(long.PopCount(column & high) & 1));
            table[(column >> int.Log2(Vector<int>.Count)) & (table.Length - 1)] += Signs[column & (Vector<int>.Count - 1)] * sign;
        }

        for (var half = 1; half < table.Length; half *= 2)
        {
            for (var start = 0; start < table.Length; start += 2 * half)
            {
                for (var i = start; i < start + half; i++)
                {
                    var (a, b) = (table[i], table[i + half]);
                    (table[i], table[i + half]) = (a + b, a - b);
                }
            }
        }

        foreach (var sum in MemoryMarshal.Cast<Vector<int>, int>(table.AsSpan()))
        {
            tallies[(columns.Length - sum) >> 1]++;
        }
    }
}
