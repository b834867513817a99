using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Ldpc;

public class LdpcCoreTests
{
    private const string Small = "ldpc:z=5,shifts=[0+2.-.1.0.4.-/3.0.-.1.0.2/1.4.2.-.-.0],iterations=3";

    [Fact]
    public void RandomMinSumCoresAgreeWithTheEngine() => RandomCores.Check(seed => AtRandom(seed, minSum: true), 0, 14);

    [Fact]
    public void RandomFlippingCoresAgreeWithTheEngine() => RandomCores.Check(seed => AtRandom(seed, minSum: false), 100, 30);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreRandomCoresAgreeWithTheEngine() =>
        RandomCores.Check(seed => AtRandom(seed, seed % 2 == 0), 200, 300, frames: 30);

    [Theory]
    [InlineData("wifi-ldpc", 8)]
    [InlineData("wifi-ldpc:n=1944,rate=5/6", 27)]
    [InlineData(LdpcCodeTests.Tanner, 1)]
    [InlineData("ldpc:n=504", 16)]
    public void LargeEncodersAgreeWithTheEngine(string spec, int parallel)
    {
        var view = new CoreView(Build(spec, new() { Parallel = parallel }), CoreRole.Encoder);

        Assert.Equal(8, CrossCheck.Run(view, new() { Frames = 8 }).Frames);
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("wifi-ldpc", 1)]
    [InlineData("wifi-ldpc:n=1296,rate=3/4,iterations=4", 8)]
    [InlineData("ccsds-tc-ldpc", 16)]
    [InlineData(LdpcCodeTests.Tanner, 4)]
    public void LargeDecodersAgreeWithTheEngine(string spec, int parallel) =>
        CrossCheck.Run(Build(spec, new() { Parallel = parallel }), new() { Simulator = module => new CompiledSimulator(module) });

    [Fact]
    public void TheCoresAreLintClean()
    {
        Codec[] codecs =
        [
            Build(Small, new() { Parallel = 3, Erasures = true }, "layered"),
            Build("ldpc:n=12,soft=6,iterations=1", new(), "serial"),
            Build("ldpc:n=24", new() { OnFailure = FailurePolicy.Passthrough, Parallel = 5 }, "flipping"),
        ];
        HdlLint.Check([.. codecs.SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module })]);
    }

    [Theory]
    [InlineData(Small + " --parallel 2 --frames 10")]
    [InlineData("ldpc:n=24 --frames 10")]
    public void TheTestbenchesPassInIcarus(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("icarus").Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("ccsds-tc-ldpc --parallel 8 --frames 12")]
    [InlineData("ldpc:n=96")]
    public void TheTestbenchesPassInEverySimulator(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("all").Succeeded();
    }

    [Theory]
    [InlineData(Small + " --parallel 6", "--parallel is at most 5")]
    [InlineData(Small + " --detect-only", "decoder=flip")]
    [InlineData(Small + " --variable-length", "no --variable-length")]
    [InlineData("ldpc:n=24 --combinational", "iterative decoder")]
    [InlineData("ldpc:n=24 --erasures", "needs decoder=min-sum")]
    [InlineData("ldpc:n=24 --stages 2", "no --stages")]
    [InlineData("ldpc:n=24 --inject", "no --inject")]
    public void AnOptionThatIsNotHonouredIsRefused(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void ACheckerNeedsNoClock() =>
        Assert.All(CrossCheck.Run(Build("ldpc:n=24", new() { Combinational = true, DetectOnly = true })),
            report => Assert.Equal(0, report.Timing.Latency));

    private static Codec Build(string spec, CoreOptions options, string name = "dut") =>
        CoreCatalog.Build(name, CodeCatalog.Parse(spec), options);

    /// <summary>Any small table: with sums of circulants, unchecked columns and dependent rows too.</summary>
    private static Codec AtRandom(int seed, bool minSum)
    {
        var random = new Random(seed);
        var (size, layers) = (random.Pick(1, 2, 3, 4, 5, 7, 8), random.Next(1, 5));
        var columns = layers + random.Next(1, 5);
        var rows = Enumerable.Range(0, layers).Select(layer => string.Join('.', Enumerable.Range(0, columns).Select(column =>
            column != layer && random.OneIn(3)
                ? "-"
                : string.Join('+', TestWordMaker.Choose(random, random.Pick(1, 1, 1, 1, 1, 2, 3), 0, size)))));
        var (table, options, soft) =
            ($"ldpc:z={size},shifts=[{string.Join('/', rows)}]", RandomCores.Options(random), random.Next(2, 7));
        return minSum
            ? Build(
                $"{table},iterations={random.Next(1, 4)},soft={soft},message={soft + random.Next(3)}"
                    + $",offset={random.Pick(0, 0, 1)}",
                options with { Parallel = random.Next(1, size + 1), DetectOnly = false, Erasures = random.OneIn(3) })
            : Build(
                $"{table},decoder=flip,iterations={random.Pick(1, 2, 5, size * layers)}",
                options with { BitOrder = options.Parallel <= 8 && random.OneIn(3) ? BitOrder.Msb : null });
    }
}
