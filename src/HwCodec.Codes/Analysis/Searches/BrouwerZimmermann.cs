using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// Encodes all messages of weight 1, 2, 3 and so on in several information sets. The lightest word met is an upper bound on
/// the distance. A word not yet met is heavier than that on every set, which is a lower bound. The two close in.
/// </summary>
internal sealed class BrouwerZimmermann(LinearWords code, Bracket known, Meter meter)
{
    private const int MostTails = 1 << 16;
    private const int MostOverlap = 24;

    private readonly List<InformationSet> sets = [];
    private readonly Lock gate = new();
    private int lower = known.Lower, upper = known.Upper;

    private double ReductionCost => (double)code.K * code.N * (30 + (code.Q == 2 ? code.K / 100.0 : 2.0 * code.K));

    public Bracket Run()
    {
        Meter.Finishes(Search);
        return new(Math.Min(lower, upper), upper);
    }

    private void Search()
    {
        meter.Plan(2 * ReductionCost, "reducing the generator matrix");
        upper = Math.Min(upper, code.AsPolynomials?.Generator.Coefficients.Count(c => c != 0) ?? upper);

        // In a cyclic code every K neighbouring positions are an information set, and one search serves them all.
        var isCyclic = code.AsPolynomials is { IsShortened: false };
        FindSets(isCyclic ? 1 : code.N);
        var mayBeLeast = Divisibility.Of(code);
        for (var weight = 1; weight <= code.K; weight++)
        {
            foreach (var set in sets.Where(set => weight >= set.Overlap))
            {
                while (set.Done < weight && lower < upper)
                {
                    Encode(set, set.Done + 1);
                    set.Done++;
                    lower = Math.Max(lower, isCyclic
                        ? (int)((((set.Done + 1L) * code.N) + code.K - 1) / code.K)
                        : sets.Sum(each => Math.Max(0, each.Done + 1 - each.Overlap)));
                    while (lower < upper && !mayBeLeast(lower))
                    {
                        lower++;
                    }

                    if (set.Done == code.K)
                    {
                        lower = upper;
                    }
                }
            }
        }
    }

    /// <summary>Each set takes as many positions as it can that no earlier one has.</summary>
    private void FindSets(int most)
    {
        List<int> unused = [.. Enumerable.Range(0, code.N)], used = [];
        while (sets.Count < most && unused.Count >= Math.Max(1, code.K - MostOverlap)
            && (sets is [] || meter.Affords(8 * ReductionCost)))
        {
            var (echelon, pivots) = code.Generator.SelectColumns([.. unused, .. used]).RowReduce();
            meter.Spend(ReductionCost);
            int[] fresh = [.. pivots.Where(pivot => pivot < unused.Count).Select(pivot => unused[pivot])];
            if (fresh is [])
            {
                return;
            }

            sets.Add(new(echelon.SelectColumns(Enumerable.Range(0, code.N).Except(pivots)), code.K - fresh.Length));
            used.AddRange(fresh);
            unused = [.. unused.Except(fresh)];
        }
    }

    private double Messages(int rows, int weight) => (double)NumberTheory.Binomial(rows, weight) * Math.Pow(code.Q - 1, weight);

    /// <summary>A message is a head that leads with 1, and then a tail on later rows, whose parity is in a table.</summary>
    private void Encode(InformationSet set, int weight)
    {
        var (k, tails) = (code.K, new PackedWords(code.Checks, code.Q));
        var tailWeight = Enumerable.Range(1, weight / 2).TakeWhile(w => Messages(k, w) * tails.Stride <= MostTails).Count();
        var (headRows, headCost) = (k - tailWeight, WeightCount.PackingCost(code.Q, code.Checks));
        var cost = ((Messages(k, weight) * tails.Stride) + (Messages(headRows, weight - tailWeight) * headCost)) / (code.Q - 1);
        meter.Plan(cost, $"from {lower} to {upper}, messages of weight {weight}");

        // The tails that start at row i or later are the entries from starts[i] on.
        var starts = new int[k + 1];
        tails.AddRange(tailWeight == 0 ? [new int[code.Checks]] : []);
        for (var first = 0; first < k && tailWeight > 0; first++)
        {
            Combine(set.Parity, first, code.Q, tailWeight, k, (sum, _) => tails.AddRange([sum]));
            starts[first + 1] = tails.Count;
        }

        meter.Share(Enumerable.Range(0, headRows).TakeWhile(_ => lower < Volatile.Read(ref upper)), first =>
        {
            var (least, steps) = (code.N, 0.0);
            Combine(set.Parity, first, 2, weight - tailWeight, headRows, (sum, last) =>
            {
                least = Math.Min(least, weight + tails.Nearest(tails.Pack(sum), starts[last + 1]));
                steps += headCost + ((tails.Count - starts[last + 1]) * tails.Stride);
                if (steps > Meter.Slice)
                {
                    Note(least, steps);
                    steps = 0;
                }
            });
            Note(least, steps);
        });
    }

    private void Note(int weight, double steps)
    {
        lock (gate)
        {
            upper = Math.Min(upper, weight);
        }

        meter.Spend(steps);
    }

    /// <summary>
    /// Visits each sum of so many rows below an end, with the last of them. The first has a factor below a limit.
    /// </summary>
    private void Combine(Matrix rows, int first, int factorLimit, int count, int end, Action<int[], int> visit)
    {
        int[][] sums = [.. Enumerable.Range(0, count + 1).Select(_ => new int[rows.ColumnCount])];
        Add(0, first, factorLimit);

        void Add(int added, int row, int factors)
        {
            for (var factor = 1; factor < factors; factor++)
            {
                sums[added].CopyTo(sums[added + 1], 0);
                code.Field.AddScaled(sums[added + 1], rows.Row(row), factor);
                if (added + 1 == count)
                {
                    visit(sums[count], row);
                }

                for (var next = row + 1; added + 1 < count && next + count - added - 2 < end; next++)
                {
                    Add(added + 1, next, code.Q);
                }
            }
        }
    }

    /// <param name="Parity">The generator in the form that is the identity on the set, without those columns.</param>
    /// <param name="Overlap">How many of its positions belong to earlier sets.</param>
    private sealed record InformationSet(Matrix Parity, int Overlap)
    {
        /// <summary>All messages up to this weight have been encoded.</summary>
        public int Done { get; set; }
    }
}
