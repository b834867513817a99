using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Tests.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Cyclic;

/// <summary>Random cyclic codes under random options, against the math engine, with stalls, faults and resets.</summary>
public class CyclicCoreTests
{
    private static readonly string[] Cyclic =
    [
        "cyclic:n=7,g=0xb", "cyclic:n=15,g=0x1d1", "cyclic:n=15,g=0x537", "cyclic:n=15,g=0x537,t=1", "cyclic:n=5,g=3", "qr:17",
        "qr:23", "qr:17,8", "qr:7,extend=true", "cyclic:n=14,g=0x27",
        "pocsag", "ccsds-tc", "pocsag:mask=0x155", "cyclic:n=9,g=0x1ff",
        "cyclic:n=12,g=0x1d1,shortened=true", "cyclic:n=20,g=0x769,shortened=true,extend=true",
        "cyclic:n=40,g=0x107,shortened=true",
        "cyclic:n=15,g=0x79,burst=3", "fire:burst=3", "fire:burst=4,n=30", "cyclic:n=26,g=0x5b9,shortened=true,burst=5,mask=0xfc",
        "cyclic:n=27,g=0x5b9,shortened=true,burst=5", "cyclic:n=7,g=0x1d,burst=2", "cyclic:n=15,g=0x1d1,decoder=trapping",
        "qr:23,decoder=trapping", "cyclic:n=20,g=0xae3,shortened=true,decoder=trapping", "qr:5,q=4", "qr:13,q=4,t=2",
        "cyclic:n=5,q=4,g=x^2+x+2,constant=2", "cyclic:n=7,q=8,g=x^4+3x^3+x^2+2x+3", "cyclic:n=7,q=8,g=x^4+3x^3+x^2+2x+3,burst=2",
        "cyclic:n=3,q=4,g=x+2,shortened=true,mask=3",
    ];

    [Fact]
    public void RandomCoresAgreeWithTheEngine() => RandomCores.Check(RandomCore, from: 0, count: 2 * Cyclic.Length, frames: 24);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAgreeWithTheEngine() => RandomCores.Check(RandomCore, from: 1000, count: 600, frames: 60);

    /// <summary>The decoders are linear, so a word for each syndrome tries every case.</summary>
    [Theory]
    [InlineData("pocsag", 8)]
    [InlineData("cyclic:n=12,g=0x1d1,shortened=true", 5)]
    [InlineData("cyclic:n=15,g=0x79,burst=3", 4)]
    [InlineData("cyclic:n=27,g=0x5b9,shortened=true,burst=5", 16)]
    [InlineData("cyclic:n=15,g=0x1d1,decoder=trapping", 4)]
    public void EverySyndromeIsDecodedAsInTheEngine(string spec, int lanes)
    {
        var code = CodeCatalog.Parse(spec);
        var codec = CoreCatalog.Build("core", code, new() { Parallel = lanes, Output = DecoderOutput.Codeword });
        var oracle = new Oracle(codec);
        var frames = BruteForce.AllWords(code.N - code.K, 2).Select(
            parity => oracle.Decoding("syndrome", [.. new int[code.K], .. parity]));
        Assert.Equal(1 << (code.N - code.K),
            CrossCheck.Run(codec, CoreRole.Decoder, frames, new() { StallPercent = 0, ResetPercent = 0 }));
    }

    [Theory]
    [InlineData("pocsag --combinational")]
    [InlineData("cyclic:n=15,g=0x537,t=1,encoder=multiplication --combinational --on-failure passthrough")]
    [InlineData("cyclic:n=4,q=3,g=x^2+x+2,constant=-1")]
    public void OtherRequestsFallToTheWordWideCores(string arguments) =>
        CommandLine.Run(["simulate", .. arguments.Split(' '), "--frames", "40"]).Succeeded();

    [Fact]
    public void ACodeWithTooManyPatternsGetsACheckerAndANote()
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse("qr:47"), new() { Parallel = 8 });
        Assert.Contains("decoder=trapping", Assert.Single(codec.Notes));
        CrossCheck.Run(codec, new() { Frames = 10 });
    }

    [Fact]
    public void RandomCoresAreLintClean() => Lint([10, 17]);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAreLintClean() => Lint(Enumerable.Range(Cyclic.Length, Cyclic.Length));

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("pocsag --parallel 8")]
    [InlineData("ccsds-tc --detect-only")]
    [InlineData("ethernet-fire --parallel 64 --frames 20")]
    [InlineData("qr:23,decoder=trapping,encoder=multiplication")]
    public void TestbenchesPassInEverySimulator(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("all").Succeeded();
    }

    private static void Lint(IEnumerable<int> seeds) =>
        HdlLint.Check([.. seeds.Select(RandomCore).SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module })]);

    private static Codec RandomCore(int seed)
    {
        var (random, spec) = (new Random(seed), Cyclic[seed % Cyclic.Length]);
        var (design, options) = (((Codes.Cyclic.CyclicCode)CodeCatalog.Parse(spec)).Design, RandomCores.Options(random));
        var mayVary = options.Framing == Framing.Tlast
            && design is { IsExtended: false, Mask.IsZero: true } and not { Wraps: true, Window: > 1 };
        spec += design.Mask.IsZero && spec.Contains(':') && random.OneIn(4) ? ",encoder=multiplication" : "";
        return CoreCatalog.Build(
            $"cyclic{seed}", CodeCatalog.Parse(spec), options with { VariableLength = mayVary && random.OneIn(3) });
    }
}
