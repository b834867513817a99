using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.BlockCodes;

public class BlockCoreTests
{
    public static TheoryData<string> Specs => [.. BlockCores.Specs];

    /// <summary>Codes that stream through other circuits.</summary>
    public static TheoryData<string> OnlyCombinational =>
        ["rs:7,3", "rs:15,13", "rs:12,10,basis=dual,poly=0x187,fcr=127,step=11", "bch:15,5", "bch:31,21,fcr=3", "rs:6,2,q=7"];

    [Theory]
    [MemberData(nameof(Specs))]
    [MemberData(nameof(OnlyCombinational))]
    public void CombinationalCoresMatchTheEngine(string spec)
    {
        var plain = new CoreOptions { Combinational = true };
        var other =
            plain with { Output = DecoderOutput.Codeword, OnFailure = FailurePolicy.Passthrough, Optimize = Optimization.Speed };
        foreach (var codec in new[] { BlockCores.Build(spec, plain), BlockCores.Build(spec, other) })
        {
            Assert.All(CrossCheck.Run(codec, new() { Frames = 80 }), report => Assert.Equal(80, report.Frames));
            Assert.Empty(codec.Notes);
        }
    }

    [Theory]
    [MemberData(nameof(Specs))]
    public void StreamingCoresMatchTheEngineUnderRandomOptions(string spec) => CheckRandomOptions(spec, 0, 2, frames: 40);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Specs))]
    public void StreamingCoresMatchTheEngineUnderManyOptions(string spec) => CheckRandomOptions(spec, 2, 12, frames: null);

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("secded:k=1024,inverted=true")]
    [InlineData("hamming:k=2048")]
    [InlineData("bch:k=512,t=2")]
    [InlineData("rm:r=3,m=7")]
    [InlineData("rm:r=1,m=8,soft=4")]
    [InlineData("simplex:k=7")]
    [InlineData("repetition:255")]
    public void LargeCoresMatchTheEngine(string spec)
    {
        var reports = CrossCheck.Run(BlockCores.Build(spec, new() { Parallel = CoreOptions.WholeWord }), new() { Frames = 60 });

        Assert.All(reports, report => Assert.Equal(60, report.Frames));
    }

    [Fact]
    public void SomeCoresAreLintClean() => Lint(["secded:k=8,inverted=true", "hamming:k=2,q=3", "rm:r=1,m=3,soft=2"]);

    [Fact]
    [Trait("Category", "Long")]
    public void EveryCoreIsLintClean() => Lint(BlockCores.Specs);

    [Theory]
    [InlineData("icarus")]
    [InlineData("ghdl")]
    public void TheTestbenchOfAPipelinedCorePasses(string simulator)
    {
        using var core = new Generated("secded:k=8 --parallel 4 --stages 1 --inject --frames 40");

        core.Verify(simulator).Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("secded:k=64", "--parallel word --stages 2 --inject")]
    [InlineData("bch:k=32,t=2", "--combinational")]
    [InlineData("golay:24,12", "--parallel 5")]
    [InlineData("golay:11,6,q=3", "--parallel 1")]
    [InlineData("hamming:k=3,q=9", "--combinational")]
    [InlineData("repetition:5", "--combinational")]
    [InlineData("rm:r=2,m=5", "--parallel word")]
    [InlineData("mariner", "--parallel 8 --optimize speed")]
    [InlineData("mariner:soft=3", "--parallel 4")]
    [InlineData("simplex:k=4", "--parallel word")]
    [InlineData("rs:15,9", "--combinational")]
    public void TheTestbenchesOfEachKindPassInEverySimulator(string spec, string options)
    {
        using var core = new Generated($"{spec} {options} --frames 60");

        core.Verify("all").Succeeded();
    }

    private static void CheckRandomOptions(string spec, int firstSeed, int count, int? frames)
    {
        foreach (var seed in Enumerable.Range(firstSeed, count))
        {
            var code = CodeCatalog.Parse(spec);
            var options = BlockCores.RandomOptions(code, new(Array.IndexOf(BlockCores.Specs, spec) + (100 * seed)));
            var codec = CoreCatalog.Build("dut", code, options);

            var reports = CrossCheck.Run(codec, new() { Seed = seed, Frames = frames });

            Assert.All(reports, report => Assert.Equal(codec.Decoder.Input.BeatsFor(code.N), report.Timing.CyclesPerFrame));
        }
    }

    private static void Lint(string[] specs)
    {
        var codecs = specs.SelectMany((spec, index) => new[]
        {
            BlockCores.Build(spec, new() { Combinational = true }, $"bare{index}"),
            BlockCores.Build(spec, BlockCores.RandomOptions(CodeCatalog.Parse(spec), new(index)), $"stream{index}"),
        });
        HdlLint.Check([.. codecs.SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module })]);
    }
}
