namespace HwCodec.Codes.Ldpc;

/// <summary>
/// Makes a regular check matrix from a seed: deals the ones out in order, shuffles them by swaps, and then swaps away
/// what 4-cycles it can. People store data with these codes, so no step here may ever change.
/// </summary>
internal sealed class RegularConstruction
{
    private const int ShufflingPasses = 4;
    private const int MendingPasses = 200;

    private readonly int weight;
    private readonly int checks;

    // The check of each one, column by column; and for each two checks, the bits that they share.
    private readonly int[] checkOf;
    private readonly byte[] shared;
    private ulong state;

    private RegularConstruction(int n, int weight, int checks, ulong seed)
    {
        (this.weight, this.checks, state) = (weight, checks, seed);
        checkOf = [.. Enumerable.Range(0, n * weight).Select(one => one % checks)];
        shared = new byte[checks * checks];
        for (var one = 0; one < checkOf.Length; one++)
        {
            for (var earlier = one / weight * weight; earlier < one; earlier++)
            {
                shared[Pair(one, earlier)]++;
            }
        }
    }

    /// <summary>The columns are put in an order that has the message first.</summary>
    public static ParityChecks Make(int n, int columnWeight, int rowWeight, int seed)
    {
        var graph = new RegularConstruction(n, columnWeight, n * columnWeight / rowWeight, (ulong)seed);
        graph.Mix();
        var rows = graph.checkOf.Index().GroupBy(one => one.Item, one => one.Index / columnWeight).OrderBy(row => row.Key)
            .ToList();
        var places = new int[n];
        var message = new SystematicForm(ParityChecks.OfRows(n, rows)).MessagePositions;
        foreach (var (place, bit) in message.Union(Enumerable.Range(0, n)).Index())
        {
            places[bit] = place;
        }

        return ParityChecks.OfRows(n, rows.Select(row => row.Select(bit => places[bit])));
    }

    private void Mix()
    {
        for (var pass = 0; pass < ShufflingPasses + MendingPasses; pass++)
        {
            var shuffles = pass < ShufflingPasses;
            for (var one = 0; one < checkOf.Length; one++)
            {
                if ((shuffles || Cycles(one) > 0) && Draw() is var other && !ColumnHas(one, other) && !ColumnHas(other, one))
                {
                    var before = Cycles(one) + Cycles(other);
                    Swap(one, other);
                    if (!shuffles && Cycles(one) + Cycles(other) > before)
                    {
                        Swap(one, other);
                    }
                }
            }
        }
    }

    // SplitMix64.
    private int Draw()
    {
        var bits = state += 0x9e3779b97f4a7c15;
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return (int)((bits ^ (bits >> 31)) % (ulong)checkOf.Length);
    }

    private bool ColumnHas(int one, int other) => checkOf.AsSpan(one / weight * weight, weight).Contains(checkOf[other]);

    private int Pair(int one, int other) =>
        (Math.Min(checkOf[one], checkOf[other]) * checks) + Math.Max(checkOf[one], checkOf[other]);

    private int Cycles(int one) => Count(one, 0) - (weight - 1);

    private void Swap(int one, int other)
    {
        Count(one, -1);
        Count(other, -1);
        (checkOf[one], checkOf[other]) = (checkOf[other], checkOf[one]);
        Count(one, 1);
        Count(other, 1);
    }

    /// <summary>Changes what a one's check shares with each other check of its column, and returns the total.</summary>
    private int Count(int one, int change)
    {
        var (first, total) = (one / weight * weight, 0);
        for (var other = first; other < first + weight; other++)
        {
            total += other == one ? 0 : shared[Pair(one, other)] = (byte)(shared[Pair(one, other)] + change);
        }

        return total;
    }
}
