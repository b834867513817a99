namespace HwCodec.Codes.Analysis;

/// <summary>Binomial probabilities as natural logarithms, so that huge counts can meet tiny chances.</summary>
internal sealed class LogChances
{
    private readonly double[] factorials;

    /// <param name="most">The most trials.</param>
    public LogChances(int most)
    {
        factorials = new double[most + 1];
        for (var i = 2; i <= most; i++)
        {
            factorials[i] = factorials[i - 1] + Math.Log(i);
        }
    }

    public static double Power(double p, int exponent) => exponent == 0 ? 0 : exponent * Math.Log(p);

    public double Binomial(int n, int k) => factorials[n] - factorials[k] - factorials[n - k];

    /// <summary>Just so many hits.</summary>
    public double Exactly(int hits, int trials, double p) =>
        Binomial(trials, hits) + Power(p, hits) + Power(1 - p, trials - hits);

    /// <summary>The plain probability of so many hits or more.</summary>
    public double Tail(int hits, int trials, double p) =>
        Math.Min(1, Enumerable.Range(hits, Math.Max(0, trials + 1 - hits)).Sum(count => Math.Exp(Exactly(count, trials, p))));
}
