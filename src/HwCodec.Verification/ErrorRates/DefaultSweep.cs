using System.Globalization;
using HwCodec.Verification.Channels;

namespace HwCodec.Verification.ErrorRates;

/// <summary>Chooses the points of a curve when the user names none: its waterfall, from the noisy end.</summary>
internal static class DefaultSweep
{
    private const double HighestRate = 0.9;
    private const int FewestErrors = 20;
    private const int BlindPoints = 8;

    public static IReadOnlyList<double> For(Curve curve, ChannelModel channel, StopRule stop)
    {
        var limit = channel.ShannonLimit(curve.Signal);
        var grid = channel.IsGaussian
            ? Enumerable.Range(-2, 40).Select(step => step / 2.0).Where(ebn0 => !(ebn0 < limit))
            : Enumerable.Range(1, 72).Select(step => TwoDigits(Math.Pow(10, -step / 6.0))).Where(p => !(p > limit));
        double[] possible = [.. grid.Where(channel.Allows).DefaultIfEmpty(channel.Range.Most)];
        double[] measurable =
        [
            .. possible.Select(noise => (Noise: noise, Rate: curve.ClosedForm(channel, noise)))
                .TakeWhile(point => point.Rate * stop.Frames >= FewestErrors).Where(point => point.Rate <= HighestRate)
                .Select(point => point.Noise),
        ];
        return measurable is [] ? [.. possible.Take(BlindPoints)] : measurable;
    }

    private static double TwoDigits(double value) => double.Parse($"{value:e1}", CultureInfo.InvariantCulture);
}
