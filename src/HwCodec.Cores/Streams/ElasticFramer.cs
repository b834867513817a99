using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>
/// The first stage of an encoder whose messages or parity vary in length. It makes room for the parity right behind
/// each message, so a short frame takes only its own beats.
/// </summary>
internal static class ElasticFramer
{
    /// <param name="shell">The core.</param>
    /// <param name="plan">The longest frame, with the largest parity count.</param>
    public static Flow<FrameBeat> Build(StreamShell shell, FramePlan plan)
    {
        var circuit =
            shell.Pipeline.Submodule("framer", "Finds the end of each message, and makes room for the parity behind it.");
        var input = circuit.Input("in", shell.Input);
        var lanes = input.Data.Lanes;
        var width = Signal.BitsFor(plan.Made + lanes);

        var atStart = circuit.Register("at_start", 1, reset: 1);
        var filling = circuit.Register("filling", 1, reset: 0, "The message has ended");
        var asked = circuit.Wire("asked_parity", Intake.ParityWithin(input.Data.Parity, plan.Parity));
        var parity = circuit.Hold("parity", atStart, asked);
        var paritySymbols = circuit.Wire("parity_symbols", Signal.Mux(atStart, asked, parity).Times(plan.Depth, width));

        var roomLeft = circuit.Register("room_left", width);
        var longest = Signal.Constant(plan.Made, width) - asked.Times(plan.Depth, width);
        var room = circuit.Wire("room", Signal.Mux(atStart, longest, roomLeft), "Message symbols that the frame can still take");
        var intake =
            Intake.Build(circuit, input, ~filling, room.IsBelow(lanes + 1), Numbers.FirstLanes(room, lanes), plan.LengthVaries);
        roomLeft.When(intake.Taken, room - lanes);

        var given = circuit.Wire("given_lanes", intake.Lanes.OnlyIf(~filling));
        var tailLeft = circuit.Register("tail_left", width);
        var tail = circuit.Wire(
            "tail", Signal.Mux(filling, tailLeft, intake.Lanes.CountOnes(width) + paritySymbols),
            "Symbols from this beat to the frame's end, once the message has ended");
        tailLeft.Next(tail - lanes);

        var step = circuit.Wire("step", intake.Taken | filling);
        var ending = circuit.Wire("ending", intake.Ends | filling);
        var isLast = circuit.Wire("is_last", ending & tail.IsBelow(lanes + 1));
        filling.Next(ending & ~isLast);
        atStart.When(step, isLast);

        var error = (intake.Taken & intake.IsWrong)
            | (plan.Depth > 1 ? EndsInFirstRow(circuit, plan.Depth, intake, atStart) : Signal.Low);
        shell.Accept(circuit.Output("accepting", ~filling), circuit.Output("misframes", error));
        var made = new FrameBeat(
            circuit.Delay("first", atStart),
            circuit.Delay("last", isLast, reset: 1),
            circuit.Delay("symbols", input.Data.Symbols.OnlyLanes(given)),
            Signal.Constant(0, lanes),
            circuit.Delay("given", given, reset: 0),
            circuit.Delay("keep", Signal.Mux(isLast, Numbers.FirstLanes(tail, lanes), Numbers.FirstLanes(lanes, lanes))),
            new(Signal.Low, Numbers.Of(plan.Made), parity));
        var beats = new Flow<FrameBeat>(circuit.Delay("valid", step, reset: 0), made, input.Cycle + 1);
        return shell.Strobed(circuit.Output("", beats), circuit.Output("next_valid", step));
    }

    // Every interleaved codeword needs a message symbol.
    private static Signal EndsInFirstRow(Circuit circuit, int depth, Intake intake, Signal atStart)
    {
        var width = Signal.BitsFor(depth + intake.Lanes.Width);
        var lackingBefore = circuit.Register("lacking_before", width);
        var lacking = circuit.Wire(
            "lacking", Signal.Mux(atStart, Signal.Constant(depth, width), lackingBefore), "Symbols missing from the first row");
        var given = circuit.Wire("given_count", intake.Lanes.CountOnes(width));
        var stillLacks = circuit.Wire("still_lacks", given.IsBelow(lacking));
        lackingBefore.When(intake.Taken, (lacking - given).OnlyIf(stillLacks));
        return intake.Ends & stillLacks;
    }
}
