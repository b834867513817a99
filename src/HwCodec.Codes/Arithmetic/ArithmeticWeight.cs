using System.Numerics;

namespace HwCodec.Codes.Arithmetic;

/// <summary>
/// The fewest terms c·r^i with |c| &lt; r that add up to a number, and the signed digits that reach it. The radix r is at
/// least 2, and digits come least significant first.
/// </summary>
public static class ArithmeticWeight
{
    /// <summary>The largest modulus that is not r^n ± 1 for which <see cref="Modular"/> searches.</summary>
    public const int MaxSearchedModulus = 1 << 12;

    /// <summary>The non-adjacent form, without leading zeros. It is unique, and no form has fewer nonzero digits.</summary>
    public static int[] Naf(BigInteger x, int radix)
    {
        var (size, count) = (BigInteger.Abs(x), Digits.CountOf((radix + 1) * BigInteger.Abs(x), radix));
        return [.. Digits.Of((radix + 1) * size, radix, count).Zip(Digits.Of(size, radix, count), (a, b) => (a - b) * x.Sign)
            .Skip(1)];
    }

    /// <summary>The arithmetic weight.</summary>
    public static int Of(BigInteger x, int radix) => Naf(x, radix).Count(digit => digit != 0);

    /// <summary>The cyclic non-adjacent forms of <paramref name="n"/> digits, modulo r^n - 1. A few numbers have two.</summary>
    public static int[][] Cnafs(BigInteger x, int radix, int n)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(radix, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(n, 1);
        var modulus = BigInteger.Pow(radix, n) - 1;
        var (value, multiple) = (Digits.Mod(x, modulus), Digits.Mod((radix + 1) * x, modulus));
        BigInteger[] multiples = multiple.IsZero && !value.IsZero ? [0, modulus] : [multiple];
        return Array.ConvertAll<BigInteger, int[]>(multiples, chosen =>
        {
            int[] differences = [.. Digits.Of(chosen, radix, n).Zip(Digits.Of(value, radix, n), (a, b) => a - b)];
            return [.. differences[1..], differences[0]];
        });
    }

    /// <summary>
    /// The least arithmetic weight of any number that equals <paramref name="x"/> modulo <paramref name="modulus"/>.
    /// </summary>
    /// <exception cref="InputException">The modulus is neither r^n ± 1 nor at most <see cref="MaxSearchedModulus"/>.</exception>
    public static int Modular(BigInteger x, int radix, BigInteger modulus)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(modulus, 1);
        var (n, value) = (Digits.CountOf(modulus, radix), Digits.Mod(x, modulus));
        return BigInteger.Pow(radix, n) - 1 == modulus ? InMiddle(value, radix, modulus, n)
            : n > 1 && BigInteger.Pow(radix, n - 1) + 1 == modulus ? (InMiddle(value, radix, modulus, 2 * (n - 1)) + 1) / 2
            : modulus <= MaxSearchedModulus ? Search((int)value, radix, (int)modulus)
            : throw new InputException(
                $"a modulus above {MaxSearchedModulus} must be one more or one less than a power of {radix}");
    }

    /// <summary>Each rotation that lands in the middle of the range stands for one nonzero digit of the cyclic form.</summary>
    private static int InMiddle(BigInteger value, int radix, BigInteger modulus, int rotations)
    {
        var (low, high, count) = (modulus / (radix + 1), radix * modulus / (radix + 1), 0);
        for (; rotations > 0; rotations--, value = value * radix % modulus)
        {
            count += value > low && value <= high ? 1 : 0;
        }

        return count;
    }

    private static int Search(int value, int radix, int modulus)
    {
        HashSet<int> powers = [], reached = [0];
        var power = 1 % modulus;
        while (powers.Add(power))
        {
            power = (int)((long)power * radix % modulus);
        }

        int[] terms = [.. Enumerable.Range(1, Math.Min(radix - 1, modulus)).SelectMany(c => powers.Select(p => c * p % modulus))
            .Distinct().SelectMany(term => new[] { term, modulus - term })];
        var weight = 0;
        for (int[] newest = [0]; !reached.Contains(value); weight++)
        {
            newest = [.. newest.SelectMany(sum => terms.Select(term => (sum + term) % modulus)).Where(reached.Add)];
        }

        return weight;
    }
}
