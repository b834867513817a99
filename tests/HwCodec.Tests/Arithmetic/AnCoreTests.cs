using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.BlockCodes;
using HwCodec.Tests.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Arithmetic;

public class AnCoreTests
{
    private const string Adder = "an:a=23,n=11,adder=true";

    private static readonly string[] Specs =
    [
        "an:a=23,n=11", Adder, "an:a=19,n=9,k=5", "an:a=19,n=9,adder=true", "an:a=19,k=4", "an:a=29,k=8,adder=true", "an:a=3,k=8",
        "an:a=3,n=6,adder=true", "an:a=7,n=3,mode=plain", "an-perfect:a=79", "mandelbaum-barrows:b=19,t=1",
            "mandelbaum-barrows:b=19",
        "chen-chien-liu:a=3,b=5,adder=true", "an:a=23,n=11,t=0",
    ];

    [Fact]
    public void TheCheckedAdderCorrectsEverySingleArithmeticError()
    {
        var adder = new Interpreter(BlockCores.Combinational(Adder).Decoder.Module);
        int[] errors = [0, .. Enumerable.Range(0, 11).SelectMany(place => new[] { 1 << place, 2047 - (1 << place) })];
        var cases = from x in Enumerable.Range(0, 89) from y in Enumerable.Range(0, 89) from error in errors select (x, y, error);
        foreach (var (x, y, error) in cases)
        {
            // An error in an operand is the same error in the sum.
            adder.Set("received", (((23 * x) + error) % 2047) | ((23 * y) << 11));
            var found = ((int)adder.Get("message"), adder.Get("failed").IsZero, adder.Get("corrected").IsZero);
            Assert.True(found == ((x + y) % 89, true, error == 0), $"{x} + {y} with the error {error} gives {found}");
        }
    }

    [Fact]
    public void CombinationalCoresAgreeWithTheEngine()
    {
        foreach (var spec in Specs)
        {
            CrossCheck.Run(BlockCores.Combinational(spec), new() { Frames = 120 });
            CrossCheck.Run(BlockCores.Build(spec, new() { Combinational = true, DetectOnly = true }), new() { Frames = 60 });
        }
    }

    [Fact]
    public void StreamingCoresAgreeWithTheEngineUnderRandomOptions() => RandomCores.Check(
        seed =>
        {
            var code = CodeCatalog.Parse(Specs[seed % Specs.Length]);
            var options = BlockCores.RandomOptions(code, new(seed));
            return CoreCatalog.Build("dut", code, options.DetectOnly ? options with { Output = DecoderOutput.Message } : options);
        },
        from: 0,
        2 * Specs.Length,
        frames: 25);

    [Fact]
    public void TheCoresAreLintClean()
    {
        Codec[] codecs =
        [
            BlockCores.Build(Adder, new() { Combinational = true }, "checked"),
            BlockCores.Build("an:a=19,k=4", new() { Parallel = CoreOptions.WholeWord }, "plain"),
        ];
        HdlLint.Check([.. codecs.SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module })]);
    }

    [Fact]
    public void TheAddersTestbenchesPassInIcarus()
    {
        using var core = new Generated($"{Adder} --combinational");
        core.Verify("icarus").Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData(Adder + " --combinational")]
    [InlineData("an:a=23,n=11 --parallel word")]
    public void TheTestbenchesPassInEverySimulator(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("all").Succeeded();
    }

    [Theory]
    [InlineData("an:a=13,n=6,r=3", "has no circuit")]
    [InlineData("an:a=23,n=11 --erasures", "no --erasures")]
    [InlineData(Adder + " --detect-only --output codeword", "needs an adder that corrects")]
    public void WhatTheCircuitsCannotDoIsRefused(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }
}
