using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Crc;

/// <summary>A beat inside a CRC core. What its options fix is a constant.</summary>
/// <param name="Bits">In order of transmission, and zero in lanes that the input did not fill.</param>
/// <param name="Given">The beat came from the input, and is not room for the CRC.</param>
/// <param name="Ends">It is the last that did.</param>
/// <param name="Last">It is the last of all.</param>
/// <param name="End">How the frame ends; good from the beat that <paramref name="Ends"/> it.</param>
internal sealed record CrcBeat(Signal Bits, Signal Given, Signal Ends, Signal Last, FrameEnd End) : IBundle<CrcBeat>
{
    public CrcBeat Select(SignalMap map) =>
        new(map("bits", Bits), map("given", Given), map("ends", Ends), map("last", Last), End.Select(map));
}

/// <summary>Where a frame ends within its beats.</summary>
/// <param name="DeadLanes">The lanes that the last input beat leaves empty.</param>
/// <param name="TopLane">The highest lane in use on the last output beat.</param>
/// <param name="Spills">The output has the larger of its two possible numbers of beats.</param>
/// <param name="Broken">The frame had a framing error.</param>
internal sealed record FrameEnd(Signal DeadLanes, Signal TopLane, Signal Spills, Signal Broken) : IBundle<FrameEnd>
{
    public FrameEnd Select(SignalMap map) =>
        new(map("dead_lanes", DeadLanes), map("top_lane", TopLane), map("spills", Spills), map("broken", Broken));

    /// <summary>A bit for each lane up to the top one on a last beat, and for all on any other.</summary>
    public static Signal Keep(Circuit circuit, Signal last, Signal topLane, int lanes)
    {
        var mask = Signal.High;
        for (var bit = 0; mask.Width < lanes; bit++)
        {
            var zeros = Signal.Constant(0, mask.Width);
            mask = circuit.Wire(
                $"keep_of_{2 * mask.Width}", Signal.Mux(topLane[bit], Signal.Pack(~zeros, mask), Signal.Pack(mask, zeros)));
        }

        return Signal.Mux(last, mask.Slice(0, lanes), ~Signal.Constant(0, lanes));
    }
}
