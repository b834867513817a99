using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Chains;

public sealed class ChainCoreTests
{
    private const string Small = "chain(rs(7,3),forney(2,2,m=3),conv(g=7/5,soft=3,traceback=8),words=2)";
    private const string Blocks = "chain(rs(7,5),interleaver(2,7,m=3),hamming(7,4))";
    private const string Product = "product(hamming(7,4),repetition(3),passes=2)";

    private static readonly CoreOptions Unusual = new() { Framing = Framing.Count, Reset = ResetKind.AsyncLow, CounterBits = 6 };

    public static TheoryData<string, string> Pairs
    {
        get
        {
            string[] outers =
                ["hamming(8,4)", "rs(6,2,m=4)", "bch(12,4,t=2)", "interleaver(2,4,m=1)", "ldpc(n=16,column=2,row=4)"];
            string[] inners =
            [
                "parity(k=8)", "rs(5,2,m=4)", "goppa(m=4,t=2,seed=1)", "cyclic(n=15,g=0x1d1)", "forney(2,2,m=2)", "ldpc(n=24)",
                "conv(g=7/5)", "conv(g=7/5,puncture=3/4,mode=continuous)", "conv(g=7/5,mode=tail-biting,length=24)",
            ];
            TheoryData<string, string> pairs = [];
            Array.ForEach(outers, outer => Array.ForEach(inners, inner => pairs.Add(outer, inner)));
            return pairs;
        }
    }

    [Theory]
    [InlineData("interleaver:3,5,m=4")]
    [InlineData("interleaver:2,2,m=1")]
    [InlineData("forney:3,2,m=4")]
    [InlineData("forney:4,1,m=3,flush=false")]
    [InlineData("forney:2,1,m=1")]
    [InlineData("chain(hamming(7,4),interleaver(3,7,m=1))")]
    [InlineData("concatenate(parity(k=2),repetition(3))")]
    public void SmallCoresAgreeWithTheEngineUnderAnyFraming(string spec)
    {
        Check(spec, new());
        Check(spec, Unusual);
    }

    [Theory]
    [InlineData(Small)]
    [InlineData(Blocks)]
    [InlineData(Product)]
    [InlineData("concatenate(hamming(7,4),rs(7,5))")]
    [InlineData("chain(repetition(5),bch(15,5))")]
    [InlineData("concatenate(repetition(3,q=9),hamming(4,2,q=3))")]
    [InlineData("concatenate(repetition(2,q=3),hamming(4,2,q=3))")]
    [InlineData("chain(hamming(7,4),conv(g=7/5,puncture=3/4,traceback=8),words=3)")]
    public void CoresAgreeWithTheEngineAndKeepTheirTiming(string spec) => Check(spec, new());

    [Theory]
    [InlineData("product(parity(k=3),parity(k=2))", 0)]
    [InlineData("product(hamming(4,1),hamming(8,4))", 0)]
    [InlineData("product(hamming(4,1),hamming(8,4),erase=false)", 0)]
    [InlineData("product(parity(k=2,q=3),repetition(3,q=3))", 0)]
    [InlineData("product(parity(k=2,q=3),repetition(3,q=3),erase=true)", 1)]
    [InlineData("product(parity(k=2),ldpc(n=12))", 1)]
    public void AProductCorrectsAsTheEngineDoesOrSaysThatItOnlyChecks(string spec, int notes)
    {
        var codec = Build("core", spec, new() { Combinational = true });
        Assert.Equal(notes, codec.Notes.Count);
        CrossCheck.Run(codec, new() { Frames = 150 });
    }

    [Fact]
    public void AConcatenatedCodeHasTheGeneralChecker() =>
        Check("concatenate(rs(7,3),hamming(6,3))", new() { DetectOnly = true, Combinational = true });

    [Fact]
    public void ErasuresAndPassthroughReachTheirStages() =>
        Check(Small, new() { Erasures = true, OnFailure = FailurePolicy.Passthrough, BitOrder = BitOrder.Lsb });

    [Theory]
    [InlineData("interleaver:3,5", "--parallel 2", "no --parallel")]
    [InlineData("interleaver:3,5", "--variable-length", "no --variable-length")]
    [InlineData("dvb-interleaver", "--erasures", "no --erasures")]
    [InlineData("dvb-interleaver", "--optimize speed", "no --optimize")]
    [InlineData(Blocks, "--output codeword", "no --output")]
    [InlineData(Blocks, "--detect-only", "no --detect-only")]
    [InlineData(Blocks, "--combinational", "no --combinational")]
    [InlineData("chain(hamming(7,4),repetition(3))", "--bit-order msb", "no --bit-order")]
    [InlineData("chain(conv(g=7/5,length=6),hamming(7,4))", "--seed 1", "next to the channel")]
    [InlineData("chain(crc(crc-32),hamming(7,4))", "--seed 1", "only checks")]
    public void WhatIsNotHonouredIsRefused(string spec, string options, string reason)
    {
        var outcome = CommandLine.Run(["simulate", spec, .. options.Split(' ')]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AModuleIsInstantiatedOnceAndUnderItsOwnKindOfReset()
    {
        var module = Build("part", "interleaver:2,2,m=1", new()).Encoder.Module;
        Assert.Throws<CircuitException>(() => Place(new("top", "", ResetKind.Low)));
        Assert.Contains(PortNames.OutData, Place(new("top", "")));
        Assert.Throws<CircuitException>(() => Place(new("top", "")));

        IReadOnlyDictionary<string, Signal> Place(Circuit top) => top.Instantiate(module, "part", port => top.Input(port, 1));
    }

    [Fact]
    public void TheHdlIsLintClean() => HdlLint.Check(
    [
        .. new[] { Small, Blocks, Product, "forney:3,2,flush=false" }.Select((spec, index) => Build($"core{index}", spec, new()))
            .SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module }),
    ]);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Pairs))]
    public void EveryKindOfStageKeepsTheScheduleBehindEveryOther(string outer, string inner) =>
        CrossCheck.Run(Build("core", $"chain({outer},{inner})", new()), new() { Frames = 3 });

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("dvb-s")]
    [InlineData("dvb-s:rate=3/4,words=1")]
    [InlineData("ccsds-concatenated:interleave=2,rate=7/8")]
    public void TheStandardChainsAgreeWithTheEngine(string spec) => CrossCheck.Run(
        Build("core", spec, new()), new() { Frames = 12, Simulator = module => new CompiledSimulator(module) });

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("interleaver:3,5")]
    [InlineData("dvb-interleaver")]
    [InlineData(Small)]
    [InlineData(Product)]
    public void OneOfEachKindPassesInAllSimulators(string spec)
    {
        using var core = new Generated($"{spec} --frames 20");
        core.Verify("all").Succeeded();
    }

    private static Codec Build(string name, string spec, CoreOptions options) =>
        CoreCatalog.Build(name, CodeCatalog.Parse(spec), options);

    private static void Check(string spec, CoreOptions options) =>
        CrossCheck.Run(Build("core", spec, options), new() { Frames = 40 });
}
