using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.Nonlinear;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class NonlinearAnswers
{
    private const string Thirteen = "puncture(shorten(nordstrom-robinson,count=2))";

    [Answers("isbn10")]
    public static object Isbn(JsonNode given) =>
        new { check = given["first_nine"].Rows().Select(digits => CodeCatalog.Parse("isbn10").Encode(digits)[^1]) };

    [Answers("check-letter-mod26")]
    public static object CheckLetter(JsonNode given)
    {
        var code = CodeCatalog.Parse("check-digit:weights=11/7/5/3,q=26,offset=1");
        var word = code.Encode(given["digits"].Ints());
        var damaged =
            from position in Enumerable.Range(0, 4)
            from digit in Enumerable.Range(0, 10).Except([word[position]])
            select code.Decode([.. word[..position], digit, .. word[(position + 1)..]]).Status;
        return new
        {
            value = word[^1],
            letter = $"{(char)('A' + word[^1] - 1)}",
            detects_all_single_digit_errors = damaged.All(status => status == DecodeStatus.Failed),
        };
    }

    [Answers("paley-5")]
    public static object Paley(JsonNode given) => new { matrix = Hadamard.Paley(given.Int("q")) };

    [Answers("hadamard-12")]
    public static object HadamardCode(JsonNode given) => Covered($"hadamard:{given.Int("order")},from=paley");

    [Answers("hadamard-11-uniformly-packed")]
    public static object PuncturedHadamard(JsonNode _) => Covered("puncture(hadamard:12)");

    [Answers("conference-9", "conference-17", "conference-11")]
    public static object Conference(JsonNode given) => Of($"conference:{given.Int("q")}");

    [Answers("cyclic-8-20-3")]
    public static object Cycles(JsonNode _) => Of("sloane-whitehead:8");

    [Answers("sloane-whitehead-16")]
    public static object SloaneWhitehead(JsonNode _) => Of("sloane-whitehead:16");

    [Answers("sloane-whitehead-16")]
    public static object SloaneWhiteheadAsASum(JsonNode _) => Of("plotkin(parity(8,7),sloane-whitehead(8))");

    [Answers("nordstrom-robinson")]
    public static object FromGolay(JsonNode _) => Covered("nordstrom-robinson:from=golay");

    [Answers("nr-15-nearly-perfect")]
    public static object PuncturedNordstromRobinson(JsonNode _) => Covered("puncture(nordstrom-robinson)");

    [Answers("code-13-64-5")]
    public static object ShortenedTwice(JsonNode _) =>
        Of(Thirteen, new { extended_distance_distribution = Analysed($"extend({Thirteen})").Distances() });

    [Answers("nadler-by-shortening")]
    public static object ShortenedThrice(JsonNode _) => Of($"shorten({Thirteen})");

    [Answers("code-12-32-5-blocks")]
    public static object Nadler(JsonNode given)
    {
        Assert.Equal(given["words"].Rows().Sorted(), WordsOf("nadler").Sorted());
        return Of("nadler");
    }

    [Answers("best-10-40-4")]
    public static object Best(JsonNode _) => Of("best", new { words = WordsOf("best").Sorted() });

    [Answers("best-z4")]
    public static object BestOverZ4(JsonNode _) => Of("best:from=z4");

    [Answers("code-11-132-3")]
    public static object Steiner(JsonNode _) => Of("puncture(steiner)");

    [Answers("julin-12-144-4")]
    public static object Julin(JsonNode _)
    {
        var words = WordsOf("julin");
        var sizes =
            from i in Enumerable.Range(0, 12)
            from j in Enumerable.Range(0, i)
            from values in Enumerable.Range(0, 4)
            let moved = WordLists.Bits(((values % 2) << i) | ((values / 2) << j), 12)
            select words.Select(word => WordLists.Xor(word, moved)).Shortened(i, j).Count();
        return Of("julin", new { largest_double_shortening = sizes.Max() });
    }

    [Answers("juxtaposed-27-6-16")]
    public static object Juxtaposed(JsonNode _) =>
        Of("juxtapose(shorten(hadamard(12),count=2),shorten(hadamard(12),count=2),simplex(7,3))");

    [Answers("nonlinear-beats-griesmer")]
    public static object BeatsGriesmer(JsonNode _)
    {
        var code = CodeCatalog.Parse("puncture(hadamard:20,complements=false)");
        return Profile.Of(CodeAnalysis.OfWords(WordLists.All(code.K, 2).Select(message => code.Encode(message))));
    }

    [Answers("constant-weight-16-6")]
    public static object Biplane(JsonNode _) => Of("biplane");

    [Answers("graham-sloane-10-5")]
    public static object GrahamSloane(JsonNode given)
    {
        var codes = Enumerable.Range(0, given.Int("n"))
            .Select(sum => Analysed($"graham-sloane:n={given.Int("n")},w={given.Int("w")},sum={sum}")).ToList();
        return new { d = codes.Min(code => code.MinimumDistance().Value), size_by_l = codes.Select(code => code.Size) };
    }

    [Answers("vasiliev-15")]
    public static object Vasilev(JsonNode _) =>
        Of("vasilev:15", new { covering_radius = Analysed("vasilev:15").CoveringRadius().Value, rank = Rank("vasilev:15") });

    [Answers("preparata-16")]
    public static object Preparata(JsonNode _) =>
        Of("nordstrom-robinson:from=subsets", new { rank = Rank("nordstrom-robinson:from=subsets") });

    [Answers("kerdock-4-forms")]
    public static object GivenForms(JsonNode given) => Profile.Of(CodeAnalysis.OfWords(
        NordstromRobinson.CosetsOf(given["quadratic_forms_as_index_pairs"].Items().Select(form => form.Rows()))));

    [Answers("kerdock-4-forms")]
    public static object FoundForms(JsonNode _) => Of("nordstrom-robinson:from=forms");

    internal static int[][] WordsOf(string spec) =>
        [.. ListedWords.WordsOf(CodeCatalog.Parse(spec)).Select(word => word.ToArray())];

    internal static int Rank(string spec) => Matrix.FromRows(GaloisField.Of(2), WordsOf(spec)).Rank();

    /// <summary>From the words alone, so that nothing that the family states is taken on trust.</summary>
    internal static CodeAnalysis Analysed(string spec) => CodeAnalysis.OfWords(WordsOf(spec));

    private static JsonObject Of(string spec, params object[] more) => Profile.Of(Analysed(spec), more);

    private static JsonObject Covered(string spec)
    {
        var code = Analysed(spec);
        return Profile.Of(code, new
        {
            covering_radius = code.CoveringRadius().Value,
            r_values = code.Packing().Multiplicities,
            macwilliams_transform = code.DualDistances(),
        });
    }
}
