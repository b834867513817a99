using System.Collections.Immutable;
using HwCodec.Codes;
using HwCodec.Verification.Channels;

namespace HwCodec.Verification.ErrorRates;

/// <summary>A point ends at its frame budget, or with the block of frames that brings its frame errors to a count.</summary>
internal sealed record StopRule(long Frames, long? Errors = null)
{
    public const long MostFrames = 1_000_000_000_000_000;
}

/// <summary>One of the parts of a run, numbered from 1. The parts take the blocks of each point in turns.</summary>
internal sealed record Shard(int Index, int Count)
{
    public const int MostCount = 1000;

    public bool IsPossible() => Index >= 1 && Index <= Count && Count <= MostCount;

    public override string ToString() => $"{Index}/{Count}";
}

/// <summary>A block with frame errors, by its number within the point.</summary>
internal sealed record FailedBlock(long Block, Counts Counts);

/// <summary>One level of noise on one curve, and the counts so far.</summary>
/// <param name="Curve">The curve's place in <see cref="Results.Curves"/>.</param>
/// <param name="Noise">Eb/N0 in dB, or a chance.</param>
internal sealed record Point(int Curve, double Noise)
{
    public Counts Counts { get; init; } = Counts.None;

    /// <summary>A shard keeps these when errors stop the run, so that a merge can find the block at which they do.</summary>
    public ImmutableList<FailedBlock> FailedBlocks { get; init; } = [];
}

/// <summary>An error-rate experiment, and how far it has come.</summary>
internal sealed record Results(
    long Seed, ChannelModel Channel, StopRule Stop, ImmutableArray<Curve> Curves, ImmutableArray<Point> Points)
{
    public const int MostPoints = 1000;

    public static string ThisVersion { get; } = $"{typeof(Results).Assembly.GetName().Version?.ToString(3)}";

    public string Version { get; init; } = ThisVersion;

    public string Command { get; init; } = "";

    public Shard? Shard { get; init; }

    /// <summary>Clock cycles of the decoders, summed over lanes. Unlike the counts, this varies a little between runs.</summary>
    public long LaneCycles { get; init; }

    /// <summary>Time spent simulating, but not compiling; summed over resumed runs and shards.</summary>
    public double Seconds { get; init; }

    public long Frames => Points.Sum(point => point.Counts.Frames);

    public bool KeepsFailedBlocks => Shard is not null && Stop.Errors < Stop.Frames;

    /// <summary>The same experiment, or a shard of it, with nothing counted yet.</summary>
    public Results Blank(Shard? shard) =>
        new(Seed, Channel, Stop, Curves, [.. Points.Select(point => new Point(point.Curve, point.Noise))])
        {
            Command = Command,
            Shard = shard,
        };

    /// <summary>The number of the frame that is next when so many have been counted.</summary>
    public long NextFrame(Point point, long counted)
    {
        var (size, (index, count)) = (Curves[point.Curve].BlockFrames, Shard ?? new(1, 1));
        return ((index - 1 + (counted / size * count)) * size) + (counted % size);
    }

    /// <summary>Whether a point needs no more frames from this run.</summary>
    /// <param name="point">The point.</param>
    /// <param name="others">What the other shards are known to have found. The more is known, the sooner a shard may end.</param>
    public bool IsFinished(Point point, IEnumerable<FailedBlock> others)
    {
        var (next, size) = (NextFrame(point, point.Counts.Frames), Curves[point.Curve].BlockFrames);
        var errors = point.Counts.FrameErrors
            + others.Where(other => other.Block < next / size).Sum(other => other.Counts.FrameErrors);
        return next >= Stop.Frames || (next % size == 0 && errors >= Stop.Errors);
    }

    public bool IsFinished(IReadOnlyList<Results> shards) =>
        Points.Index().All(entry => IsFinished(entry.Item, FoundByOthers(entry.Index, shards)));

    public IEnumerable<FailedBlock> FoundByOthers(int point, IEnumerable<Results> shards) =>
        shards.Where(other => other.Shard != Shard).SelectMany(other => other.Points[point].FailedBlocks);

    /// <summary>What makes the other a different experiment; null if it is the same one.</summary>
    public string? Difference(Results other) => DifferenceInKind(other)
        ?? (Stop != other.Stop ? "--frames or --errors"
        : Curves.Length != other.Curves.Length || Curves.Zip(other.Curves).Any(pair => !pair.First.IsSameCodec(pair.Second))
            ? "the codes or their options"
        : !Points.Select(KeyOf).SequenceEqual(other.Points.Select(KeyOf)) ? $"--{Channel.Parameter}"
        : null);

    /// <summary>
    /// This experiment with the counts of an earlier run. A whole run may have gained codes, points, frames and errors.
    /// </summary>
    /// <exception cref="InputException">The earlier counts are of another experiment, or some would be lost.</exception>
    public Results Continuing(Results earlier, string file)
    {
        var isSmaller = Stop.Frames < earlier.Stop.Frames || Stop.Errors < (earlier.Stop.Errors ?? long.MaxValue);
        var difference = Shard != earlier.Shard ? "--shard"
            : Shard is not null ? Difference(earlier)
            : DifferenceInKind(earlier)
            ?? (isSmaller ? "--frames or --errors, which may only grow"
            : earlier.Points.Any(point => earlier.Match(point, this) is null) ? "a code, option or point that is left out here"
            : null);
        return difference is not null
            ? throw new InputException(
                $"{file} holds another run, which differs in {difference}; name another file, or delete it")
            : this with
            {
                Points = [.. Points.Select(point => Match(point, earlier) is { } old ? old with { Curve = point.Curve } : point)],
                LaneCycles = earlier.LaneCycles,
                Seconds = earlier.Seconds,
            };
    }

    /// <exception cref="InputException">No such experiment can be run.</exception>
    public Results Checked()
    {
        if (Points.Length is 0 or > MostPoints)
        {
            throw new InputException($"a run has at least one and at most {MostPoints} points");
        }

        foreach (var (index, point) in Points.Index())
        {
            var curve = Curves[point.Curve];
            Channel.Check(point.Noise, curve.Q);
            if (Match(point, this with { Points = Points[..index] }) is not null)
            {
                throw new InputException($"{curve.Label} at {Channel.Parameter} {point.Noise} is there twice");
            }
        }

        return this;
    }

    private static (int, double) KeyOf(Point point) => (point.Curve, point.Noise);

    private string? DifferenceInKind(Results other) =>
        Seed != other.Seed ? "the seed" : Channel != other.Channel ? "the channel" : null;

    private Point? Match(Point point, Results within) => within.Points.FirstOrDefault(other =>
        other.Noise == point.Noise && within.Curves[other.Curve].IsSameCodec(Curves[point.Curve]));
}
