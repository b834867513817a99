using System.Text.RegularExpressions;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Curves;

/// <summary>The exponents of x, y and z, which are the variables 0, 1 and 2.</summary>
internal readonly record struct Monomial(int X, int Y, int Z)
{
    public int Degree => X + Y + Z;

    public int this[int variable] => variable switch { 0 => X, 1 => Y, _ => Z };

    public static Monomial operator *(Monomial a, Monomial b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Monomial Of(Func<int, int> exponent) => new(exponent(0), exponent(1), exponent(2));

    public static IEnumerable<Monomial> All(int degree) =>
        from x in Enumerable.Range(0, degree + 1)
        from y in Enumerable.Range(0, degree + 1 - x)
        select new Monomial(x, y, degree - x - y);

    public bool Divides(Monomial other) => X <= other.X && Y <= other.Y && Z <= other.Z;

    public int At(int[] point, GaloisField field) =>
        field.Multiply(field.Multiply(field.Power(point[0], X), field.Power(point[1], Y)), field.Power(point[2], Z));
}

internal readonly record struct Term(int Factor, Monomial Monomial);

/// <summary>A homogeneous polynomial in x, y and z.</summary>
internal sealed partial class Form(GaloisField field, IEnumerable<Term> terms)
{
    private const string Variables = "xyz";

    public GaloisField Field { get; } = field;

    /// <summary>The nonzero terms, with the highest power of x first, and then of y.</summary>
    public Term[] Terms { get; } =
        [.. terms.Where(term => term.Factor != 0).OrderByDescending(term => (term.Monomial.X, term.Monomial.Y))];

    public int Degree => Terms[0].Monomial.Degree;

    /// <summary>Reads normalized text such as x^3y+2y^3z-z^3x; null unless it has different terms of one degree.</summary>
    public static Form? Parse(string text, GaloisField field)
    {
        var matches = TermPattern().Matches(text);
        Term[] terms = [.. matches.Select(Read)];
        return terms is [var first, ..] && matches.Sum(match => match.Length) == text.Length
            && terms.All(term => term.Factor != 0 && term.Monomial.Degree == first.Monomial.Degree)
            && terms.DistinctBy(term => term.Monomial).Count() == terms.Length
            ? new(field, terms)
            : null;

        Term Read(Match match)
        {
            var typed = NumberText.Parse(match.Groups["factor"].Value) ?? 1;
            var factor = typed < field.Order ? (int)typed : 0;
            var powers = match.Groups["power"].Captures.ToLookup(
                power => power.Value[0], power => (int)(NumberText.Parse(power.Value[1..].TrimStart('^')) ?? 1));
            return new(match.Value[0] == '-' ? field.Negate(factor) : factor, Monomial.Of(i => powers[Variables[i]].Sum()));
        }
    }

    public int At(int[] point) =>
        Terms.Aggregate(0, (sum, term) => Field.Add(sum, Field.Multiply(term.Factor, term.Monomial.At(point, Field))));

    public Form Derivative(int variable) => new(Field, Terms.Select(term => new Term(
        Field.Multiply(term.Factor, term.Monomial[variable] % Field.Characteristic),
        term.Monomial * Monomial.Of(i => i == variable ? -1 : 0))));

    public override string ToString() => string.Join('+', Terms.Select(term => (term.Factor == 1 ? "" : $"{term.Factor}")
        + string.Concat(Variables.Select((name, i) =>
            term.Monomial[i] switch { 0 => "", 1 => $"{name}", var e => $"{name}^{e}" }))));

    [GeneratedRegex(@"\G(?:^|[+-])(?<factor>[0-9]{1,9})?(?:\*?(?<power>[xyz](?:\^[0-9]{1,4})?)){1,32}")]
    private static partial Regex TermPattern();
}
