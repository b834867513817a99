using System.Numerics;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Crc;

/// <summary>
/// The decoder of a CRC: framer, divider, stripper, skid buffer. The CRC goes through the divider with the message.
/// </summary>
internal static class CrcDecoder
{
    public static Core Build(string name, CrcPlan plan)
    {
        var strips = plan.Options.Output == DecoderOutput.Message;
        var shell = new StreamShell(
            $"{name}_decoder", $"Checks the CRC of each frame{(strips ? ", and takes it off" : "")}.", plan.Options,
            plan.FormatOf(plan.Code.N), plan.FormatOf(strips ? plan.Code.K : plan.Code.N));
        var pipeline = shell.Pipeline;

        var misframes = pipeline.Wire("misframes", 1, "A frame is too short to hold a message, or its last beat is malformed");
        var (beats, remainder) = CrcRegister.Build(
            pipeline, plan, CrcFramer.Build(shell, plan, strips ? -plan.Trailer : 0, misframes));
        var syndrome = pipeline.Delay("syndrome", remainder ^ Residue(plan, beats.Data.End.DeadLanes));
        return shell.Finish(
            Strip(pipeline, plan, beats.Delayed(pipeline, "divided"), syndrome, misframes), plan.Beats, hasStatus: true);
    }

    /// <summary>What a good frame leaves in the register, once the zeros of its dead lanes have passed too.</summary>
    private static Signal Residue(CrcPlan plan, Signal deadLanes)
    {
        var (residue, lane) = (plan.Model.IsSentReversed ? BigInteger.Zero : plan.Model.Residue, plan.Shift(plan.SymbolBits));
        List<BigInteger> table = [residue];
        while (table.Count < 1 << deadLanes.Width)
        {
            table.Add(lane.Apply(table[^1]));
        }

        return residue.IsZero ? plan.Constant(0)
            : deadLanes is Constant { Value: var dead } ? plan.Constant(table[(int)dead])
            : deadLanes.LookUp("residue_for", plan.Width, table);
    }

    private static Flow<OutputBeat> Strip(Circuit parent, CrcPlan plan, Flow<CrcBeat> outside, Signal syndrome, Wire misframes)
    {
        var circuit = parent.Submodule(
            "stripper", "Judges each frame, and holds back the beats that may yet turn out to be its CRC.");
        var (valid, beat, cycle) = circuit.Input("in", outside);
        var (depth, width, end) = (Numbers.DivideUp(plan.Trailer, plan.Lanes), plan.BeatBits, beat.End);
        syndrome = circuit.Input("syndrome", syndrome);

        var held = circuit.Register("held", depth * width, note: "The latest beats, the oldest lowest");
        var window = circuit.Wire("window", Signal.Pack(held, beat.Bits));
        held.When(valid, window.Slice(width, held.Width));
        var count = circuit.Register("held_count", Signal.BitsFor(depth), reset: 0, "How many of them belong to this frame");
        var isFull = circuit.Wire("is_full", count.Is(depth));
        count.When(valid & beat.Last, 0).When(valid & ~isFull, count + 1);

        var tooShort = plan.Code.HasSetLength
            ? Signal.Low
            : circuit.Wire("too_short", ~isFull & ~(end.Spills & count.Is(depth - 1)));
        var damaged = plan.Model.IsSentReversed
            ? DiffersReversed(circuit, plan, syndrome, window, end.DeadLanes)
            : syndrome.Any();
        var failed = circuit.Wire("failed", beat.Last & (tooShort | end.Broken | damaged));
        misframes.Drive(circuit.Output("misframes", valid & beat.Last & (tooShort | end.Broken)));
        if (plan.Options.Output == DecoderOutput.Codeword)
        {
            return Out(valid, beat.Bits, beat.Last, end.TopLane, failed, cycle);
        }

        // The first beat of a frame never pushes one out, so the cycle after a last beat is free for what is left.
        var endsNow = circuit.Wire("ends_now", beat.Last & isFull & ~end.Spills);
        var flush = circuit.Delay("flush", valid & beat.Last & ~endsNow, reset: 0);
        return Out(
            flush | (valid & isFull),
            held.Slice(0, width).OnlyIf(~(flush & circuit.Delay("was_too_short", tooShort))),
            circuit.Wire("is_last", flush | endsNow),
            circuit.Wire("top_lane", Signal.Mux(flush, circuit.Delay("late_top_lane", end.TopLane), end.TopLane)),
            Signal.Mux(flush, circuit.Delay("has_failed", failed), failed & endsNow),
            cycle + depth);

        Flow<OutputBeat> Out(Signal leaves, Signal bits, Signal last, Signal topLane, Signal status, int at)
        {
            var keep = FrameEnd.Keep(circuit, last, topLane, plan.Lanes);
            return circuit.Output("", new Flow<OutputBeat>(leaves, new(plan.InOrder(bits), keep, last, status), at));
        }
    }

    /// <summary>
    /// A CRC that is sent lowest degree first leaves no common residue. What is left over x^width is the message's remainder
    /// plus the reversed CRC, which has to be picked out of the frame.
    /// </summary>
    private static Signal DiffersReversed(Circuit circuit, CrcPlan plan, Signal remainder, Signal window, Signal deadLanes)
    {
        for (var bit = 0; bit < deadLanes.Width; bit++)
        {
            var gap = Signal.Constant(0, plan.SymbolBits << bit);
            remainder = CrcRegister.Rewind(circuit, plan, remainder, deadLanes, bit);
            window = circuit.Wire(
                $"window_less_{gap.Width}", Signal.Mux(deadLanes[bit], Signal.Pack(gap, window).Slice(0, window.Width), window));
        }

        var sent = circuit.Wire("sent_crc", window.Slice(window.Width - plan.Width, plan.Width));
        var expected = sent ^ CrcPlan.Reversed(sent) ^ plan.Constant(plan.Model.Mask);
        return ~remainder.Map("over_x_to_width", plan.Shift(-plan.Width)).Is(expected);
    }
}
