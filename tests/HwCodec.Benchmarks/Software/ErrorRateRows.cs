using HwCodec.Cores;
using HwCodec.Verification;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Benchmarks.Software;

/// <summary>The whole of <c>ber</c>: messages, encoder, channel, decoder and counting.</summary>
internal static class ErrorRateRows
{
    private const int Rounds = 4;
    private const double SecondsPerRound = 1.5;

    public static IEnumerable<Row> Ber(Bench bench)
    {
        // The bit error rate that hits 8 symbols of a frame on average. Two frames in five then fail, and must be counted.
        var p = 1 - Math.Pow(1 - ((double)Workload.Errors / Workload.N), 1.0 / 8);
        var codec = CoreCatalog.Build("rs", bench.Work.Code, new());
        var curve = Curve.Of(Workload.Name, codec, new());
        var run = new Results(1, new(ChannelKind.Bsc), new(StopRule.MostFrames), [curve], [new(0, p)]);
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (One: Rates(run, codec, 1), Two: Rates(run, codec, 2))).ToList();

        var (ours, libfec) = (rounds.Max(round => round.One.Processor), bench.LibfecFramesPerSecond(withEncoding: true));
        yield return new("`ber`, whole chain, frames/s", ours, "libfec encode + decode", libfec, Must: 5, Aim: 20);

        // Processor time cannot show what a second thread gains, so this row needs a quiet machine.
        var (one, two) = (rounds.Max(round => round.One.Wall), rounds.Max(round => round.Two.Wall));
        yield return new("`ber` on two threads, frames/s by the wall clock", two, "one thread", one, Must: 1.7, Aim: 2);
    }

    /// <summary>Frames a second between the first and the last report of a run, by both clocks.</summary>
    private static (double Processor, double Wall) Rates(Results run, Codec codec, int threads)
    {
        Bench.WaitForTheJit();
        using var enough = new CancellationTokenSource();
        List<(long Frames, double Processor, double Wall)> reports = [];
        var results = new Measurement { Threads = threads, Build = _ => codec, Report = Note }.Run(run, enough.Token);
        var reading = new Reading(run.Channel, run.Curves[0], results.Points[0]);
        if (reading.Fer?.Value / reading.ClosedFormFer is not (> 0.95 and < 1.05))
        {
            throw new CheckFailedException($"ber measured {reading.Fer?.Value}, and not {reading.ClosedFormFer}");
        }

        var (first, last) = (reports[0], reports[^1]);
        var frames = last.Frames - first.Frames;
        return (frames / (last.Processor - first.Processor), frames / (last.Wall - first.Wall));

        void Note(Results soFar, int point)
        {
            if (soFar.Frames > 0 && !enough.IsCancellationRequested)
            {
                reports.Add((soFar.Frames, Environment.CpuUsage.TotalTime.TotalSeconds, soFar.Seconds));
                if (soFar.Seconds - reports[0].Wall >= SecondsPerRound)
                {
                    enough.Cancel();
                }
            }
        }
    }
}
