using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.Bounds;
using HwCodec.Codes.Cyclic;
using static HwCodec.Tests.Conformance.KnownAnswers.Profile;

namespace HwCodec.Tests.Conformance.KnownAnswers;

/// <summary>The file writes the lowest degree first, and the engine sends it last, so words are reversed on the way.</summary>
internal static class CyclicAnswers
{
    private static readonly GaloisField Binary = GaloisField.Of(2);

    [Answers("factor-xn1-q2", "factor-xn1-q3")]
    public static object Factors(JsonNode given)
    {
        var all = given["n"].Ints().Select(n => CyclicAnalysis.Factor(given.Field(), n)).ToList();
        var counts =
            all.Select(factors => factors.CountBy(factor => factor).Aggregate(1, (codes, factor) => codes * (factor.Value + 1)));
        return new { monic_factors_with_repeats = all, cyclic_code_counts = counts };
    }

    [Answers("tetracode-negacyclic")]
    public static object Tetracode(JsonNode given)
    {
        var code = new CyclicCode(given["g"].ToPolynomial(given.Field()), 4);
        return Of(new CodeAnalysis(code), new
        {
            g_divides_modulus = code.Constant == given.Field().Negate(1),
            self_dual = new CodeAnalysis(code).IsSelfDual,
        });
    }

    [Answers("cyclic-7-4-matrices", "cyclic-7-4-systematic", "idempotent-7-3", "idempotent-15-11")]
    public static object Polynomials(JsonNode given)
    {
        var code = CodeOf(given);
        var (cyclic, multiples) = (CyclicAnalysis.Of(code), Named($"{code.Spec},encoder=multiplication").GeneratorMatrix);
        var rows = Matrix.FromRows(Binary, multiples.Rows.Reverse().Select(Enumerable.Reverse));
        return new
        {
            h = cyclic.CheckPolynomial,
            G = rows,
            rref = rows.RowReduce().Echelon,
            dual_generator = cyclic.DualGenerator,
            exponents = Exponents(cyclic.Idempotent.Coefficients),
        };
    }

    [Answers("trap-7-a", "trap-7-b", "trap-15")]
    public static object Trapping(JsonNode given)
    {
        var (code, t, received) = (CodeOf(given), given.Int("t"), given["received"].Ints());
        var shifts = code.Generator.Shifts(new(Binary, received)).Take(code.N).Select(Exponents).ToList();
        var result = CodeCatalog.Parse($"{code.Spec},t={t},decoder=trapping").Decode([.. Enumerable.Reverse(received)]);
        return AnswerJson.Join(Corrections(result), new
        {
            syndrome_exponents_by_shift = shifts[..(shifts.FindIndex(each => each.Length <= t) + 1)],
        });
    }

    [Answers("burst-capability")]
    public static object BurstLengths(JsonNode given)
    {
        var codes = given["n_g"].Items().Select(pair => new CyclicCode(pair[1].ToPolynomial(Binary), (int)pair[0]!)).ToList();
        return new
        {
            max_cyclic_burst = codes.Select(code => new CodeAnalysis(code).BurstLength(wraps: true).Value),
            reiger_bound = codes.Select(code =>
                Enumerable.Range(0, (code.N / 2) + 1)
                    .Last(burst => new SizeBounds(code.N, 1, 2, burst)["reiger"] >= 1 << code.K)),
        };
    }

    [Answers("rs-7-3-binary-burst")]
    public static object BinaryImage(JsonNode given)
    {
        var (fields, name) =
            (given.Field().Over(Binary), $"rs:7,{7 - given["zeros"].Ints().Length},poly={given.Field().Modulus}");
        var image = Analysed(Matrix.FromRows(Binary,
            from row in Named(name).GeneratorMatrix.Rows
            from bit in Enumerable.Range(0, fields.Degree)
            select Enumerable.Reverse(row).SelectMany(symbol => fields.Coordinates(fields.Field.Multiply(symbol, 1 << bit)))));
        return Of(image, new
        {
            guaranteed_burst = Support.CommandLine.Run("info", name, "--bursts", "--json").Succeeded().Json["burst_bits"],
            actual_max_cyclic_burst = image.BurstLength(wraps: true).Value,
        });
    }

    [Answers("cyclic-length9")]
    public static object Several(JsonNode given) => new
    {
        codes = given["g"].Items().Select(g => Of(new CodeAnalysis(new CyclicCode(g.ToPolynomial(Binary), given.Int("n"))))),
    };

    [Answers("cyclic-ternary-8", "repeated-root-14", "qr-5-gf4")]
    public static object One(JsonNode given)
    {
        var code = new CodeAnalysis(CodeOf(given));
        return Of(code, new { g = CodeOf(given).Generator, covering_radius = code.CoveringRadius().Value });
    }

    [Answers("primitive-idempotents-15")]
    public static object PrimitiveIdempotents(JsonNode given) => new
    {
        exponents = given["check_polys"].Items()
            .Select(h => new CyclicCode(RootsOfUnity.Cycle(Binary, given.Int("n")) / h.ToPolynomial(Binary), given.Int("n")))
            .Select(code => Exponents(CyclicAnalysis.Of(code).Idempotent.Coefficients)),
    };

    [Answers("mattson-solomon-15")]
    public static object Spectrum(JsonNode given) => new
    {
        A = CyclicAnalysis.Of(Named($"bch:n=15,t=1,poly={given.Field().Modulus}"))
            .MattsonSolomon(given["word"].ToPolynomial(Binary)),
    };

    [Answers("roos-35")]
    public static object Roos(JsonNode given)
    {
        var code = WithZeros(given.Int("n"), given["zero_representatives"].Ints());
        var cyclic = CyclicAnalysis.Of(code);
        return AnswerJson.Join(Size(new(code)), new
        {
            zeros = cyclic.Zeros,
            bch_bound = cyclic.Bounds().Bch,
            roos_bound = cyclic.Bounds().Roos,
        });
    }

    [Answers("dual-bch-127")]
    public static object DualBch(JsonNode _)
    {
        var code = new CyclicCode(CyclicAnalysis.Of(Named("bch:n=127,d=11")).DualGenerator, 127);
        return AnswerJson.Join(Size(new(code)), new { bch_bound = CyclicAnalysis.Of(code).Bounds(new(1e7)).Bch });
    }

    [Answers("reversible-and-gold-31")]
    public static object TwoZeros(JsonNode given) =>
        new { codes = given["zero_representatives"].Rows().Select(zeros => Size(new(WithZeros(given.Int("n"), zeros)))) };

    [Answers("qr-7-generator", "qr-23-generator")]
    public static object ResidueGenerator(JsonNode given) => new { g = ((CyclicCode)Named($"qr:{given["n"]}")).Generator };

    [Answers("qr-47")]
    public static object Residues47(JsonNode given) => new
    {
        d = new CodeAnalysis(Named($"qr:{given["n"]}")).MinimumDistance().Value,
        extended_weights = new CodeAnalysis(Named($"qr:{given["n"]},extend=true")).Weights(),
    };

    [Answers("qr-table")]
    public static object ResidueTable(JsonNode given) => new
    {
        n_k_d = given["n"].Ints().Select(n => Named($"qr:{n}"))
            .Select(code => new[] { code.N, code.K, new CodeAnalysis(code).MinimumDistance().Value }),
    };

    [Answers("qr-11-ternary", "qr-23-by-roots")]
    public static object ResiduesByRoots(JsonNode given)
    {
        var (n, p) = (given.Int("n"), given.Int("p"));
        var factors = new RootsOfUnity(GaloisField.Of(p), n, given.Field()).Factors.Skip(1)
            .ToDictionary(root => QuadraticResidues.Of(n).Contains(root.Coset[0]), root => root.Factor);
        Assert.Contains(((CyclicCode)Named($"qr:{n},q={p}")).Generator, factors.Values);
        return new
        {
            g_residues = factors[true],
            g_nonresidues = factors[false],
            d = new CyclicCode(factors[true], n).Distance.Value,
        };
    }

    public static int[] Exponents(IEnumerable<int> coefficients) =>
        [.. coefficients.Index().Where(term => term.Item != 0).Select(term => term.Index)];

    public static object Corrections(DecodeResult result) => new
    {
        error_positions = result.Positions.Select(position => result.Codeword.Length - 1 - position).Order(),
        decoded = Enumerable.Reverse(result.Codeword).Text(),
    };

    private static CyclicCode CodeOf(JsonNode given) => new(
        (given["g_factors"]?.Items() ?? [given["g"]!]).Select(factor => factor.ToPolynomial(given.Field()))
            .Aggregate((a, b) => a * b), given.Int("n"));

    private static CyclicCode WithZeros(int n, int[] zeros) =>
        new(new RootsOfUnity(Binary, n).Factors.Where(root => root.Coset.Intersect(zeros).Any())
            .Select(root => root.Factor).Aggregate((a, b) => a * b), n);
}
