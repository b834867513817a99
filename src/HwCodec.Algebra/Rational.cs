using System.Numerics;

namespace HwCodec.Algebra;

/// <summary>An exact fraction in lowest terms. The default is 0.</summary>
public readonly record struct Rational
{
    private readonly BigInteger denominatorLessOne;

    /// <summary>Makes the fraction, whose denominator is not 0.</summary>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        var common = denominator.IsOne ? 1 : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, denominatorLessOne) = (numerator / common, (denominator / common) - 1);
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, from 1 up.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    /// <summary>Whether it is a whole number.</summary>
    public bool IsInteger => denominatorLessOne.IsZero;

    /// <summary>The largest whole number that is not above it.</summary>
    public BigInteger Floor => (Numerator.Sign < 0 ? Numerator - denominatorLessOne : Numerator) / Denominator;

    /// <summary>The natural logarithm, which a double holds when the fraction itself is too large for one.</summary>
    public double Log => BigInteger.Log(Numerator) - BigInteger.Log(Denominator);

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Rational(BigInteger whole) => new(whole, 1);

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Rational(long whole) => new(whole, 1);

    /// <summary>Such as 128/5, or 64.</summary>
    public override string ToString() => IsInteger ? $"{Numerator}" : $"{Numerator}/{Denominator}";
}
