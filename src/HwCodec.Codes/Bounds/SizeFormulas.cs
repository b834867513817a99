using System.Numerics;
using HwCodec.Algebra;
using static HwCodec.Algebra.NumberTheory;

namespace HwCodec.Codes.Bounds;

/// <summary>
/// Each bound on the number of words at just one length and distance, in whole numbers. Null where it says nothing.
/// </summary>
internal static class SizeFormulas
{
    public static BigInteger Gilbert(int n, int d, int q) => ((BigInteger.Pow(q, n) - 1) / SphereVolume(n, d - 1, q)) + 1;

    /// <summary>A dimension that some linear code has: columns can be added while d - 2 of them do not span everything.</summary>
    public static int VarshamovDimension(int n, int d, int q) => n - 1 - FloorLog(SphereVolume(n - 1, d - 2, q), q);

    public static BigInteger Singleton(int n, int d, int q) => BigInteger.Pow(q, n - d + 1);

    public static BigInteger Hamming(int n, int d, int q) => BigInteger.Pow(q, n) / SphereVolume(n, (d - 1) / 2, q);

    public static BigInteger? Plotkin(int n, int d, int q) =>
        ((long)d * q) - ((long)n * (q - 1)) is > 0 and var margin ? (long)d * q / margin : null;

    /// <summary>For a binary code of even distance.</summary>
    public static BigInteger? RefinedPlotkin(int n, int d) => n < 2 * d ? 2 * (d / ((2 * d) - n)) : n == 2 * d ? 4 * d : null;

    /// <summary>The least length of a linear code.</summary>
    public static int GriesmerLength(int k, int d, int q) =>
        k == 0 ? 0 : d == 1 ? k : d + GriesmerLength(k - 1, (d + q - 1) / q, q);

    public static int GriesmerDimension(int n, int d, int q) =>
        Enumerable.Range(1, n).TakeWhile(k => GriesmerLength(k, d, q) <= n).Count();

    /// <summary>The most codewords in a sphere of radius r.</summary>
    public static Rational? InSphere(int n, int d, int q, int r)
    {
        var thetaN = (long)(q - 1) * n;
        var excess = ((long)q * r * r) - (2 * thetaN * r) + (thetaN * d);
        return (long)q * r <= thetaN && excess > 0 ? new Rational(thetaN * d, excess) : default(Rational?);
    }

    /// <summary>Some sphere holds at least the average number of codewords.</summary>
    public static BigInteger Elias(int n, int q, int r, Rational inSphere) =>
        inSphere.Numerator * BigInteger.Pow(q, n) / (inSphere.Denominator * SphereVolume(n, r, q));

    /// <summary>At the best radius.</summary>
    public static BigInteger? Elias(int n, int d, int q)
    {
        var (volume, best, least) = (BigInteger.Zero, 0, double.PositiveInfinity);
        foreach (var (r, shell) in Krawtchouk.At(0, n, q).Index())
        {
            if (InSphere(n, d, q, r) is not { } most)
            {
                break;
            }

            var log = BigInteger.Log(most.Floor) - BigInteger.Log(volume += shell);
            (best, least) = log < least ? (r, log) : (best, least);
        }

        return Elias(n, q, best, InSphere(n, d, q, best)!.Value.Floor);
    }

    /// <summary>Johnson's two bounds on the binary words of one weight.</summary>
    public static BigInteger ConstantWeight(int n, int d, int weight)
    {
        var (half, lighter, most) = ((d + 1) / 2, Math.Min(weight, n - weight), BigInteger.One);
        for (long w = half, length = n - lighter + half; w <= lighter; w++, length++)
        {
            most = length * most / w;
            most = (half * length) - (w * (length - w)) is > 0 and var margin
                ? BigInteger.Min(most, half * length / margin)
                : most;
        }

        return most;
    }

    /// <summary>For a binary code of odd distance: the spheres leave out some of the words at distance e + 1.</summary>
    public static BigInteger Johnson(int n, int d)
    {
        var (e, perWord) = (d / 2, n / ((d / 2) + 1));
        var outside = BigInteger.Max(0, Binomial(n, e + 1) - (Binomial(d, e) * ConstantWeight(n, d, d)));
        return (BigInteger.One << n) * perWord / ((SphereVolume(n, e, 2) * perWord) + outside);
    }

    /// <summary>Some shift of a binary code has at least its share of the words of any one weight.</summary>
    public static BigInteger Bassalygo(int n, int d) =>
        Krawtchouk.At(0, n, 2).Take((n / 2) + 1).Select((words, weight) => (ConstantWeight(n, d, weight) << n) / words).Min();

    /// <summary>For a binary code that holds the complement of each word.</summary>
    public static BigInteger? Grey(int n, int d) =>
        2 * d <= n && n - ((n - (2L * d)) * (n - (2 * d))) is > 0 and var margin ? 8L * d * (n - d) / margin : null;

    /// <summary>The largest k with q^k ≤ value; -1 for 0.</summary>
    public static int FloorLog(BigInteger value, int q)
    {
        var near = value.IsZero ? 0 : (int)Math.Round(BigInteger.Log(value, q));
        return BigInteger.Pow(q, near) <= value ? near : near - 1;
    }
}
