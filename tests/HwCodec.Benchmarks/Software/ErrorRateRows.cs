using HwCodec.Cores;
using HwCodec.Verification;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Benchmarks.Software;

/// <summary>The whole of <c>ber</c>: messages, encoder, channel, decoder and counting.</summary>
internal static class ErrorRateRows
{
    private const long FramesInAPass = 1 << 19;
    private const int WallClockRounds = 5;

    public static IEnumerable<Row> Ber(Bench bench)
    {
        // The bit error rate that hits 8 symbols of a frame on average. Two frames in five then fail, which is the most counting.
        var p = 1 - Math.Pow(1 - ((double)Workload.Errors / Workload.N), 1.0 / 8);
        var codec = CoreCatalog.Build("rs", bench.Work.Code, new());
        var run = new Results(1, new(ChannelKind.Bsc), new(FramesInAPass), [Curve.Of(Workload.Name, codec, new())], [new(0, p)]);
        var (oneThread, twoThreads) = (0.0, 0.0);
        for (var round = 0; round < WallClockRounds; round++)
        {
            (oneThread, twoThreads) = (Math.Max(oneThread, Rate(1)), Math.Max(twoThreads, Rate(2)));
        }

        var libfec = bench.LibfecFramesPerSecond(withEncoding: true);
        yield return new("`ber`, whole chain, frames/s", oneThread, "libfec encode + decode", libfec, Must: 5, Aim: 20);
        yield return new("`ber` on two threads, frames/s", twoThreads, "one thread", oneThread, Must: 1.7, Aim: 2);

        // By the wall clock, as the command reports it, since processor time cannot show what a second thread gains.
        double Rate(int threads)
        {
            var results = new Measurement { Threads = threads, Build = _ => codec }.Run(run);
            var reading = new Reading(run.Channel, run.Curves[0], results.Points[0]);
            return reading.Fer?.Value / reading.ClosedFormFer is > 0.99 and < 1.01
                ? results.Frames / results.Seconds
                : throw new CheckFailedException($"ber measured {reading.Fer?.Value}, and not {reading.ClosedFormFer}");
        }
    }
}
