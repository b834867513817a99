using HwCodec.Verification.ErrorRates;

namespace HwCodec.Verification.Datasheets;

/// <summary>Up to three error rates on a logarithmic axis, with their legend below.</summary>
internal sealed class RateChart
{
    public const int Left = 70;
    public const int Right = 660;

    private const int Top = 14;
    private const int Bottom = 330;
    private const int Legend = 388;
    private const int LegendSpacing = 200;
    private const int Samples = 24;
    private const int MostDecadeLabels = 7;

    private readonly PlotAxis across;
    private readonly PlotAxis up;
    private int curves;

    /// <param name="title">What a screen reader says.</param>
    /// <param name="across">The horizontal axis, from <see cref="Left"/> to <see cref="Right"/>.</param>
    /// <param name="acrossTitle">Its title.</param>
    /// <param name="leastExponent">The power of ten at the foot of the chart.</param>
    public RateChart(string title, PlotAxis across, string acrossTitle, int leastExponent)
    {
        this.across = across;
        up = new(leastExponent, 0, IsLogarithmic: true, From: Bottom, To: Top);
        Drawing = new(title, 690, 400);
        foreach (var tick in across.Ticks())
        {
            Drawing.Draw($"M{tick.At} {Bottom}V{Top}", tick.Label is null ? "#f3f3f3" : Drawing.Grid);
            if (tick.Label is not null)
            {
                var label = tick.Exponent is null ? tick.Label : $"1e{tick.Exponent}";
                Drawing.Write(tick.At, Bottom + 18, label.Replace('−', '-'), "middle");
            }
        }

        var decadesApart = 1 - (leastExponent / MostDecadeLabels);
        for (var exponent = 0; exponent >= leastExponent; exponent -= decadesApart)
        {
            var y = up.Place(Math.Pow(10, exponent));
            Drawing.Draw($"M{Left} {y}H{Right}", Drawing.Grid);
            Drawing.Write(Left - 8, Math.Round(y + 4), exponent == 0 ? "1" : $"1e{exponent}", "end");
        }

        Drawing.Draw($"M{Left} {Bottom}H{Right}V{Top}H{Left}z", Drawing.Faint);
        Drawing.Write((Left + Right) / 2, Bottom + 38, acrossTitle, "middle");
    }

    public Drawing Drawing { get; }

    /// <summary>Draws a rate that only rises or only falls, as far as it stays above the foot of the chart.</summary>
    public void Formula(string name, string colour, Func<double, double> rate, bool isDashed = false)
    {
        // The lowest end comes first. A probability of error stops at one half.
        var samples = across.IsLogarithmic
            ? across.Samples(Samples).Select(p => Math.Min(p, 0.5)).Distinct()
            : across.Samples(Samples).Reverse();
        var points = samples.Select(x => Place(x, rate(x))).ToList();
        var first = points.FindIndex(point => point.Y <= Bottom);
        if (first > 0)
        {
            // The line starts where it crosses the foot.
            var (below, above) = (points[first - 1], points[first]);
            var share = (Bottom - above.Y) / (below.Y - above.Y);
            points[--first] = (Math.Round(above.X + ((below.X - above.X) * share), 1), Bottom);
        }

        AddCurve(name, colour, first < 0 ? [] : points[first..], isDashed);
    }

    /// <summary>Draws measured rates as joined diamonds. A rate of 0 has no place on the axis.</summary>
    public void Measured(string name, string colour, IEnumerable<(double X, double Rate)> rates)
    {
        var points = rates.Where(point => point.Rate > 0).Select(point => Place(point.X, point.Rate)).ToList();
        var diamonds = points.Append((X: Left + (LegendSpacing * curves) + 14, Y: Legend));
        Drawing.Draw(string.Concat(diamonds.Select(point => $"M{point.X} {point.Y}m-4 0l4-4 4 4-4 4z")), "none", colour);
        AddCurve(name, colour, points, isDashed: false);
    }

    private (double X, double Y) Place(double x, double rate) => (across.Place(x), up.Place(rate));

    private void AddCurve(string name, string colour, List<(double X, double Y)> points, bool isDashed)
    {
        var key = Left + (LegendSpacing * curves++);
        var line = string.Concat(points.Select((point, at) => $"{(at == 0 ? 'M' : 'L')}{point.X} {point.Y}"));
        Drawing.Draw($"M{key} {Legend}h28{line}", colour, isDashed: isDashed);
        Drawing.Write(key + 36, Legend + 4, name);
    }
}
