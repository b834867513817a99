using System.Numerics;

namespace HwCodec.Algebra;

/// <summary>The little number theory that codes need.</summary>
public static class NumberTheory
{
    /// <summary>The remainder from 0 to <paramref name="modulus"/> - 1, also for a negative value.</summary>
    public static int Mod(long value, int modulus)
    {
        var remainder = (int)(value % modulus);
        return remainder < 0 ? remainder + modulus : remainder;
    }

    /// <summary>The greatest common divisor, never negative.</summary>
    public static int Gcd(int a, int b) => b == 0 ? Math.Abs(a) : Gcd(b, a % b);

    /// <summary>The least common multiple of two positive numbers.</summary>
    internal static int Lcm(int a, int b) => a / Gcd(a, b) * b;

    /// <summary>Whether <paramref name="n"/> is a prime.</summary>
    public static bool IsPrime(long n) => n > 1 && PrimeFactors(n)[0] == n;

    /// <summary>The distinct primes that divide <paramref name="n"/>, ascending.</summary>
    public static IReadOnlyList<long> PrimeFactors(long n)
    {
        var primes = new List<long>();
        for (var p = 2L; p <= n / p; p++)
        {
            if (n % p == 0)
            {
                primes.Add(p);
                while (n % p == 0)
                {
                    n /= p;
                }
            }
        }

        return n > 1 ? [.. primes, n] : primes;
    }

    /// <summary>Writes <paramref name="n"/> as a power of a prime, or returns null if it is none.</summary>
    public static (int Prime, int Exponent)? AsPrimePower(int n) =>
        PrimeFactors(n) is [var p] ? ((int)p, (int)Math.Round(Math.Log(n, p))) : null;

    /// <summary>The smallest e above 0 with a^e = 1 modulo <paramref name="n"/>. The two must be coprime.</summary>
    public static int MultiplicativeOrder(int a, int n) => CyclotomicCoset(1, a, n).Count;

    /// <summary>The residues i, iq, iq², ... modulo <paramref name="n"/>, in that order. q and n must be coprime.</summary>
    public static IReadOnlyList<int> CyclotomicCoset(int i, int q, int n)
    {
        if (n < 1 || Gcd(q, n) != 1)
        {
            throw new ArgumentException($"n must be positive and coprime to {q}, not {n}", nameof(n));
        }

        List<int> coset = [Mod(i, n)];
        for (var next = Mod((long)i * q, n); next != coset[0]; next = Mod((long)next * q, n))
        {
            coset.Add(next);
        }

        return coset;
    }

    /// <summary>All cyclotomic cosets of q modulo n, each led by its smallest member, ascending.</summary>
    public static IEnumerable<IReadOnlyList<int>> CyclotomicCosets(int q, int n)
    {
        var seen = new HashSet<int>();
        for (var i = 0; i < n; i++)
        {
            if (!seen.Contains(i))
            {
                var coset = CyclotomicCoset(i, q, n);
                seen.UnionWith(coset);
                yield return coset;
            }
        }
    }

    /// <summary>The number of ways to choose k of n; 0 unless 0 ≤ k ≤ n.</summary>
    public static BigInteger Binomial(int n, int k)
    {
        BigInteger ways = k < 0 || k > n ? 0 : 1;
        for (var i = 0; i < Math.Min(k, n - k); i++)
        {
            ways = ways * (n - i) / (i + 1);
        }

        return ways;
    }

    /// <summary>How many words of n symbols, each one of q, lie within <paramref name="radius"/> of a given one.</summary>
    public static BigInteger SphereVolume(int n, int radius, int q)
    {
        BigInteger volume = 0, shell = 1;
        for (var i = 0; i <= Math.Min(radius, n); i++)
        {
            volume += shell;
            shell = shell * (n - i) * (q - 1) / (i + 1);
        }

        return volume;
    }
}
