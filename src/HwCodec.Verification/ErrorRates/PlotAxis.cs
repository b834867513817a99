namespace HwCodec.Verification.ErrorRates;

/// <summary>A mark on an axis. One with an exponent reads as a power of ten; one with no label is a minor one.</summary>
internal sealed record Tick(double At, string? Label, string? Exponent = null);

/// <summary>Maps values to a stretch of the picture. On a logarithmic axis the ends are exponents of ten.</summary>
internal sealed record PlotAxis(double Least, double Most, bool IsLogarithmic, double From, double To)
{
    private const int MostLabels = 13;

    public static PlotAxis Around(IReadOnlyCollection<double> values, bool isLogarithmic, double from, double to)
    {
        if (isLogarithmic)
        {
            var top = Math.Ceiling(Math.Log10(values.Max()));
            return new(Math.Min(top - 1, Math.Floor(Math.Log10(values.Min()))), top, true, from, to);
        }

        return new(Math.Floor(values.Min() - 0.05), Math.Ceiling(values.Max() + 0.05), false, from, to);
    }

    /// <summary>Where a value lies. What is far outside, such as a rate of 0, lies a little outside.</summary>
    public double Place(double value) => At(IsLogarithmic ? Math.Log10(value) : value);

    public IEnumerable<double> Samples(int count) =>
        Enumerable.Range(0, count + 1).Select(at => Least + ((Most - Least) * at / count))
            .Select(x => IsLogarithmic ? Math.Pow(10, x) : x);

    public IEnumerable<Tick> Ticks()
    {
        var stride = (int)Math.Ceiling((Most - Least) / MostLabels);
        for (var whole = (int)Least; whole <= Most; whole += stride)
        {
            var text = $"{whole}".Replace('-', '−');
            yield return !IsLogarithmic ? new(At(whole), text) : whole == 0 ? new(At(0), "1") : new(At(whole), "10", text);
            var minors = IsLogarithmic ? Enumerable.Range(2, 8).Select(digit => Math.Log10(digit)) : [0.5];
            foreach (var part in stride == 1 && whole < Most ? minors : [])
            {
                yield return new(At(whole + part), null);
            }
        }
    }

    private double At(double position) =>
        Math.Round(From + ((To - From) * Math.Clamp((position - Least) / (Most - Least), -1, 2)), 1);
}
