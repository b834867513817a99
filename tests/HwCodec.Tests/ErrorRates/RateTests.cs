using HwCodec.Codes;
using HwCodec.Tests.Verification;
using HwCodec.Verification;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;
using static HwCodec.Tests.ErrorRates.Experiments;

namespace HwCodec.Tests.ErrorRates;

/// <summary>Rates that come through the circuits, against theory and published figures.</summary>
public class RateTests
{
    [Theory]
    [InlineData("rs:15,11 --ebn0 5")]
    [InlineData("rs:15,11 --channel bsc --p 0.004")]
    [InlineData("rs:15,11 --channel qsc --p 0.05")]
    [InlineData("rs:15,11 --channel gilbert-elliott --p 0.01 --burst-length 6 --good-p 0.002")]
    [InlineData("rs:15,11 --channel erasure --p 0.2 --parallel 4 --output codeword --reset async-low --framing count")]
    [InlineData("rs:7,3,interleave=2 --p 0.03")]
    [InlineData("bch:31,16 --p 0.05 --parallel 8 --bit-order msb")]
    [InlineData("hamming:7,4 --p 0.01 --combinational --detect-only")]
    [InlineData("hamming:r=2,q=3 --channel qsc --p 0.1 --combinational")]
    public void MeasuredRatesAgreeWithTheClosedForm(string run)
    {
        var point = FirstPoint($"{run} --frames 200000");
        Assert.Equal(200000, point.Number("frames"));
        Assert.InRange(point.Number("closed_form_fer"), 1e-3, 0.5);
        AssertLikely(point.Number("frame_errors"), 200000, point.Number("closed_form_fer"));
    }

    [Fact]
    public void FlaggedAndUndetectedFailuresAreToldApart()
    {
        // The extended Hamming code miscorrects every odd weight from 3, and overlooks its 14 + 1 codewords.
        const double P = 0.05;
        var point = FirstPoint($"hamming:8,4 --combinational --p {P} --frames 1e6");
        AssertLikely(point.Number("undetected"), 1e6, (56 * Of(3)) + (14 * Of(4)) + (56 * Of(5)) + (8 * Of(7)) + Of(8));
        AssertLikely(point.Number("flagged"), 1e6, (28 * Of(2)) + (56 * Of(4)) + (28 * Of(6)));

        static double Of(int weight) => Math.Pow(P, weight) * Math.Pow(1 - P, 8 - weight);
    }

    [Fact]
    public void NineteenIntervalsInTwentyHoldTheTrueRate()
    {
        // Points that differ in their last digits have frames of their own, and the same rates.
        const double P = 0.02;
        var points = Enumerable.Range(0, 400).Select(index => P + (index * 1e-14));
        var run = Of(CurveOf("hamming:7,4", new() { Combinational = true }), ChannelKind.Bsc, new(20_000), points);
        var readings = Series.Of(new Measurement().Run(run)).Single().Readings;
        var fer = 1 - Math.Pow(1 - P, 7) - (7 * P * Math.Pow(1 - P, 6));
        var ber = (9 * Math.Pow(P, 2)) - (26 * Math.Pow(P, 3)) + (30 * Math.Pow(P, 4)) - (12 * Math.Pow(P, 5));
        AssertLikely(readings.Count(reading => reading.Fer?.Low <= fer && fer <= reading.Fer?.High), 400, 0.95);
        AssertLikely(readings.Count(reading => reading.Ber?.Low <= ber && ber <= reading.Ber?.High), 400, 0.95);
    }

    [Theory]
    [InlineData(81, 263, 0.2553, 0.3662)]
    [InlineData(1, 29, 0.0061, 0.1718)]
    [InlineData(0, 20, 0, 0.1611)]
    public void IntervalsAreThoseOfNewcombesExamples(int errors, int frames, double low, double high)
    {
        var rate = new Counts(frames, errors, 0, 0, 0).FrameErrorRate();
        Assert.Equal((low, high), (Math.Round(rate.Low, 4), Math.Round(rate.High, 4)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void SoftRepetitionGainsNothingAndHardRepetitionLoses(bool isHard)
    {
        // Uncoded BPSK has a bit error rate of 1.25e-2 at 4 dB. Each of three copies is wrong with the chance 9.78e-2.
        var codec = Toy.Combinational(new(2, softBits: 6));
        var run = Of(Curve.Of("toy", codec, codec.Options), ChannelKind.Awgn, new(500_000), 4);
        run = new Measurement { Build = _ => codec }.Run(run with { Channel = new(ChannelKind.Awgn, isHard) });
        var reading = Series.Of(run).Single().Readings[0];
        AssertLikely(reading.Counts.BitErrors, 500_000, isHard ? 0.0978 * 0.0978 * (3 - (2 * 0.0978)) : 0.0125);
        Assert.Equal(isHard ? -1.30 : 0, reading.CodingGain ?? double.NaN, 0.06);
        Assert.Null(reading.ClosedFormFer);
    }

    [Fact]
    public void TheNetCodingGainIsThatOfG709()
    {
        // The standard's RS(255,239) turns 1.8e-4 into 1e-12, and is quoted at 5.6 dB.
        var curve = CurveOf("rs:255,239");
        var point = new Point(0, 1.8e-4) { Counts = new(1_000_000_000_000, 200, 200, curve.FrameBits, 20_000) };
        Assert.Equal(5.6, new Reading(new(ChannelKind.Bsc), curve, point).CodingGain ?? 0, 0.05);
    }

    [Fact]
    public void ACoreThatHangsFailsTheRun()
    {
        var codec = Toy.Streaming(new(4), ToyFault.NeverAnswers);
        var run = Of(Curve.Of("toy", codec, codec.Options), ChannelKind.Bsc, new(1_000_000), 0.1);
        var measurement = new Measurement { Build = _ => codec, Threads = 2 };
        Assert.Contains("timeout", Assert.ThrowsAny<CheckFailedException>(() => measurement.Run(run)).Message);
    }

    [Fact]
    public void EveryCodeThatClaimsAClosedFormDecodesUpToTAndNoFurther()
    {
        var random = new Random(1);
        var claims = CodeCatalog.Entries.Select(entry => CodeCatalog.Parse(entry.Example))
            .Where(code => code is { BoundedDistanceWords: 1, N: <= 1100 } && code.T < code.N).ToList();
        Assert.InRange(claims.Count, 10, int.MaxValue);
        Assert.All(claims.SelectMany(code => Enumerable.Repeat(code, 5)), code =>
        {
            Assert.True(IsRecovered(code, code.T), $"{code.Spec} fails within t");
            Assert.False(IsRecovered(code, code.T + 1), $"{code.Spec} corrects more than t errors");
        });

        bool IsRecovered(Code code, int errors)
        {
            var maker = new TestWordMaker(code, random);
            var word = maker.Damaged("", maker.Positions(errors));
            return code.Decode(word.Received) is { Status: not DecodeStatus.Failed } result
                && result.Message.SequenceEqual(word.Message);
        }
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("rs:255,239 --ebn0 7", 4.76e-4)]
    [InlineData("rs:255,223 --ebn0 6", 4.95e-3)]
    [InlineData("bch:1023,943 --ebn0 6.6", 1.45e-4)]
    public void MeasuredRatesAreWithinFifteenPercentOfAff3ct(string run, double published)
    {
        var point = FirstPoint($"{run} --errors 1000 --frames 1e8");
        Assert.InRange(point.Number("fer") / published, 0.85, 1.15);
        AssertLikely(point.Number("frame_errors"), point.Number("frames"), point.Number("closed_form_fer"));
    }
}
