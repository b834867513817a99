using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;
using static HwCodec.Tests.Conformance.KnownAnswers.Profile;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class LinearAnswers
{
    [Answers("c734-leaders", "hexacode", "golay24-bordered", "golay12-from-tetracode", "golay11", "golay12")]
    public static object SmallCode(JsonNode given)
    {
        var code = new CodeAnalysis(CodeOf(given));
        return Of(code, new
        {
            coset_leaders_by_weight = code.CosetLeaderWeights().Counts(),
            self_dual = code.IsSelfDual,
            weight5_supports = code.Designs().FirstOrDefault(design => design.Weight == 5)?.Blocks,
        });
    }

    [Answers("pless-24-12-9")]
    public static object Pless(JsonNode given)
    {
        Assert.Equal(CodeOf(given).GeneratorMatrix, Named("pless:24").GeneratorMatrix);
        return Of(Analysed("pless:24"));
    }

    [Answers("c105-unique-decoding")]
    public static object UniqueDecoding(JsonNode given)
    {
        var code = new CodeAnalysis(CodeOf(given));
        var isUnique = AllWords(code.N).All(word => code.Nearest(word).Count == 1);
        return Of(code, new { covering_radius = code.CoveringRadius().Value, nearest_codeword_always_unique = isUnique });
    }

    [Answers("nn-binary", "nn-incomplete", "nn-ternary")]
    public static object NearestInAList(JsonNode given)
    {
        var words = given["code"].Rows();
        var code = CodeAnalysis.OfWords(words, words.Max(word => word.Max()) + 1);
        return new { all_nearest_codewords = given["received"].Rows().Select(word => code.Nearest(word).Sorted()) };
    }

    [Answers("c742", "c95-decode", "c42-syndrome", "c63-decode", "hamming7-decode", "hamming15-decode")]
    public static object Syndromes(JsonNode given)
    {
        var (code, received) = (CodeOf(given), given["received"].Rows());
        return Of(new CodeAnalysis(code), new
        {
            syndromes = received.Select(word => code.Syndrome(word).Text()),
            all_nearest_codewords = received.Select(word => new CodeAnalysis(code).Nearest(word).Sorted()),
        });
    }

    [Answers("c63-syndrome-table")]
    public static object Leaders(JsonNode given)
    {
        var code = CodeOf(given);
        return new
        {
            all_min_weight_leaders = AllWords(code.N).GroupBy(word => code.Syndrome(word).Text())
                .ToDictionary(coset => coset.Key, coset => LeadersOf(new(code), coset.First()).Sorted()),
        };
    }

    [Answers("majority-logic-simplex7")]
    public static object OrthogonalChecks(JsonNode given)
    {
        var (code, received) = (CodeOf(given), given["received"].Ints());
        var checks = Matrix.FromRows(code.SymbolField, given["checks_on_position_0"].Rows()
            .Select(check => received.Select((_, position) => check.Contains(position) ? 1 : 0)));
        Assert.True((checks * code.GeneratorMatrix.Transpose()).IsZero);
        return new
        {
            check_values = checks.Apply(received),
            all_nearest_codewords = new CodeAnalysis(code).Nearest(received).Sorted(),
        };
    }

    [Answers("rref-ternary", "rref-dual-binary", "dual-ternary")]
    public static object Echelon(JsonNode given)
    {
        var rows = (given["rows"] ?? given["G"]).ToMatrix(given.Field());
        var echelon = rows.RowReduce().Echelon;

        // The entry gives no other basis than its rows, so those are what the span is compared with.
        var isSameSpan = echelon.Above(rows).Rank() == echelon.RowCount;
        return new { rank = rows.Rank(), rref = echelon, H = rows.NullSpace(), same_span_as_printed_basis = isSameSpan };
    }

    [Answers("distance-from-H")]
    public static object Distances(JsonNode given) =>
        new { d = given["H"].Items().Select(check => LinearCode.FromCheckMatrix(check.ToMatrix(given.Field())).Distance.Value) };

    [Answers("hamming-r3-family", "hamming-r4-family", "hamming-ternary-13")]
    public static object HammingFamily(JsonNode given)
    {
        var keys = $"r={given["r"]},q={given["q"]}";
        var (code, extended) = (Analysed($"hamming:{keys}"), Extended(Named($"hamming:{keys}").GeneratorMatrix));
        return new
        {
            hamming = Of(code),
            extended = Of(extended),
            simplex = Of(Analysed($"simplex:{keys}")),
            dual_of_extended = Of(extended.NullSpace()),
            covering_radius = code.CoveringRadius().Value,
            size = code.Size,
        };
    }

    [Answers("golay23")]
    public static object Golay(JsonNode _)
    {
        var code = Analysed(Named("golay:24,12").GeneratorMatrix.SelectColumns(Enumerable.Range(1, 23)));
        return Of(code, new { coset_leaders_by_weight = code.CosetLeaderWeights().Counts() });
    }

    [Answers("golay24-majority-table")]
    public static object GolayThresholds(JsonNode given)
    {
        int[] checks = [.. Enumeration.Codewords(Named("golay:24,12").CheckMatrix).Where(word => word[0] == 1 && word.Sum() == 8)
            .Select(word => word.Select((bit, position) => bit << position).Sum())];
        static IEnumerable<int> Patterns(int weight, int from) => weight == 0
            ? [0]
            : Enumerable.Range(from, 24 - from).SelectMany(at => Patterns(weight - 1, at + 1), (at, rest) => rest | (1 << at));
        int[][] Failed(int first) =>
        [
            .. given["errors"].Ints().Select(errors => Patterns(errors - first, 1)
                .Select(pattern => checks.Count(check => int.PopCount(check & (pattern | first)) % 2 == 1)).Distinct().ToArray()),
        ];
        var (right, wrong) = (Failed(0), Failed(1));
        return new
        {
            checks = checks.Length,
            failed_if_bit_correct = right.Select(counts => counts[0]),
            failed_if_bit_wrong = wrong.Select(counts => counts[0]),
            independent_of_pattern = right.Concat(wrong).All(counts => counts.Length == 1),
        };
    }

    [Answers("quadric-35", "quadric-27")]
    public static object Quadric(JsonNode given) => Packed(new(CodeOf(given)));

    [Answers("bch31-uniformly-packed")]
    public static object DoubleErrorBch(JsonNode _) => Packed(Analysed("bch:n=31,d=5"));

    [Answers("shortened-hamming-14")]
    public static object ShortenedHamming(JsonNode _) => Packed(Analysed("hamming:14,10"));

    [Answers("rm-2-4", "rm-1-5-mariner", "rm-2-5", "rm-2-6")]
    public static object ReedMuller(JsonNode given)
    {
        var generator = Named($"rm:r={given["r"]},m={given["m"]}").GeneratorMatrix;
        var code = Analysed(generator);
        return Of(code, new { G = generator, weight_gcd = code.Weights().Weights.Aggregate(NumberTheory.Gcd) });
    }

    [Answers("rm-1-4-covering")]
    public static object ReedMullerCovering(JsonNode given) => Packed(Analysed($"rm:r={given["r"]},m={given["m"]}"));

    public static LinearCode CodeOf(JsonNode given) => given["G"] is { } generator
        ? new(generator.ToMatrix(given.Field()), check: given["H"]?.ToMatrix(given.Field()))
        : LinearCode.FromCheckMatrix(given["H"].ToMatrix(given.Field()));

    public static IEnumerable<int[]> AllWords(int n) =>
        Enumeration.Codewords(Matrix.Identity(GaloisField.Of(2), n)).Select(word => word.ToArray());

    public static IEnumerable<int[]> LeadersOf(CodeAnalysis code, int[] word) =>
        code.Nearest(word).Select(codeword => codeword.Zip(word, (a, b) => a ^ b).ToArray());

    private static JsonObject Packed(CodeAnalysis code) => AnswerJson.Join(Size(code), new
    {
        dual_weights = code.DualDistances(),
        covering_radius = code.CoveringRadius().Value,
        coset_leaders_by_weight = code.CosetLeaderWeights().Counts(),
        r_values = code.Packing().Multiplicities,
    });
}
