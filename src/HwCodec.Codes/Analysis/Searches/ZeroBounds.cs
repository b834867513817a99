using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// Searches the zeros of a cyclic code for sets A and B whose sums are all zeros. A is a run, or for the AB method grows from
/// one. B is part of a run in any step. Whatever has been found when the limit is reached is a true bound.
/// </summary>
internal sealed class ZeroBounds
{
    private readonly int n, q;
    private readonly HashSet<int> zeros;
    private readonly int[] steps;
    private readonly Dictionary<int, int> inverses;
    private readonly Meter meter;
    private readonly bool[] isRuledOut;
    private int bch = 1, hartmannTzeng, roos;

    private ZeroBounds(int n, int q, IEnumerable<int> zeros, Meter meter)
    {
        (this.n, this.q, this.zeros, this.meter, isRuledOut) = (n, q, [.. zeros], meter, new bool[n + 2]);
        steps = [.. Enumerable.Range(1, Math.Max(1, n / 2)).Where(step => NumberTheory.Gcd(step, n) == 1)];

        // By Euler. The steps are half of the units.
        inverses = steps.ToDictionary(step => step, step => (int)BigInteger.ModPow(step, (2 * steps.Length) - 1, n));
    }

    /// <param name="n">The length.</param>
    /// <param name="q">The size of the field, which is coprime to n.</param>
    /// <param name="zeros">Exponents from 0 to n - 1, but not all of them.</param>
    /// <param name="limit">The limit of the search.</param>
    public static CyclicBounds Of(int n, int q, IEnumerable<int> zeros, WorkLimit limit)
    {
        var search = new ZeroBounds(n, q, zeros, new("bounds from the zeros", limit));
        var isComplete = Meter.Finishes(search.Run);
        var hartmannTzeng = Math.Max(search.bch, search.hartmannTzeng);
        var roos = Math.Max(hartmannTzeng, search.roos);
        return new(search.bch, hartmannTzeng, roos, Array.IndexOf(search.isRuledOut, false, roos), isComplete);
    }

    private void Run()
    {
        meter.Plan(0);
        foreach (var (length, _) in steps.SelectMany(Runs))
        {
            bch = Math.Max(bch, length + 1);
        }

        // Singleton's bound is met by a code whose zeros are one run.
        var views = steps.Where(_ => bch <= zeros.Count).Where(IsNewView).ToList();
        foreach (var (length, starts) in views.SelectMany(Runs)
            .Where(run => run.Length + run.Starts.Length > Math.Max(bch, hartmannTzeng)))
        {
            foreach (var places in steps.Select(step => Line(starts, step)))
            {
                hartmannTzeng = Math.Max(hartmannTzeng, length + Most(places, starts.Length, holes: 0));
                roos = Math.Max(roos, length + Most(places, starts.Length, holes: length - 1));
            }
        }

        foreach (var view in views)
        {
            foreach (var (length, starts) in Runs(view).Where(run => run.Length > 1 && run.Starts.Length > 1))
            {
                Array.ForEach(steps, step => RuleOut(view, Line(starts, step), step, holes: length + 1));
            }
        }
    }

    /// <summary>Steps that differ by a factor of q or -1 show the same runs.</summary>
    private bool IsNewView(int step) => NumberTheory.CyclotomicCoset(step, q, n).All(other => Math.Min(other, n - other) >= step);

    /// <summary>For each length, where the runs of zeros in that step start.</summary>
    private IEnumerable<(int Length, int[] Starts)> Runs(int step)
    {
        int[] starts = [.. zeros];
        for (var length = 1; starts.Length > 0; length++)
        {
            yield return (length, starts);
            meter.Spend(50 + (15.0 * starts.Length));
            var next = (int)((long)length * step % n);
            starts = [.. starts.Where(start => zeros.Contains((start + next) % n))];
        }
    }

    /// <summary>The members' places along the run of a step through 0, ascending, twice round.</summary>
    private int[] Line(IEnumerable<int> members, int step)
    {
        var inverse = inverses[step];
        int[] places = [.. members.Select(member => (int)((long)member * inverse % n)).Order()];
        meter.Spend(200 + (50.0 * places.Length));
        return [.. places, .. places.Select(place => place + n)];
    }

    /// <summary>The most members in a stretch with no more holes than that.</summary>
    private static int Most(int[] places, int count, int holes)
    {
        var most = 0;
        for (int first = 0, end = 0; first < count; first++)
        {
            while (end < first + count && places[end] - places[first] - (end - first) <= holes)
            {
                end++;
            }

            most = Math.Max(most, end - first);
        }

        return most;
    }

    /// <summary>
    /// With s members and h holes, any w columns have rank min(s, w - h) or more. If the ranks for A and B add up to more than
    /// w, no word has that weight. B is each stretch of the line, and A each stretch of all that it can be added to.
    /// </summary>
    private void RuleOut(int stepOfA, int[] line, int stepOfB, int holes)
    {
        foreach (var first in Enumerable.Range(0, line.Length / 2))
        {
            int[] partners = [];
            for (var last = first; last < first + (line.Length / 2) && line[last] - line[first] - (last - first) <= holes; last++)
            {
                var member = (int)((long)line[last] * stepOfB % n);
                partners = last == first
                    ? [.. zeros.Select(zero => (zero + n - member) % n)]
                    : [.. partners.Where(a => zeros.Contains((a + member) % n))];
                var (sizeOfB, holesInB) = (last - first + 1, line[last] - line[first] - (last - first));
                meter.Spend(100 + (20.0 * partners.Length));
                var open = Array.IndexOf(isRuledOut, false, Math.Max(bch, roos));
                if (holesInB == 0 || sizeOfB + partners.Length <= open)
                {
                    continue;
                }

                var places = Line(partners, stepOfA);
                for (var holesInA = 1; holesInA < sizeOfB; holesInA++)
                {
                    var sizeOfA = Most(places, places.Length / 2, holesInA);
                    var end = sizeOfA > holesInB ? Math.Min(sizeOfA + sizeOfB, n) : 0;
                    for (var weight = holesInA + holesInB + 1; weight < end; weight++)
                    {
                        isRuledOut[weight] = true;
                    }
                }
            }
        }
    }
}
