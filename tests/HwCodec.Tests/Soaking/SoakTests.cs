using System.CommandLine;
using System.Text.RegularExpressions;
using HwCodec.Cli;
using HwCodec.Cli.Commands;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Tests.Verification;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Soaking;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Soaking;

public sealed class SoakTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("rs:15,11")]
    [InlineData("rs:15,9 --parallel 4 --erasures --variable-length --variable-parity --on-failure passthrough")]
    [InlineData("bch:31,16 --parallel 8 --bit-order msb")]
    [InlineData("hamming:8,4 --combinational")]
    [InlineData("rm:r=1,m=3,soft=3 --parallel word")]
    public void SoundCoresPassWithFramesOnBothSidesOfT(string core)
    {
        var json = CommandLine.Run(["simulate", .. core.Split(' '), "--engine", "batch", "--frames", "10001", "--json"])
            .Succeeded().Json;
        Assert.Equal(("batch", 10001, 0), ($"{json["engine"]}", (int)json["frames"]!, (int)json["mismatches"]!));
        Assert.True((long)json["lane_cycles"]! >= 10001 && (double)json["seconds"]! > 0);
        Assert.True((int)json["modules"]!["decoder"]!["corrected"]! > 1000 && (int)json["modules"]!["decoder"]!["failed"]! > 0);
    }

    [Fact]
    public void AWideEncoderWithFramesOfAnyLengthPasses()
    {
        // Its last register also has conditions that contradict each other only once they are simplified.
        var codec = CoreCatalog.Build("test", CodeCatalog.Parse("crc:crc-32"), new() { Parallel = 64 });
        var result = new Soak(new(codec, CoreRole.Encoder), new() { Frames = 3000 }).Run(1);
        Assert.Equal((null, 3000), (result.Mismatch, result.Totals.Frames));
    }

    [Fact]
    public void ThreadsAndVectorWidthChangeNoFrame()
    {
        var (view, settings) = (Decoder("rs:7,3"), new CheckSettings { Frames = 40_001 });
        Assert.Equal(new Soak(view, settings, lanes: 512).Run(1).Totals, new Soak(view, settings, lanes: 64).Run(3).Totals);
    }

    [Fact]
    public void AReplayInContextTakesTheCyclesOfItsLane()
    {
        var (view, settings) = (Decoder("rs:7,3"), new CheckSettings { Frames = SoakPlan.RunFrames });
        var idleAtTheEnd = view.Core.Latency + StreamDriver.SettleCycles;
        var replay = new SoakPlan(view, settings).Replay(777, inContext: true);
        Assert.Equal((32, null), (replay.Totals.Frames, replay.Mismatch));
        Assert.Equal(512 * (replay.LaneCycles - idleAtTheEnd), new Soak(view, settings).Run(1).LaneCycles);
    }

    [Theory]
    [InlineData(ToyFault.WrongData, "the output is")]
    [InlineData(ToyFault.WrongCount, "the corrected count is")]
    [InlineData(ToyFault.NoLast, "m_axis_tlast is low")]
    [InlineData(ToyFault.DropsValid, "fell before its beat was taken")]
    [InlineData(ToyFault.ChangesWaitingBeat, "a beat changed before it was taken")]
    [InlineData(ToyFault.NeverAnswers, "timeout")]
    public void APlantedFaultIsFoundAndItsCommandReplaysIt(ToyFault fault, string symptom) =>
        RequireReplay(Toy.Streaming(new(4), fault), symptom);

    [Fact]
    public void AFaultInOneFrameOfThousandsIsReplayedAlone()
    {
        var sound = Decoder("rs:7,3").Codec;
        var advice = RequireReplay(sound with { Code = new RarelyDifferent(sound.Code) }, "symbol 2 of the output is");
        Assert.DoesNotContain("--in-context", advice);
    }

    [Theory]
    [InlineData("--engine batch --resets 5", "no resets")]
    [InlineData("--in-context", "goes with --replay")]
    [InlineData("--replay 4 --engine batch", "the interpreter")]
    public void OptionsThatCannotGoTogetherAreRefused(string options, string cause) =>
        Assert.Contains(cause, CommandLine.Run(["simulate", "rs:7,3", .. options.Split(' ')]).Error);

    [Fact]
    [Trait("Category", "Long")]
    public void TenMillionFramesOfDvbPass()
    {
        var json = CommandLine.Run("simulate", "dvb-t", "--frames", "1e7", "--json").Succeeded().Json;
        Assert.Equal(("batch", 10_000_000), ($"{json["engine"]}", (int)json["frames"]!));
    }

    private static CoreView Decoder(string code) =>
        new(CoreCatalog.Build("test", CodeCatalog.Parse(code), new()), CoreRole.Decoder);

    private static (int ExitCode, string Error) Simulate(Codec codec, IEnumerable<string> options)
    {
        using var error = new StringWriter();
        using var terminal = new Terminal(Stream.Null, Stream.Null, error);
        var root = new RootCommand { new SimulateCommand(_ => codec).BoundTo(terminal) };
        var exitCode = root.Parse(["simulate", "rs:7,3", .. options]).Invoke(new() { EnableDefaultExceptionHandler = false });
        return (exitCode, $"{error}");
    }

    /// <summary>
    /// Soaks, and runs the command that the mismatch prints. The planted codec stands in for the code that both name.
    /// </summary>
    private string RequireReplay(Codec codec, string symptom)
    {
        var (exitCode, advice) = Simulate(codec, ["--engine", "batch", "--frames", "50000", "--seed", "5", "--threads", "1"]);
        Assert.Equal(1, exitCode);
        Assert.Contains(symptom, advice);
        Assert.Contains("a fault in HwCodec", advice);
        Assert.DoesNotContain("suspect the batch simulator", advice);

        var command = Regex.Match(advice, @"hwcodec simulate \S+ (.* --replay (\d+) .*--vcd) decoder-frame-\2\.vcd\n");
        var replay = Simulate(codec, [.. command.Groups[1].Value.Split(' '), folder["frame.vcd"]]);
        Assert.Equal(1, replay.ExitCode);
        Assert.Contains($"(soak-{command.Groups[2]})", replay.Error);
        Assert.Contains("m_axis_tdata", File.ReadAllText(folder["frame.vcd"]));
        return advice;
    }

    /// <summary>A judge that disagrees with a sound circuit on one kind of word in 4,096.</summary>
    private sealed class RarelyDifferent(Code code) : Code
    {
        public override string Spec => code.Spec;

        public override int N => code.N;

        public override int K => code.K;

        public override int AlphabetSize => code.AlphabetSize;

        public override Distance Distance => code.Distance;

        public override int[] Encode(ReadOnlySpan<int> message) => code.Encode(message);

        public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
        {
            var result = code.Decode(received, erasures);
            return received is [1, 2, 3, 4, ..]
                ? result with { Message = [.. result.Message[..2], result.Message[2] ^ 1] }
                : result;
        }
    }
}
