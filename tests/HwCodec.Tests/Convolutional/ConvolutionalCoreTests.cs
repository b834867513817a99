using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Convolutional;

public class ConvolutionalCoreTests
{
    private static readonly Dictionary<string, CoreOptions> Options = new()
    {
        [""] = new(),
        ["erasures"] = new() { Erasures = true, CounterBits = 12 },
        ["count"] = new() { Framing = Framing.Count, Reset = ResetKind.AsyncLow },
        ["check"] = new() { DetectOnly = true, CounterBits = 4 },
        ["msb"] = new() { BitOrder = BitOrder.Msb, Reset = ResetKind.Low },
    };

    public static TheoryData<string, string> Kinds => new()
    {
        { "conv:g=5/7,length=61", "" },
        { "conv:g=5/7,length=1", "count" },
        { "conv:g=15/17,length=50,soft=3,traceback=6,invert=10", "" },
        { "conv:g=13/15/17,length=41,soft=2,traceback=8,mode=continuous", "erasures" },
        { "conv:g=5/7,length=40,puncture=3/4,soft=3,traceback=10", "erasures" },
        { "conv:g=5/7,length=33,puncture=2/3,traceback=4", "count" },
        { "conv:g=5/7/7,length=31,puncture=110011,traceback=6,mode=continuous", "msb" },
        { "conv:g=13/14,length=20,soft=3,traceback=8,mode=tail-biting", "erasures" },
        { "conv:g=5/7,length=9,puncture=2/3,mode=tail-biting", "" },
        { "conv:g=[3,1,3/1,2,2],length=60,soft=2,traceback=6", "" },
        { "conv:g=[3,1,3/1,2,2],length=12,traceback=4,mode=tail-biting", "count" },
        { "conv:g=171/133,length=41,soft=3,traceback=8", "" },
        { "conv:g=13/15,feedback=13,length=30,soft=3,traceback=8", "erasures" },
        { "conv:g=7/5,feedback=7,length=25,puncture=1110,mode=continuous", "" },
        { "conv:g=[3,1,3/1,2,2],feedback=3/2,length=20,traceback=6", "count" },
        { "conv:q=4,g=1+2D/1+3D,feedback=1+2D,length=15,traceback=6", "" },
        { "conv:g=5/7,length=1", "check" },
        { "ccsds-conv:length=20", "check" },
        { "conv:g=13/15,feedback=13,length=20,puncture=1110,mode=continuous", "check" },
        { "conv:g=1167/1545,length=20", "count" },
        { "conv:polys=[0xf2d05351,0xe4613c47],length=50", "" },
        { "conv:polys=[0xd3c5a97b1e0f8643,-0x9a4b7c2d5e6f1085],length=9,puncture=2/3", "msb" },
        { "conv-justesen:q=4,length=30,traceback=4", "erasures" },
        { "conv:q=4,g=1+2D+D^2/1+3D+D^2,length=21,puncture=2/3,traceback=6", "" },
        { "conv:q=8,g=1+D/1+2D/1+4D,length=9,traceback=4,mode=tail-biting", "count" },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EachKindOfCoreAgreesWithTheEngine(string spec, string options) =>
        CrossCheck.Run(Build(spec, Options[options]), new() { Frames = 30 });

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("ccsds-conv:soft=3", "")]
    [InlineData("dvb-conv:rate=7/8,soft=4", "erasures")]
    [InlineData("wifi-conv:rate=3/4,mode=continuous,length=600", "count")]
    [InlineData("conv:g=133/171/165,soft=8,mode=tail-biting,length=200", "")]
    [InlineData("conv:g=23/35,soft=3,length=301", "")]
    [InlineData("conv:g=53/75,length=300", "msb")]
    [InlineData("conv-justesen:q=8,mode=continuous", "erasures")]
    [InlineData("conv:q=16,g=1+D/1+2D", "")]
    [InlineData("conv:g=247/371,soft=2,length=300", "")]
    [InlineData("conv:g=561/753,soft=3,length=400", "")]
    [InlineData("conv:g=[23,35,0/0,5,13],length=600", "")]
    [InlineData("conv-piret:p=-1,g=[1111111/1110100,1001011],length=200", "erasures")]
    public void LargeCoresAgreeWithTheEngine(string spec, string options) =>
        CrossCheck.Run(
            Build(spec, Options[options]), new() { Frames = 150, Simulator = module => new CompiledSimulator(module) });

    // These depths are the largest for a size of memory, and the surest inputs spread the metrics most.
    [Theory]
    [InlineData("conv:g=5/7,soft=3,traceback=12")]
    [InlineData("conv:g=23/35,soft=3,traceback=12")]
    [InlineData("conv:g=[3,1,3/1,2,2],traceback=30")]
    public void ShortFramesBehindALongOneNeverStallTheInput(string spec)
    {
        var (codec, random) = (Build(spec), new Random(4));
        var design = Parse(spec).Design;
        var (window, shortest) = (design.Viterbi.Window, Math.Max(1, 4 - design.Memory));
        int[] lengths = [.. Enumerable.Range(0, 3).SelectMany(more =>
            Enumerable.Repeat(shortest + more, window / 2)
                .Prepend(window + (more * design.Viterbi.Block / 2) - design.Memory + 1 - (more / 2)))];
        var frames = lengths.Select(steps => codec.Code.ForMessageLength(steps * design.Inputs)!).Select(code =>
            new Oracle(codec).Decoding("any", Confidences.Surest(
                code, new TestWordMaker(code, random).Damaged("", [random.Next(code.N)]).Received), [], new(code)));

        var view = new CoreView(codec, CoreRole.Decoder);
        long[] starts = [.. Driver.Run(view, new Interpreter(view.Module), frames, new() { StallPercent = 0, ResetPercent = 0 })
            .Select(frame => frame.FirstIn)];

        Assert.Equal(lengths.SkipLast(1).Select(steps => (long)steps + design.Memory),
            starts.Zip(starts.Skip(1), (earlier, later) => later - earlier));
    }

    [Fact]
    public void LinesOfAnyLengthGoThroughTheCircuits()
    {
        var messages = $"1\n0110\n{Text(RandomWord(new(5), 150))}\n";
        var words = CommandLine.Pipe(messages, "encode", "conv:g=5/7,puncture=3/4,length=20", "--engine", "circuit").Succeeded()
            .Output;

        Assert.Equal(CommandLine.Pipe(messages, "encode", "conv:g=5/7,puncture=3/4").Output, words);
        Assert.Equal(messages, CommandLine.Pipe(
            words, "decode", "conv:g=5/7,puncture=3/4,length=20,soft=3", "--engine", "circuit").Succeeded().Output);
    }

    [Theory]
    [InlineData("dvb-conv --parallel 2", "one step of the trellis")]
    [InlineData("dvb-conv --output codeword", "--output codeword")]
    [InlineData("dvb-conv --on-failure passthrough", "always finds a codeword")]
    [InlineData("dvb-conv:soft=3 --detect-only", "no use for soft input")]
    [InlineData("dvb-conv:mode=tail-biting --detect-only", "must know the first state")]
    [InlineData("dvb-conv --optimize speed", "--optimize")]
    [InlineData("dvb-conv --combinational", "--combinational")]
    [InlineData("conv-justesen:q=4 --bit-order msb", "one-bit symbols")]
    [InlineData("conv:g=1167/1545,soft=3", "at most 256 states")]
    [InlineData("conv-justesen:q=5", "no circuit")]
    public void WhatTheCircuitsCannotDoIsRefused(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }

    [Theory]
    [InlineData("conv:g=1167/1545,length=16")]
    [InlineData("conv:polys=[0xf2d05351,0xe4613c47],length=16")]
    public void ACodeOfTooManyStatesGetsACheckerThatSaysSo(string spec)
    {
        var codec = Build(spec);

        Assert.Equal((DecoderKind.Detects, 0), (codec.Capability.Kind, codec.Capability.Corrects));
        Assert.StartsWith("the decoder only checks", Assert.Single(codec.Notes));
        Assert.EndsWith("checker", (string?)CommandLine.Run("info", spec, "--json").Json["circuits"]);
        CrossCheck.Run(Build(spec, new() { ByteLanes = true }), new() { Frames = 30 });
    }

    [Theory]
    [InlineData("conv:g=5/7,puncture=2/3,soft=3,length=24,traceback=6 --erasures")]
    [InlineData("conv:g=13/15,feedback=13,length=12 --detect-only")]
    public void TheTestbenchesOfASmallCorePass(string arguments)
    {
        using var core = new Generated($"{arguments} --frames 20");

        core.Verify("icarus").Succeeded();
        core.Verify("ghdl").Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("ccsds-conv:soft=3,length=200")]
    [InlineData("conv:g=5/7,puncture=3/4,mode=continuous,length=90 --erasures")]
    [InlineData("conv:g=13/14,soft=3,mode=tail-biting,length=24")]
    [InlineData("conv:g=[3,1,3/1,2,2],length=80")]
    [InlineData("conv:g=13/15,feedback=13,soft=3,length=40")]
    [InlineData("conv:polys=[0xd3c5a97b1e0f8643,-0x9a4b7c2d5e6f1085],length=40,puncture=2/3")]
    public void EverySimulatorPassesEachKind(string arguments)
    {
        using var core = new Generated($"{arguments} --frames 24");

        core.Verify("all").Succeeded();
    }

    [Fact]
    public void EachKindOfCoreIsLintClean() => HdlLint.Check([
        .. Kinds.Select((row, index) => CoreCatalog.Build($"kind{index}", Parse((string)row[0]), Options[(string)row[1]]))
            .SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module }),
    ]);

    internal static Codec Build(string spec, CoreOptions? options = null) =>
        CoreCatalog.Build("core", Parse(spec), options ?? new());
}
