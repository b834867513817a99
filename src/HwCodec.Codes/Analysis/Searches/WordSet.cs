using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>The codewords under analysis, with the figures that others build on. Each is found once.</summary>
internal abstract class WordSet(int n, int q, BigInteger size, WorkLimit limit)
{
    /// <summary>The most words that are held in memory.</summary>
    public const int MostKept = 1 << 22;

    private Bracket? distance, coveringRadius;

    public int N => n;

    public int Q => q;

    public BigInteger Size => size;

    public WorkLimit Limit => limit;

    public Bracket Distance => distance ??= FindDistance();

    /// <summary>A lower bound that costs no new search.</summary>
    public int DistanceSoFar => distance?.Lower ?? Stated.Value;

    public Bracket CoveringRadius => coveringRadius ??= FindCoveringRadius();

    public CosetTable Cosets => field ??= MakeCosets();

    public abstract Distribution Weights { get; }

    public virtual Distribution LeeWeights =>
        q <= 3 ? Weights : CountBy("Lee weights", q / 2, symbol => Math.Min(symbol, q - symbol));

    public abstract Distribution Distances { get; }

    public abstract Distribution DualDistances { get; }

    /// <summary>What the construction says of the distance.</summary>
    protected abstract Distance Stated { get; }

    /// <summary>What the construction says of the covering radius.</summary>
    protected virtual Bracket StatedCovering => new(0, n);

    /// <summary>Every word. The array may be reused.</summary>
    protected abstract IEnumerable<int[]> All { get; }

    /// <summary>Every word, at the price of some steps a symbol. The array may be reused.</summary>
    public IEnumerable<int[]> Walk(Meter meter) => Walk(meter, () => All, (double)size);

    public virtual Distribution CountBy(string task, int heaviestSymbol, Func<int, int> weightOf)
    {
        var words = Walk(new(task, limit));
        var counts = new long[(n * heaviestSymbol) + 1];
        foreach (var word in words)
        {
            counts[word.Sum(weightOf)]++;
        }

        return Distribution.Of(counts);
    }

    public virtual IReadOnlyList<int[]> Nearest(IReadOnlyList<int> word)
    {
        var (least, nearest) = (n, new List<int[]>());
        foreach (var codeword in Walk(new("nearest codewords", limit)))
        {
            var apart = Enumerable.Range(0, n).Count(i => codeword[i] != word[i]);
            if (apart < least)
            {
                (least, nearest) = (apart, []);
            }

            nearest.AddRange(apart == least ? [[.. codeword]] : []);
        }

        return nearest;
    }

    protected IEnumerable<int[]> Walk(Meter meter, Func<IEnumerable<int[]>> words, double count)
    {
        var each = 50 + (8.0 * n);
        meter.Plan(count * each);
        return words().Select(word =>
        {
            meter.Spend(each);
            return word;
        });
    }

    /// <summary>The steps of a MacWilliams transform from so many weights.</summary>
    protected double TransformCost(double weights) => weights * (n + 1) * (150 + (n * Math.Log2(q) / 6));

    protected Distribution Transform(Distribution from)
    {
        var cost = TransformCost(from.Weights.Count());
        var meter = FitCounts(new("MacWilliams transform", limit)).Plan(cost);
        return from.MacWilliams(q, () => meter.Spend(cost / (n + 1)));
    }

    protected Meter FitCounts(Meter meter) => meter.Fit((double)n * n * Math.Log2(q) / 8, 1 << 29, "bytes");

    protected abstract Bracket FindDistance();

    protected abstract CosetTable MakeCosets();

    /// <summary>Failing the table, spheres must cover the space, and by Delsarte the dual has at least as many weights.</summary>
    private Bracket FindCoveringRadius()
    {
        var (lower, upper) = StatedCovering;
        if (lower < upper && Meter.Within(() => Cosets) is { } table)
        {
            return Bracket.Exactly(table.Radius);
        }

        var cosets = BigInteger.Pow(q, n);
        var (radius, volume) = (0, BigInteger.Zero);
        using var shells = Krawtchouk.At(0, n, q).GetEnumerator();
        for (cosets = (cosets + size - 1) / size; lower < upper && shells.MoveNext() && (volume += shells.Current) < cosets;)
        {
            radius++;
        }

        lower = Math.Max(lower, radius);
        return new(
            lower,
            lower < upper && Meter.Within(() => DualDistances) is { } dual ? Math.Min(upper, dual.Weights.Count() - 1) : upper);
    }
}
