using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Figures that depend on which columns of the check matrix are independent.</summary>
internal static class ColumnSearch
{
    /// <summary>Bursts are told apart if no codeword is the sum of two. Reiger's bound is half the check symbols.</summary>
    public static Bracket LongestBurst(LinearWords code, bool wraps)
    {
        var meter = new Meter("burst length", code.Limit);
        var (lower, upper) = ((code.DistanceSoFar - 1) / 2, code.Checks / 2);
        Meter.Finishes(() =>
        {
            // Doubling keeps the dear tests, those of long bursts, for last.
            while (lower < upper)
            {
                var burst = Math.Min((2 * lower) + 1, (lower + upper + 1) / 2);
                (lower, upper) = Corrects(code, burst, wraps, meter) ? (burst, upper) : (lower, burst - 1);
            }
        });
        return new(lower, upper);
    }

    public static Distribution IndependentSets(LinearWords code)
    {
        var each = 100 + (2.0 * code.Checks * code.Checks);
        var meter = new Meter("erasure patterns", code.Limit)
            .Plan(each * (double)NumberTheory.SphereVolume(code.N, code.Checks, 2));
        var counts = new long[code.N + 1];
        Extend([.. code.Check.Transpose().Rows], 0);
        return Distribution.Of(counts);

        // The columns are those after the last one chosen, less their parts in the span of the chosen.
        void Extend(int[][] columns, int size)
        {
            counts[size]++;
            meter.Spend(each);
            foreach (var (at, column) in columns.Index())
            {
                if (column.AsSpan().IndexOfAnyExcept(0) is >= 0 and var pivot)
                {
                    Extend([.. columns.Skip(at + 1).Select(other => Cleared(code.Field, other, column, pivot))], size + 1);
                }
            }
        }
    }

    private static int[] Cleared(GaloisField field, int[] column, int[] by, int pivot)
    {
        int[] rest = [.. column];
        field.AddScaled(rest, by, field.Negate(field.Divide(column[pivot], by[pivot])));
        return rest;
    }

    private static bool Corrects(LinearWords code, int burst, bool wraps, Meter meter)
    {
        var (n, each) = (code.N, 500 + (2.0 * burst * code.Checks * (20 + burst)));
        if (code.AsPolynomials is { } form && (!wraps || !form.IsShortened))
        {
            meter.Plan(n * each, $"trying {burst}").Spend(n * each);
            return Bursts.AreCorrected(form.Generator, n, burst);
        }

        var starts = wraps ? n : n - burst + 1;
        meter.Plan(each * starts * starts / 2, $"trying {burst}");
        var columns = code.Check.Transpose();
        var pairs =
            from first in Enumerable.Range(0, starts)
            from second in Enumerable.Range(first, starts - first)
            select Enumerable.Range(first, burst).Concat(Enumerable.Range(second, burst)).Select(i => i % n).Distinct().ToList();
        return pairs.All(positions =>
        {
            meter.Spend(each);
            return columns.SelectRows(positions).Rank() == positions.Count;
        });
    }
}
