using System.Globalization;
using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Codes.Words;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Conformance;

public class CyclicAndCrcTests
{
    private static readonly int[] Widths = [8, 1, 24, 64, 5, 32, 16];

    public static TheoryData<string> Files => VectorFile.Of("bch-extended", "cyclic", "fire");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheEngineGivesThePublishedWords(string name) => VectorFile.Load(name).CheckEngine();

    [Theory]
    [MemberData(nameof(Files))]
    public void TheCircuitsGiveThePublishedWords(string name)
    {
        var file = VectorFile.Load(name);
        foreach (var lanes in name.Contains("cl74") ? [1, 8, 32, 64] : new[] { 1, 8 })
        {
            file.CheckCircuits(new() { Parallel = lanes });
        }
    }

    [Fact]
    public void EveryCrcNameAndAliasGivesItsParametersAndCheckValue()
    {
        var models = ReferenceData.Json("crc-catalogue.json")["models"]!.AsArray();
        Assert.Equal((113, 113), (models.Count, CrcModels.Names.Count()));
        foreach (var model in models.Select(model => model!))
        {
            var expected = new CrcModel(
                (int)model["width"]!, Hex(model["poly"]), Hex(model["init"]), (bool)model["refin"]!, (bool)model["refout"]!,
                Hex(model["xorout"]));
            foreach (var name in model["aliases"]!.AsArray().Append(model["name"]))
            {
                var code = (CrcCode)CodeCatalog.Parse($"crc:{name}");
                Assert.Equal((expected, Hex(model["check"])), (code.Model, code.Model.Check));
                Assert.Equal(expected, ((CrcCode)CodeCatalog.Parse(code.Spec)).Model);
                Assert.Equal(Hex(model["residue"]), ((IHasState)code).GoodState ?? Hex(model["residue"]));
            }
        }
    }

    [Fact]
    public void EveryCrcGivesItsCheckValueInTheEngineAndInItsCircuits()
    {
        foreach (var (index, model) in ReferenceData.Json("crc-catalogue.json")["models"]!.AsArray().Index())
        {
            var (code, width, isReflected) =
                (CodeCatalog.Parse($"crc:{model!["name"]}"), (int)model["width"]!, (bool)model["refin"]!);
            var message = new RawFormat(2, !isReflected).Unpack("123456789"u8);
            int[] word = [.. message, .. Enumerable.Range(0, width).Select(at =>
                (int)((Hex(model["check"]) >> (isReflected ? at : width - 1 - at)) & 1))];
            int[] damaged = [.. word[..^1], word[^1] ^ 1];
            Assert.Equal(word, code.ForMessageLength(message.Length)!.Encode(message));

            var coder = new CircuitCoder(CoreCatalog.Build("crc", code, new() { Parallel = Widths[index % Widths.Length] }));
            Assert.Equal(word, Assert.Single(coder.Encode([message])));
            var results = coder.Decode([(word, []), (damaged, [])]).ToList();
            Assert.Equal([DecodeStatus.Ok, DecodeStatus.Failed], results.Select(result => result.Status));
            Assert.Equal(message, results[0].Symbols);

            var function = new Interpreter(
                CoreCatalog.Build("crc", code, new() { Parallel = 72, Combinational = true }).Encoder.Module);
            function.Set("state", ((IHasState)code).StartState);
            function.Set("data", new BigInteger("123456789"u8));
            var state = (UInt128)function.Get("new_state");
            Assert.Equal(Hex(model["check"]),
                Hex(model["xorout"]) ^ (isReflected == (bool)model["refout"]! ? state : ((CrcCode)code).Model.Reflect(state)));
        }
    }

    private static UInt128 Hex(System.Text.Json.Nodes.JsonNode? text) =>
        UInt128.Parse(((string)text!).AsSpan(2), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
}
