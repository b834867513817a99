using System.Runtime.CompilerServices;
using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// The distance from the code of every syndrome, or of every word when the code is not linear. Either is a number whose
/// digits add without carry, and an error in one position adds a move to it.
/// </summary>
internal sealed class CosetTable
{
    private const int MostEntries = 1 << 30;
    private const byte Unreached = 200;

    private readonly WordSet code;
    private readonly int radix;
    private readonly int[] codewords;
    private readonly int[][] moves;
    private readonly byte[] distances;

    private CosetTable(WordSet code, Meter meter, int radix, int size, int[] codewords, int[][] moves)
    {
        (this.code, this.radix, this.codewords, this.moves, distances) = (code, radix, codewords, moves, new byte[size]);
        Array.Fill(distances, Unreached);
        Array.ForEach(codewords, word => distances[word] = 0);

        // A position has one value, so allowing one more position at a time finds every distance.
        foreach (var move in moves.SelectMany(ofPosition => ofPosition).Distinct())
        {
            Allow(move, meter);
        }

        var counts = new long[code.N + 1];
        foreach (var distance in distances)
        {
            counts[distance]++;
        }

        LeaderWeights = Distribution.Of(counts, codewords.Length);
    }

    public Distribution LeaderWeights { get; }

    public int Radius => LeaderWeights.Weights.Last();

    public static CosetTable Of(LinearWords code)
    {
        var (meter, size) = Planned(code, code.Checks);
        int[][] moves =
        [
            .. code.Check.Transpose().Rows.Select(column => Enumerable.Range(1, code.Q - 1)
                .Select(value => Number(column.Select(entry => code.Field.Multiply(entry, value)), code.Q)).ToArray()),
        ];
        return new(code, meter, code.Field.Characteristic, size, [0], moves);
    }

    public static CosetTable Of(ListedWords code)
    {
        var (meter, size) = Planned(code, code.N);
        int[][] moves =
        [
            .. Enumerable.Range(0, code.N)
                .Select(i => Enumerable.Range(1, code.Q - 1).Select(a => a * (int)Math.Pow(code.Q, i)).ToArray()),
        ];
        return new(
            code, meter, code.Q, size, [.. code.Walk(new("codewords", code.Limit)).Select(word => Number(word, code.Q))], moves);
    }

    /// <summary>See <see cref="Packing.Multiplicities"/>.</summary>
    public int[] Multiplicities(int e)
    {
        if (Radius != e + 1)
        {
            return [];
        }

        var cost = 20.0 * codewords.Length * (double)NumberTheory.SphereVolume(code.N, e + 1, code.Q);
        new Meter("packing", code.Limit).Fit(distances.Length, MostEntries / 4, "cosets").Plan(cost);
        var counts = new int[distances.Length];
        Array.ForEach(codewords, word => Spread(word, 0, 0));
        return [.. counts.Where((_, at) => distances[at] >= e).Distinct().Order()];

        void Spread(int at, int errors, int from)
        {
            counts[at] += errors >= e ? 1 : 0;
            for (var position = from; errors <= e && position < moves.Length; position++)
            {
                foreach (var move in moves[position])
                {
                    Spread(Add(at, move), errors + 1, position + 1);
                }
            }
        }
    }

    private static (Meter Meter, int Size) Planned(WordSet code, int symbols)
    {
        var size = Math.Pow(code.Q, symbols);
        var meter = new Meter("coset leaders", code.Limit).Plan((size + (50.0 * symbols)) * code.N * (code.Q - 1));
        return (meter.Fit(size, MostEntries, "cosets"), (int)size);
    }

    private static int Number(IEnumerable<int> symbols, int q) => symbols.Aggregate(0, (number, symbol) => (number * q) + symbol);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Relax(Span<byte> to, ReadOnlySpan<byte> from, ReadOnlySpan<int> places)
    {
        for (var i = 0; i < to.Length; i++)
        {
            // The lesser of the two, without a branch that could not be foreseen.
            var gain = from[places[i]] + 1 - to[i];
            to[i] += (byte)(gain & (gain >> 31));
        }
    }

    private int Add(int a, int b)
    {
        var sum = radix == 2 ? a ^ b : 0;
        for (var unit = 1; radix > 2 && (a | b) != 0; (a, b, unit) = (a / radix, b / radix, unit * radix))
        {
            sum += ((a % radix) + (b % radix)) % radix * unit;
        }

        return sum;
    }

    /// <summary>The low digits of a move are added by a table, and the high ones once for each run of the low.</summary>
    private void Allow(int move, Meter meter)
    {
        var run = 1;
        while ((long)run * run < distances.Length)
        {
            run *= radix;
        }

        int[] places = [.. Enumerable.Range(0, run).Select(low => Add(low, move % run))];
        for (var high = 0; high < distances.Length / run; high++)
        {
            Relax(distances.AsSpan(high * run, run), distances.AsSpan(Add(high, move / run) * run, run), places);
        }

        meter.Spend(distances.Length);
    }
}
