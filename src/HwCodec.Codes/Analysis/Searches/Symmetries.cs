using System.Numerics;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// Finds the permutations that take one set of binary words to another. Positions get colours that any such permutation keeps.
/// While two share a colour, one is singled out and tried against each candidate. Every permutation found is checked in full.
/// </summary>
internal sealed class Symmetries
{
    private const int LongestWord = 1024;

    private readonly int n;
    private readonly HashSet<int[]> words;
    private readonly Meter meter;
    private readonly double roundCost;

    private Symmetries(int n, IEnumerable<int[]> supports, Meter meter)
    {
        (this.n, words, this.meter) = (n, supports.ToHashSet(Supports.Comparer), meter);
        roundCost = (60.0 * n) + words.Sum(word => 20 + (2.0 * word.Length));
    }

    private ulong[] Plain => Refined(new ulong[n]);

    /// <summary>The order of a group is the orbit of one position times the order of the group that fixes it.</summary>
    public static BigInteger Count(WordSet code)
    {
        var meter = MeterFor("automorphisms", code);
        var set =
            new Symmetries(code.N, code is LinearWords linear ? Spanning(linear, meter) : Supports.OfAll(code, meter), meter);
        meter.Plan(0);
        return set.Count(set.Plain, [.. Enumerable.Range(0, code.N)]);
    }

    public static bool AreEquivalent(WordSet a, WordSet b)
    {
        var meter = MeterFor("equivalence", a);
        if ((a, b) is (LinearWords first, LinearWords second))
        {
            return new Symmetries(a.N, Spanning(first, meter), meter).IsLike(Spanning(second, meter));
        }

        // Some word of the one goes to some word of the other, and with both moved to zero a permutation is all that is left.
        int[][] these = [.. Supports.OfAll(a, meter)], those = [.. Supports.OfAll(b, meter)];
        static IEnumerable<int[]> Moved(int[][] all, int[] origin) =>
            all.Select(word => word.Except(origin).Concat(origin.Except(word)).Order().ToArray());
        var set = new Symmetries(a.N, Moved(these, these[0]), meter);
        return those.Any(origin => set.IsLike(Moved(those, origin)));
    }

    private static Meter MeterFor(string task, WordSet code) => code.Q == 2
        ? new Meter(task, code.Limit).Fit(code.N, LongestWord, "positions")
        : throw new InputException($"finding the {task} needs a binary code");

    /// <summary>
    /// A permutation keeps a linear code if it keeps the dual, or just enough of the lightest words to span either.
    /// </summary>
    private static List<int[]> Spanning(LinearWords code, Meter meter)
    {
        var (kept, basis) = (new List<int[]>(), new List<BigInteger>());
        foreach (var ofOneWeight in code.WalkSmaller(meter).Select(Supports.Of)
            .GroupBy(word => word.Length).OrderBy(group => group.Key))
        {
            if (basis.Count == Math.Min(code.K, code.Checks))
            {
                break;
            }

            kept.AddRange(ofOneWeight);
            foreach (var word in ofOneWeight.TakeWhile(_ => basis.Count < Math.Min(code.K, code.Checks)))
            {
                var bits = word.Aggregate(BigInteger.Zero, (sum, position) => sum | (BigInteger.One << position));
                var rest = basis.Aggregate(bits, (left, row) => BigInteger.Min(left, left ^ row));
                basis.AddRange(rest.IsZero ? [] : [rest]);
            }
        }

        return kept;
    }

    private static ulong Mix(ulong value)
    {
        value = (value + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 29)) * 0x94d049bb133111eb;
        return value ^ (value >> 32);
    }

    /// <summary>The most positions that share a colour; none if all differ.</summary>
    private static int[] Alike(ulong[] colours) =>
        Enumerable.Range(0, colours.Length).GroupBy(position => colours[position])
            .MaxBy(group => group.Count())!.ToArray() is { Length: > 1 } all
            ? all
            : [];

    private bool IsLike(IEnumerable<int[]> supports)
    {
        var other = new Symmetries(n, supports, meter);
        meter.Plan(0).Spend(40 * roundCost);
        return words.Count == other.words.Count && Find(Plain, other, other.Plain) is not null;
    }

    /// <param name="colours">Only permutations that keep these count.</param>
    /// <param name="orbits">A label for each position, shared by those that a permutation found so far exchanges.</param>
    private BigInteger Count(ulong[] colours, int[] orbits)
    {
        if (Alike(colours) is not [var first, ..] alike)
        {
            return 1;
        }

        var (fixing, strangers) = (SingledOut(colours, first), new List<int>());
        var order = Count(fixing, orbits);
        foreach (var candidate in alike.Where(at => strangers.Append(first).All(tried => orbits[tried] != orbits[at])))
        {
            var permutation = Find(fixing, this, SingledOut(colours, candidate));
            strangers.AddRange(permutation is null ? [candidate] : []);
            foreach (var (from, to) in (permutation ?? []).Index())
            {
                orbits.AsSpan().Replace(orbits[to], orbits[from]);
            }
        }

        return order * alike.Count(position => orbits[position] == orbits[first]);
    }

    private int[]? Find(ulong[] colours, Symmetries other, ulong[] theirs)
    {
        if (!colours.Order().SequenceEqual(theirs.Order()))
        {
            return null;
        }

        if (Alike(colours) is [var first, ..])
        {
            var fixing = SingledOut(colours, first);
            return Enumerable.Range(0, n).Where(position => theirs[position] == colours[first])
                .Select(position => Find(fixing, other, other.SingledOut(theirs, position)))
                .FirstOrDefault(found => found is not null);
        }

        int[] permutation = [.. colours.Select(colour => Array.IndexOf(theirs, colour))];
        meter.Spend(10 * roundCost);
        return words.All(word => other.words.Contains([.. word.Select(position => permutation[position]).Order()]))
            ? permutation
            : null;
    }

    private ulong[] SingledOut(ulong[] colours, int position) =>
        Refined([.. colours.Select((colour, at) => at == position ? ~colour : colour)]);

    /// <summary>A word's colour is a hash of its positions' colours, and theirs of their words', until no more differ.</summary>
    private ulong[] Refined(ulong[] colours)
    {
        for (var before = 0; colours.Distinct().Count() is var kinds && kinds > before; before = kinds)
        {
            meter.Spend(roundCost);
            ulong[] mixed = [.. colours.Select(Mix)], next = [.. mixed];
            foreach (var word in words)
            {
                var sum = 0UL;
                foreach (var position in word)
                {
                    sum += mixed[position];
                }

                sum = Mix(sum);
                foreach (var position in word)
                {
                    next[position] += sum;
                }
            }

            colours = next;
        }

        return colours;
    }
}
