using System.CommandLine;
using System.Reflection;
using HwCodec.Codes;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Ber;

/// <summary>The options of <c>ber</c> that send a run to a cluster, and that run.</summary>
internal sealed class SlurmArguments
{
    private const int UsualShards = 4;

    private readonly NumberOption shards =
        new("--shards", "N", $"The jobs of --slurm. Default {UsualShards}.", 1, Shard.MostCount);
    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        HelpName = "OPTION",
        Description = "Passed on to sbatch, as in --sbatch=--time=60. May be repeated.",
    };

    public Option<bool> Switch { get; } =
        new("--slurm") { Description = "Run as a Slurm job array, wait, and merge into --out." };

    /// <summary>The options that mean nothing without the switch.</summary>
    public IEnumerable<Option> Details => [shards, sbatch];

    /// <returns>The merged results, which are saved too; null if the run was interrupted.</returns>
    public Results? Run(
        ParseResult arguments, Results run, string? file, int? threads, ProgressLine progress, CancellationToken interrupt)
    {
        if (file is null || run.Shard is not null)
        {
            throw new InputException(file is null
                ? "--slurm needs --out FILE, in a folder that the nodes share"
                : $"{file} is a shard; --slurm takes a whole run");
        }

        var count = (int?)shards.Read(arguments) ?? UsualShards;
        var array = new SlurmArray($"{file}.shards", count, ThisTool())
        {
            Threads = threads,
            SbatchOptions = arguments.GetValue(sbatch) ?? [],
            Note = progress.WriteLine,
            Report = known =>
            {
                var finished = known.Count(shard => shard.IsFinished(known));
                var frames = known.Sum(shard => shard.Frames);
                progress.Show((double)finished / count, $"{finished} of {count} shards finished, {frames:N0} frames");
            },
        };
        if (array.Run(run, interrupt) is not { } merged)
        {
            progress.WriteLine("interrupted; the jobs are cancelled and their counts are kept. The same command goes on.");
            return null;
        }

        ResultFile.Save(merged, file);
        return merged;
    }

    /// <summary>The words that start this very copy of hwcodec, from any folder.</summary>
    private static string[] ThisTool()
    {
        var (tool, process) = (typeof(SlurmArguments).Assembly, Environment.ProcessPath ?? "");
        return Path.GetFileNameWithoutExtension(process) == "dotnet" ? [process, tool.Location]
            : Assembly.GetEntryAssembly() == tool ? [process]
            : [new OutsideTool("dotnet", "dotnet-runtime-10.0").Locate(), tool.Location];
    }
}
