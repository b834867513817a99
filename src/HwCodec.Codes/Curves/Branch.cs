using HwCodec.Algebra;

namespace HwCodec.Codes.Curves;

/// <summary>A curve near a smooth point, with its coordinates as power series of so many terms.</summary>
internal sealed class Branch
{
    private readonly int precision;
    private readonly Polynomial one;
    private readonly List<Polynomial>[] powers;

    public Branch(Form form, int[] point, int precision)
    {
        (this.precision, one) = (precision, new(form.Field, 1));

        // One coordinate stays 1, one is the parameter, and Newton's method finds the third along with its slope's inverse.
        int[] moving = [.. Enumerable.Range(0, 3).Except([Array.IndexOf(point, 1)])];
        var solved = moving.First(variable => form.Derivative(variable).At(point) != 0);
        var slope = form.Derivative(solved);
        var inverse = one * form.Field.Inverse(slope.At(point));
        powers = [.. point.Select(List<Polynomial> (value, i) =>
            [one, new(form.Field, value, i != solved && moving.Contains(i) ? 1 : 0)])];
        for (var right = 1; right < precision; right *= 2)
        {
            powers[solved] = [one, powers[solved][1] - Times(Expand(form), inverse)];
            inverse += Times(inverse, one - Times(Expand(slope), inverse));
        }
    }

    public Polynomial Expand(Monomial monomial) => Times(Times(Power(0, monomial.X), Power(1, monomial.Y)), Power(2, monomial.Z));

    private Polynomial Expand(Form form) =>
        form.Terms.Select(term => Expand(term.Monomial) * term.Factor).Aggregate((a, b) => a + b);

    private Polynomial Power(int variable, int exponent)
    {
        var known = powers[variable];
        while (known.Count <= exponent)
        {
            known.Add(Times(known[^1], known[1]));
        }

        return known[exponent];
    }

    private Polynomial Times(Polynomial a, Polynomial b) => new(one.Field, (a * b).Coefficients.Take(precision));
}
