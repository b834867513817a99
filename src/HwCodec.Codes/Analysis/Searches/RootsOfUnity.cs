using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>The powers of a root β of order n, where n is coprime to q, and their minimal polynomials over GF(q).</summary>
internal sealed class RootsOfUnity
{
    /// <summary>The longest n when the field of β is too large to build.</summary>
    public const int LongestWithoutField = 2047;

    /// <param name="field">GF(q).</param>
    /// <param name="n">The order of β.</param>
    /// <param name="splitting">A field that holds β; by default the smallest.</param>
    public RootsOfUnity(GaloisField field, int n, GaloisField? splitting = null)
    {
        var cosets = NumberTheory.CyclotomicCosets(field.Order, n).ToList();
        var order = Math.Pow(field.Order, cosets.Max(coset => coset.Count));
        splitting ??= order == field.Order ? field : order <= GaloisField.MaxOrder ? GaloisField.Of((int)order) : null;
        if (splitting?.Over(field) is { } fields)
        {
            (Fields, Beta) = (fields, splitting.Exp((splitting.Order - 1) / n));
            Factors = [.. cosets.Select(coset => (coset, fields.MinimalPolynomial(splitting.Power(Beta, coset[0]))))];
            return;
        }

        if (n > LongestWithoutField)
        {
            throw new WorkLimitException($"x^{n}-1 splits in no field of up to {GaloisField.MaxOrder} elements, "
                + $"and without one it is factored up to a degree of {LongestWithoutField}");
        }

        // β is x modulo a factor that divides no x^m - 1 of lower degree.
        var factors = Split(field, n, cosets);
        var modulus = factors.First(f => NumberTheory.PrimeFactors(n).All(p => !(Cycle(field, n / (int)p) % f).IsZero));
        var powers = modulus.Powers(0, n);
        bool Vanishes(Polynomial f, int j)
        {
            var sum = new int[modulus.Degree];
            foreach (var (i, coefficient) in f.Coefficients.Index())
            {
                field.AddScaled(sum, powers[i * j % n], coefficient);
            }

            return !sum.AsSpan().ContainsAnyExcept(0);
        }

        Factors = [.. cosets.Select(coset => (coset, factors.First(f => f.Degree == coset.Count && Vanishes(f, coset[0]))))];
    }

    /// <summary>The field of β, unless it is too large to build.</summary>
    public FieldExtension? Fields { get; }

    /// <summary>β in that field.</summary>
    public int Beta { get; }

    /// <summary>The irreducible factors of x^n - 1, each with the j for which β^j is a root.</summary>
    public IReadOnlyList<(IReadOnlyList<int> Coset, Polynomial Factor)> Factors { get; }

    public static Polynomial Cycle(GaloisField field, int n, int constant = 1) =>
        Polynomial.Monomial(field, n) - new Polynomial(field, constant);

    /// <summary>
    /// The sum of x^j over a coset is a constant modulo each factor, and some coset tells any two factors apart.
    /// </summary>
    private static List<Polynomial> Split(GaloisField field, int n, List<IReadOnlyList<int>> cosets)
    {
        List<Polynomial> factors = [Cycle(field, n)];
        foreach (var coset in cosets.TakeWhile(_ => factors.Count < cosets.Count))
        {
            var sum = new Polynomial(field, Enumerable.Range(0, n).Select(i => coset.Contains(i) ? 1 : 0));
            factors =
            [
                .. factors.SelectMany(factor => (sum % factor) is { Degree: > 0 } rest
                    ? Enumerable.Range(0, field.Order)
                        .Select(c => Polynomial.Gcd(factor, rest - new Polynomial(field, c))).Where(f => f.Degree > 0)
                    : [factor]),
            ];
        }

        return factors;
    }
}
