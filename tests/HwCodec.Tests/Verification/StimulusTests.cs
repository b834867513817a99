using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Verification;

public sealed class StimulusTests
{
    [Theory]
    [InlineData("clean")]
    [InlineData("first-position")]
    [InlineData("last-position")]
    [InlineData("parity-only")]
    [InlineData("burst")]
    [InlineData("t-errors")]
    [InlineData("t+1-errors")]
    [InlineData("miscorrect")]
    [InlineData("discrepancy")]
    [InlineData("shortened")]
    [InlineData("tlast-early")]
    [InlineData("tlast-missing")]
    [InlineData("random")]
    public void TheDefaultFramesHoldEachDirectedCase(string name)
    {
        foreach (var spec in new[] { "dvb-t", "bch:k=50,t=4,m=7" })
        {
            Assert.Contains(Frames(spec, new()), frame => frame.Name.Contains(name, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void EveryOptionThatIsOnIsExercised()
    {
        var frames =
            Frames("rs:15,9,interleave=2", new() { Parallel = 4, Erasures = true, VariableLength = true, VariableParity = true });
        Frame[] good = [.. frames.Where(frame => !frame.Expected.IsMisframed)];

        Assert.Contains(good, frame => frame.Erasures.Length >= 6 && frame.Expected.Status is { Failed: false });
        Assert.Equal([1, 2, 3, 4, 5, 6], good.Select(frame => frame.ParityCount).OfType<int>().Distinct().Order());
        Assert.Contains(good, frame => frame is { ParityCount: null, Symbols.Length: 14 });
        Assert.Contains(good, frame => frame is { ParityCount: 1, Symbols.Length: 4 });
        Assert.Contains(frames, frame => frame is { Expected.IsMisframed: true, Symbols.Length: 13 });
        Assert.Contains(frames, frame => frame is { Expected.IsMisframed: true, Symbols.Length: 31 });
    }

    [Fact]
    public void ALongCodeGetsFewFramesOfEveryKind()
    {
        var frames = Frames("bch:k=32208,t=12,m=16", new());

        Assert.InRange(frames.Count, 5, 8);
        Assert.Contains(frames, frame => frame.Expected.Status is { Corrected: 12 });
        Assert.Contains(frames, frame => frame.Expected is { Status.Failed: true, IsMisframed: false });
        Assert.Contains(frames, frame => frame.Expected.IsMisframed);
    }

    [Fact]
    public void SymbolsLieOnThePortsAsTheInterfaceSays()
    {
        var view = new CoreView(Build("bch:k=11,t=1", new() { Parallel = 8, BitOrder = BitOrder.Msb }), CoreRole.Encoder);
        var frame = new Oracle(view.Codec).Encoding("ones", [1, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0]);
        var (data, keep, last) =
            (view.Input.Find("s_axis_tdata")!, view.Input.Find("s_axis_tkeep")!, view.Input.Find("s_axis_tlast")!);

        var packings =
            Enumerable.Range(0, 8).Select(seed => new FramePacker(view).Pack(frame, Seeds.For(seed, 0)).Input).ToList();

        Assert.All(packings, beats => Assert.Equal(
            [0x83, 0xff, 0, 0xc0, 0x07, 1],
            new[] { beats[0, data][0], beats[0, keep][0], beats[0, last][0], beats[1, data][0]
                & 0xe0, beats[1, keep][0], beats[1, last][0] }));
        Assert.True(packings.DistinctBy(beats => beats[1, data][0]).Count() > 1, "dead lanes must hold junk");
    }

    private static Codec Build(string spec, CoreOptions options) => CoreCatalog.Build("core", CodeCatalog.Parse(spec), options);

    private static List<Frame> Frames(string spec, CoreOptions options) =>
        [.. new Stimulus(new(Build(spec, options), CoreRole.Decoder), seed: 1).Frames()];
}
