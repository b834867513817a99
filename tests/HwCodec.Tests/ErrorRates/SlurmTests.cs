using HwCodec.Tests.Support;
using HwCodec.Verification;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Tools;
using static HwCodec.Tests.ErrorRates.Experiments;

namespace HwCodec.Tests.ErrorRates;

/// <summary>These run on the cluster that scripts/test-slurm starts, and refuse any other.</summary>
[Trait("Category", "Slurm")]
public sealed class SlurmTests : IDisposable
{
    private const string Run = "rs:15,11 --p 0.02,0.002,0.0002 --frames 400001 --errors 150";

    private readonly TemporaryFolder folder = new();

    public SlurmTests() => Assert.True(
        Environment.GetEnvironmentVariable("HWCODEC_TEST_CLUSTER") is { } own
            && own == Environment.GetEnvironmentVariable("SLURM_CONF"),
        "run these tests with scripts/test-slurm");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void FourShardsGiveThePlainCountsAndOnlyWhatIsMissingRunsAgain()
    {
        var (plain, file) = (PointsOf(Run), folder["it's $(touch x) `touch x` %j \"<a>\"\n#SBATCH -N9.json"]);
        Assert.Contains("of 4 shards: 1, 2, 3, 4", OnCluster());

        File.Delete(Path.Combine($"{file}.shards", "shard-1-of-4.json"));
        Assert.EndsWith("of 4 shards: 1", OnCluster());
        Assert.Equal("", OnCluster());
        Assert.Empty(Directory.GetFiles(folder.Path, "x", SearchOption.AllDirectories));
        Assert.Contains("the seed", Ber($"{Run} --seed 2 --slurm --out", file).Error);

        string OnCluster()
        {
            var outcome = Ber($"{Run} --json --slurm --shards 4 --sbatch=--time=5 --out", file).Succeeded();
            Assert.Equal(plain, outcome.Json["points"]?.ToJsonString());
            Assert.Equal(plain, PointsOf("--show", file));
            return string.Concat(outcome.Error.Split('\n').Where(line => line.StartsWith("job", StringComparison.Ordinal)));
        }
    }

    [Fact]
    public void JobsThatKeepFailingEndTheRunWithTheirLog()
    {
        List<string> notes = [];
        var array = new SlurmArray(folder.Path, 1, ["sh", "-c", "echo \"$0\"; exit 9", "it's $HOME"]) { Note = notes.Add };
        var failure = Assert.Throws<CheckFailedException>(() => array.Run(Small(), CancellationToken.None));
        Assert.EndsWith("it's $HOME", failure.Message);
        Assert.Equal(2, notes.Count);
    }

    [Fact]
    public void AnInterruptCancelsTheJobs()
    {
        using var interrupt = new CancellationTokenSource();
        var array = new SlurmArray(folder.Path, 2, ["true"]) { SbatchOptions = ["--hold"], Report = _ => interrupt.Cancel() };
        Assert.Null(array.Run(Small(), interrupt.Token));
        Assert.Equal("", new OutsideTool("squeue", "slurm-client").Run(folder.Path, ["--noheader"]).Succeeded().Output);
    }

    [Fact]
    public void AUsersDefaultsForTheSlurmCommandsNeitherHideJobsNorKeepThem()
    {
        (string, string)[] defaults =
        [
            ("SQUEUE_STATES", "R"), ("SQUEUE_PARTITION", "absent"), ("SQUEUE_FORMAT2", "name"),
            ("SCANCEL_STATE", "RUNNING"), ("SCANCEL_PARTITION", "absent"), ("SBATCH_WAIT", "1"),
        ];
        string[] arguments = ["ber", .. Run.Split(' '), "--slurm", "--shards", "2", "--sbatch=--hold", "--out", folder["a.json"]];
        using var run = ToolProcess.Start(arguments, defaults);
        Assert.True(Wait.Until(() => Queue() is not ""));

        // The jobs are held, so a run that cannot see them would submit again at once, and then give up.
        Assert.False(run.WaitForExit(TimeSpan.FromSeconds(2)));
        new OutsideTool("sh", "dash").Run(folder.Path, ["-c", $"kill -TERM {run.Id}"]).Succeeded();
        var error = run.StandardError.ReadToEnd();

        Assert.Single(error.Split('\n'), line => line.StartsWith("job ", StringComparison.Ordinal));
        Assert.Equal("", Queue());

        string Queue() => new OutsideTool("squeue", "slurm-client").Run(folder.Path, ["--noheader"]).Succeeded().Output;
    }

    [Fact]
    public void WhatSbatchRefusesIsPassedOn()
    {
        var outcome = Ber($"{Run} --slurm --sbatch=--partition=absent --out", folder["run.json"]);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("invalid partition", outcome.Error);
    }

    private static Results Small() => Of(CurveOf("rs:7,3"), ChannelKind.Bsc, new(1000), 0.1);
}
