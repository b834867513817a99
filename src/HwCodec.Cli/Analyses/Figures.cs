using System.Numerics;
using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;

namespace HwCodec.Cli.Analyses;

/// <summary>How each kind of figure goes into a report, with whether it is exact.</summary>
internal static class Figures
{
    private const int LineWidth = 90;

    /// <summary>A JSON number with all its digits.</summary>
    public static JsonNode Json(BigInteger number) => JsonNode.Parse($"{number}")!;

    public static JsonArray Json(IEnumerable<int> numbers) => [.. numbers.Select(number => (JsonNode)number)];

    public static string Wrapped(IEnumerable<string> items)
    {
        var lines = new List<string>();
        foreach (var item in items)
        {
            if (lines is [.., var last] && last.Length + item.Length < LineWidth)
            {
                lines[^1] = $"{last} {item}";
            }
            else
            {
                lines.Add(item);
            }
        }

        return string.Join('\n', lines);
    }

    public static void AddFlag(this Report report, string key, bool value) => report.Add(key, value, value ? "yes" : "no");

    public static void AddList(this Report report, string key, IReadOnlyCollection<int> numbers) =>
        report.Add(key, Json(numbers), numbers.Count == 0 ? "none" : Wrapped(numbers.Select(number => $"{number}")));

    /// <summary>Under the key itself stands the lower bound.</summary>
    public static void Add(this Report report, string key, Bracket figure)
    {
        report.Add(key, figure.Lower, $"{figure}");
        report.Add($"{key}_exact", figure.IsExact, null);
        report.Add($"{key}_upper", figure.Upper, null);
    }

    public static void Add(this Report report, string key, Chance? figure)
    {
        if (figure is { } chance)
        {
            report.Add(key, chance.Value, $"{chance}");
            report.Add($"{key}_exact", chance.IsExact, null);
        }
    }

    public static void Add(this Report report, string key, Distribution counts)
    {
        (int Weight, Rational Count)[] all = [.. counts.Weights.Select(weight => (weight, counts[weight]))];
        var json = new JsonObject();
        foreach (var (weight, count) in all)
        {
            json[$"{weight}"] = count.IsInteger ? Json(count.Numerator) : $"{count}";
        }

        report.Add(key, json, Wrapped(all.Select(each => $"{each.Weight}:{each.Count}").Append("(exact)")));
        report.Add($"{key}_exact", true, null);
    }
}
