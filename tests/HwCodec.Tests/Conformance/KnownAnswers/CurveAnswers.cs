using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Curves;
using static HwCodec.Tests.Conformance.KnownAnswers.Profile;

namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>The file has the Hermitian curves in Fermat's form, which gives equivalent codes.</summary>
internal static class CurveAnswers
{
    private const string Klein = "klein:degree=10";

    [Answers("curve-point-counts")]
    public static object Points(JsonNode given)
    {
        int Count(string key, int q)
        {
            var text = ((string)given[key]!).Split(" over ")[0].Replace("w^2 ", "3").Replace("w ", "2");
            return new PlaneCurve(Form.Parse(text, GaloisField.Of(q))!).Points.Length;
        }

        return new
        {
            klein = Enumerable.Range(1, 3).Select(m => Count("klein", 1 << m)),
            fermat_cubic = Count("fermat_cubic", 4),
            hermitian = Count("hermitian", 16),
            hexacode_curve = Count("hexacode_curve", 4),
        };
    }

    [Answers("elliptic-8-2-6")]
    public static object Elliptic(JsonNode given) => Of(Analysed("hermitian:q=4,degree=2"));

    // No search reaches this distance. The engine's order bound is one side, and a word of that weight the other.
    [Answers("hermitian-64-32")]
    public static object Hermitian(JsonNode given)
    {
        var code = Named("hermitian:q=16,degree=37");
        var (field, functions) = (code.SymbolField, OnePointCurve.Hermitian(code.SymbolField, 4).Functions.Values);
        var (x, y) = (functions.Row(1).ToArray(), functions.Row(2).ToArray());

        // One line y = b with five points, and eight lines x = a that miss them.
        var b = y[^1];
        var vertical = Polynomial.FromRoots(field, x.Except(x.Where((_, i) => y[i] == b)).Take(8));
        int[] word = [.. x.Zip(y, (a, c) => field.Multiply(vertical.Evaluate(a), field.Subtract(c, b)))];
        Assert.Equal((DecodeStatus.Ok, code.Distance.Value), (code.Decode(word).Status, word.Count(symbol => symbol != 0)));
        return new { n = code.N, k = code.K, d = code.Distance.Value, self_dual = Analysed(code.GeneratorMatrix).IsSelfDual };
    }

    [Answers("klein-23-8-13")]
    public static object KleinQuartic(JsonNode given) => Of(
        Analysed(Klein),
        new { pole_orders = Named(Klein).Facts.Single(fact => fact.Key == "pole_orders").Text.Split(' ').Select(int.Parse) });

    [Answers("klein-concatenated-92")]
    public static object KleinInBits(JsonNode given) => Size(Analysed($"concatenate({Klein},parity(4,3))"));
}
