using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Counts the weights of all combinations of a matrix's rows.</summary>
internal static class WeightCount
{
    private const int TableBits = 14;

    public static double Cost(int q, int k, int n) =>
        IsLongBinary(q, k, n) ? WalshCount.Cost(k, n)
        : ((HeadCount(q, k - TailRows(q, k)) + 1) * HeadCost(q, k, n)) + (Math.Pow(q, TailRows(q, k)) * PackingCost(q, n));

    /// <summary>Multiples of a word have its weight, so only the heads that lead with 1 are walked through.</summary>
    public static Distribution Of(Meter meter, Matrix rows)
    {
        var (q, k, n) = (rows.Field.Order, rows.RowCount, rows.ColumnCount);
        if (IsLongBinary(q, k, n))
        {
            return WalshCount.Of(meter, rows);
        }

        var (tails, tailRows, each) = (new PackedWords(n, q), TailRows(q, k), HeadCost(q, k, n));
        tails.AddRange(Enumeration.Codewords(rows.SelectRows(Enumerable.Range(0, tailRows))));
        long[] withoutHead = new long[n + 1], withHead = new long[n + 1];
        tails.Tally([new ulong[tails.Stride]], withoutHead);

        var heads =
            from lead in Enumerable.Range(tailRows, k - tailRows)
            let leading = rows.Row(lead).ToArray()
            from rest in Enumeration.Codewords(rows.SelectRows(Enumerable.Range(tailRows, lead - tailRows)))
            select tails.Pack(Sum(rows.Field, leading, rest));
        meter.Share(heads.Chunk(1 + (int)(Meter.Slice / each)), job =>
        {
            tails.Tally(job, withHead);
            meter.Spend(job.Length * each);
        });
        return new(withoutHead.Zip(withHead, (plain, led) => plain + ((BigInteger)led * (q - 1))));
    }

    /// <summary>The steps that it takes to add a row to a word and pack it.</summary>
    public static double PackingCost(int q, int n) => 40 + (n * (q == 2 ? 1.5 : 4 + Math.Log2(q)));

    private static int[] Sum(GaloisField field, int[] a, int[] b)
    {
        int[] sum = [.. a];
        field.AddScaled(sum, b, 1);
        return sum;
    }

    private static bool IsLongBinary(int q, int k, int n) => q == 2 && n > 64 && k >= WalshCount.FewestRows;

    private static int TailRows(int q, int k) => Math.Min((k + 1) / 2, Math.Max(1, (int)(TableBits / Math.Log2(q))));

    private static double HeadCount(int q, int rows) => (Math.Pow(q, rows) - 1) / (q - 1);

    private static double HeadCost(int q, int k, int n) =>
        (Math.Pow(q, TailRows(q, k)) * PackedWords.StrideOf(n, q)) + PackingCost(q, n);
}
