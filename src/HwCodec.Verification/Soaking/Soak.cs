using System.Collections.Concurrent;
using System.Diagnostics;
using HwCodec.Cores;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Soaking;

/// <summary>Holds a core against the math engine on very many frames, in the batch simulator and in constant memory.</summary>
internal sealed class Soak(CoreView view, CheckSettings settings, int? lanes = null)
{
    private readonly SoakPlan plan = new(view, settings);
    private readonly BatchCore core = new(view, lanes);
    private readonly ConcurrentBag<(long Frame, string Message)> faults = [];
    private long batchesTaken;
    private long framesPassed;
    private volatile bool isOver;

    /// <summary>The options as the user asked for them, for the command that replays a frame.</summary>
    public CoreOptions Asked { get; init; } = view.Codec.Options;

    /// <param name="threads">How many threads share the runs.</param>
    /// <param name="report">Gets the number of frames that have passed, now and then.</param>
    /// <returns>A mismatch ends with the command that replays it.</returns>
    public RunResult Run(int threads, Action<long>? report = null)
    {
        ConcurrentBag<RunResult> shares = [];
        var work = Workers.Start(threads, () => shares.Add(RunShare()), onFailure: () => isOver = true);
        Workers.Watch(work, () => report?.Invoke(Interlocked.Read(ref framesPassed)));
        return new(
            shares.Aggregate(default(Totals), (sum, share) => sum + share.Totals),
            shares.Sum(share => share.LaneCycles),
            shares.Max(share => share.Seconds),
            faults.IsEmpty ? null : Explain(faults.MinBy(fault => fault.Frame)));
    }

    /// <summary>The first frame of the next batch. A run takes several batches when they are narrower than it.</summary>
    private long TakeBatch()
    {
        var (run, part) = Math.DivRem(Interlocked.Increment(ref batchesTaken) - 1, BatchCore.MostLanes / core.Lanes);
        return (run * SoakPlan.RunFrames) + (part * core.Lanes);
    }

    private RunResult RunShare()
    {
        var (totals, cycles, clock) = (default(Totals), 0L, new Stopwatch());
        Stack<CheckedRound> spare = [];
        while (!isOver && TakeBatch() is var first && first < plan.Frames)
        {
            Queue<long> rounds = new(plan.LaneOf(first));
            var driver = new BatchDriver<CheckedRound>(core, () => Next(rounds), round => round.Round, plan.StallsFor(first));
            CheckedRound? done = null;
            try
            {
                for (clock.Start(); (done = driver.RunToNextRound()) is not null; clock.Start())
                {
                    clock.Stop();
                    done.Check();
                    totals += done.Totals;
                    Interlocked.Add(ref framesPassed, done.Totals.Frames);
                    spare.Push(done);
                    done = null;
                }
            }
            catch (LaneFaultException fault)
            {
                isOver = true;
                var frame = ((done ?? driver.Oldest)?.FirstFrame ?? first) + fault.Lane;
                faults.Add((Math.Min(frame, plan.Frames - 1), fault.Message));
            }

            clock.Stop();
            cycles += driver.LaneCycles;
        }

        return new(totals, cycles, clock.Elapsed.TotalSeconds, null);

        CheckedRound? Next(Queue<long> rounds)
        {
            if (!rounds.TryDequeue(out var firstFrame))
            {
                return null;
            }

            clock.Stop();
            var round = spare.TryPop(out var used) ? used : new(core);
            round.Fill(plan, firstFrame);
            clock.Start();
            return round;
        }
    }

    private string Explain((long Frame, string Message) fault)
    {
        var frame = fault.Frame;
        var failsAlone = plan.Replay(frame, inContext: false).Mismatch is not null;
        var advice = failsAlone ? "To replay that frame with a waveform:"
            : plan.Replay(frame, inContext: true).Mismatch is not null
                ? "Alone, that frame passes. To replay it among the frames of its lane, with a waveform:"
            : "The interpreter passes that frame, so suspect the batch simulator. To replay it with a waveform:";
        string[] command =
        [
            "hwcodec", "simulate", view.Codec.Code.Spec, .. CoreOptionTable.ArgumentsFor(Asked),
            "--seed", $"{settings.Seed}", "--stalls", $"{settings.StallPercent}", "--replay", $"{frame}",
            .. failsAlone ? Array.Empty<string>() : ["--in-context", "--frames", $"{plan.Frames}"],
            view.Role == CoreRole.Encoder ? "--encoder-vcd" : "--vcd", $"{view.RoleName}-frame-{frame}.vcd",
        ];
        return $"{view.Module.Name}, frame {frame}: {fault.Message}\n{advice}\n  {ShellText.Join(command)}";
    }
}
