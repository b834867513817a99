using HwCodec.Algebra;

namespace HwCodec.Codes.Cyclic;

/// <summary>What a shift register computes: remainders modulo a monic generator that has a constant term.</summary>
internal static class Remainders
{
    /// <summary>x to a power of either sign.</summary>
    public static Polynomial XTo(this Polynomial generator, long power)
    {
        var field = generator.Field;
        var overX = new Polynomial(field, generator.Coefficients.Skip(1)) * field.Negate(field.Inverse(generator[0]));
        return (power < 0 ? overX : Polynomial.Monomial(field, 1)).PowerMod(Math.Abs(power), generator);
    }

    /// <summary>A remainder, lowest degree first, and then the same times x, x² and so on without end.</summary>
    public static IEnumerable<int[]> Shifts(this Polynomial generator, Polynomial start)
    {
        for (var remainder = (start % generator).ToArray(generator.Degree); ;)
        {
            yield return remainder;
            var top = remainder[^1];
            remainder = [0, .. remainder.AsSpan(..^1)];
            generator.Field.AddScaled(remainder, generator.Coefficients.AsSpan()[..^1], generator.Field.Negate(top));
        }
    }

    /// <summary>So many powers of x, rising from x^<paramref name="from"/>.</summary>
    public static int[][] Powers(this Polynomial generator, long from, int count) =>
        [.. generator.Shifts(generator.XTo(from)).Take(count)];
}
