using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class AlternantAnswers
{
    [Answers("goppa-8-4-4", "goppa-8-2-5")]
    public static object Goppa(JsonNode given)
    {
        var code = GoppaCode(given, given["support"].Ints());
        var linear = Parse(given, $"goppa:g=x+1,support={string.Join('/', given["support"].Ints().Where(a => a != 1))}");
        return AnswerJson.Join(Profile(code), new { same_as_z_plus_1 = Echelon(linear).SequenceEqual(Echelon(code)) });
    }

    [Answers("goppa-is-bch")]
    public static object GoppaAsBch(JsonNode given)
    {
        var code = GoppaCode(given, [.. Enumerable.Range(0, 15).Select(i => given.Field().Exp(-i))]);
        var generator = code.GeneratorMatrix.Rows.Select(row => new Polynomial(code.SymbolField, row))
            .Aggregate(Polynomial.Gcd);
        return AnswerJson.Join(Profile(code), new { equals_cyclic_code_with_g = generator });
    }

    [Answers("alternant-6-2-4")]
    public static object Alternant(JsonNode given) => Profile(Parse(
        given,
        $"alternant:r={given.Int("check_rows")},support={string.Join('/', given["locators"].Ints())},"
        + $"multipliers={string.Join('/', given["multipliers"].Ints())}"));

    private static LinearCode GoppaCode(JsonNode given, int[] support) => Parse(
        given,
        $"goppa:g={PolynomialText.Format(given["goppa_poly"].ToPolynomial(given.Field()))},support={string.Join('/', support)}");

    private static LinearCode Parse(JsonNode given, string spec) =>
        (LinearCode)CodeCatalog.Parse($"{spec},m={given.Field().Degree},poly={given.Field().Modulus}");

    private static string[] Echelon(LinearCode code) => code.GeneratorMatrix.RowReduce().Echelon.Rows.Texts();

    private static object Profile(LinearCode code)
    {
        var words = Enumerable.Range(0, 1 << code.K)
            .Select(message => code.Encode([.. Enumerable.Range(0, code.K).Select(bit => (message >> bit) & 1)])).ToList();
        var weights = words.CountBy(word => word.Sum()).ToDictionary();
        return new
        {
            n = code.N,
            k = code.K,
            d = weights.Keys.Order()
            .ElementAt(1),
            weights,
            rref = Echelon(code),
            words = words.Sorted()
        };
    }
}
