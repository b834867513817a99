using HwCodec.Verification.Batching;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Soaking;

/// <summary>
/// Which frames a soak sends, and when. It is a row of runs, each from a reset and with stalls of its own. Frame f
/// goes in lane f mod 512, and each lane has 32 frames in a run, whatever the width of the batch.
/// </summary>
internal sealed class SoakPlan(CoreView view, CheckSettings settings)
{
    public const int RunFrames = 32 * BatchCore.MostLanes;

    private readonly Stimulus stimulus = new(BatchCore.RequireWholeWords(view), settings.Seed);

    public CoreView View => view;

    public long Frames { get; } = settings.Frames ?? RunFrames;

    public Frame FrameAt(long frame) => stimulus.SharedShapeFrame(frame, frame / BatchCore.MostLanes);

    /// <summary>All the frames that pass through the same lane in the same run.</summary>
    public IEnumerable<long> LaneOf(long frame)
    {
        var start = frame / RunFrames * RunFrames;
        for (var other = start + (frame % BatchCore.MostLanes); other - start < RunFrames; other += BatchCore.MostLanes)
        {
            if (other < Frames || other <= frame)
            {
                yield return other;
            }
        }
    }

    /// <summary>The settings that give the stalls of a frame's run.</summary>
    public CheckSettings SettingsFor(long frame) =>
        settings with { Seed = (long)Dice.Key((ulong)settings.Seed, (ulong)(frame / RunFrames)), ResetPercent = 0 };

    public StallPattern StallsFor(long frame) =>
        new(view, settings.StallPercent, Seeds.For(SettingsFor(frame).Seed, Seeds.Stalls));

    /// <summary>Runs one frame again in a simulator of one lane.</summary>
    /// <param name="frame">Its number.</param>
    /// <param name="inContext">
    /// Whether the other frames of its lane go with it, so that every cycle is as it was in the soak.
    /// </param>
    public RunResult Replay(long frame, bool inContext) =>
        TimedRun.Run(view, (inContext ? LaneOf(frame) : [frame]).Select(FrameAt), SettingsFor(frame));
}
