using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.BlockCodes;

public class WordOptionTests
{
    private static readonly CoreOptions WordWide = new() { Parallel = CoreOptions.WholeWord };

    [Fact]
    public void CombinationalCoresHaveThePortsOfTheInterface()
    {
        var codec = BlockCores.Combinational("secded:k=64");

        Assert.Equal([("message", 64), ("codeword", 72)], codec.Encoder.Module.Ports.Select(port => (port.Name, port.Width)));
        Assert.Equal(
            [("received", 72), ("message", 64), ("corrected", 1), ("failed", 1), ("syndrome", 8)],
            codec.Decoder.Module.Ports.Select(port => (port.Name, port.Width)));
    }

    [Theory]
    [InlineData("secded:k=64", 3)]
    [InlineData("golay:24", 6)]
    [InlineData("rm:r=1,m=3,soft=2", 8)]
    public void EachStageAddsOneCycleAndAWordStillPassesEveryClock(string spec, int most)
    {
        foreach (var stages in Enumerable.Range(0, most + 1))
        {
            var reports = CrossCheck.Run(BlockCores.Build(spec, WordWide with { Stages = stages }), new() { Frames = 15 });

            Assert.Equal(new Timing(stages + 2, 1), reports[1].Timing);
        }
    }

    [Theory]
    [InlineData("bch:15,7", "--combinational", "closed form")]
    [InlineData("bch:15,7", "--parallel word", "closed form")]
    [InlineData("bch:15,7", "--parallel 8", "Berlekamp")]
    [InlineData("bch:15,5", "--parallel word", "Berlekamp")]
    [InlineData("rs:7,3", "--combinational", "table")]
    [InlineData("simplex:k=5", "", "majority logic")]
    [InlineData("mariner", "--optimize speed", "Hadamard")]
    [InlineData("mariner", "", "Reed's")]
    public void TheCodeAndTheOptionsChooseTheDecoder(string spec, string flags, string decoder)
    {
        var options = flags.Split(' ') switch
        {
            ["--combinational"] => new() { Combinational = true },
            ["--parallel", "word"] => WordWide,
            ["--parallel", _] => new() { Parallel = 8 },
            ["--optimize", _] => new() { Optimize = Optimization.Speed },
            _ => new CoreOptions(),
        };

        Assert.Contains(decoder, BlockCores.Build(spec, options).Decoder.Module.Summary);
    }

    [Fact]
    public void OrthogonalChecksAreFoundInAUsersMatrix() =>
        Assert.Contains("majority logic", BlockCores.Combinational(BlockCores.DifferenceSet).Decoder.Module.Summary);

    [Fact]
    public void ACodeTooLargeToDecodeGetsItsEncoderAndACheckerAndSaysWhy()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 60).Select(_ => string.Concat(random.GetItems([0, 1], 140)));

        var outcome =
            CommandLine.Run("simulate", $"linear:h=[{string.Join('/', rows)}]", "--combinational", "--frames", "30").Succeeded();

        Assert.Contains("only checks", outcome.Error);
        Assert.Contains("at most 14 bits, and this code's have 60", outcome.Error);
    }

    [Theory]
    [InlineData("golay:24 --erasures", "no --erasures")]
    [InlineData("secded:k=8 --variable-length", "no --variable-length")]
    [InlineData("secded:k=8 --stages 40", "--stages is at most")]
    [InlineData("secded:k=8 --combinational --stages 1", "needs a clock")]
    [InlineData("secded:k=8 --combinational --counters 8", "needs a clock")]
    [InlineData("secded:k=8 --combinational --parallel 4", "takes a whole word")]
    [InlineData("secded:k=8 --combinational --reset low", "no registers")]
    [InlineData("secded:k=8 --combinational --framing count", "no frames")]
    [InlineData("mariner:soft=3 --detect-only", "soft input")]
    [InlineData("dvb-s2-bch --combinational", "at most 8192 bits")]
    [InlineData("rs:15,11 --inject", "no --inject")]
    public void WhatCannotBeHonouredIsRefused(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void ACombinationalCoreHasSymbolZeroLowestUnlessAskedOtherwise()
    {
        var bare = new CoreOptions { Combinational = true };
        Assert.Equal(BitOrder.Lsb, BlockCores.Build("bch:k=16,t=1,layout=bytes", bare).Options.BitOrder);

        var reversed = BlockCores.Build("secded:k=64", bare with { BitOrder = BitOrder.Msb });
        Assert.Equal(7, reversed.Decoder.Input.OffsetOf(0));
        Assert.All(CrossCheck.Run(reversed, new() { Frames = 20 }), report => Assert.Equal(20, report.Frames));
    }

    // 1011 encodes to 1011010, and symbol 0 is the lowest bit.
    [Fact]
    public void InjectedErrorsAreXoredOntoTheCodeword()
    {
        var encoder =
            new Interpreter(BlockCores.Build("hamming:7,4", new() { Combinational = true, Inject = true }).Encoder.Module);

        encoder.Set("message", 0b1101);
        encoder.Set("inject", 0b1000001);

        Assert.Equal(0b0101101 ^ 0b1000001, encoder.Get("codeword"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(CoreOptions.WholeWord)]
    public void InAStreamTheInjectedErrorIsReadWithTheLastBeatOfItsMessage(int parallel)
    {
        var core = BlockCores.Build("hamming:7,4", new() { Parallel = parallel, Framing = Framing.Count, Inject = true }).Encoder;
        var (encoder, random, beats) = (new Interpreter(core.Module), new Random(2), 0);
        List<int> injected = [], bits = [];
        encoder.Reset();
        encoder.Set("s_axis_tdata", 0);
        foreach (var keep in core.Module.Ports.Where(port => port.Name == "s_axis_tkeep"))
        {
            encoder.Set(keep.Name, 1);
        }

        for (var cycle = 0; cycle < 300; cycle++)
        {
            var (valid, ready, error) = (random.Next(2), random.Next(2), random.Next(128));
            encoder.Set("s_axis_tvalid", valid);
            encoder.Set("m_axis_tready", ready);
            encoder.Set("inject", error);
            if (valid * encoder.Get("s_axis_tready") == 1 && ++beats % core.Input.BeatsFor(4) == 0)
            {
                injected.AddRange(Bits(error, 7));
            }

            if (ready * encoder.Get("m_axis_tvalid") == 1)
            {
                bits.AddRange(Bits((int)encoder.Get("m_axis_tdata"), Math.Min(core.Output.Lanes, 7 - (bits.Count % 7))));
            }

            encoder.Tick();
        }

        Assert.InRange(bits.Count, 70, injected.Count);
        Assert.Equal(injected.Take(bits.Count), bits);

        static IEnumerable<int> Bits(int value, int count) => Enumerable.Range(0, count).Select(bit => (value >> bit) & 1);
    }
}
