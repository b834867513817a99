using System.Numerics;
using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Nonlinear;
using HwCodec.Codes.Rings;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class RingAnswers
{
    private static readonly GaloisField Binary = GaloisField.Of(2);

    [Answers("lee-perfect-z5")]
    public static object LeePerfect(JsonNode given)
    {
        var (q, columns) = (given.Int("m"), given["H_columns"].Rows());
        var checks = RingArguments.Format([.. columns[0].Select((_, i) => columns.Select(column => column[i]).ToArray())], q);
        return Ball((RingCode)CodeCatalog.Parse($"lee:h={checks},q={q}"));
    }

    [Answers("lee-perfect-z5")]
    public static object LeePerfectFamily(JsonNode given) =>
        Ball((RingCode)CodeCatalog.Parse($"lee-perfect:q={given.Int("m")},r=2"));

    [Answers("hensel-lift-7")]
    public static object Lifts(JsonNode given) =>
        new { lifts = given["binary_factors"].Items().Select(factor => GaloisRing.HenselLift(factor.ToPolynomial(Binary))) };

    [Answers("galois-ring-4-3")]
    public static object Powers(JsonNode given)
    {
        var ring = new GaloisRing(GaloisField.Of(8));
        Assert.Equal(given["h"].Ints(), ring.Modulus);
        return new { xi_powers_0_to_6 = Enumerable.Range(0, 7).Select(i => ring.Coordinates(ring.Exp(i))) };
    }

    [Answers("octacode", "z4-gray-length3", "z4-rm-1-3", "z4-length6")]
    public static object FromMatrix(JsonNode given) => OverZ4($"z4:g={RingArguments.Format(given["G"].Rows(), 4)}");

    [Answers("octacode")]
    public static object Octacode(JsonNode _) => OverZ4("octacode");

    [Answers("kerdock-64")]
    public static object Kerdock(JsonNode given)
    {
        var poly = given["binary_poly"].ToPolynomial(Binary);
        return Profile.Of(
            NonlinearAnswers.Analysed($"kerdock:64,poly={poly.ToDigits()}"), new { lift = GaloisRing.HenselLift(poly) });
    }

    /// <summary>The decoder finds each word of weight 6 through the last position from three more ones in one half.</summary>
    [Answers("preparata-64")]
    public static object Preparata(JsonNode given)
    {
        var code = CodeCatalog.Parse($"preparata:{given.Int("n")}");
        var weights = new CodeAnalysis(code).Weights();
        var through = (
            from a in Enumerable.Range(0, code.N - 1)
            from b in Enumerable.Range(0, a)
            from c in Enumerable.Range(0, b)
            where a / 32 == c / 32
            let result = code.Decode(WordLists.Bits((1L << a) | (1L << b) | (1L << c) | (1L << (code.N - 1)), code.N))
            where result.Status == DecodeStatus.Corrected
            select result.Codeword.Text()).Distinct().Count();
        return new
        {
            d = weights.Weights.ElementAt(1),
            log2_M = (int)BigInteger.Log2(code.WordCount),
            A6 = weights[6],
            A8 = weights[8],
            A10 = weights[10],
            punctured_A5 = through,
            punctured_A6 = weights[6].Numerator - through,
        };
    }

    private static object Ball(RingCode code) => new
    {
        n = code.N,
        distinct_syndromes_of_lee_ball =
            Lee.Errors(code.Span, 0).Concat(Lee.Errors(code.Span, 1)).DistinctBy(error => error.Syndrome.Text()).Count(),
    };

    private static object OverZ4(string spec)
    {
        var (code, image) = (new CodeAnalysis(CodeCatalog.Parse(spec)), $"gray({spec})");
        return new
        {
            M = code.Size,
            lee_weights = code.LeeWeights(),
            self_dual = code.IsSelfDual,
            self_orthogonal = code.IsSelfOrthogonal,
            gray_image = NonlinearAnswers.WordsOf(image).Sorted(),
            gray_image_rank = NonlinearAnswers.Rank(image),
            image_is_linear = ((GrayImage)CodeCatalog.Parse(image)).IsLinear,
            swe_n0_nodd_n2_count = NonlinearAnswers.WordsOf(spec)
                .CountBy(word => (Zeros: word.Count(symbol => symbol == 0), Odd: word.Sum(symbol => symbol % 2)))
                .OrderBy(pair => pair.Key)
                .Select(pair => new[] { pair.Key.Zeros, pair.Key.Odd, code.N - pair.Key.Zeros - pair.Key.Odd, pair.Value }),
        };
    }
}
