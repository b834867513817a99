using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Cores.SelfTesting;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;

namespace HwCodec.Tests.Integration;

public sealed class SelfTestTests
{
    public static TheoryData<string> Examples { get; } = [.. CodeCatalog.Entries.Select(entry => entry.Example)];

    [Theory]
    [InlineData("rs:7,3", "")]
    [InlineData("rs:15,10", "parallel=4 output=codeword reset=async-low pad-tdata=true counters=4")]
    [InlineData("rs:7,3,interleave=2", "variable-length=true variable-parity=true erasures=true parallel=3")]
    [InlineData("bch:31,21", "parallel=8 bit-order=msb framing=count")]
    [InlineData("bch:15,7", "detect-only=true reset=low")]
    [InlineData("secded:k=16", "combinational=true inject=true")]
    [InlineData("secded:k=16", "parallel=word")]
    [InlineData("hamming:4,2,q=3", "")]
    [InlineData("crc:crc-8/smbus,k=20", "parallel=8")]
    [InlineData("conv:g=15/17,soft=3,puncture=3/4,length=20", "")]
    public void RightCoresPass(string code, string options) => Assert.Equal("pass", Verdict(RecipeOf(code, options)));

    [Theory]
    [InlineData("conv:g=171/133,mode=continuous,length=64,soft=3", "", 8)]
    [InlineData("conv:g=7/5,mode=tail-biting,length=24", "", 3)]
    [InlineData("ldpc:n=48,decoder=min-sum,iterations=2", "", 2)]
    [InlineData("product(hamming(8,4),hamming(8,4))", "parallel=word", 6)]
    [InlineData("rm:r=1,m=4,soft=3", "parallel=3", 3)]
    [InlineData("lee-perfect:q=5,r=2", "", 1)]
    [InlineData("fire:burst=3", "", 3)]
    public void ADecoderThatGuaranteesLittleStillGetsErrorsAndPassesRoundAfterRound(string code, string options, int leastErrors)
    {
        var recipe = RecipeOf(code, options);
        var test = SelfTest.Of(recipe.Build())!;
        var simulator = new Interpreter(test.Around(() => recipe.Build().Encoder.Module, () => recipe.Build().Decoder.Module));
        simulator.Reset();
        while (simulator.Get("pass").IsZero && simulator.Cycle < test.MostCycles)
        {
            simulator.Tick();
        }

        for (var cycles = 2 * simulator.Cycle; cycles > 0; cycles--)
        {
            simulator.Tick();
        }

        Assert.True(simulator.Get("pass").IsOne);
        Assert.InRange(test.Corrected, leastErrors, recipe.Code.N);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    [Trait("Category", "Long")]
    public void EveryExampleOfTheCatalogPasses(string code)
    {
        var recipe = RecipeOf(code, "");

        Assert.True(CoreCatalog.FamilyOf(recipe.Code) is null || Verdict(recipe) == "pass");
    }

    [Theory]
    [InlineData("rs:15,11", "rs:15,11", "detect-only=true")]
    [InlineData("rs:15,11", "rs:15,11,fcr=0", "")]
    [InlineData("rs:15,11", "rs:14,10", "")]
    [InlineData("product(hamming(8,4),hamming(8,4))", "product(hamming(8,4),hamming(8,4))", "detect-only=true")]
    [InlineData("conv:g=171/133,mode=continuous,length=64", "conv:g=171/133,mode=continuous,length=64,traceback=7", "")]
    public void TheWrongDecoderFails(string code, string other, string options) =>
        Assert.Equal("fail", Verdict(RecipeOf(code, ""), () => RecipeOf(other, options).Build().Decoder.Module));

    [Theory]
    [InlineData("rs:15,11", PortNames.OutData, 3)]
    [InlineData("rs:15,11", PortNames.OutValid, 0)]
    [InlineData("rs:15,11", PortNames.InReady, 0)]
    [InlineData("rs:15,11", PortNames.OutLast, 0)]
    [InlineData("rs:15,11", PortNames.OutStatus, 2)]
    [InlineData("rs:15,10", PortNames.OutStatus, 0)]
    [InlineData("crc:crc-8/smbus,k=20", PortNames.OutStatus, 0)]
    public void ADecoderWithAnOutputStuckAtZeroFails(string code, string stuck, int bit)
    {
        var recipe = RecipeOf(code, "");

        Assert.Equal("fail", Verdict(recipe, Broken));

        Module Broken()
        {
            var (circuit, decoder) = (new Circuit("broken", "A decoder with a fault."), recipe.Build().Decoder.Module);
            var widths = decoder.Ports.ToDictionary(port => port.Name, port => port.Width);
            foreach (var (name, value) in circuit.Instantiate(decoder, "inner", port => circuit.Input(port, widths[port])))
            {
                circuit.Output(name, name == stuck ? value & ~Signal.Constant(1 << bit, value.Width) : value);
            }

            return circuit.Build();
        }
    }

    [Fact]
    public void ANextStateFunctionHasNone()
    {
        using var core = new Generated("crc:crc-8/smbus --combinational --parallel 8 --frames 4");

        Assert.False(Directory.Exists(core.Hdl("selftest")));
        Assert.DoesNotContain("selftest", File.ReadAllText(core.Hdl("Makefile")) + File.ReadAllText(core.Hdl("core.core")));
    }

    private static Recipe RecipeOf(string code, string options) => new("core", CodeCatalog.Parse(code),
        options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(option => option.Split('=')).Aggregate(
            new CoreOptions(), (all, pair) => CoreOptionTable.All.Single(option => option.Name == pair[0]).Apply(all, pair[1])));

    // The interpreter refuses to give a value that is unknown.
    private static string Verdict(Recipe recipe, Func<Module>? newDecoder = null)
    {
        var test = SelfTest.Of(recipe.Build());
        Assert.NotNull(test);
        var simulator = new Interpreter(
            test.Around(() => recipe.Build().Encoder.Module, newDecoder ?? (() => recipe.Build().Decoder.Module)));
        simulator.Reset();
        while (simulator.Get("pass") + simulator.Get("fail") == 0 && simulator.Cycle < test.MostCycles)
        {
            simulator.Tick();
        }

        return (simulator.Get("pass").IsOne ? "pass" : "") + (simulator.Get("fail").IsOne ? "fail" : "");
    }
}
