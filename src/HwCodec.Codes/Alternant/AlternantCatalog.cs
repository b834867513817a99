using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Alternant;

internal static class AlternantCatalog
{
    public static CatalogEntry[] Entries =>
    [
        Family("goppa", "Goppa, from a seed or a polynomial", "goppa:m=6,t=4,seed=1", "m q poly t seed g n support", Goppa.Build),
        Family("alternant", "Alternant, from locators and multipliers",
            "alternant:m=4,r=4", "m q poly r n support multipliers", Alternant),
        Family("grs", "Generalized Reed-Solomon", "grs:16,10,m=4", "n k m q poly support multipliers", GeneralizedReedSolomon),
        Family("srivastava", "Srivastava", "srivastava:m=5,w=0/1,t=2", "m q poly w t n support multipliers", Srivastava),
        Family("gbch", "Generalized BCH", "gbch:n=15,m=4,p=x,g=x^4", "n m q poly p g", GeneralizedBch),
    ];

    private static AlternantCode Alternant(CodeArguments arguments)
    {
        var keys = AlternantKeys.OverSubfield(arguments);
        var support = keys.Support(excluded: _ => false);
        var (multipliers, rows) = (keys.Multipliers(support.Length), keys.Rows("r", support.Length));
        return new(new(keys.Fields, support, multipliers, rows), $"alternant:{keys.Text},r={rows}");
    }

    // The words (v_i·f(a_i)) are those with the checks y_i = 1 / (v_i · the product of a_i - a_j).
    private static AlternantCode GeneralizedReedSolomon(CodeArguments arguments)
    {
        var (n, k) = arguments.Size();
        var keys = AlternantKeys.OverOneField(arguments, n);
        var (field, support) = (keys.Fields.Field, keys.Support(excluded: _ => false));
        if ((k ?? throw arguments.Missing("k")) >= support.Length)
        {
            throw arguments.Error($"k must be below n = {support.Length}");
        }

        var checks = support.Zip(keys.Multipliers(support.Length), (a, v) =>
            field.Inverse(
                support.Where(b => b != a).Aggregate(v, (product, b) => field.Multiply(product, field.Subtract(a, b)))));
        return new(new(keys.Fields, support, [.. checks], support.Length - k.Value), $"grs:{keys.Text},k={k}");
    }

    private static AlternantCode Srivastava(CodeArguments arguments)
    {
        var keys = AlternantKeys.OverSubfield(arguments);
        var field = keys.Fields.Field;
        var poles = keys.Distinct("w") ?? throw arguments.Missing("w");
        var support = keys.Support(excluded: poles.Contains);
        var t = arguments.Int("t", 1, Math.Max(1, (support.Length - 1) / poles.Length)) ?? 1;

        var divisor = Polynomial.FromRoots(field, poles);
        var checks =
            support.Zip(keys.Multipliers(support.Length), (a, z) => field.Divide(z, field.Power(divisor.Evaluate(a), t)));
        return new(new(keys.Fields, support, [.. checks], poles.Length * t),
            $"srivastava:{keys.Text},w={string.Join('/', poles)},t={t}");
    }

    private static AlternantCode GeneralizedBch(CodeArguments arguments)
    {
        var keys = AlternantKeys.OverSubfield(arguments);
        var field = keys.Fields.Field;
        var n = arguments.Int("n", 2, AlternantKeys.MostPositions) ?? Math.Min(field.Order - 1, AlternantKeys.MostPositions);
        if ((field.Order - 1) % n != 0)
        {
            throw arguments.Error($"n must divide {field.Order - 1}");
        }

        int[] support = [.. Enumerable.Range(0, n).Select(i => field.Exp((field.Order - 1L) / n * i))];
        var (p, g) = (arguments.Polynomial("p", field) ?? new(field, 1), keys.CheckPolynomial(n) ?? throw arguments.Missing("g"));
        if (support.Any(a => p.Evaluate(a) == 0 || g.Evaluate(a) == 0))
        {
            throw arguments.Error($"p and g must have no factor in common with x^{n}-1");
        }

        var checks = support.Select(a => field.Divide(field.Multiply(a, p.Evaluate(a)), g.Evaluate(a)));
        return new(
            new(keys.Fields, support, [.. checks], g.Degree),
            $"gbch:{keys.Text},n={n},p={PolynomialText.Format(p)},g={PolynomialText.Format(g)}");
    }
}
