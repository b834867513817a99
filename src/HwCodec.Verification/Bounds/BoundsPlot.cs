using System.Numerics;
using HwCodec.Codes.Bounds;
using HwCodec.Hdl;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Verification.Bounds;

/// <summary>The asymptotic bounds, rate against relative distance, as the template of the SVG takes them.</summary>
internal sealed class BoundsPlot(int q, SizeBounds? sizes)
{
    private const int Samples = 200;

    private static readonly PlotAxis Up = new(0, 1, IsLogarithmic: false, 500, 50);

    private static readonly Dictionary<string, string> Colours = new()
    {
        ["gilbert"] = "#0072b2",
        ["tvz"] = "#56b4e9",
        ["singleton"] = "#999999",
        ["plotkin"] = "#e69f00",
        ["hamming"] = "#009e73",
        ["elias"] = "#cc79a7",
        ["mrrw1"] = "#d55e00",
        ["mrrw2"] = "#000000",
    };

    private readonly IReadOnlyList<AsymptoticBound> bounds = AsymptoticBounds.For(q);

    // Past 1 - 1/q the rate is 0, so the picture ends at the next tenth, or past the marked code.
    private readonly PlotAxis across =
        new(0, Math.Ceiling(10 * Math.Max(1 - (1.0 / q), (double?)sizes?.D / sizes?.N ?? 0)) / 10, false, 70, 670);

    public int Q => q;

    public IEnumerable<Tick> Columns => Tenths(across);

    public IEnumerable<Tick> Rows { get; } = Tenths(Up);

    public IEnumerable<Curve> Curves =>
        bounds.Select(bound => new Curve(bound.Title, Colours[bound.Name], bound.IsLower, Line(bound.Rate)));

    /// <summary>The edge of the rates that some codes have.</summary>
    public string Reached => Line(x => bounds.Where(bound => bound.IsLower).Max(bound => bound.Rate(x)));

    /// <summary>The edge of the rates that no codes have.</summary>
    public string RuledOut => Line(x => bounds.Where(bound => !bound.IsLower).Min(bound => bound.Rate(x)));

    /// <summary>Where the best code of a given length and distance lies.</summary>
    public Bar? Marked => sizes is null ? null : new(
        $"n = {sizes.N}, d = {sizes.D}",
        across.Place((double)sizes.D / sizes.N),
        Up.Place(BigInteger.Log(sizes.Lower, q) / sizes.N),
        Up.Place(BigInteger.Log(sizes.Upper, q) / sizes.N));

    public static string Svg(int q, SizeBounds? sizes = null) =>
        Templates.BuiltIn.Render("bounds/plot.svg", new BoundsPlot(q, sizes));

    private static Tick[] Tenths(PlotAxis axis) =>
        [.. Enumerable.Range(0, (int)Math.Round(10 * axis.Most) + 1).Select(i => new Tick(axis.Place(i / 10.0), $"{i / 10.0}"))];

    private string Line(Func<double, double> rate) =>
        string.Join(' ', across.Samples(Samples).Select(x => $"{across.Place(x)},{Up.Place(rate(x))}"));

    internal sealed record Curve(string Title, string Colour, bool IsLower, string Points);

    internal sealed record Bar(string Title, double X, double Low, double High);
}
