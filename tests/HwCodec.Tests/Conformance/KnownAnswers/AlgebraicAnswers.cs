using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Bch;
using HwCodec.Codes.ReedSolomon;
using static HwCodec.Tests.Conformance.KnownAnswers.Profile;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class AlgebraicAnswers
{
    [Answers("bch-table-15", "bch-table-31", "bch-table-63")]
    public static object BchTable(JsonNode given)
    {
        var n = given.Int("n");
        var codes = Enumerable.Range(1, n / 4).Select(t => (BchCode)Named($"bch:n={n},t={t},poly={given.Field().Modulus}"))
            .GroupBy(code => code.K).Select(same => same.Last()).ToList();
        return new
        {
            k_t = codes.Select(code => new[] { code.K, code.T }),
            g_low_first = codes.Select(code => code.Generator.Coefficients.Text()),
            true_d = codes.Select(code => Analysed(code.GeneratorMatrix).MinimumDistance().Value),
        };
    }

    [Answers("bch-31-designed-8", "bch-ternary-26", "bch-gf4-15", "bch-gf4-63-dimension")]
    public static object Bch(JsonNode given)
    {
        var poly = given["field_poly"] is null ? "" : $",poly={given.Field().Modulus}";
        var code = Named($"bch:n={given["n"]},d={given["designed"]},q={given["q"]}{poly}");
        var cyclic = CyclicAnalysis.Of(code);
        var bose = Enumerable.Range(1, code.N).First(j => !cyclic.Zeros.Contains(j));
        return AnswerJson.Join(Size(Analysed(code.GeneratorMatrix)), new { g = cyclic.Generator, bose_distance = bose });
    }

    [Answers("bch-31-decode")]
    public static object BchDecoding(JsonNode given)
    {
        var (field, rootCount) = (given.Field(), given.Int("designed") - 1);
        var code = (BchCode)Named($"bch:n={given["n"]},d={given["designed"]},poly={field.Modulus}");
        int[] word = [.. Enumerable.Reverse(given["received"].Ints())];
        var (syndromes, result) = (new ConsecutiveRoots(field, 1, 1, rootCount).Syndromes(word), code.Decode(word));
        var quotient = new Polynomial(code.SymbolField, Enumerable.Reverse(result.Codeword)) / code.Generator;
        return AnswerJson.Join(CyclicAnswers.Corrections(result), new
        {
            g = code.Generator,
            syndrome_logs_1_to_4 = syndromes.Select(field.Log),
            locator_coefficient_logs = BerlekampMassey.Locator(field, syndromes).Select(field.Log),
            quotient_exponents = CyclicAnswers.Exponents(quotient.Coefficients),
        });
    }

    [Answers("rs-gf7", "rs-gf8-7-5", "rs-gf16-15-11")]
    public static object ReedSolomon(JsonNode given)
    {
        var (n, zeros) = (given.Int("n"), given["zeros"].Ints());
        var code = new ReedSolomonCode(given.Field(), n, n - zeros.Length, zeros[0]);
        return Of(new CodeAnalysis(code), new
        {
            g = code.Generator,
            h = CyclicAnalysis.Of(code).CheckPolynomial,
            extended = Of(Extended(code.GeneratorMatrix)),
        });
    }
}
