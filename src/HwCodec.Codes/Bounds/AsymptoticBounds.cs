using HwCodec.Algebra;

namespace HwCodec.Codes.Bounds;

/// <summary>A bound on the rate of very long codes.</summary>
/// <param name="Name">In snake_case, as in the JSON of <c>hwcodec bounds</c>.</param>
/// <param name="Title">As people write it.</param>
/// <param name="IsLower">Whether codes of that rate exist; otherwise none has a higher one.</param>
/// <param name="Rate">The rate at a relative distance d/n from 0 to 1.</param>
public sealed record AsymptoticBound(string Name, string Title, bool IsLower, Func<double, double> Rate);

/// <summary>What rate very long codes can have at a given relative distance.</summary>
public static class AsymptoticBounds
{
    private const int Samples = 2000;

    /// <summary>The bounds for an alphabet of q symbols, the lower ones first.</summary>
    /// <exception cref="InputException">q is below 2.</exception>
    public static IReadOnlyList<AsymptoticBound> For(int q)
    {
        var theta = q >= 2 ? 1 - (1.0 / q) : throw new InputException($"q is at least 2, not {q}");
        AsymptoticBound Bound(string name, string title, bool isLower, Func<double, double> rate) =>
            new(name, title, isLower, x => x >= theta ? 0 : Math.Max(0, rate(x)));
        AsymptoticBound?[] bounds =
        [
            Bound("gilbert", "Gilbert-Varshamov", isLower: true, x => 1 - Entropy(x, q)),
            q > 4 && NumberTheory.AsPrimePower(q)?.Exponent % 2 == 0
                ? Bound("tvz", "Tsfasman-Vladut-Zink", isLower: true, x => AlgebraicGeometry(x, q))
                : null,
            new("singleton", "Singleton", IsLower: false, x => 1 - x),
            Bound("plotkin", "Plotkin", isLower: false, x => 1 - (x / theta)),
            new("hamming", "Hamming", IsLower: false, x => 1 - Entropy(x / 2, q)),
            Bound("elias", "Elias", isLower: false, x => 1 - Entropy(theta - Math.Sqrt(theta * (theta - x)), q)),
            Bound(
                "mrrw1",
                "MRRW, first",
                isLower: false,
                x => Entropy(Math.Pow(Math.Sqrt(theta * (1 - x)) - Math.Sqrt(x / q), 2), q)),
            q == 2 ? Bound("mrrw2", "MRRW, second", isLower: false, SecondMrrw) : null,
        ];
        return [.. bounds.OfType<AsymptoticBound>()];
    }

    /// <summary>
    /// The q-ary entropy function: the logarithm of the size of a sphere of relative radius x, over that of the space.
    /// </summary>
    public static double Entropy(double x, int q = 2) =>
        ((x * Math.Log(q - 1)) - (x > 0 ? x * Math.Log(x) : 0) - (x < 1 ? (1 - x) * Math.Log(1 - x) : 0)) / Math.Log(q);

    /// <summary>Whether the line of Tsfasman, Vladut and Zink rises above Gilbert's curve, were q a square.</summary>
    internal static bool CurvesBeatGilbert(int q)
    {
        // Here the curve has the slope of the line.
        var x = (q - 1.0) / ((2 * q) - 1);
        return AlgebraicGeometry(x, q) > 1 - Entropy(x, q);
    }

    private static double AlgebraicGeometry(double x, int q) => 1 - x - (1 / (Math.Sqrt(q) - 1));

    /// <summary>Any u gives a bound, so the least of a fine grid is one too.</summary>
    private static double SecondMrrw(double x)
    {
        static double G(double y) => Entropy((1 - Math.Sqrt(Math.Max(0, 1 - y))) / 2);
        return Enumerable.Range(0, Samples + 1).Select(i => (1 - (2 * x)) * i / Samples)
            .Min(u => 1 + G(u * u) - G((u * u) + (2 * x * u) + (2 * x)));
    }
}
