using System.Collections.Immutable;
using System.Numerics;

namespace HwCodec.Algebra;

/// <summary>An immutable polynomial over a finite field.</summary>
public sealed class Polynomial : IEquatable<Polynomial>
{
    /// <summary>Makes a polynomial from its coefficients, lowest degree first.</summary>
    public Polynomial(GaloisField field, params IEnumerable<int> coefficients)
    {
        ReadOnlySpan<int> all = [.. coefficients];
        if (all.ContainsAnyExceptInRange(0, field.Order - 1))
        {
            throw new ArgumentException($"a coefficient is not an element of {field}", nameof(coefficients));
        }

        (Field, Coefficients) = (field, [.. all.TrimEnd(0)]);
    }

    /// <summary>The field of the coefficients.</summary>
    public GaloisField Field { get; }

    /// <summary>The coefficients, lowest degree first, up to the highest that is not 0.</summary>
    public ImmutableArray<int> Coefficients { get; }

    /// <summary>The degree; -1 for the zero polynomial.</summary>
    public int Degree => Coefficients.Length - 1;

    /// <summary>Whether every coefficient is 0.</summary>
    public bool IsZero => Coefficients.IsEmpty;

    /// <summary>The coefficient of x^degree; 0 outside the polynomial.</summary>
    public int this[int degree] => (uint)degree < (uint)Coefficients.Length ? Coefficients[degree] : 0;

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial a, Polynomial b) => a.AddScaled(b, 1);

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Polynomial a, Polynomial b) => a.AddScaled(b, a.Field.Negate(1));

    /// <summary>The negative.</summary>
    public static Polynomial operator -(Polynomial a) => a * a.Field.Negate(1);

    /// <summary>The product with a field element.</summary>
    public static Polynomial operator *(Polynomial a, int factor) => new Polynomial(a.Field).AddScaled(a, factor);

    /// <summary>The product.</summary>
    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        var (field, product) = (a.SharedField(b), new int[a.Degree + b.Degree + 2]);
        for (var i = 0; i <= b.Degree; i++)
        {
            field.AddScaled(product.AsSpan(i), a.Coefficients.AsSpan(), b[i]);
        }

        return new(field, product);
    }

    /// <summary>The quotient.</summary>
    public static Polynomial operator /(Polynomial a, Polynomial b) => a.DivRem(b).Quotient;

    /// <summary>The remainder.</summary>
    public static Polynomial operator %(Polynomial a, Polynomial b) => a.DivRem(b).Remainder;

    /// <summary>The product with x^count.</summary>
    public static Polynomial operator <<(Polynomial a, int count) =>
        new(a.Field, Enumerable.Repeat(0, count).Concat(a.Coefficients));

    /// <summary>coefficient · x^degree.</summary>
    public static Polynomial Monomial(GaloisField field, int degree, int coefficient = 1) =>
        new Polynomial(field, coefficient) << degree;

    /// <summary>The product of x - root over the roots.</summary>
    public static Polynomial FromRoots(GaloisField field, IEnumerable<int> roots) =>
        roots.Aggregate(new Polynomial(field, 1), (product, root) => product * new Polynomial(field, field.Negate(root), 1));

    /// <summary>The polynomial whose coefficients are the base-q digits of a number: over GF(2), 0xb is x^3+x+1.</summary>
    public static Polynomial FromDigits(GaloisField field, BigInteger digits) => FromDigits(field, digits, field.Order);

    /// <summary>The monic greatest common divisor.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        while (!b.IsZero)
        {
            (a, b) = (b, a % b);
        }

        return a.Monic();
    }

    /// <summary>The quotient and the remainder.</summary>
    public (Polynomial Quotient, Polynomial Remainder) DivRem(Polynomial divisor)
    {
        var scale = SharedField(divisor).Inverse(divisor[divisor.Degree]);
        int[] remainder = [.. Coefficients], quotient = new int[Math.Max(0, Degree - divisor.Degree + 1)];
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = Field.Multiply(remainder[i + divisor.Degree], scale);
            Field.AddScaled(remainder.AsSpan(i), divisor.Coefficients.AsSpan(), Field.Negate(quotient[i]));
        }

        return (new(Field, quotient), new(Field, remainder));
    }

    /// <summary>The value at a field element.</summary>
    public int Evaluate(int x)
    {
        var value = 0;
        for (var i = Degree; i >= 0; i--)
        {
            value = Field.Add(Field.Multiply(value, x), Coefficients[i]);
        }

        return value;
    }

    /// <summary>The formal derivative.</summary>
    public Polynomial Derivative() =>
        new(Field, Coefficients.Select((c, i) => Field.Multiply(c, i % Field.Characteristic)).Skip(1));

    /// <summary>The multiple whose leading coefficient is 1; zero stays zero.</summary>
    public Polynomial Monic() => IsZero ? this : this * Field.Inverse(this[Degree]);

    /// <summary>The coefficients in the opposite order: x^degree · f(1/x).</summary>
    public Polynomial Reverse() => new(Field, Coefficients.Reverse());

    /// <summary>This polynomial to a power that is not negative, modulo another.</summary>
    public Polynomial PowerMod(BigInteger exponent, Polynomial modulus)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        var power = new Polynomial(Field, 1) % modulus;
        for (var square = this % modulus; !exponent.IsZero; exponent >>= 1, square = square * square % modulus)
        {
            power = exponent.IsEven ? power : power * square % modulus;
        }

        return power;
    }

    /// <summary>Whether it has degree 1 or more and no factor of lower degree.</summary>
    public bool IsIrreducible()
    {
        // x^(q^i) - x is the product of the irreducible polynomials whose degree divides i.
        Polynomial x = Monomial(Field, 1), power = x;
        for (var i = 1; i <= Degree / 2; i++)
        {
            power = power.PowerMod(Field.Order, this);
            if (Gcd(this, power - x).Degree > 0)
            {
                return false;
            }
        }

        return Degree > 0;
    }

    /// <summary>The lowest <paramref name="length"/> coefficients, lowest degree first.</summary>
    public int[] ToArray(int length) => [.. Enumerable.Range(0, length).Select(i => this[i])];

    /// <summary>Undoes <see cref="FromDigits(GaloisField, BigInteger)"/>.</summary>
    public BigInteger ToDigits() => Coefficients.Reverse().Aggregate(BigInteger.Zero, (digits, c) => (digits * Field.Order) + c);

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) => Field == other?.Field && Coefficients.SequenceEqual(other.Coefficients);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode() => Coefficients.Aggregate(Field.Modulus, HashCode.Combine);

    /// <summary>The usual form, such as x^3+2x+1, with coefficients in decimal.</summary>
    public override string ToString() =>
        IsZero ? "0" : string.Join('+', Coefficients.Select(Term).Reverse().Where(term => term != ""));

    internal static Polynomial FromDigits(GaloisField field, BigInteger digits, int radix)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(digits);
        var coefficients = new List<int>();
        while (!digits.IsZero)
        {
            digits = BigInteger.DivRem(digits, radix, out var digit);
            coefficients.Add((int)digit);
        }

        return new(field, coefficients);
    }

    private static string Term(int coefficient, int degree) =>
        coefficient == 0 ? ""
        : degree == 0 ? $"{coefficient}"
        : (coefficient == 1 ? "" : $"{coefficient}") + (degree == 1 ? "x" : $"x^{degree}");

    private Polynomial AddScaled(Polynomial other, int factor)
    {
        var sum = ToArray(Math.Max(Degree, other.Degree) + 1);
        SharedField(other).AddScaled(sum, other.Coefficients.AsSpan(), factor);
        return new(Field, sum);
    }

    private GaloisField SharedField(Polynomial other) =>
        Field == other.Field ? Field : throw new ArgumentException("the polynomials are over different fields", nameof(other));
}
