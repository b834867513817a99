using MathNet.Numerics.Integration;

namespace HwCodec.Verification.Channels;

/// <summary>What is sent over Gaussian noise, and what the receiver keeps.</summary>
public enum GaussianLink
{
    /// <summary>Any real signal, received as it is.</summary>
    Gaussian,

    /// <summary>Plus or minus one, received as it is.</summary>
    Bpsk,

    /// <summary>Plus or minus one, of which only the sign is kept.</summary>
    Hard,
}

/// <summary>Closed forms for white Gaussian noise. Every ratio of energy to noise is in dB.</summary>
public static class GaussianChannel
{
    // So many standard deviations out, the density no longer counts.
    private const double Reach = 12;

    /// <summary>The capacity in bits for each real symbol.</summary>
    public static double Capacity(GaussianLink link, double esn0)
    {
        var mean = Amplitude(esn0, 1);
        return link switch
        {
            GaussianLink.Gaussian => Math.Log2(1 + (mean * mean)) / 2,
            GaussianLink.Hard => DiscreteChannel.SymmetricCapacity(Probability.Q(mean)),
            _ => Math.Max(0, 1 - Average(mean, mean - Reach, y => Math.Log2(1 + Math.Exp(-2 * mean * y)))),
        };
    }

    /// <summary>Shannon's limit: the least Eb/N0 at which a rate above 0 and below 1 can be reliable.</summary>
    public static double LeastEbN0(GaussianLink link, double rate) =>
        EbN0For(-rate, ebn0 => -Capacity(link, ebn0 + (10 * Math.Log10(rate))));

    /// <summary>The probability that a hard decision on a bit of a code of that rate is wrong.</summary>
    public static double BitError(double ebn0, double rate = 1) => Probability.Q(Amplitude(ebn0, rate));

    /// <summary>The probability of more than t wrong hard decisions in a word of n bits that carries k.</summary>
    public static double HardWordError(double ebn0, int n, int k, int t) =>
        Probability.MoreThan(t, n, BitError(ebn0, (double)k / n));

    /// <summary>
    /// The probability that the best correlation is wrong in a first-order Reed-Muller code that carries k bits.
    /// </summary>
    public static double BiorthogonalWordError(double ebn0, int k)
    {
        var mean = Amplitude(ebn0, k);
        return Probability.Q(mean) + Average(mean, 0, y => Probability.AnyOf((1 << (k - 1)) - 1, 2 * Probability.Q(y)));
    }

    /// <summary>
    /// The Eb/N0 from -10 to 40 at which a falling curve comes down to a target. A coding gain is the difference of two.
    /// </summary>
    public static double EbN0For(double target, Func<double, double> curve)
    {
        var (low, high) = (-10.0, 40.0);
        while (high - low > 1e-9)
        {
            var middle = (low + high) / 2;
            (low, high) = curve(middle) > target ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>The signal in standard deviations of the noise, for so many times the energy.</summary>
    private static double Amplitude(double decibels, double times) => Math.Sqrt(2 * times * Math.Pow(10, decibels / 10));

    private static double Average(double mean, double from, Func<double, double> of) => SimpsonRule.IntegrateComposite(
        y => of(y) * Math.Exp(-(y - mean) * (y - mean) / 2) / Math.Sqrt(2 * Math.PI), from, mean + Reach, 4000);
}
