using System.Diagnostics;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Ber;

/// <summary>Measures on this machine, shows progress, and keeps the counts in a file as they grow.</summary>
internal sealed class LocalRun(ProgressLine progress, int threads, string? file)
{
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(1);

    private readonly Stopwatch sinceSaved = Stopwatch.StartNew();

    /// <returns>The results, and whether they are all that was asked for.</returns>
    public (Results Results, bool IsFinished) Run(Results start, CancellationToken interrupt)
    {
        var shards = ShardsBeside(start);
        var measurement = new Measurement { Threads = threads, Shards = () => shards?.Recent() ?? [], Report = Report };
        var results = measurement.Run(start, interrupt);
        var isFinished = results.IsFinished(measurement.Shards()) || !interrupt.IsCancellationRequested;
        if (file is not null)
        {
            ResultFile.Save(results, file);
        }

        if (!isFinished)
        {
            var command = ShellText.Join("hwcodec", "ber", "--resume", file ?? SaveUnderFreeName(results));
            progress.WriteLine($"interrupted; the counts so far are kept. To go on:\n  {command}");
        }

        return (results, isFinished);
    }

    // One Ctrl-C may end several runs in a folder at the same moment.
    private static string SaveUnderFreeName(Results results)
    {
        for (var number = 1; ; number++)
        {
            var name = $"ber-interrupted-{number}.json";
            using var claim = Path.Exists(name) ? null : AtomicFile.TryClaim(name);
            if (claim is not null && !Path.Exists(name))
            {
                ResultFile.Save(results, name);
                return name;
            }
        }
    }

    private ShardFolder? ShardsBeside(Results run)
    {
        if (run.Shard is not { } shard || file is null)
        {
            return null;
        }

        var folder = new ShardFolder(Path.GetDirectoryName(Path.GetFullPath(file)) ?? ".", run, shard.Count);
        return folder.FileOf(shard.Index) == Path.GetFullPath(file) ? folder : null;
    }

    private void Report(Results results, int index)
    {
        var (point, stop) = (results.Points[index], results.Stop);
        var (frames, errors) = (point.Counts.Frames, point.Counts.FrameErrors);
        progress.Show(
            Math.Max((double)results.NextFrame(point, frames) / stop.Frames, (double)errors / stop.Errors ?? 0),
            $"{index + 1}/{results.Points.Length}  {results.Channel.Parameter} {point.Noise}: {errors} errors in "
            + $"{frames:N0} frames  {RateTable.Printable(results.Curves[point.Curve].Label)}");
        if (file is not null && sinceSaved.Elapsed >= SaveInterval)
        {
            ResultFile.Save(results, file);
            sinceSaved.Restart();
        }
    }
}
