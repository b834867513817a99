using HwCodec.Codes.Convolutional;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>
/// Turns each frame into a run that starts and ends in the zero state. A terminated frame is one already. A continuous
/// one gets a tail of which nothing is known, so the run ends by way of the best state. A tail-biting one goes round.
/// </summary>
internal static class RunFramer
{
    public static Flow<RunStep> Build(StreamShell shell, ConvolutionalPlan plan, BeatLayout layout)
    {
        var design = plan.Design;
        var circuit = shell.Pipeline.Submodule(
            "framer", "Makes a trellis step a cycle of the beats, and checks the length of each frame.");
        var ports = Feeds.FromPorts(circuit, shell.Input, layout, plan.IsCounted ? plan.Code.N : null);
        var feed = design.Puncturing.SendsAll
            ? ports with { Step = ports.Step with { Sent = Numbers.FirstLanes(layout.Lanes, layout.Lanes) } }
            : new Puncturer(circuit, design).Unpack(ports);

        Signal isLongEnough;
        if (design.Termination == Termination.Continuous)
        {
            feed = feed.WithTail(circuit, design.Memory);
            isLongEnough = Feeds.HasPassed(circuit, "steps_seen", design.Memory, feed.Valid, feed.Step.Last);
        }
        else
        {
            (feed, isLongEnough) = feed.AtLeast(circuit, design.FewestSteps + design.TailSteps);
        }

        Feeds.Accept(shell, circuit, ports, feed);
        var run = plan.IsTailBiting ? Circular(circuit, plan, feed) : Straight(circuit, design, feed, isLongEnough);
        return circuit.Output("run", run.Delayed(circuit, "run"));
    }

    /// <summary>The cycles that a run of so many steps takes.</summary>
    public static int Period(int steps) => steps + (steps < Traceback.ShortestRun ? 1 : 0);

    private static Flow<RunStep> Straight(Circuit circuit, ConvolutionalDesign design, Feed feed, Signal isPastStart)
    {
        var (valid, step, open) = feed;
        var isBrief = design.Memory + 1 < Traceback.ShortestRun
            ? ~Feeds.HasPassed(circuit, "run_steps", Traceback.ShortestRun - 1, valid, step.Last)
            : Signal.Low;
        open.Drive(~circuit.Delay(
            "resting", valid & step.Last & isBrief, reset: 0, "The traceback of so short a frame needs another cycle"));
        var marks = new Marks(Signal.Low, step.Sent, isPastStart, step.Last, step.Broken, Signal.Low);
        return new(valid, Run(circuit, design, step, isPastStart, marks), 0);
    }

    private static Flow<RunStep> Circular(Circuit circuit, ConvolutionalPlan plan, Feed feed)
    {
        var (valid, (step, isMain, isRunOut, isEarly, endsEarly)) = Laps.Build(
            circuit, feed, plan.Code, plan.Design.Viterbi.Depth, hasRunOut: true);
        var emits = circuit.Wire("lap_emits", Signal.Mux(isEarly, isRunOut, isMain));
        var marks = new Marks(Signal.Low, step.Sent.OnlyIf(emits), emits, isRunOut & endsEarly, step.Broken, isEarly);
        return new(valid, Run(circuit, plan.Design, step, isMain | isRunOut | ~isEarly, marks), 1);
    }

    private static RunStep Run(Circuit circuit, ConvolutionalDesign design, Step step, Signal free, Marks marks)
    {
        var lanes = step.Symbols.Split(step.Symbols.Width / design.Outputs);
        var upright = circuit.Wire(
            "upright", Signal.Pack(lanes.Select((lane, output) => ((design.Inverted >> output) & 1) == 0 ? lane : ~lane)));
        var received = Signal.Pack(upright.Split(lanes[0].Width).Select(lane => design.SoftBits > 0 ? lane[^1] : lane));
        marks = marks with { Received = received, Counted = marks.Counted & ~step.Erased };
        return new(upright, step.Sent & ~step.Erased, free, step.Last, marks);
    }
}
