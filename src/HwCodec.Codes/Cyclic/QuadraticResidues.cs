using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Cyclic;

/// <summary>The generators of quadratic-residue codes.</summary>
internal static class QuadraticResidues
{
    /// <summary>The nonzero squares modulo a prime.</summary>
    public static HashSet<int> Of(int n) => [.. Enumerable.Range(1, n / 2).Select(i => i * i % n)];

    /// <summary>
    /// The sum T of x^r over the squares takes one value at the roots β^square, and another at the rest. By Gauss, those
    /// solve y² + y + (1 ∓ n)/4 = 0. Which set is which depends on β. Over GF(2), and where the field of β is too large, the
    /// residues are where T is the smaller value that is not T(1).
    /// </summary>
    public static Polynomial Generator(GaloisField field, int n, bool ofNonresidues)
    {
        var squares = Of(n);
        var sum = new Polynomial(field, Enumerable.Range(0, n).Select(i => squares.Contains(i) ? 1 : 0));
        var gauss = new Polynomial(field, NumberTheory.Mod((n % 4 == 1 ? 1 - n : 1 + n) / 4, field.Characteristic), 1, 1);
        var value = AtFirstRoot(sum, n)
            ?? Enumerable.Range(0, field.Order).First(y => gauss.Evaluate(y) == 0 && y != sum.Evaluate(1));

        var ones = new Polynomial(field, Enumerable.Repeat(1, n));
        var generator = Polynomial.Gcd(ones, sum - new Polynomial(field, value));
        return ofNonresidues ? ones / generator : generator;
    }

    /// <summary>The value at the first power of alpha whose order is n, in the default field that has one.</summary>
    private static int? AtFirstRoot(Polynomial sum, int n)
    {
        var order = BigInteger.Pow(sum.Field.Order, NumberTheory.MultiplicativeOrder(sum.Field.Order, n));
        if (sum.Field.Order == 2 || order > GaloisField.MaxOrder)
        {
            return null;
        }

        var fields = (order == sum.Field.Order ? sum.Field : GaloisField.Of((int)order)).Over(sum.Field);
        return fields.Restrict(fields.Embed(sum).Evaluate(fields.Field.Exp(((int)order - 1) / n)));
    }
}
