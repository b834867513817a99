using HwCodec.Codes;
using HwCodec.Codes.Nonlinear;
using HwCodec.Cores;
using HwCodec.Cores.Nonlinear;
using HwCodec.Simulation;
using HwCodec.Tests.BlockCodes;
using HwCodec.Tests.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Nonlinear;

public class NonlinearCoreTests
{
    private const string Mixed = "z4:g=[1.0.1.1.1.0/0.1.1.1.2.1/0.0.2.0.2.2/0.0.0.2.2.2]";
    private const string Ternary = "words:list=[1.0.0.2.1/0.1.1.1.1/2.2.2.2.2/0.0.2.0.0],q=3";

    private static readonly string[] Specs =
    [
        "hadamard:12", "hadamard:2", "conference:9", "nadler", "biplane", "constant-weight:n=6,w=3",
        Ternary, "words:list=[111/000]",
        "sloane-whitehead:16", "sloane-whitehead:36", "vasilev:15",
        "octacode", "z4-cyclic:n=7,lift=0x1d", "z4-cyclic:n=4,g=x+1",
        Mixed, $"gray({Mixed})", "z4:g=[1.1.3/0.2.2]", "gray(z4:g=[1.1.3/0.2.2])",
        "z4:g=[2.2.0.0/0.0.2.2]", "z4:g=[1.0/0.1]", "z4:g=[1.1.1.1.1.1.1.1.3]", "gray(z4:g=[1.1.1.1.1.1.1.1.3])", "kerdock:16",
        "lee-perfect:q=7,r=1", "lee:h=[1.5],q=13", "lee:g=[1.2.3.5.1.7],q=8", "lee:g=[1.2.3.4.5.1.2],q=6",
        "isbn10", "luhn:4", "verhoeff:6", "check-digit:weights=3,q=8,offset=5",
    ];

    [Fact]
    public void CombinationalCoresAgreeWithTheEngine()
    {
        foreach (var spec in Specs)
        {
            CrossCheck.Run(BlockCores.Combinational(spec), new() { Frames = 80 });
            CrossCheck.Run(BlockCores.Build(spec, new() { Combinational = true, DetectOnly = true }), new() { Frames = 50 });
        }
    }

    [Fact]
    public void StreamingCoresAgreeWithTheEngineUnderRandomOptions() => Stream(Specs, from: 0, Specs.Length);

    [Fact]
    public void ShiftRegistersAgreeWithTheEngine() =>
        Stream(["octacode", "z4-cyclic:7,lift=0xb", "z4-cyclic:2,g=x-1,extend=true", "z4-kerdock:32"], 0, 16, isNarrow: true);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreStreamingCoresAgreeWithTheEngine()
    {
        Stream([.. Specs, "nordstrom-robinson", "julin", "preparata:64", "kerdock:64", "hadamard:132"], from: 100, 300);
        Stream(["octacode", "z4-cyclic:n=15,lift=0x13", "z4-preparata:128", "z4-kerdock:32"], from: 100, 60, isNarrow: true);
    }

    [Theory]
    [InlineData("best")]
    [InlineData(Ternary)]
    [InlineData("gray(" + Mixed + ")")]
    [InlineData("lee:h=[1.5],q=13")]
    public void ADecoderIsRightOnEveryWord(string spec)
    {
        var codec = BlockCores.Combinational(spec);
        var (code, decoder) = (codec.Code, new Interpreter(codec.Decoder.Module));
        foreach (var word in WordLists.All(code.N, code.AlphabetSize))
        {
            var result = code.Decode(word);
            decoder.Set("received", Correlator.Pack(word, code.SymbolBits));
            var failed = result.Status == DecodeStatus.Failed;
            Assert.Equal((failed, result.Corrected), (decoder.Get("failed").IsOne, (int)decoder.Get("corrected")));
            Assert.True(failed || decoder.Get("message") == Correlator.Pack(result.Message, code.SymbolBits));
        }
    }

    [Theory]
    [InlineData("kerdock:64", "2^12 words of 64 bits")]
    [InlineData("z4-preparata:128", "syndromes have 16")]
    [InlineData("hadamard:256", "2^9 words of 256 bits")]
    public void ACodeThatIsTooLargeGetsACheckerAndTheReason(string spec, string reason)
    {
        var codec = BlockCores.Build(spec, new());

        Assert.True(codec.Options.DetectOnly);
        Assert.Contains(reason, Assert.Single(codec.Notes));
    }

    [Fact]
    public void TheCoresAreLintClean()
    {
        Codec[] codecs =
        [
            BlockCores.Build("conference:9", new() { Combinational = true, OnFailure = FailurePolicy.Passthrough }, "listed"),
            BlockCores.Build("vasilev:15", new() { Combinational = true }, "doubled"),
            BlockCores.Build($"gray({Mixed})", new() { Combinational = true }, "image"),
            BlockCores.Build("octacode", new() { Parallel = 3, DetectOnly = true }, "shifted"),
            BlockCores.Build("verhoeff:4", new() { Combinational = true }, "digits"),
        ];
        HdlLint.Check([.. codecs.SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module })]);
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("best")]
    [InlineData("octacode")]
    public void TheEmittedDecoderIsProvedOnEveryWord(string spec)
    {
        using var core = new Generated($"{spec} --combinational");
        var proofs = CommandLine.Run("prove", core.Manifest, "--only", "syndromes", "--json").Succeeded().Json["proofs"]!;

        Assert.Equal("proved", (string)proofs.AsArray()[^1]!["verdict"]!);
    }

    [Theory]
    [InlineData("nadler --parallel word")]
    [InlineData("octacode")]
    public void TheTestbenchesPassInIcarus(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("icarus").Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("nordstrom-robinson --combinational")]
    [InlineData("sloane-whitehead:16 --parallel word")]
    [InlineData("z4-kerdock:32 --parallel 2")]
    [InlineData("preparata:64 --combinational")]
    [InlineData("lee-negacyclic:q=11,t=2 --combinational")]
    [InlineData("isbn10")]
    public void TheTestbenchesPassInEverySimulator(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("all").Succeeded();
    }

    private static void Stream(string[] specs, int from, int count, bool isNarrow = false) => RandomCores.Check(
        seed =>
        {
            var code = CodeCatalog.Parse(specs[seed % specs.Length]);
            var options = BlockCores.RandomOptions(code, new(seed));
            var narrow = options with { Parallel = 1 + (seed / 4 % 4), Inject = false, DetectOnly = seed % 3 > 0 };
            return CoreCatalog.Build("dut", code, isNarrow ? narrow : options);
        },
        from,
        count,
        frames: 25);
}
