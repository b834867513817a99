using System.Globalization;
using System.Text;

namespace HwCodec.Verification.ErrorRates;

/// <summary>Results as a table for people, and as CSV.</summary>
internal static class RateTable
{
    private static readonly Column[] Columns =
    [
        new("frames", reading => $"{reading.Counts.Frames}"),
        new("flagged", reading => $"{reading.Counts.Flagged}"),
        new("undetected", reading => $"{reading.Undetected}"),
        new("FER", reading => Short(reading.Fer?.Value)),
        new("95% interval", reading => Interval(reading.Fer)),
        new("closed form", reading => Short(reading.ClosedFormFer)),
        new("BER", reading => Short(reading.Ber?.Value)),
        new("95% interval", reading => Interval(reading.Ber)),
        new("uncoded", reading => Short(reading.Uncoded.BitErrorRate)),
        new("gain dB", reading => reading.CodingGain?.ToString("0.00", CultureInfo.InvariantCulture)),
    ];

    public static string Text(IEnumerable<Series> all) => string.Join('\n', all.Select(Text));

    public static string Csv(IReadOnlyList<Series> all)
    {
        string[] headings =
        [
            "code", "spec", "options", "channel", "seed", all[0].Run.Channel.Parameter, "frames", "frame_errors", "flagged",
            "undetected", "bit_errors", .. Reading.Figures.Select(figure => figure.Name), "shannon_limit", "version", "command",
        ];
        var rows = all.SelectMany(series => series.Readings, (series, reading) => string.Join(',', (object?[])
        [
            CsvText(series.Curve.Label), CsvText(series.Curve.Spec), CsvText(series.Curve.Options),
            CsvText(series.Run.Channel.Title), series.Run.Seed, reading.Point.Noise,
            reading.Counts.Frames, reading.Counts.FrameErrors, reading.Counts.Flagged, reading.Undetected,
            reading.Counts.BitErrors, .. Reading.Figures.Select(figure => (object?)figure.Value(reading)),
            series.ShannonLimit, CsvText(series.Run.Version), CsvText(series.Run.Command),
        ]));
        return string.Concat(rows.Prepend(string.Join(',', headings)).Select(row => row + "\n"));
    }

    /// <summary>A chance in three digits.</summary>
    public static string? Short(double? chance) => chance == 0 ? "0" : chance?.ToString("0.00e0", CultureInfo.InvariantCulture);

    /// <summary>A user's text on one line, with nothing that a terminal or an XML reader would act on.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xfffe or 0xffff ? " " : $"{rune}"));

    private static string Text(Series series)
    {
        var (run, curve, unit) = (series.Run, series.Curve, series.Run.Channel.IsGaussian ? " dB" : "");
        var limit = series.ShannonLimit is { } value ? $", Shannon limit {value:G3}{unit}" : "";
        var shard = run.Shard is null ? "" : $"; shard {run.Shard}";
        Column[] all = [new(run.Channel.IsGaussian ? "Eb/N0" : "p", reading => $"{reading.Point.Noise}"), .. Columns];
        var columns = all.Where(column => series.Readings.Any(reading => column.Cell(reading) is not null))
            .Select(column => series.Readings.Select(reading => column.Cell(reading) ?? "-").Prepend(column.Heading).ToArray())
            .Select(cells => Array.ConvertAll(cells, cell => cell.PadLeft(cells.Max(other => other.Length))))
            .ToList();
        string[] lines =
        [
            Printable(series.Title + (curve.Spec == curve.Label ? "" : $"  ({curve.Spec})")),
            $"{run.Channel.Title}; rate {curve.Signal.Rate:0.####}{limit}; seed {run.Seed}{shard}",
            .. Enumerable.Range(0, series.Readings.Count + 1)
                .Select(row => string.Join("  ", columns.Select(cells => cells[row]))),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static string? Interval(Rate? rate) => rate is var (_, low, high) ? $"{Short(low)}..{Short(high)}" : null;

    // A spreadsheet takes a cell that starts with one of these for a formula, even in quotes.
    private static string CsvText(string text)
    {
        var line = Printable(text).Trim();
        return $"\"{(line is ['=' or '+' or '-' or '@', ..] ? "'" : "")}{line.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private sealed record Column(string Heading, Func<Reading, string?> Cell);
}
