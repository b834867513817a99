using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>The stages of a framer that takes frames of any length, a step at a time.</summary>
internal static class Feeds
{
    /// <summary>The beats at the ports.</summary>
    /// <param name="circuit">The framer.</param>
    /// <param name="input">The beat on offer.</param>
    /// <param name="layout">The lanes that are in use.</param>
    /// <param name="longest">The symbols at which a count ends the frame, if there is one.</param>
    public static Feed FromPorts(Circuit circuit, Flow<InputBeat> input, BeatLayout layout, int? longest)
    {
        var lanes = layout.Lanes;
        input = circuit.Input("in", input.With(input.Data.Narrowed(layout)));

        var open = circuit.Wire("open", 1);
        var beats = layout.BeatsFor(longest ?? 1);
        var count = beats > 1 ? circuit.Register("beat", Signal.BitsFor(beats - 1), reset: 0) : null;
        var atEnd = longest is null ? Signal.Low : circuit.Wire("at_end", count?.Is(beats - 1) ?? Signal.High);
        var intake = Intake.Build(
            circuit, input, open, atEnd, Numbers.FirstLanes((((longest ?? lanes) - 1) % lanes) + 1, lanes), mayEndEarly: true);
        count?.When(intake.Ends, 0).When(intake.Taken, count + 1);
        return new(intake.Taken, new(input.Data.Symbols, input.Data.Erased, intake.Given, intake.Ends, intake.IsWrong), open);
    }

    /// <summary>Adds steps of zeros, which were not sent, behind each frame.</summary>
    public static Feed WithTail(this Feed feed, Circuit circuit, int steps)
    {
        var open = circuit.Wire("tail_open", 1);
        var left = circuit.Register("tail_left", steps, reset: 0, "A one for each step of the tail that is still to come");
        var (inTail, later) = (left[0], Signal.Pack(left, Signal.Low).Slice(1, steps));
        left.When(feed.Valid & feed.Step.Last, ~Signal.Constant(0, steps)).When(open, later);
        feed.Open.Drive(open & ~inTail);

        var step = feed.Step.BlankIf(inTail) with
        {
            Sent = feed.Step.Sent.OnlyIf(~inTail),
            Last = inTail & ~later[0],
            Broken = inTail & circuit.Hold("tail_broken", feed.Valid, feed.Step.Broken),
        };
        return new(circuit.Wire("tailed_valid", feed.Valid | (open & inTail)), circuit.Wire("tailed", step), open);
    }

    /// <summary>Fills a frame of fewer steps up to so many, and marks it broken.</summary>
    /// <returns>The steps, and a bit that is high from the last of those that a frame must have.</returns>
    public static (Feed Feed, Signal IsLongEnough) AtLeast(this Feed feed, Circuit circuit, int steps)
    {
        if (steps == 1)
        {
            return (feed, Signal.High);
        }

        var open = circuit.Wire("filled_open", 1);
        var filling = circuit.Register("filling", 1, reset: 0, "The frame has ended too soon");
        var valid = circuit.Wire("filled_valid", feed.Valid | (open & filling));
        var ending = circuit.Wire("ending", filling | feed.Step.Last);
        var last = circuit.Wire("filled_last", 1);
        var isLongEnough = HasPassed(circuit, "steps_seen", steps - 1, valid, last);
        last.Drive(ending & isLongEnough);
        filling.When(valid, ending & ~isLongEnough);
        feed.Open.Drive(open & ~filling);

        var step = feed.Step.BlankIf(filling) with { Last = last, Broken = filling | feed.Step.Broken };
        return (new(valid, circuit.Wire("filled", step), open), isLongEnough);
    }

    /// <summary>High once so many steps of a frame have gone by.</summary>
    public static Signal HasPassed(Circuit circuit, string name, int steps, Signal valid, Signal last)
    {
        var seen = circuit.Register(name, steps, reset: 0, "A one for each step of the frame so far");
        return seen.When(valid & last, 0).When(valid, Signal.Pack(Signal.High, seen).Slice(0, steps))[^1];
    }

    /// <summary>Tells the shell when the framer takes a beat, and when a frame turns out to be broken.</summary>
    public static void Accept(StreamShell shell, Circuit circuit, Feed first, Feed last) =>
        shell.Accept(
            circuit.Output("accepting", first.Open), circuit.Output("misframes", last.Valid & last.Step.Last & last.Step.Broken));
}
