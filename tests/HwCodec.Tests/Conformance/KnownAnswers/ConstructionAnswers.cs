using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Tests.Conformance.KnownAnswers.Profile;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class ConstructionAnswers
{
    [Answers("direct-sum")]
    public static object DirectSum(JsonNode given) => Of(Analysed($"direct-sum({Part(given, "G1")},{Part(given, "G2")})"));

    [Answers("u-uplusv")]
    public static object Plotkin(JsonNode given) => WithWords($"plotkin({Part(given, "Gu")},{Part(given, "Gv")})");

    [Answers("binary-image-9-3-4")]
    public static object BinaryImage(JsonNode given) => WithWords($"binary-image({Part(given, "outer_G")})");

    [Answers("trace-code-delsarte")]
    public static object Delsarte(JsonNode given) => new
    {
        trace_code = Words($"trace({Part(given, "G")})"),
        subfield_subcode_of_dual = Words($"subfield-subcode(dual({Part(given, "G")}))"),
    };

    [Answers("golay24-turyn")]
    public static object Turyn(JsonNode given)
    {
        var code = Analysed($"turyn({Part(given, "H_generator")},{Part(given, "Hstar_generator")})");
        return Of(code, new { self_dual = code.IsSelfDual, coset_leaders_by_weight = code.CosetLeaderWeights().Counts() });
    }

    [Answers("golay24-hexacode")]
    public static object FromTheHexacode(JsonNode given) => Of(Analysed("golay-mog"));

    [Answers("lexicode-d3", "lexicode-d4", "lexicode-d8")]
    public static object Lexicode(JsonNode given)
    {
        var generator = Named($"lexicode:d={given["d"]},k={given["k"]}").GeneratorMatrix;
        return Of(generator, new
        {
            basis = generator.Rows.Select(row => new Polynomial(generator.Field, row).ToDigits()),
            length_by_k = Enumerable.Range(1, generator.RowCount).Select(k => Named($"lexicode:d={given["d"]},k={k}").N),
        });
    }

    [Answers("macdonald-3-4-2")]
    public static object MacDonald(JsonNode given) => Of(Analysed($"macdonald:q={given["q"]},k={given["k"]},u={given["u"]}"));

    [Answers("punctured-simplex-21-5-10")]
    public static object TwoSubspaces(JsonNode given) => Of(Analysed("macdonald:k=5,u=2/3"));

    [Answers("grm-parameters")]
    public static object ReedMuller(JsonNode given) => new
    {
        n_k_d = given["q_m_order"].Rows().Select(row => Sizes($"grm:q={row[0]},m={row[1]},r={row[2]}")),
    };

    [Answers("grm-cyclic-3-2-2")]
    public static object CyclicReedMuller(JsonNode given)
    {
        var name = $"grm:q={given["q"]},m={given["m"]},r={given["order"]}";
        var cyclic = (Codes.Cyclic.CyclicCode)Named($"{name},cyclic=true");
        var (field, large) = (cyclic.SymbolField, given.Field());
        var lengthened = cyclic.GeneratorMatrix.Beside(Matrix.Zero(field, cyclic.K, 1))
            .Above(new(field, 1, cyclic.N + 1, (_, _) => 1));
        var embedded = large.Over(field).Embed(cyclic.Generator);
        Assert.Equal(Analysed(name).Weights().Counts(), Analysed(lengthened).Weights().Counts());
        return new
        {
            shortened_zeros = Enumerable.Range(0, cyclic.N).Where(j => embedded.Evaluate(large.Exp(j)) == 0),
            shortened_g = cyclic.Generator,
            lengthened = Of(lengthened),
        };
    }

    [Answers("wozencraft-m6")]
    public static object Wozencraft(JsonNode given) => ByDistance(
        Enumerable.Range(1, 63)
            .Select(c => $"wozencraft:m=6,c={c},poly={given["field_modulus"].ToPolynomial(GaloisField.Of(2))}"));

    [Answers("double-circulant-12-6")]
    public static object DoubleCirculant(JsonNode given) =>
        ByDistance(Enumerable.Range(0, 64).Where(c => int.PopCount(c) == 3).Select(c => $"double-circulant:12,6,c={c}"));

    [Answers("justesen-small")]
    public static object Justesen(JsonNode given) => new
    {
        n_k_d = given["m_K"].Rows().Select(row => Sizes($"justesen:m={row[0]},outer={row[1]},poly=x^{row[0]}+x^{row[0] / 2}+1")),
    };

    private static string Part(JsonNode given, string key) => CodeText.Nested(new LinearCode(given[key].ToMatrix(given.Field())));

    private static string[] Words(string name) => Enumeration.Codewords(Named(name).GeneratorMatrix).Sorted();

    private static JsonObject WithWords(string name) => Of(Analysed(name), new { words = Words(name) });

    private static int[] Sizes(string name) => [Named(name).N, Named(name).K, Distance(Analysed(name))];

    private static object ByDistance(IEnumerable<string> names) =>
        new { count_by_distance = names.CountBy(name => Distance(Analysed(name))).ToDictionary() };

    private static int Distance(CodeAnalysis code)
    {
        Assert.True(code.MinimumDistance().IsExact);
        return code.MinimumDistance().Value;
    }
}
