using HwCodec.Codes;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Verification.Datasheets;

/// <summary>
/// Error rates against Eb/N0, measured on seeded frames, for a decoder that no formula describes. The effort is counted in
/// frames and never in time, so every machine gets the same curve.
/// </summary>
internal sealed class NoiseCurve
{
    private const int SymbolsInAPoint = 300_000;
    private const int FewestFrames = 8;
    private const int MostFrames = 2048;
    private const int EnoughFrameErrors = 32;
    private const int MostPoints = 12;

    // The waterfall of a long code is steep, and needs closer points.
    private const int LongFrame = 500;

    private static readonly ChannelModel Gaussian = new(ChannelKind.Awgn);

    private readonly Code code;
    private readonly List<(double Ebn0, Counts Counts)> points = [];

    /// <summary>The curve runs from the last point that loses every frame to the first that loses none.</summary>
    public NoiseCurve(Code code)
    {
        this.code = code;
        var signal = new Signalling(code.AlphabetSize, (double)code.K / code.N, code.SoftBits);
        var step = code.N >= LongFrame ? 0.5 : 1;
        var frames = Math.Clamp(SymbolsInAPoint / code.N, FewestFrames, MostFrames);
        var ebn0 = step * Math.Ceiling((Gaussian.ShannonLimit(signal) ?? 0) / step);
        while (points.Count < MostPoints && ebn0 <= Gaussian.Range.Most && points is not [.., { Counts.FrameErrors: 0 }])
        {
            var counts = Measure(Gaussian.At(ebn0, signal), frames);
            if (IsAllLost(counts))
            {
                points.Clear();
            }

            points.Add((ebn0, counts));
            ebn0 += step;
        }
    }

    public IEnumerable<Row> Rows => points.Select(point => new Row(
        $"{point.Ebn0:0.0;-0.0;0.0}",
        point.Counts.Frames,
        point.Counts.FrameErrors,
        Text(FrameErrorRate(point.Counts)),
        Text(BitErrorRate(point.Counts)),
        Text(UncodedBitErrorRate(point.Ebn0))));

    public Drawing Plot()
    {
        var lossy = points.Where(point => point.Counts.FrameErrors > 0).ToList();
        var lowest = lossy.Select(point => BitErrorRate(point.Counts)).Where(rate => rate > 0).Append(1e-3).Min();
        var across = PlotAxis.Around([.. points.Select(point => point.Ebn0)], false, RateChart.Left, RateChart.Right);
        var chart = new RateChart("Error rates against Eb/N0", across, "Eb/N0 in dB", (int)Math.Floor(Math.Log10(lowest)));
        chart.Measured("frame error rate", Drawing.Blue, lossy.Select(point => (point.Ebn0, FrameErrorRate(point.Counts))));
        chart.Measured("bit error rate", Drawing.Orange, lossy.Select(point => (point.Ebn0, BitErrorRate(point.Counts))));
        chart.Formula("bit error rate with no code", Drawing.Faint, UncodedBitErrorRate);
        return chart.Drawing;
    }

    private static string Text(double rate) => rate is 0 or 1 ? $"{rate}" : $"{rate:0.0e+0}";

    private static bool IsAllLost(Counts counts) => counts.Frames >= FewestFrames && counts.FrameErrors == counts.Frames;

    private static double FrameErrorRate(Counts counts) => (double)counts.FrameErrors / counts.Frames;

    private static double UncodedBitErrorRate(double ebn0) => Gaussian.At(ebn0, new(2, 1, 0)).BitErrorRate;

    private double BitErrorRate(Counts counts) => (double)counts.BitErrors / counts.Frames / (code.K * code.SymbolBits);

    private Counts Measure(Channel channel, int mostFrames)
    {
        var total = Counts.None;
        foreach (var frame in EngineLink.Frames(code, channel).Take(mostFrames))
        {
            total += frame;
            if (total.FrameErrors == EnoughFrameErrors || IsAllLost(total))
            {
                break;
            }
        }

        return total;
    }

    internal sealed record Row(string Ebn0, long Frames, long Lost, string Fer, string Ber, string UncodedBer);
}
