using System.Text.RegularExpressions;
using HwCodec.Algebra;

namespace HwCodec.Codes.Naming;

/// <summary>Polynomials as a number whose base-q digits are the coefficients, or as a sum such as x^8+x^4+x^3+x^2+1.</summary>
internal static partial class PolynomialText
{
    public const int MaxDegree = 1 << 16;

    /// <summary>Reads normalized text; null if it is no polynomial over the field.</summary>
    public static Polynomial? Parse(string text, GaloisField field)
    {
        if (NumberText.Parse(text) is { Sign: >= 0 } digits)
        {
            return Polynomial.FromDigits(field, digits);
        }

        var (terms, end) = (new Dictionary<int, int>(), 0);
        for (var term = TermPattern().Match(text); term.Success; end += term.Length, term = term.NextMatch())
        {
            var coefficient = NumberText.Parse(term.Groups["factor"].Value) ?? 1;
            var degree = NumberText.Parse(term.Groups["degree"].Value) ?? (term.Groups["x"].Success ? 1 : 0);
            if (coefficient >= field.Order || degree > MaxDegree
                || !terms.TryAdd((int)degree, term.Value[0] == '-' ? field.Negate((int)coefficient) : (int)coefficient))
            {
                return null;
            }
        }

        return end > 0 && end == text.Length
            ? new(field, Enumerable.Range(0, terms.Keys.Max() + 1).Select(i => terms.GetValueOrDefault(i)))
            : null;
    }

    /// <summary>The form for a spec: hex over GF(2), a sum over other fields.</summary>
    public static string Format(Polynomial polynomial) =>
        polynomial.Field.Order == 2 ? NumberText.Hex(polynomial.ToDigits()) : $"{polynomial}";

    public static string ModulusOf(GaloisField field) =>
        Format(Polynomial.FromDigits(GaloisField.Of(field.Characteristic), field.Modulus));

    [GeneratedRegex(@"\G(?:^|[+-])(?=[0-9x])(?<factor>[0-9]{1,9})?(?:\*?(?<x>x)(?:(?:\^|\*\*)(?<degree>[0-9]{1,9}))?)?")]
    private static partial Regex TermPattern();
}
