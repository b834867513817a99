using System.Numerics;
using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Bounds;
using static HwCodec.Codes.Bounds.SizeFormulas;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class BoundAnswers
{
    [Answers("krawtchouk-n14")]
    public static object KrawtchoukTable(JsonNode given) => new
    {
        K_rows_by_k = given["k"].Ints().Select(k => given["x"].Ints()
            .Select(x => Krawtchouk.At(x, given.Int("n"), given.Int("q")).ElementAt(k))),
    };

    [Answers("a13-5-gilbert", "a13-5-singleton-hamming")]
    public static object Spheres(JsonNode given)
    {
        var (n, d, q) = SizeOf(given);
        var bounds = new SizeBounds(n, d, q);
        return new
        {
            ball_radius_2 = NumberTheory.SphereVolume(n, 2, q),
            ball_radius_4 = NumberTheory.SphereVolume(n, 4, q),
            lower = bounds["gilbert"],
            linear_k_gilbert = FloorLog(Gilbert(n, d, q) - 1, q) + 1,
            linear_k_varshamov = bounds.LinearDimension?.Lower,
            singleton = bounds["singleton"],
            hamming = bounds["hamming"],
        };
    }

    [Answers("a13-5-plotkin")]
    public static object PlotkinByShortening(JsonNode given)
    {
        var (n, d, _) = SizeOf(given);
        return new { direct = ShortenedPlotkin(n, d), via_14_6 = ShortenedPlotkin(n + 1, d + 1) };
    }

    [Answers("a13-5-elias")]
    public static object EliasByRadius(JsonNode given)
    {
        var (n, d, q) = SizeOf(given);
        IEnumerable<BigInteger> At(int length, int distance) =>
            given["r"].Ints().Select(r => Elias(length, q, r, InSphere(length, distance, q, r)!.Value));
        return new { at_13_5 = At(n, d), at_14_6 = At(n + 1, d + 1) };
    }

    [Answers("a13-5-johnson")]
    public static object JohnsonAt13(JsonNode given)
    {
        var (n, d, q) = SizeOf(given);
        return new { constant_weight_13_5_5 = ConstantWeight(n, d, d), upper = new SizeBounds(n, d, q)["johnson"] };
    }

    [Answers("johnson-tight")]
    public static object JohnsonTight(JsonNode given) =>
        new { upper = given["n_d"].Rows().Select(size => Johnson(size[0], size[1])) };

    [Answers("a13-5-lp", "a9-4-lp", "a17-8-bounds")]
    public static object LinearProgram(JsonNode given)
    {
        var (n, d, q) = SizeOf(given);
        var (optimum, distances) = Delsarte.Solve(n, d, q, WorkLimit.Default);
        return new
        {
            optimum,
            A = Enumerable.Range(d, n + 1 - d).Where(i => i % 2 == 0).ToDictionary(i => $"{i}", i => distances[i]),
            optimum_with_A8_at_most_1 = Delsarte.Solve(n, d, q, WorkLimit.Default, i => i == 8 ? 1 : null).Size,
            plotkin_after_2_shortenings = ShortenedPlotkin(n, d),
            lp_optimum = optimum,
            lp_floor = new SizeBounds(n, d, q)["delsarte"],
        };
    }

    [Answers("griesmer-length")]
    public static object ShortestCodes(JsonNode given) =>
        new { min_n = given["q_k_d"].Rows().Select(row => GriesmerLength(row[1], row[2], row[0])) };

    [Answers("griesmer-distance")]
    public static object GreatestDistances(JsonNode given) => new
    {
        max_d = given["q_n_k"].Rows().Select(row => Enumerable.Range(1, row[1])
            .Last(d => GriesmerDimension(row[1], d, row[0]) >= row[2])),
    };

    [Answers("plotkin-refined")]
    public static object Refined(JsonNode given) => new
    {
        plain_first_four = given["n_d"].Rows().Take(4).Select(size => Plotkin(size[0], size[1], 2)),
        refined = given["n_d"].Rows().Select(size => new SizeBounds(size[0], size[1])["plotkin"]),
    };

    [Answers("plotkin-ternary")]
    public static object Ternary(JsonNode given) =>
        new { upper = new SizeBounds(given.Int("n"), given.Int("d"), given.Int("q"))["plotkin"] };

    [Answers("grey-rankin")]
    public static object GreyRankin(JsonNode given) =>
        new { upper = given["n_d"].Rows().Select(size => new SizeBounds(size[0], size[1])["grey"]) };

    [Answers("ball-volumes")]
    public static object Volumes(JsonNode given) =>
        new { volume = given["q_n_r"].Rows().Select(row => NumberTheory.SphereVolume(row[1], row[2], row[0])) };

    [Answers("asymptotic-binary")]
    public static object Asymptotic(JsonNode given) => AsymptoticBounds.For(given.Int("q"))
        .ToDictionary(bound => bound.Name, bound => given["delta"].Items().Select(delta => bound.Rate((double)delta)));

    [Answers("tvz-threshold")]
    public static object Threshold(JsonNode _)
    {
        var better = Enumerable.Range(2, 1000).Where(AsymptoticBounds.CurvesBeatGilbert).ToList();
        return new
        {
            least_integer_q = better[0],
            least_square_prime_power = better.First(q => AsymptoticBounds.For(q).Any(bound => bound.Name == "tvz")),
        };
    }

    [Answers("lloyd-zeros")]
    public static object Lloyd(JsonNode given) => new
    {
        integer_zeros = given["n_e"].Rows().Select(size => SizeBounds.LloydZeros(size[0], size[1], given.Int("q"))),
        ball_volume = given["n_e"].Rows().Select(size => NumberTheory.SphereVolume(size[0], size[1], given.Int("q"))),
    };

    private static (int N, int D, int Q) SizeOf(JsonNode given) => (given.Int("n"), given.Int("d"), given.Int("q"));

    private static BigInteger ShortenedPlotkin(int n, int d) => Plotkin(n, d, 2) ?? (2 * ShortenedPlotkin(n - 1, d));
}
