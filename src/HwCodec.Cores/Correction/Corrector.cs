using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Correction;

/// <summary>The end of a decoder: takes the received word out of its delay line, and adds the errors to it.</summary>
internal static class Corrector
{
    /// <summary>Corrects a frame as its errors are found, or under <c>passthrough</c> once it has been judged.</summary>
    /// <param name="pipeline">The decoder's pipeline.</param>
    /// <param name="schedule">The decoder's sizes.</param>
    /// <param name="received">The beats from the framer.</param>
    /// <param name="scan">The beats of the search, at least two cycles before the verdict.</param>
    /// <param name="errors">What to add to each beat, at least one cycle before the verdict.</param>
    /// <param name="verdict">The frame's status, 0 while it is not valid.</param>
    public static Flow<OutputBeat> Build(
        Circuit pipeline, Schedule schedule, Flow<FrameBeat> received, Flow<Place> scan, Staged errors, Flow<Verdict> verdict)
    {
        if (schedule.Options.OnFailure == FailurePolicy.Passthrough)
        {
            var stored = scan.Until(pipeline, "searched", Math.Max(scan.Cycle, errors.Cycle));
            var frame = new Flow<FrameInfo>(scan.Valid & scan.Data.Last, scan.Data.Frame, scan.Cycle + schedule.Beats - 1)
                .Until(pipeline, "judged", verdict.Cycle, schedule.Period);
            return Replay(pipeline, schedule, received, verdict.With(verdict.Data, frame.Data), replay =>
                Delayed(pipeline, "error_line", stored, errors.At(pipeline, "errors", stored.Cycle), replay));
        }

        var reading = scan.Until(pipeline, "reading", verdict.Cycle - schedule.Beats - 1);
        var symbols = Delayed(pipeline, "delay_line", received, received.Data.Symbols, reading);
        return Emit(pipeline, schedule, reading, symbols, errors, verdict.Data.Status);
    }

    /// <summary>Puts out a stored frame whose verdict is known: as it came if it failed, else with its errors added.</summary>
    public static Flow<OutputBeat> Replay(
        Circuit pipeline, Schedule schedule, Flow<FrameBeat> received,
        Flow<Pair<Verdict, FrameInfo>> judged, Func<Flow<Place>, Staged>? errorsOf)
    {
        var replay = Scanner.Build(pipeline, schedule, judged.With(judged.Data.Second), "replay");
        var symbols = Delayed(pipeline, "delay_line", received, received.Data.Symbols, replay);

        var verdict = pipeline.Delay("read", pipeline.Hold("replayed", judged.Valid, judged.Data.First));
        var errors = errorsOf?.Invoke(replay).Value.OnlyIf(~verdict.Failed) ?? Signal.Constant(0, symbols.Value.Width);
        var status = pipeline.Delay("status", verdict.Status.OnlyIf(pipeline.Delay("read_last", replay.Data.Last)));
        return Emit(pipeline, schedule, replay, symbols, symbols with { Value = errors }, status);
    }

    /// <summary>
    /// Makes the output beats, a cycle after the symbols. The last of them waits in its register until the frame's last
    /// beat has passed, since only then is <paramref name="status"/> known.
    /// </summary>
    public static Flow<OutputBeat> Emit(
        Circuit parent, Schedule schedule, Flow<Place> scan, Staged symbols, Staged errors, Signal status)
    {
        var circuit = parent.Submodule(
            "corrector", "Adds the errors to the received symbols, and holds the last beat until its status is known.");
        var (valid, place, cycle) = circuit.Input("beat", scan).Until(circuit, "beat", symbols.Cycle);
        var sum = circuit.Input("received", symbols.Value) ^ errors.Input(circuit, "errors").At(circuit, "errors", cycle);

        var isOutput = circuit.Wire("is_output", valid & place.InOutput[0]);
        var keep = Signal.Pack([Signal.High, .. place.InOutput.Split(1).Skip(1)]);
        var beat = new OutputBeat(circuit.Hold("symbols", isOutput, sum),
            circuit.Hold("keep", isOutput, keep), circuit.Delay("last", place.Last), Signal.Low);
        var leaves = circuit.Delay("valid", valid & (place.OutputGoesOn | place.Last), reset: 0);
        var output = circuit.Output("", new Flow<OutputBeat>(leaves, beat, cycle + 1 + schedule.FirstBeatWaits));
        return output.With(output.Data with { Status = status });
    }

    private static Staged Delayed<T>(Circuit pipeline, string name, Flow<T> writing, Signal word, Flow<Place> reading)
        where T : IBundle<T>
    {
        var depth = reading.Cycle - writing.Cycle + 1;
        return new(DelayLine.Queue(pipeline, name, depth, writing.Valid, word, reading.Valid), reading.Cycle + 1);
    }
}
