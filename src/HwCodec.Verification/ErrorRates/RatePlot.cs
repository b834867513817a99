using System.Security;
using HwCodec.Hdl;
using HwCodec.Verification.Channels;

namespace HwCodec.Verification.ErrorRates;

/// <summary>Frame and bit error rates side by side, as the template of the SVG takes them. Texts are escaped.</summary>
internal sealed class RatePlot
{
    private const int PanelWidth = 400;
    private const int Samples = 120;
    private const int LegendTop = 478;
    private const int LegendRow = 20;
    private const int LongestName = 58;

    // The palette of Okabe and Ito, which readers with any kind of colour blindness can tell apart; and a shape for each.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
    private static readonly string[] Shapes = ["circle", "square", "diamond", "triangle"];

    private readonly IReadOnlyList<Series> all;
    private readonly ChannelModel channel;

    private RatePlot(IReadOnlyList<Series> all)
    {
        (this.all, channel) = (all, all[0].Run.Channel);
        Panels =
        [
            PanelOf("Frame error rate", 70, reading => reading.Fer, ClosedForms),
            PanelOf("Bit error rate", 550, reading => reading.Ber, Uncoded),
        ];
    }

    public string Title =>
        Escape(all.All(series => series.Run.Channel == channel) ? channel.Title : (channel with { IsHard = false }).Title);

    public string Description => Escape(string.Join("; ", all.Select(series => series.Run).Distinct()
        .Select(run => $"{run.Command} (seed {run.Seed}, HwCodec {run.Version})")));

    public string AxisTitle => channel.Kind switch
    {
        ChannelKind.Awgn => "Eb/N0 (dB)",
        ChannelKind.Qsc => "Symbol error probability",
        ChannelKind.Erasure => "Erasure probability",
        _ => "Channel bit error probability",
    };

    public IReadOnlyList<Panel> Panels { get; }

    public IEnumerable<Key> Legend => all.Select((series, index) => new Key(
        Escape(series.Title.Length > LongestName ? $"{series.Title[..LongestName]}…" : series.Title),
        StyleOf(index),
        Panels[index % 2].Left,
        LegendTop + (index / 2 * LegendRow)));

    /// <summary>Where the row that explains the kinds of line lies.</summary>
    public int Footer => LegendTop + ((all.Count + 1) / 2 * LegendRow) + 8;

    public static string Svg(IReadOnlyList<Series> all) => Templates.BuiltIn.Render("error-rates/plot.svg", new RatePlot(all));

    private static string Escape(string text) => SecurityElement.Escape(RateTable.Printable(text));

    private static Style StyleOf(int index) => new(Colours[index % Colours.Length], Shapes[index % Shapes.Length]);

    private static string Line(IEnumerable<(double X, double Y)> points) =>
        string.Join(' ', points.Select(point => $"{point.X},{point.Y}"));

    private static IEnumerable<double> Within(PlotAxis x, ChannelModel model) => x.Samples(Samples).Where(model.Allows);

    private static Mark MarkOf(double x, Rate rate, PlotAxis y) =>
        new(x, rate.Value > 0 ? y.Place(rate.Value) : null, y.Place(rate.Low), y.Place(rate.High));

    private bool IsDrawn(double noise) => channel.IsGaussian || noise > 0;

    private IEnumerable<Guide> ClosedForms(PlotAxis x, PlotAxis y) => all.Select((series, index) => new Guide(
        StyleOf(index).Colour,
        Line(from noise in Within(x, series.Run.Channel)
             let rate = series.Curve.ClosedForm(series.Run.Channel, noise)
             where rate is not null
             select (x.Place(noise), y.Place(rate.Value))))).Where(guide => guide.Points is not "");

    private IEnumerable<Guide> Uncoded(PlotAxis x, PlotAxis y) => all.Select(series => new Guide(
        null,
        Line(Within(x, series.Run.Channel).Select(noise =>
            (x.Place(noise), y.Place(series.Curve.Uncoded(series.Run.Channel, noise).BitErrorRate)))))).Distinct();

    private Panel PanelOf(
        string title, int left, Func<Reading, Rate?> rateOf, Func<PlotAxis, PlotAxis, IEnumerable<Guide>> guides)
    {
        var measured = all.Select(series => (
            from reading in series.Readings
            let rate = rateOf(reading)
            where rate is not null && IsDrawn(reading.Point.Noise)
            orderby reading.Point.Noise
            select (reading.Point.Noise, Rate: rate.Value)).ToList()).ToList();
        var noises =
            all.SelectMany(series => series.Readings.Select(reading => (double?)reading.Point.Noise).Append(series.ShannonLimit));
        var rates =
            measured.SelectMany(points => points, (_, point) => point.Rate.Value > 0 ? point.Rate.Value : point.Rate.High);
        var x = PlotAxis.Around(
            [.. noises.OfType<double>().Where(IsDrawn).DefaultIfEmpty(1)], !channel.IsGaussian, left, left + PanelWidth);
        var y = PlotAxis.Around([.. rates.Select(rate => rate / 2), 1], true, Panel.Bottom, Panel.Top);
        var traces = measured.Select((points, index) => new Trace(
            StyleOf(index),
            Line(points.Where(point => point.Rate.Value > 0).Select(point => (x.Place(point.Noise), y.Place(point.Rate.Value)))),
            [.. points.Select(point => MarkOf(x.Place(point.Noise), point.Rate, y))],
            all[index].ShannonLimit is { } limit ? x.Place(limit) : null));
        return new(title, left, PanelWidth, [.. x.Ticks()], [.. y.Ticks()], [.. guides(x, y)], [.. traces]);
    }

    internal sealed record Style(string Colour, string Shape);

    internal sealed record Key(string Name, Style Style, int X, int Y);

    /// <summary>A line from theory: a code's closed form in its colour, or with none the uncoded rate.</summary>
    internal sealed record Guide(string? Colour, string Points);

    /// <summary>A point with its interval. With no errors it has no Y, and only the top of its interval is known.</summary>
    internal sealed record Mark(double X, double? Y, double Low, double High);

    internal sealed record Trace(Style Style, string Points, Mark[] Marks, double? Limit);

    internal sealed record Panel(string Title, int Left, int Width, Tick[] Columns, Tick[] Rows, Guide[] Guides, Trace[] Traces)
    {
        public const int Top = 62;
        public const int Bottom = 412;

        public int Y { get; } = Top;

        public int Height { get; } = Bottom - Top;
    }
}
