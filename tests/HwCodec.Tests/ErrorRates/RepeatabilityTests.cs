using System.Diagnostics;
using HwCodec.Cli;
using HwCodec.Tests.Support;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Tools;
using static HwCodec.Tests.ErrorRates.Experiments;

namespace HwCodec.Tests.ErrorRates;

/// <summary>Counts depend on the seed alone: not on threads, vector width, shards or interruptions.</summary>
public sealed class RepeatabilityTests : IDisposable
{
    // The first point stops in its first block, the second some blocks on, and the third at its budget.
    private const string Stopped = "rs:15,11 --p 0.02,0.002,0.0002 --frames 400001 --errors 150";
    private const string Budgeted = "rs:15,11 --p 0.02,0.002 --frames 200001";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(64, 3)]
    [InlineData(128, 2)]
    [InlineData(512, 5)]
    public void ThreadsAndVectorWidthChangeNoCount(int lanes, int threads)
    {
        var run = Of(CurveOf("rs:7,3"), ChannelKind.Bsc, new(300_001, 200), 0.05, 0.012, 0.001);
        var usual = new Measurement { Lanes = 256 }.Run(run).Points.Select(point => point.Counts).ToList();
        Assert.Equal(usual, new Measurement { Lanes = lanes, Threads = threads }.Run(run).Points.Select(point => point.Counts));
        Assert.True(usual[0].Frames < usual[1].Frames && usual[1].Frames < usual[2].Frames && usual[2].Frames == 300_001);
    }

    [Fact]
    public void TheSeedChangesTheCounts() => Assert.NotEqual(PointsOf(Budgeted), PointsOf($"{Budgeted} --seed 2"));

    [Theory]
    [InlineData(Budgeted, false)]
    [InlineData(Stopped, false)]
    [InlineData(Stopped, true)]
    public void MergedShardsAreThePlainRun(string run, bool shareAFolder)
    {
        int[] parts = [3, 1, 4, 2];
        var files = Array.ConvertAll(parts, part => shareAFolder ? folder.Path : folder[$"{part}.json"]);
        Assert.All(parts.Zip(files), part => Ber($"{run} --shard {part.First}/4 --out", part.Second).Succeeded());
        Assert.Equal(PointsOf(run), PointsOf("--merge", [.. files.Distinct()]));
    }

    [Fact]
    public void AShardStopsSoonerWhenItSeesTheOthers()
    {
        Ber($"{Stopped} --shard 1/2 --out", folder.Path).Succeeded();
        Ber($"{Stopped} --shard 2/2 --out", folder.Path).Succeeded();
        Ber($"{Stopped} --shard 2/2 --out", folder["alone.json"]).Succeeded();
        Assert.True(ResultFile.Load(folder["shard-2-of-2.json"]).Frames < ResultFile.Load(folder["alone.json"]).Frames);
    }

    [Theory]
    [InlineData($"{Budgeted} --shard 1/2", "shard 1/2 is there twice")]
    [InlineData($"{Budgeted} --shard 2/3", "the number of shards")]
    [InlineData($"{Budgeted} --shard 2/2 --seed 2", "the seed")]
    [InlineData($"{Budgeted} --shard 2/2 --channel qsc", "the channel")]
    [InlineData($"{Budgeted} --shard 2/2 --errors 5", "--frames or --errors")]
    [InlineData("rs:7,3 --p 0.02,0.002 --frames 200001 --shard 2/2", "the codes or their options")]
    [InlineData("rs:15,11 --p 0.02,0.003 --frames 200001 --shard 2/2", "differ in --p")]
    [InlineData(Budgeted, "a whole run, not a shard")]
    public void AMergeRefusesShardsThatDoNotFit(string second, string complaint)
    {
        Ber($"{Budgeted} --shard 1/2 --out", folder["1.json"]).Succeeded();
        Ber($"{second} --out", folder["2.json"]).Succeeded();
        var outcome = Ber("--merge", folder["1.json"], folder["2.json"], "--out", folder["all.json"]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(complaint, outcome.Error);
        Assert.False(File.Exists(folder["all.json"]));
    }

    [Fact]
    public void AMergeNamesWhatIsMissingOrUnfinished()
    {
        Ber($"{Stopped} --shard 1/2 --out", folder.Path).Succeeded();
        Assert.Contains("these are missing: 2", Ber("--merge", folder.Path).Error);

        var second = folder["shard-2-of-2.json"];
        ResultFile.Save(ResultFile.Load(folder["shard-1-of-2.json"]).Blank(new(2, 2)), second);
        Assert.Contains("shard 2/2", Ber("--merge", folder.Path).Error);
        Ber("--resume", second).Succeeded();
        Assert.Equal(PointsOf(Stopped), PointsOf("--merge", folder.Path));
    }

    [Fact]
    public void ARunGrowsByFramesErrorsAndPoints()
    {
        Ber("rs:15,11 --p 0.002,0.02 --frames 1001 --errors 20 --out", folder["run.json"]).Succeeded();
        Ber("--frames 70007 --resume", folder["run.json"]).Succeeded();
        Assert.Equal(PointsOf(Stopped), PointsOf(Stopped, "--out", folder["run.json"]));
    }

    [Theory]
    [InlineData("KILL", 137)]
    [InlineData("TERM", 130)]
    public void ARunThatIsKilledResumesToThePlainCounts(string signal, int exitCode)
    {
        const string Run = "rs:15,11 --p 0.002";
        var file = folder["run.json"];
        string[] arguments =
            [typeof(Tool).Assembly.Location, "ber", .. $"{Run} --frames 1e12 --threads 1 --out".Split(' '), file];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        try
        {
            Assert.True(Wait.Until(() => File.Exists(file) && ResultFile.Load(file).Frames > 0));
            new OutsideTool("kill", "procps").Run(folder.Path, [$"-{signal}", $"{process.Id}"]).Succeeded();
            Assert.True(process.WaitForExit(TimeSpan.FromMinutes(1)));
            Assert.Equal(exitCode, process.ExitCode);
        }
        finally
        {
            process.Kill();
        }

        // The run had no end in sight, so that the signal was sure to come first. It gets one a little past where it stands.
        var kept = ResultFile.Load(file);
        var frames = kept.Frames + 100_001;
        ResultFile.Save(kept with { Stop = new(frames) }, file);
        Assert.Equal(PointsOf($"{Run} --frames {frames}"), PointsOf("--resume", file));
    }
}
