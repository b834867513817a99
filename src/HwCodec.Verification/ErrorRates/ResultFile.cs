using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Codes.Tables;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.ErrorRates;

/// <summary>
/// Results as JSON; docs/error-rates.md lists the fields. Rates are written for the reader, and never read back.
/// </summary>
internal static class ResultFile
{
    public const string FormatName = "hwcodec-error-rates";
    public const int CurrentVersion = 1;

    private const int LongestText = 1 << 28;

    private static readonly JsonSerializerOptions Style = Manifest.JsonStyle;

    public static JsonObject ToJson(Results run) => new()
    {
        ["format"] = FormatName,
        ["format_version"] = CurrentVersion,
        ["version"] = run.Version,
        ["command"] = run.Command,
        ["seed"] = run.Seed,
        ["channel"] = ObjectOf(run.Channel),
        ["stop"] = ObjectOf(run.Stop),
        ["shard"] = run.Shard is null ? null : ObjectOf(run.Shard),
        ["finished"] = run.Shard is null ? run.IsFinished([]) : null,
        ["curves"] = new JsonArray([.. Series.Of(run).Select(CurveJson)]),
        ["points"] = new JsonArray([.. run.Points.Select(point => PointJson(new(run.Channel, run.Curves[point.Curve], point)))]),
        ["lane_cycles"] = run.LaneCycles,
        ["seconds"] = run.Seconds,
    };

    public static void Save(Results run, string path) => AtomicFile.Write(path, ToJson(run).ToJsonString(Style) + "\n");

    /// <exception cref="InputException">
    /// The file is missing, damaged or of a later format. The message names the place.
    /// </exception>
    public static Results Load(string path)
    {
        using var source = TextSource.Open(path);
        return Read(source);
    }

    public static Results Read(TextSource source)
    {
        var text = source.ReadJson(LongestText);
        try
        {
            RequireKnownFormat(JsonSerializer.Deserialize<Stamp>(text, Style));
            return (JsonSerializer.Deserialize<Stored>(text, Style) ?? throw new JsonException()).ToResults().Checked();
        }
        catch (JsonException fault)
        {
            throw source.Error(
                (fault.LineNumber ?? 0) + 1, $"not whole results of hwcodec ber; the fault is at {fault.Path ?? "$"}");
        }
        catch (InputException fault)
        {
            throw new InputException($"{source.Name}: {fault.Message}");
        }
    }

    private static JsonObject ObjectOf<T>(T value) => JsonSerializer.SerializeToNode(value, Style)?.AsObject() ?? [];

    private static JsonObject CurveJson(Series series)
    {
        var json = ObjectOf(series.Curve);
        json["shannon_limit"] = series.ShannonLimit;
        return json;
    }

    private static JsonObject PointJson(Reading reading)
    {
        var (json, point) = (ObjectOf(reading.Counts), reading.Point);
        json.Insert(0, "curve", point.Curve);
        json.Insert(1, "code", reading.Curve.Label);
        json.Insert(2, reading.Channel.Parameter, point.Noise);
        json.Insert(json.IndexOf("flagged") + 1, "undetected", reading.Undetected);
        foreach (var (name, value) in Reading.Figures)
        {
            json[name] = value(reading);
        }

        if (!point.FailedBlocks.IsEmpty)
        {
            json["failed_blocks"] = JsonSerializer.SerializeToNode(point.FailedBlocks, Style);
        }

        return json;
    }

    private static void RequireKnownFormat(Stamp? stamp)
    {
        Require(stamp is { Format: FormatName, FormatVersion: >= 1 }, "this is not a file of results from hwcodec ber");
        Require(
            stamp?.FormatVersion <= CurrentVersion,
            $"format version {stamp?.FormatVersion} needs a later HwCodec; this one reads up to {CurrentVersion}");
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InputException(otherwise);
        }
    }

    private static bool IsSound(Curve? curve) =>
        curve is { K: > 0, N: <= 1 << 24, Q: > 1, SoftBits: >= 0 and <= 8, FrameBits: > 0, BlockFrames: > 0 and <= 1 << 24 }
        && curve.K <= curve.N && curve.BlockFrames % BatchCore.MostLanes == 0
        && (curve.Reach is not var (words, errors, erasures)
            || (words > 0 && words <= curve.N && errors >= 0 && errors <= erasures && erasures <= curve.N));

    private static bool IsSound(Counts? counts, Curve curve) => counts is { Flagged: >= 0, BitErrors: >= 0 }
        && counts.Flagged <= counts.FrameErrors && counts.FrameErrors <= counts.Frames
        && counts.BitErrors <= (Int128)counts.FrameErrors * curve.FrameBits && counts.BitErrorSquares >= counts.BitErrors;

    private sealed record Stamp(string? Format = null, int FormatVersion = 0);

    private sealed record Stored(
        string Version, string Command, long Seed, ChannelModel Channel, StopRule Stop,
        Curve[] Curves, StoredPoint?[] Points, long LaneCycles, double Seconds, Shard? Shard = null)
    {
        public Results ToResults()
        {
            Require(Stop is { Frames: > 0 and <= StopRule.MostFrames, Errors: null or > 0 }, "\"stop\" is out of range");
            Require(Shard is null || Shard.IsPossible(), "\"shard\" is out of range");
            Require(Curves.Length <= Results.MostPoints && Curves.All(IsSound), "a curve describes no code");
            Require(
                double.IsFinite(Seconds) && LaneCycles is >= 0 and < long.MaxValue / Shard.MostCount, "the time is out of range");
            var run = new Results(Seed, Channel, Stop, [.. Curves], [])
            {
                Version = Version,
                Command = Command,
                Shard = Shard,
                LaneCycles = LaneCycles,
                Seconds = Seconds,
            };
            var points = Points.Select((point, at) =>
                point?.ToPoint(run) ?? throw new InputException($"point {at + 1} does not add up"));
            return run with { Points = [.. points] };
        }
    }

    private sealed record StoredPoint(
        int Curve, long Frames, long FrameErrors, long Flagged, long BitErrors, Int128 BitErrorSquares,
        double? Ebn0 = null, double? P = null, ImmutableList<FailedBlock>? FailedBlocks = null)
    {
        /// <summary>Null if it cannot be a point of that run.</summary>
        public Point? ToPoint(Results run)
        {
            if (run.Curves.ElementAtOrDefault(Curve) is not { } curve || (run.Channel.IsGaussian ? Ebn0 : P) is not { } noise)
            {
                return null;
            }

            var (counts, blocks) = (new Counts(Frames, FrameErrors, Flagged, BitErrors, BitErrorSquares), FailedBlocks ?? []);
            var addsUp = IsSound(counts, curve) && Frames <= run.Stop.Frames && blocks.All(IsInRun)
                && (run.KeepsFailedBlocks ? Total() with { Frames = Frames } == counts : blocks.IsEmpty);
            return addsUp ? new(Curve, noise) { Counts = counts, FailedBlocks = blocks } : null;

            bool IsInRun(FailedBlock? failed) => failed?.Block >= 0 && failed.Block <= run.Stop.Frames / curve.BlockFrames
                && IsSound(failed.Counts, curve) && failed.Counts.Frames <= curve.BlockFrames;

            Counts Total() => blocks.Aggregate(Counts.None, (sum, failed) => sum + failed.Counts);
        }
    }
}
