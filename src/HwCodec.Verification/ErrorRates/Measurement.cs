using System.Diagnostics;
using HwCodec.Cores;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.ErrorRates;

/// <summary>Runs what is left of an experiment, point by point.</summary>
internal sealed class Measurement
{
    public int Threads { get; init; } = 1;

    /// <summary>The width of the batch; null for the widest that the processor runs well.</summary>
    public int? Lanes { get; init; }

    public Func<Curve, Codec> Build { get; init; } = curve => curve.Build();

    /// <summary>The latest that is known of the other shards.</summary>
    public Func<IReadOnlyList<Results>> Shards { get; init; } = () => [];

    /// <summary>Gets the results so far and the point in hand: several times a second, and as each point ends.</summary>
    public Action<Results, int>? Report { get; init; }

    /// <returns>The results, unfinished if the run was cancelled.</returns>
    /// <exception cref="CheckFailedException">A core broke the rules of its ports.</exception>
    public Results Run(Results results, CancellationToken cancellation = default)
    {
        var (compiled, cores) = (-1, Array.Empty<BatchCore>());
        foreach (var (index, point) in results.Points.Index())
        {
            if (cancellation.IsCancellationRequested || results.IsFinished(point, results.FoundByOthers(index, Shards())))
            {
                continue;
            }

            if (compiled != point.Curve)
            {
                using var step = CurrentWork.Begin("compiling the circuits");
                compiled = point.Curve;
                cores = [.. CoreView.Both(Build(results.Curves[compiled])).Select(view => new BatchCore(view, Lanes))];
            }

            results = Measure(results, index, cores[0], cores[1], cancellation);
        }

        return results;
    }

    private Results Measure(Results start, int index, BatchCore encoder, BatchCore decoder, CancellationToken cancellation)
    {
        var point = start.Points[index];
        var channel = start.Channel.At(point.Noise, start.Curves[point.Curve].Signal);
        var key = Dice.Key((ulong)start.Seed, BitConverter.DoubleToUInt64Bits(point.Noise));
        var (tally, clock) = (new PointTally(start, point), Stopwatch.StartNew());
        using var stop = cancellation.Register(tally.Close);
        tally.Learn(start.FoundByOthers(index, Shards()));
        var work = Workers.Start(Threads, () => new Link(encoder, decoder, channel, key, tally).Run(), onFailure: tally.Close);
        var results = start;
        try
        {
            Workers.Watch(work, () =>
            {
                var (latest, cycles) = tally.SoFar;
                results = start with
                {
                    Points = start.Points.SetItem(index, latest),
                    LaneCycles = start.LaneCycles + cycles,
                    Seconds = start.Seconds + clock.Elapsed.TotalSeconds,
                };
                Report?.Invoke(results, index);
                tally.Learn(start.FoundByOthers(index, Shards()));
            });
            return results;
        }
        finally
        {
            tally.Close();
        }
    }
}
