using System.Numerics;

namespace HwCodec.Codes.Arithmetic;

/// <summary>Whole numbers as digits, least significant first.</summary>
internal static class Digits
{
    /// <summary>The lowest digits of a number that is not negative.</summary>
    public static int[] Of(BigInteger value, int radix, int count)
    {
        var digits = new int[count];
        for (var at = 0; at < count && !value.IsZero; at++)
        {
            value = BigInteger.DivRem(value, radix, out var digit);
            digits[at] = (int)digit;
        }

        return digits;
    }

    public static BigInteger Value(ReadOnlySpan<int> digits, int radix) =>
        Enumerable.Reverse(digits.ToArray()).Aggregate(BigInteger.Zero, (value, digit) => (value * radix) + digit);

    /// <summary>How many digits a number needs; none for 0.</summary>
    public static int CountOf(BigInteger value, int radix)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(radix, 2);
        return Powers(radix).TakeWhile(power => power <= value).Count();
    }

    /// <summary>1, r, r² and so on, without end.</summary>
    public static IEnumerable<BigInteger> Powers(int radix)
    {
        for (var power = BigInteger.One; ; power *= radix)
        {
            yield return power;
        }
    }

    /// <summary>The remainder that is not negative.</summary>
    public static BigInteger Mod(BigInteger value, BigInteger modulus) => ((value % modulus) + modulus) % modulus;
}
