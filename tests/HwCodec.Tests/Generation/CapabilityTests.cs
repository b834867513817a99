using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Generation;

/// <summary>What is printed about a decoder is what its circuit does.</summary>
public sealed class CapabilityTests
{
    public static TheoryData<string> Examples { get; } = [.. CodeCatalog.Entries.Select(entry => entry.Example)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleDoesWhatItClaims(string example) => HoldToClaim(Build(example, new()));

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Examples))]
    public void AnExampleDoesWhatItClaimsUnderOptions(string example)
    {
        foreach (var options in new CoreOptions[] { new() { DetectOnly = true }, new() { Combinational = true } })
        {
            if (UnlessRefused(example, options) is { } codec && !new CoreView(codec, CoreRole.Decoder).TakesState)
            {
                HoldToClaim(codec);
            }
        }
    }

    [Theory]
    [InlineData("qr:47")]
    [InlineData("rs:36,32,m=8 --combinational")]
    [InlineData("bch:15,7 --detect-only")]
    [InlineData("fire:burst=3 --detect-only")]
    [InlineData("z4-kerdock:n=8 --detect-only")]
    [InlineData("klein:23,8")]
    public void NoFileOfACheckerSaysThatItCorrects(string arguments)
    {
        using var core = new Generated($"{arguments} --frames 4");
        var manifest = JsonNode.Parse(File.ReadAllText(core.Manifest))!;
        var datasheet = File.ReadAllText(core.Hdl("README.md"));

        Assert.Equal("detects", (string?)manifest["decoding"]!["kind"]);
        Assert.Equal(0, (int)manifest["code"]!["t"]!);
        Assert.Equal("nothing", (string?)manifest["code"]!["corrects"] ?? "nothing");
        Assert.Equal(0, (int?)manifest["code"]!["burst"] ?? 0);
        Assert.Contains("| the decoder | corrects nothing", datasheet);
        Assert.DoesNotMatch("miscorrected|must be corrected|corrects any|corrects one", datasheet);
        Assert.Contains("The decoder corrects nothing", File.ReadAllText(core.Hdl("verilog/core_decoder.v")));
        Assert.Contains("The decoder corrects nothing", File.ReadAllText(core.Hdl("vhdl/core_decoder.vhd")));
        HoldToClaim(Manifest.Load(core.Manifest).ToRecipe(core.Root).Build());
    }

    [Fact]
    public void InfoAndListTellACheckerFromADecoder()
    {
        var info = CommandLine.Run("info", "qr:47", "--json").Succeeded().Json;
        var listed = CommandLine.Run("list", "--json").Succeeded().Json["families"]!.AsArray()
            .Single(item => (string?)item!["name"] == "klein")!;

        Assert.Equal(5, (int)info["t"]!);
        Assert.Equal("shift-register encoder, checker", (string?)info["circuits"]);
        Assert.Equal(0, (int)info["decoding"]!["corrects"]!);
        Assert.Equal(10, (int)info["decoding"]!["detects"]!);
        Assert.Equal("word-wide encoder, checker", (string?)listed["circuits"]);
    }

    [Fact]
    public void InfoOffersNoCircuitThatGenerateRefuses()
    {
        const string tooLong = "cyclic:n=1200,g=x^600+1";

        Assert.Equal(2, CommandLine.Run("simulate", tooLong).ExitCode);
        Assert.Matches("circuits +none\n +a shift register has at most", CommandLine.Run("info", tooLong).Succeeded().Output);
    }

    private static Codec Build(string code, CoreOptions options) => CoreCatalog.Build("core", CodeCatalog.Parse(code), options);

    private static Codec? UnlessRefused(string code, CoreOptions options)
    {
        try
        {
            return Build(code, options);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Sends damaged words through the circuit, and compares with the messages that were sent.</summary>
    private static void HoldToClaim(Codec codec)
    {
        var (code, claim) = (codec.Code, codec.Capability);
        var maker = new TestWordMaker(code, new(1));
        TestWord[] words =
        [
            maker.Damaged("scattered", maker.Positions(claim.Corrects)),
            maker.Damaged("burst", Enumerable.Range(code.N - claim.Burst, claim.Burst)),
            maker.Damaged("detected", maker.Positions(claim.Detects)),
            maker.Damaged("one", [0]),
        ];
        var cycles = (long)words.Length * new CoreView(codec, CoreRole.Decoder).TransitCycles;
        var settings = new CheckSettings
        {
            StallPercent = 0,
            ResetPercent = 0,
            Simulator = module => Simulators.Create(module, cycles),
        };

        var results = new CircuitCoder(codec, settings)
            .Decode(words.Select(word => (Confidences.Surest(code, word.Received), Array.Empty<int>()))).ToArray();

        Assert.True(IsRestored(0), $"{claim.Corrects} errors");
        Assert.True(IsRestored(1), $"a burst of {claim.Burst}");
        Assert.True(IsRestored(2) || results[2].Status == DecodeStatus.Failed, $"{claim.Detects} errors");
        if (claim.Kind == DecoderKind.Detects && claim.Detects > 0)
        {
            Assert.Equal(DecodeStatus.Failed, results[3].Status);
        }

        if (claim.Kind == DecoderKind.None)
        {
            Assert.Equal(DecodeStatus.Ok, results[3].Status);
        }

        bool IsRestored(int word) =>
            results[word].Status != DecodeStatus.Failed && results[word].Symbols.SequenceEqual(words[word].Message);
    }
}
