using HwCodec.Verification.Channels;

namespace HwCodec.Verification.ErrorRates;

/// <summary>What the counts of a point come to, and what theory says. A figure that does not exist is null.</summary>
internal sealed record Reading(ChannelModel Channel, Curve Curve, Point Point)
{
    /// <summary>The figures that JSON and CSV have beyond the raw counts, by their names there.</summary>
    public static IReadOnlyList<(string Name, Func<Reading, double?> Value)> Figures { get; } =
    [
        ("fer", reading => reading.Fer?.Value),
        ("fer_low", reading => reading.Fer?.Low),
        ("fer_high", reading => reading.Fer?.High),
        ("ber", reading => reading.Ber?.Value),
        ("ber_low", reading => reading.Ber?.Low),
        ("ber_high", reading => reading.Ber?.High),
        ("closed_form_fer", reading => reading.ClosedFormFer),
        ("uncoded_fer", reading => reading.Uncoded.MoreThan(0, reading.Curve.K)),
        ("uncoded_ber", reading => reading.Uncoded.BitErrorRate),
        ("channel_ber", reading => reading.Coded.BitErrorRate),
        ("soft_step", reading => (reading.Coded as SoftGaussianChannel)?.Step),
        ("coding_gain_db", reading => reading.CodingGain),
    ];

    public Counts Counts => Point.Counts;

    public long Undetected => Counts.FrameErrors - Counts.Flagged;

    public Rate? Fer => Counts.Frames > 0 ? Counts.FrameErrorRate() : null;

    public Rate? Ber => Counts.Frames > 0 ? Counts.BitErrorRate(Curve.FrameBits) : null;

    public double? ClosedFormFer => Curve.ClosedForm(Channel, Point.Noise);

    public Channel Uncoded => Curve.Uncoded(Channel, Point.Noise);

    /// <summary>
    /// How many dB more uncoded BPSK needs for the same bit error rate. A binary symmetric channel stands for hard
    /// decisions on BPSK, which makes this the net coding gain.
    /// </summary>
    public double? CodingGain => Ber?.Value is not (> 0 and < 0.5 and var ber) ? null
        : Channel.IsGaussian ? EbN0For(ber, 1) - Point.Noise
        : Channel.Kind == ChannelKind.Bsc && Point.Noise is > 0 and < 0.5
            ? EbN0For(ber, 1) - EbN0For(Point.Noise, Curve.Signal.Rate)
        : null;

    private Channel Coded => Channel.At(Point.Noise, Curve.Signal);

    private static double EbN0For(double bitErrorRate, double codeRate) =>
        10 * Math.Log10(Math.Pow(Probability.InverseQ(bitErrorRate), 2) / 2 / codeRate);
}

/// <summary>A curve with its readings, for a table or a plot.</summary>
internal sealed record Series(Results Run, Curve Curve, IReadOnlyList<Reading> Readings)
{
    public double? ShannonLimit { get; } = Run.Channel.ShannonLimit(Curve.Signal);

    /// <summary>The code, with a note where a soft decoder got no soft input.</summary>
    public string Title => Curve.Title + (Run.Channel.IsHard && Curve.SoftBits > 0 ? ", hard decisions" : "");

    public static IEnumerable<Series> Of(Results run) => run.Curves.Select((curve, index) => new Series(
        run,
        curve,
        [.. run.Points.Where(point => point.Curve == index).Select(point => new Reading(run.Channel, curve, point))]));
}
