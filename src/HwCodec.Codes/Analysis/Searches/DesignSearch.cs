using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Finds how evenly the supports of the codewords of each weight cover the sets of t positions, by counting.</summary>
internal static class DesignSearch
{
    private const int MostSets = 1 << 27;

    public static BlockDesign[] In(WordSet code)
    {
        var meter = new Meter("designs", code.Limit);
        return
        [
            .. Supports.OfAll(code, meter).Where(block => block.Length > 0 && block.Length < code.N).Distinct(Supports.Comparer)
                .GroupBy(block => block.Length).OrderBy(blocks => blocks.Key).Select(blocks => Of([.. blocks], code.N, meter)),
        ];
    }

    private static BlockDesign Of(int[][] blocks, int n, Meter meter)
    {
        var weight = blocks[0].Length;
        if (blocks.Length == NumberTheory.Binomial(n, weight))
        {
            return new(weight, blocks.Length, weight, 1, IsExact: true);
        }

        var design = new BlockDesign(weight, blocks.Length, 0, blocks.Length, IsExact: false);
        var isExact = Meter.Finishes(() =>
        {
            for (var t = 1; Lambda(blocks, n, t, meter) is { } lambda; t++)
            {
                design = design with { Strength = t, Lambda = lambda };
            }
        });
        return design with { IsExact = isExact };
    }

    private static int? Lambda(int[][] blocks, int n, int t, Meter meter)
    {
        var (sets, inABlock) = (NumberTheory.Binomial(n, t), NumberTheory.Binomial(blocks[0].Length, t));
        if (!(blocks.Length * inABlock % sets).IsZero)
        {
            return null;
        }

        meter.Fit((double)sets, MostSets, "sets")
            .Plan(5.0 * blocks.Length * (double)inABlock, $"weight {blocks[0].Length}, t = {t}");

        // The rank of a set is the sum of C(position, i) over its i-th positions.
        int[][] ranks =
        [
            .. Enumerable.Range(0, t + 1)
                .Select(i => Enumerable.Range(0, n - t + i).Select(at => (int)NumberTheory.Binomial(at, i)).ToArray()),
        ];
        var counts = new int[(int)sets];
        foreach (var block in blocks)
        {
            Count(block, t, 0);
            meter.Spend(5 * (double)inABlock);
        }

        return counts.AsSpan().ContainsAnyExcept(counts[0]) ? null : counts[0];

        void Count(ReadOnlySpan<int> below, int left, int rank)
        {
            counts[rank] += left == 0 ? 1 : 0;
            for (var at = left - 1; left > 0 && at < below.Length; at++)
            {
                Count(below[..at], left - 1, rank + ranks[left][below[at]]);
            }
        }
    }
}
