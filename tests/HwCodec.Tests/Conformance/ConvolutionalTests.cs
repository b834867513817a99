using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Convolutional;
using HwCodec.Tests.Conformance.KnownAnswers;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Conformance;

public class ConvolutionalTests
{
    public static TheoryData<string> Files => VectorFile.Of("convolutional");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineGivesThePublishedWordsAndDistance(string name)
    {
        var file = VectorFile.Load(name);
        var code = Parse(file.Specs[0]);

        file.CheckEngine();
        Assert.Equal(((int)file.Code["free_distance"]!, (int)file.Code["t"]!), (code.FreeDistance, code.T));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void TheCircuitsGiveThePublishedWords(string name) => VectorFile.Load(name).CheckCircuits(new());

    [Fact]
    [Answers("conv-5-7")]
    public void TheSmallestCodeHasItsImpulseResponse()
    {
        var (given, expect) = Entry("conv-5-7");
        var code = Parse($"conv:g={GeneratorText.Format(GeneratorsOf(given))},length=1");

        Assert.Equal((string?)expect["impulse_response"], Text(code.Encode([1])));
    }

    [Theory]
    [Answers("conv-5-7", "conv-gf4", "conv-justesen-gf8")]
    [InlineData("conv-5-7")]
    [InlineData("conv-gf4")]
    [InlineData("conv-justesen-gf8")]
    public void FreeDistancesAreTheTextbooks(string id)
    {
        var (given, expect) = Entry(id);
        var generators = GeneratorsOf(given);

        Assert.Equal((int)expect["free_distance"]!,
            Parse($"conv:q={generators.Field.Order},g={GeneratorText.Format(generators)}").FreeDistance);
        Assert.Equal(expect["gcd"] is { } gcd ? Numbers(gcd) : [1], generators.CommonFactor().Coefficients.ToArray());
    }

    [Fact]
    [Answers("viterbi-5-steps")]
    public void FiveStepsOfViterbiEndInTheTextbooksStates()
    {
        var (given, expect) = Entry("viterbi-5-steps");
        var (g, received) = (GeneratorText.Format(GeneratorsOf(given)), Bits((string)given["received"]!));
        var code = Parse($"conv:g={g},mode=continuous,length=5");
        var best = code.Decode(received);

        Assert.Equal((int)expect["best_metric"]!, best.Corrected);
        Assert.Equal(expect["all_best_input_output"]![0]!.AsArray().Select(word => (string?)word),
            [Text(best.Message), Text(best.Codeword)]);
        foreach (var (state, metric) in expect["metric_by_final_state"]!.AsObject())
        {
            // The code is linear, so taking away a codeword that ends in the state leaves a word that must end in zero.
            var ending = code.Encode([0, 0, 0, .. Bits(state).Reverse()]);
            Assert.Equal(
                (int)metric!, Parse($"conv:g={g},length=3").Decode([.. received.Zip(ending, (a, b) => a ^ b)]).Corrected);
        }
    }

    [Fact]
    [Answers("conv-catastrophic")]
    public void TheCatastrophicEncoderFallsSilentAndIsRefused()
    {
        var (given, expect) = Entry("conv-catastrophic");
        var generators = GeneratorsOf(given);
        var (trellis, input) = (new Trellis(generators), Bits((string)given["input"]!));
        var design = new ConvolutionalDesign(generators, Puncturing.None(2), 0, Termination.Continuous)
        {
            Search = (new(trellis, 4), new(trellis, Puncturing.None(2))),
        };

        Assert.Equal(Numbers(expect["gcd"]!), generators.CommonFactor().Coefficients.ToArray());
        Assert.Equal((string?)expect["output"], Text(new ConvolutionalCode(design, input.Length).Encode(input)));
        Assert.Contains("share the factor 1+D,",
            Assert.Throws<InputException>(() => Parse($"conv:g={GeneratorText.Format(generators)}")).Message);
    }

    [Fact]
    [Answers("conv-from-cyclic-15")]
    public void ACyclicGeneratorIsDealtOutToTwoOutputs()
    {
        var (given, expect) = Entry("conv-from-cyclic-15");
        var cyclic = $"n={given["cyclic_n"]},g={new Polynomial(GaloisField.Of(2), Numbers(given["cyclic_g"]!))}";
        var code = Parse($"conv-cyclic:{cyclic},length=5");

        Assert.Equal(GeneratorsOf(expect).Rows, code.Design.Trellis.Generators.Rows);
        Assert.Equal(((int)expect["cyclic_d"]!, (int)expect["free_distance"]!),
            (CodeCatalog.Parse($"cyclic:{cyclic}").Distance.Value, code.FreeDistance));
        Assert.Equal((string?)expect["output"], Text(code.Encode(Bits((string)given["input"]!))));
    }

    [Fact]
    [Answers("conv-justesen-gf8")]
    public void JustesensConstructionGivesTheTextbooksGenerators() =>
        Assert.Equal(
            GeneratorsOf(Entry("conv-justesen-gf8").Given).Rows, Parse("conv-justesen:q=8").Design.Trellis.Generators.Rows);

    [Fact]
    [Answers("conv-piret-4-7")]
    public void PiretsConstructionGivesTheTextbooksMatrix()
    {
        var (given, expect) = Entry("conv-piret-4-7");
        var code = Parse($"conv-piret:p=-1,g=[{given["G0"]![0]}/{given["G0"]![1]},{given["G1"]![1]}],length=4");

        Assert.Equal((int)expect["free_distance"]!, code.FreeDistance);
        for (var row = 0; row < 4; row++)
        {
            Assert.Equal($"{given["G0"]![row]}{given["G1"]![row]}",
                Text(code.Encode([.. Enumerable.Range(0, 4).Select(at => at == row ? 1 : 0)])));
        }
    }

    private static (JsonNode Given, JsonNode Expect) Entry(string id)
    {
        var root = ReferenceData.Json("known-answers.json");
        var entries = root as JsonArray ?? root.AsObject().Select(pair => pair.Value).OfType<JsonArray>().First();
        var entry = entries.Single(entry => (string?)entry!["id"] == id)!;
        return (entry["given"]!, entry["expect"]!);
    }

    private static int[] Numbers(JsonNode array) => [.. array.AsArray().Select(number => (int)number!)];

    private static Generators GeneratorsOf(JsonNode node)
    {
        var field = GaloisField.Of(node["field_poly"] is JsonArray modulus ? 1 << (modulus.Count - 1) : 2);
        return new([[.. node["generators"]!.AsArray().Select(generator => new Polynomial(field, Numbers(generator!)))]]);
    }
}
