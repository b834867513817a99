using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Curves;

internal static class CurveCatalog
{
    private const int LargestField = 256;
    private const int HighestDegree = 10;
    private const int MostPoints = 513;

    private static readonly int[] HermitianRoots = [2, 3, 4, 5, 7, 8];

    public static CatalogEntry[] Entries =>
    [
        Family("hermitian", "Algebraic geometry: r^3 points of the Hermitian curve over GF(r^2)", "hermitian:8,2",
            "n k degree q poly", Hermitian),
        Family("klein", "Algebraic geometry: 23 points of the Klein quartic over GF(8)", "klein:23,8", "n k degree poly", Klein),
        Family("plane-curve", "Algebraic geometry: any smooth plane curve", "plane-curve:f=x^3+y^3+z^3,q=4,degree=1",
            "f degree q poly", Plane),
    ];

    private static CurveCode Hermitian(CodeArguments arguments)
    {
        var (n, q) = (arguments.Size().N, arguments.Field()?.Order);
        var r = HermitianRoots.FirstOrDefault(r =>
            (n ?? q) is not null && (n ?? r * r * r) == r * r * r && (q ?? r * r) == r * r);
        if (r == 0)
        {
            throw arguments.Error($"give n or q, with n = r^3 and q = r^2 for r = {string.Join(", ", HermitianRoots)}");
        }

        // On this curve the order bound is the distance, by a theorem of Yang and Kumar.
        var field = arguments.FieldOfPolynomial("poly", GaloisField.Of(r).Characteristic, r * r) ?? GaloisField.Of(r * r);
        return OnePoint(arguments, OnePointCurve.Hermitian(field, r), LinearCatalog.FieldKeys(field), isExact: true);
    }

    private static CurveCode Klein(CodeArguments arguments)
    {
        var field = arguments.FieldOfPolynomial("poly", 2, 8) ?? GaloisField.Of(8);
        return OnePoint(arguments, OnePointCurve.Klein(field), $",poly={PolynomialText.ModulusOf(field)}", isExact: false);
    }

    private static CurveCode OnePoint(CodeArguments arguments, OnePointCurve curve, string fieldKeys, bool isExact)
    {
        var (all, n) = (curve.Functions, curve.Functions.Orders.Length);
        if (arguments.Size().N is { } typed && typed != n)
        {
            throw arguments.Error($"n is {n}, not {typed}");
        }

        var k = arguments.Int("k", 1, n - 1) ?? (arguments.Int("degree", 0, all.Orders[^1] - 1) is { } degree
            ? all.Orders.Count(order => order <= degree)
            : throw arguments.Missing("k"));
        var code = all.First(k);
        var decoder = new VotingDecoder(code, all, all);
        return new(
            code.Values,
            $"{arguments.Entry.Name}:{n},{k}{fieldKeys}",
            new(decoder.OrderBound, isExact),
            new(decoder),
            [new("genus", curve.Genus), new("pole_orders", string.Join(' ', code.Orders))]);
    }

    private static CurveCode Plane(CodeArguments arguments)
    {
        var field = arguments.SymbolField();
        var form = Form.Parse(arguments.Text("f") ?? throw arguments.Missing("f"), field) ?? throw arguments.Error(
            $"f must be different terms of one degree in x, y and z, with factors below {field.Order}, like x^3y+y^3z+z^3x");
        var curve = new PlaneCurve(form);
        var fault = field.Order > LargestField ? $"q is at most {LargestField}"
            : form.Degree is < 1 or > HighestDegree ? $"f must have a degree from 1 to {HighestDegree}, not {form.Degree}"
            : !curve.IsSmooth() ? $"the curve has a singular point, over {field} or an extension; it must be smooth"
            : curve.Points.Length <= form.Degree || curve.Points.Length > MostPoints
                ? $"the curve has {curve.Points.Length} points over {field}; it needs from {form.Degree + 1} to {MostPoints}"
            : null;
        var n = fault is null ? curve.Points.Length : throw arguments.Error(fault);
        var degree = arguments.Int("degree", 1, (n - 1) / form.Degree) ?? throw arguments.Missing("degree");
        return new(
            curve.Values(degree),
            $"plane-curve:f={form},degree={degree}{LinearCatalog.FieldKeys(field)}",
            new(n - (degree * form.Degree), IsExact: false),
            new(() => curve.Decoder(degree)),
            [new("genus", curve.Genus)]);
    }
}
