using System.Collections.Immutable;

namespace HwCodec.Algebra;

/// <summary>
/// The ring Z4[x]/(h) of 4^m elements, where h is the Hensel lift of the primitive polynomial of GF(2^m). An element is a
/// number whose base-4 digit i is the coefficient of ξ^i, and ξ is x.
/// </summary>
public sealed class GaloisRing
{
    /// <summary>The largest m.</summary>
    public const int MaxDegree = 15;

    private const int LowBits = 0x15555555;

    private readonly int[] powers;
    private readonly int overflow;

    /// <summary>Makes the ring that is <paramref name="field"/> modulo 2.</summary>
    /// <exception cref="ArgumentException">It is not GF(2^m) with a primitive polynomial and m from 2 to 15.</exception>
    public GaloisRing(GaloisField field)
    {
        if (field is not { Characteristic: 2, Degree: >= 2 and <= MaxDegree, HasPrimitiveModulus: true })
        {
            throw new ArgumentException(
                $"the field must be GF(2^m) with a primitive modulus and m from 2 to {MaxDegree}", nameof(field));
        }

        (Field, Modulus) = (field, HenselLift(Polynomial.FromDigits(GaloisField.Of(2), field.Modulus)));
        overflow = Negate(Modulus.SkipLast(1).Select((coefficient, i) => coefficient << (2 * i)).Sum());
        powers = new int[field.Order - 1];
        for (var i = 0; i < powers.Length; i++)
        {
            powers[i] = i == 0 ? 1 : TimesXi(powers[i - 1]);
        }
    }

    /// <summary>What is left of the ring modulo 2.</summary>
    public GaloisField Field { get; }

    /// <summary>The coefficients of h, lowest degree first.</summary>
    public ImmutableArray<int> Modulus { get; }

    /// <summary>
    /// The monic h over Z4 with h(x²) = ±f(x)f(-x), lowest degree first. If f divides x^n - 1 for an odd n, so does h.
    /// </summary>
    /// <exception cref="ArgumentException">The polynomial is zero or not binary.</exception>
    public static ImmutableArray<int> HenselLift(Polynomial f) => f.Field.Order != 2 || f.IsZero
        ? throw new ArgumentException("only a nonzero binary polynomial has a lift", nameof(f))
        : [.. Enumerable.Range(0, f.Degree + 1).Select(degree => 3 & Enumerable.Range(0, f.Degree + 1)
            .Sum(i => f[i] * f[(2 * degree) - i] * ((i + f.Degree) % 2 == 0 ? 1 : -1)))];

    /// <summary>a + b.</summary>
    public static int Add(int a, int b) => a ^ b ^ ((a & b & LowBits) << 1);

    /// <summary>-a.</summary>
    public static int Negate(int a) => a ^ Twice(a);

    /// <summary>a · b.</summary>
    public int Multiply(int a, int b) => b == 0 ? 0 : Add(Scale(a, b & 3), Multiply(TimesXi(a), b >> 2));

    /// <summary>ξ^i, for any i. The order of ξ is 2^m - 1.</summary>
    public int Exp(long i) => powers[NumberTheory.Mod(i, powers.Length)];

    /// <summary>The m coefficients of an element, lowest degree first.</summary>
    public int[] Coordinates(int a) => [.. Enumerable.Range(0, Field.Degree).Select(i => (a >> (2 * i)) & 3)];

    /// <summary>The one way to write an element as Low + 2·High, with each 0 or a power of ξ.</summary>
    public (int Low, int High) Split(int a)
    {
        var low = Representative(a);
        return (low, Representative(Add(a, Negate(low)) >> 1));
    }

    /// <summary>1 / a.</summary>
    /// <exception cref="DivideByZeroException">The element is twice another, and so is no unit.</exception>
    public int Inverse(int a)
    {
        var (low, high) = Split(a);
        var reciprocal = low != 0 ? Exp(-Field.Log(Residue(low))) : throw new DivideByZeroException($"{a} is no unit");
        return Add(reciprocal, Twice(Multiply(high, Multiply(reciprocal, reciprocal))));
    }

    private static int Twice(int a) => (a & LowBits) << 1;

    private static int Scale(int a, int factor) => Add(a * (factor & 1), Twice(a) * (factor >> 1));

    private int TimesXi(int a) => Add((a << 2) & ((1 << (2 * Field.Degree)) - 1), Scale(overflow, a >> ((2 * Field.Degree) - 2)));

    private int Residue(int a) => Coordinates(a).Select((coefficient, i) => (coefficient & 1) << i).Sum();

    private int Representative(int a) => Residue(a) is not 0 and var residue ? powers[Field.Log(residue)] : 0;
}
