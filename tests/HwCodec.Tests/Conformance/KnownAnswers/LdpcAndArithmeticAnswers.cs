using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Codes.Arithmetic;
using HwCodec.Codes.Ldpc;
using HwCodec.Codes.Linear;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class LdpcAndArithmeticAnswers
{
    [Answers("ldpc-9-4-4")]
    public static object BitFlipping(JsonNode given)
    {
        var code = (LdpcCode)CodeCatalog.Parse($"ldpc:h=[{string.Join('/', given["H"].Rows().Texts())}]");
        var result = code.Decode(given["received"].Ints());
        return new
        {
            n = code.N,
            k = code.K,
            d = code.Distance.Value,
            weights = Enumeration.Codewords(code.GeneratorMatrix).CountBy(word => word.Sum()).ToDictionary(),
            decoded = result.Codeword.Text(),
            flipped = result.Positions,
            min_neighbours_of_1_2_bits = new[] { code.Expansion.OneBit, code.Expansion.TwoBits },
        };
    }

    [Answers("naf-digits")]
    public static object Nafs(JsonNode given) => new
    {
        naf = given["r_x"].Rows().Select(row => ArithmeticWeight.Naf(row[1], row[0])),
        weight = given["r_x"].Rows().Select(row => ArithmeticWeight.Of(row[1], row[0])),
    };

    [Answers("cnaf-455")]
    public static object Cnaf(JsonNode given) => new
    {
        all_cnafs = ArithmeticWeight.Cnafs(given.Int("x"), given.Int("r"), given.Int("n")),
        modular_weight = new AnRing(1, given.Int("r"), given.Int("n"), AnMode.Cyclic).Weight(given.Int("x")),
    };

    [Answers("cnaf-two-forms")]
    public static object TwoCnafs(JsonNode given) => new
    {
        all_cnafs = given["r_n_x"].Rows().Select(row => ArithmeticWeight.Cnafs(row[2], row[0], row[1])),
        modular_weight = given["r_n_x"].Rows().Select(row => new AnRing(1, row[0], row[1], AnMode.Cyclic).Weight(row[2])),
    };

    [Answers("modular-weight-bad-modulus")]
    public static object AnyModulus(JsonNode given) =>
        new { modular_weight = ArithmeticWeight.Modular(given.Int("x"), given.Int("r"), given.Int("m")) };

    [Answers("an-23-89")]
    public static object Residues(JsonNode given)
    {
        var code = An($"an:a={given["A"]},n={given["n"]},r={given["r"]}");
        var residues = Digits.Powers(2).Take(code.N)
            .Select(power => code.ErrorsByResidue.Single(error => error.Value == power).Key);
        return AnswerJson.Join(Profile(code), new { residues_of_plus_2_pow_j = residues });
    }

    [Answers("an-perfect-r2", "an-perfect-r3", "an-perfect-r6", "an-perfect-r7")]
    public static object Perfect(JsonNode given) => new { A_n = PerfectCodes(given.Int("r"), given) };

    [Answers("an-perfect-none")]
    public static object NoPerfect(JsonNode given) =>
        new { found = given["r"].Ints().SelectMany(radix => PerfectCodes(radix, given)) };

    [Answers("mandelbaum-barrows-11", "mandelbaum-barrows-19")]
    public static object MandelbaumBarrows(JsonNode given) =>
        Profile(An($"mandelbaum-barrows:b={given["B"]},n={given["n"]},r={given["r"]}"));

    [Answers("an-109")]
    public static object ThreeOrbits(JsonNode given)
    {
        var code = An($"an:a={((1L << given.Int("n")) - 1) / given.Int("B")},n={given["n"]}");
        var weights = Digits.Powers(3).Take(3).Select(factor => code.Ring.Weight(factor * code.Ring.A));
        return AnswerJson.Join(Profile(code), new { weight_of_A_3A_9A = weights });
    }

    // The distance is counted here, not taken from the construction.
    [Answers("chen-chien-liu")]
    public static object ChenChienLiu(JsonNode given) =>
        new { codes = given["r_a_b"].Rows().Select(row => Profile(An($"chen-chien-liu:r={row[0]},a={row[1]},b={row[2]}"))) };

    private static AnCode An(string spec) => (AnCode)CodeCatalog.Parse(spec);

    private static object Profile(AnCode code)
    {
        Assert.Equal(new(code.Weights!.Keys.ElementAt(1), IsExact: true), code.Distance);
        var forms = ArithmeticWeight.Cnafs(code.Ring.A, code.Ring.Radix, code.N);
        return new { code.Ring.A, code.Ring.B, d = code.Distance.Value, modular_weights = code.Weights, cnaf_of_A = forms };
    }

    private static IEnumerable<int[]> PerfectCodes(int radix, JsonNode given) => Enumerable.Range(2, given.Int("A_below") - 2)
        .Select(a => AnRing.Perfect(a, radix, AnMode.Cyclic)).OfType<AnRing>().Select(ring => new[] { (int)ring.A, ring.Length });
}
