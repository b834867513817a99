using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>The frames that a framer takes and makes.</summary>
/// <param name="Taken">Symbols that come from the input; the most, if the length varies.</param>
/// <param name="Made">Symbols that go on, with zeros after those taken.</param>
internal sealed record FramePlan(int Taken, int Made)
{
    /// <summary>Cycles from one frame to the next, where the stages behind need more than a frame's beats.</summary>
    public int Period { get; init; }

    /// <summary>Whether <c>tlast</c> may end a frame early.</summary>
    public bool LengthVaries { get; init; }

    /// <summary>The parity symbols in a codeword; the most, if their number varies.</summary>
    public int Parity { get; init; }

    /// <summary>The interleaved codewords in a frame.</summary>
    public int Depth { get; init; } = 1;
}

/// <summary>
/// The first stage of a core with a fixed schedule. Whatever the input does, the stages behind it see frames of one
/// length, at most one a period: it fills short frames with zeros, cuts long ones, and marks those that were wrong.
/// </summary>
internal static class Framer
{
    public static Flow<FrameBeat> Build(StreamShell shell, FramePlan plan)
    {
        var circuit = shell.Pipeline.Submodule(
            "framer", "Checks tlast against the count, and fills each frame with zeros to its full length.");
        var input = circuit.Input("in", shell.Input);
        var lanes = input.Data.Lanes;
        var (beatsTaken, beatsMade) = (Numbers.DivideUp(plan.Taken, lanes), Numbers.DivideUp(plan.Made, lanes));

        var step = circuit.Wire("step", 1);
        var beat = new Counter(circuit, "beat", Math.Max(plan.Period, beatsMade), step, "The place in the frame's period");
        var filling = circuit.Register("filling", 1, reset: 0, "The input has given its part of the frame");
        var intake =
            Intake.Build(circuit, input, ~filling, beat.Is(beatsTaken - 1), LastLanes(plan.Taken, lanes), plan.LengthVaries);
        step.Drive(intake.Taken | filling);
        filling.When(step, ~beat.IsLast & (filling | intake.Ends));

        var arrives = step & beat.IsBelow(beatsMade);
        var valid = circuit.Delay("valid", arrives, reset: 0);
        var last = circuit.Delay("last", beat.Is(beatsMade - 1), reset: 1);
        var parity = circuit.Hold("parity", intake.Taken & beat.IsFirst, Intake.ParityWithin(input.Data.Parity, plan.Parity));
        var frame = new FrameInfo(circuit.Hold("misframed", intake.Taken, intake.IsWrong), Numbers.Of(plan.Made), parity);
        var error = intake.Taken & intake.IsWrong;
        if (plan.LengthVaries)
        {
            // Only its end shows a frame to be too short. All faults wait for that, or two frames could share a pulse.
            frame = Measured(circuit, plan, intake, beat.IsFirst, frame);
            error = valid & last & frame.Broken;
        }

        shell.Accept(circuit.Output("accepting", ~filling), circuit.Output("misframes", error));
        var given = circuit.Wire("given_lanes", intake.Lanes.OnlyIf(~filling));
        var made = new FrameBeat(
            circuit.Delay("first", beat.IsFirst),
            last,
            circuit.Delay("symbols", input.Data.Symbols.OnlyLanes(given)),
            circuit.Delay("erased", input.Data.Erased & given),
            circuit.Delay("given", given, reset: 0),
            Signal.Mux(last, LastLanes(plan.Made, lanes), Numbers.FirstLanes(lanes, lanes)),
            frame);
        return shell.Strobed(
            circuit.Output("", new Flow<FrameBeat>(valid, made, input.Cycle + 1)), circuit.Output("next_valid", arrives));
    }

    private static Signal LastLanes(int symbols, int lanes) => Numbers.FirstLanes(((symbols - 1) % lanes) + 1, lanes);

    // A frame that is too short to hold a message goes on as a broken one of full length.
    private static FrameInfo Measured(Circuit circuit, FramePlan plan, Intake intake, Signal isFirst, FrameInfo frame)
    {
        var width = frame.Length.Width;
        var count = circuit.Register("symbol_count", width);
        count.When(intake.Taken, count.OnlyIf(~isFirst) + intake.Lanes.CountOnes(width));

        var shortest = frame.Parity.Times(plan.Depth, width) + plan.Depth;
        var tooShort = circuit.Wire("too_short", count.IsBelow(shortest));
        var broken = circuit.Wire("broken", frame.Broken | tooShort);
        return frame with { Broken = broken, Length = Signal.Mux(broken, frame.Length, count) };
    }
}
