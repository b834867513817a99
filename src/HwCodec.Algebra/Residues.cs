namespace HwCodec.Algebra;

/// <summary>
/// Polynomials over GF(p) modulo a monic one, as base-p digits: the slow arithmetic that fills a field's tables.
/// </summary>
internal sealed record Residues(int Prime, int Modulus, int Degree, int Count)
{
    public int X => TimesX(1);

    /// <summary>A reducible modulus has a factor of at most half its degree, and that factor has no inverse.</summary>
    public bool IsField =>
        IsGenerator(X) || Enumerable.Range(1, (int)Math.Pow(Prime, (Degree / 2) + 1) - 1).All(a => Power(a, Count - 1) == 1);

    /// <summary>Null unless p is a prime and the modulus is monic and of a size that fields may have.</summary>
    public static Residues? Of(int p, int modulus)
    {
        if (!NumberTheory.IsPrime(p) || modulus < p)
        {
            return null;
        }

        var (degree, count) = (0, 1);
        while (modulus / count >= p)
        {
            (degree, count) = (degree + 1, count * p);
        }

        return modulus / count == 1 && count <= GaloisField.MaxOrder ? new(p, modulus, degree, count) : null;
    }

    /// <summary>a + factor · b, digit by digit.</summary>
    public static int AddScaled(int p, int a, int b, int factor)
    {
        if (p == 2)
        {
            return a ^ (b * factor);
        }

        var sum = 0L;
        for (var weight = 1L; (a | b) != 0; a /= p, b /= p, weight *= p)
        {
            sum += weight * (((a % p) + ((long)(b % p) * factor)) % p);
        }

        return (int)sum;
    }

    public bool IsGenerator(int a) =>
        Power(a, Count - 1) == 1 && NumberTheory.PrimeFactors(Count - 1).All(factor => Power(a, (Count - 1) / factor) != 1);

    public int Multiply(int a, int b)
    {
        var product = 0;
        for (; b != 0; b /= Prime, a = TimesX(a))
        {
            product = AddScaled(Prime, product, a, b % Prime);
        }

        return product;
    }

    private int TimesX(int a)
    {
        var (top, rest) = Math.DivRem(a, Count / Prime);
        return AddScaled(Prime, rest * Prime, Modulus - Count, top == 0 ? 0 : Prime - top);
    }

    private int Power(int a, long e) => e == 0 ? 1 : Multiply(Power(Multiply(a, a), e / 2), e % 2 == 0 ? 1 : a);
}
