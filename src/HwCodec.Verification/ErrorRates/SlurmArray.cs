using System.Security.Cryptography;
using System.Text;
using HwCodec.Hdl;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.ErrorRates;

/// <summary>Runs the shards of an experiment as a Slurm job array, in a folder that the nodes share.</summary>
/// <param name="folder">Where the plan, the job script, the shards and their logs go.</param>
/// <param name="count">The number of shards.</param>
/// <param name="tool">The command that starts hwcodec on a node.</param>
internal sealed class SlurmArray(string folder, int count, IReadOnlyList<string> tool)
{
    private const string Plan = "plan.json";
    private const string Script = "job.sh";
    private const int MostFruitlessTries = 2;
    private const int MostFailedQueries = 10;

    // A user's defaults would hide our jobs from squeue and scancel, or make sbatch wait. Those that say where and how jobs
    // run, such as SBATCH_PARTITION, stay.
    private static readonly OutsideTool Sbatch = new("sbatch", "slurm-client") { HiddenVariables = ["SBATCH_WAIT"] };
    private static readonly OutsideTool Squeue = new("squeue", "slurm-client") { HiddenVariables = ["SQUEUE_"] };
    private static readonly OutsideTool Scancel = new("scancel", "slurm-client") { HiddenVariables = ["SCANCEL_"] };
    private static readonly TimeSpan ToolTimeLimit = TimeSpan.FromMinutes(5);

    // The name comes from the folder, so a second run finds the jobs of a first that was killed.
    private readonly string jobName =
        $"hwcodec-ber-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetFullPath(folder))))[..12]}";

    /// <summary>The threads of each shard; null for as many as Slurm gives it CPUs.</summary>
    public int? Threads { get; init; }

    public IReadOnlyList<string> SbatchOptions { get; init; } = [];

    public Action<string>? Note { get; init; }

    /// <summary>Gets the shards so far, while the jobs wait and run.</summary>
    public Action<IReadOnlyList<Results>>? Report { get; init; }

    private string[] OurJobs => [$"--name={jobName}", $"--user={Environment.UserName}", .. Clusters];

    /// <summary>Where sbatch is told to use other clusters, the option that makes squeue and scancel look there.</summary>
    private IEnumerable<string> Clusters => SbatchOptions
        .Where(option => option.StartsWith("--clusters=", StringComparison.Ordinal))
        .Prepend(Environment.GetEnvironmentVariable("SBATCH_CLUSTERS") is [_, ..] names ? $"--clusters={names}" : null)
        .OfType<string>().TakeLast(1);

    /// <summary>Submits what is missing until nothing is, and merges.</summary>
    /// <returns>Null if it was cancelled, and the jobs with it.</returns>
    /// <exception cref="CheckFailedException">Slurm refused the jobs, or they keep ending with nothing counted.</exception>
    public Results? Run(Results experiment, CancellationToken cancellation)
    {
        Array.ForEach([Sbatch, Squeue, Scancel], program => program.Locate());
        Directory.CreateDirectory(folder);
        var shards = new ShardFolder(folder, experiment, count);
        var (fruitless, counted) = (0, -1L);
        while (Wait(shards, cancellation))
        {
            var files = shards.Read();
            Results[] known = [.. files.Select(entry => entry.Results)];
            var finished = known.Where(shard => shard.IsFinished(known)).Select(shard => shard.Shard?.Index ?? 0);
            if (Enumerable.Range(1, count).Except(finished).ToList() is not [var first, ..] missing)
            {
                return ShardMerge.Of(files);
            }

            var frames = known.Sum(shard => shard.Frames);
            (fruitless, counted) = (frames > counted ? 0 : fruitless + 1, frames);
            if (fruitless == MostFruitlessTries)
            {
                throw new CheckFailedException(
                    $"the jobs of shards {string.Join(", ", missing)} keep ending unfinished; {LogOf(first)}");
            }

            Submit(experiment, missing);
        }

        Scancel.Run(folder, OurJobs, ToolTimeLimit).Succeeded();
        return null;
    }

    // With several clusters, squeue prints their names even where it is to print no header.
    private static bool ListsAJob(string queue) => queue.Split('\n').Any(line => line.TrimStart() is [>= '0' and <= '9', ..]);

    // The script names no file of the user's: the jobs start in the folder, and the plan holds the codes.
    private void Submit(Results experiment, List<int> missing)
    {
        ResultFile.Save(experiment.Blank(null), Path.Combine(folder, Plan));
        var model = new { Tool = ShellText.Join(tool), Plan, Count = count, Threads };
        AtomicFile.Write(Path.Combine(folder, Script), Templates.BuiltIn.Render("error-rates/job.sh", model));
        string[] cpus = Threads is null ? [] : [$"--cpus-per-task={Threads}"];
        string[] arguments =
        [
            "--output=/dev/null", .. cpus, .. SbatchOptions,
            "--parsable", $"--job-name={jobName}", $"--array={string.Join(',', missing)}", Script,
        ];
        var job = Sbatch.Run(folder, arguments, ToolTimeLimit).Succeeded().Output.Split(';')[0].Trim();
        Note?.Invoke($"job {job} runs these of {count} shards: {string.Join(", ", missing)}");
    }

    /// <returns>True when the queue has none of our jobs; false if cancelled first.</returns>
    private bool Wait(ShardFolder shards, CancellationToken cancellation)
    {
        // Slurm's controller is shared by all users, so a long wait asks it less and less often.
        var (pause, failures) = (0.5, 0);
        do
        {
            var queue = Squeue.Run(folder, ["--noheader", "--all", "--format=%i", .. OurJobs], ToolTimeLimit);
            failures = queue.ExitCode == 0 ? 0 : failures + 1;
            if (failures is 0 or MostFailedQueries && !ListsAJob(queue.Succeeded().Output))
            {
                return !cancellation.IsCancellationRequested;
            }

            Report?.Invoke(shards.Recent());
            pause = Math.Min(30, pause * 1.05);
        }
        while (!cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause)));
        return false;
    }

    private string LogOf(int shard) => Path.Combine(folder, $"shard-{shard}.log") is var log && File.Exists(log)
        ? $"{log} ends with:\n{string.Join('\n', File.ReadLines(log).TakeLast(10))}"
        : $"there is no {log}, so the job never started, or its node does not share this folder";
}
