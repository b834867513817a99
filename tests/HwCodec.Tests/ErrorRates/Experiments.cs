using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Tests.ErrorRates;

internal static class Experiments
{
    /// <summary>Runs <c>hwcodec ber</c> on words that are split at spaces, and then on more that are not.</summary>
    public static Outcome Ber(string words, params string[] more) =>
        CommandLine.Run(["ber", .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);

    /// <summary>The points of a run as JSON text, counts and all.</summary>
    public static string PointsOf(string words, params string[] more) =>
        Ber(words, [.. more, "--json"]).Succeeded().Json["points"]?.ToJsonString() ?? throw new InvalidDataException("no points");

    public static JsonNode FirstPoint(string words) => JsonNode.Parse(PointsOf(words))?[0] ?? throw new InvalidDataException();

    public static double Number(this JsonNode json, string key) =>
        json[key]?.GetValue<double>() ?? throw new KeyNotFoundException(key);

    public static Curve CurveOf(string code, CoreOptions? options = null) =>
        Curve.Of(code, CoreCatalog.Build("test", CodeCatalog.Parse(code), options ?? new()), options ?? new());

    public static Results Of(Curve curve, ChannelKind channel, StopRule stop, params IEnumerable<double> points) =>
        new(1, new(channel), stop, [curve], [.. points.Select(noise => new Point(0, noise))]);

    /// <summary>Requires a count within four standard deviations of what a chance gives.</summary>
    public static void AssertLikely(double hits, double trials, double chance)
    {
        var reach = 4 * Math.Sqrt(trials * chance * (1 - chance));
        Assert.InRange(hits, (trials * chance) - reach, (trials * chance) + reach);
    }
}
