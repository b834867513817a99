namespace HwCodec.Codes.Analysis;

/// <summary>The fate of words of n symbols, each wrong with probability p and then any other of q values alike.</summary>
internal sealed class SymmetricErrors(int n, int q, double p)
{
    private const double Smallest = 1e-300;

    private readonly LogChances logs = new(n);

    /// <param name="distances">The distance distribution of a word; null to make do with bounds.</param>
    /// <param name="d">A lower bound on the distance.</param>
    /// <param name="t">The radius of a bounded-distance decoder, or null.</param>
    /// <param name="words">The words in a frame, which fails if any does.</param>
    public ErrorChances Of(Distribution? distances, int d, int? t, int words)
    {
        double[] counts =
            [.. Enumerable.Range(0, n + 1).Select(w => w < d ? double.NegativeInfinity : distances?[w].Log ?? MostWords(w, d))];
        Chance Wrong(int radius)
        {
            var sum = Enumerable.Range(d, n + 1 - d).Sum(weight => Captured(weight, counts[weight], radius));
            var (wrong, right) = (Math.Min(sum, logs.Tail(d - radius, n, p)), AtMost(radius));

            // No word is flagged, and not all are right: (right + wrong)^words - right^words.
            var frame = wrong * Enumerable.Range(0, words).Sum(i => Math.Pow(right + wrong, i) * Math.Pow(right, words - 1 - i));
            return Stated(frame, distances is not null);
        }

        return t is not { } reach ? new(Wrong(0), null, null) : new(
            Wrong(0),
            Stated(logs.Tail(reach + 1, n, p) * Enumerable.Range(0, words).Sum(i => Math.Pow(AtMost(reach), i)), isExact: true),
            Wrong(reach));
    }

    private Chance Stated(double chance, bool isExact) =>
        chance < Smallest && p is > 0 and < 1 ? new(Smallest, IsExact: false) : new(Math.Min(chance, 1), isExact);

    private double AtMost(int errors) => Enumerable.Range(0, errors + 1).Sum(count => Math.Exp(logs.Exactly(count, n, p)));

    /// <summary>
    /// Words of one weight agree in fewer than weight - (d - 1) / 2 nonzero symbols, and those on one support differ in d places.
    /// </summary>
    private double MostWords(int weight, int d)
    {
        var shared = weight - ((d - 1) / 2);
        return Math.Min(
            logs.Binomial(n, shared) + LogChances.Power(q - 1, shared) - logs.Binomial(weight, shared),
            logs.Binomial(n, weight) + LogChances.Power(q - 1, weight - d + 1));
    }

    /// <summary>The chance to land within the radius of one of so many codewords, by the misses on and off its support.</summary>
    private double Captured(int weight, double logCount, int radius)
    {
        var (sum, fewOutside) = (0.0, 0.0);
        for (var outside = 0; outside <= radius && double.IsFinite(logCount); outside++)
        {
            fewOutside += outside <= n - weight ? Math.Exp(logs.Exactly(outside, n - weight, p)) : 0;
            sum += Math.Exp(logCount + logs.Exactly(weight - (radius - outside), weight, p / (q - 1)) + Math.Log(fewOutside));
        }

        return sum;
    }
}
