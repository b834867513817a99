using HwCodec.Codes;

namespace HwCodec.Verification.ErrorRates;

/// <summary>Joins the shards of a run into the very counts that one plain run gives.</summary>
internal static class ShardMerge
{
    /// <exception cref="InputException">The files are not all the shards of one run, each once and finished.</exception>
    public static Results Of(IReadOnlyList<(string File, Results Results)> files)
    {
        var (firstFile, first) = files[0];
        Dictionary<int, string> seen = [];
        foreach (var (file, results) in files)
        {
            var shard = results.Shard ?? throw new InputException($"{file} is a whole run, not a shard; --show prints it");
            if (Mismatch(first, results) is { } difference)
            {
                throw new InputException($"{file} is not of the same run as {firstFile}: they differ in {difference}");
            }

            if (!seen.TryAdd(shard.Index, file))
            {
                throw new InputException($"shard {shard} is there twice: in {seen[shard.Index]} and in {file}");
            }
        }

        Results[] shards = [.. files.Select(entry => entry.Results)];
        var count = first.Shard?.Count ?? 1;
        if (Enumerable.Range(1, count).Except(seen.Keys).ToList() is [_, ..] absent)
        {
            throw new InputException($"of {count} shards, these are missing: {string.Join(", ", absent)}");
        }

        if (files.FirstOrDefault(entry => !entry.Results.IsFinished(shards)) is ({ } path, { } unfinished))
        {
            throw new InputException($"shard {unfinished.Shard} in {path} is not finished; --resume continues it");
        }

        return first.Blank(null) with
        {
            Version = first.Version,
            Points = [.. first.Points.Select((_, index) => Join(shards, index))],
            LaneCycles = shards.Sum(shard => shard.LaneCycles),
            Seconds = shards.Sum(shard => shard.Seconds),
        };
    }

    /// <summary>Why two shards do not belong together; null if they do.</summary>
    public static string? Mismatch(Results one, Results other) => one.Difference(other)
        ?? (one.Shard?.Count != other.Shard?.Count ? "the number of shards"
        : one.Version != other.Version ? "the version of HwCodec"
        : null);

    private static Point Join(Results[] shards, int index)
    {
        var (run, point) = (shards[0], shards[0].Points[index]);
        var counts = Counts.None;
        var blocks = shards.SelectMany(shard => shard.Points[index].FailedBlocks).OrderBy(failed => failed.Block);
        foreach (var (block, found) in blocks)
        {
            counts += found;
            if (counts.FrameErrors >= run.Stop.Errors)
            {
                var end = Math.Min(run.Stop.Frames, (block + 1) * run.Curves[point.Curve].BlockFrames);
                return new(point.Curve, point.Noise) { Counts = counts with { Frames = end } };
            }
        }

        var total = shards.Aggregate(Counts.None, (sum, shard) => sum + shard.Points[index].Counts);
        return new(point.Curve, point.Noise) { Counts = total };
    }
}
