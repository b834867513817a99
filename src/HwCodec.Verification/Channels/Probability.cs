using MathNet.Numerics;

namespace HwCodec.Verification.Channels;

/// <summary>Formulas that stay accurate for very small chances.</summary>
internal static class Probability
{
    /// <summary>The chance that a standard normal variable exceeds x.</summary>
    public static double Q(double x) => SpecialFunctions.Erfc(x / Math.Sqrt(2)) / 2;

    public static double InverseQ(double chance) => Math.Sqrt(2) * SpecialFunctions.ErfcInv(2 * chance);

    public static double AnyOf(int trials, double chance) =>
        chance >= 1 ? 1 : Math.Abs(SpecialFunctions.Expm1(trials * SpecialFunctions.Log1p(-chance)));

    /// <summary>The upper tail of the binomial distribution.</summary>
    public static double MoreThan(int hits, int trials, double chance)
    {
        if (hits >= trials || chance is <= 0 or >= 1)
        {
            return hits < trials && chance > 0 ? 1 : 0;
        }

        var (logHit, logMiss, sum) = (Math.Log(chance), SpecialFunctions.Log1p(-chance), 0.0);
        for (var count = hits + 1; count <= trials; count++)
        {
            var term = Math.Exp(SpecialFunctions.BinomialLn(trials, count) + (count * logHit) + ((trials - count) * logMiss));
            sum += term;
            if (count > trials * chance && term <= sum * 1e-17)
            {
                break;
            }
        }

        return Math.Min(sum, 1);
    }

    /// <summary>The entropy of a distribution, in bits.</summary>
    public static double Entropy(params IEnumerable<double> chances) => -chances.Where(p => p > 0).Sum(p => p * Math.Log2(p));
}
