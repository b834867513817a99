using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Bytes;

/// <summary>Turns frames of bytes into the beats of symbols that a core takes. It gives a beat in every cycle.</summary>
internal static class Unpacker
{
    /// <param name="parent">Where the stages go.</param>
    /// <param name="prefix">The stem of their names.</param>
    /// <param name="layout">The port.</param>
    /// <param name="source">The beats at the port.</param>
    /// <param name="framing">With <see cref="Framing.Count"/>, the source has no <c>tlast</c>.</param>
    public static Channel Build(Circuit parent, string prefix, BeatLayout layout, Channel source, Framing framing)
    {
        var gearing = new Gearing(layout);
        return ByteFramer.Build(parent, Bundles.Join(prefix, "byte_framer"), layout, source, framing).Through(
            parent,
            Bundles.Join(prefix, "unpacker"),
            $"Cuts {gearing.BusBits}-bit beats of bytes into symbols, {layout.Lanes} at a time, and drops the fill.",
            (circuit, input, ready) => gearing.IsDirect
                ? Direct(circuit, gearing, input, ready)
                : Geared(circuit, gearing, input, ready));
    }

    private static (Signal Valid, Beat Beat) Direct(Circuit circuit, Gearing gearing, Channel input, Signal outputReady)
    {
        input.Ready.Drive(outputReady);
        var live = LiveBits(gearing, input.Beat).ZeroExtend(gearing.BusBits + gearing.Bytes.SlotBits);
        return (input.Valid, Symbols(circuit, gearing, input.Beat with { Data = gearing.InOrder(input.Beat.Data), Keep = live }));
    }

    /// <summary>
    /// A window as wide as the core's beat slides along the beat of bytes, and along the end of the one before it, where a
    /// symbol may have begun. The beat is used up once the window's next place would reach past its top.
    /// </summary>
    private static (Signal Valid, Beat Beat) Geared(Circuit circuit, Gearing gearing, Channel input, Signal outputReady)
    {
        var usedUp = circuit.Wire("used_up", 1);
        var (valid, beat) = input.Registered(circuit, "bytes", usedUp);
        var (step, earlierUnits) = (gearing.CoreUnits, gearing.CoreUnits - 1);
        var place = circuit.Register(
            "place", Signal.BitsFor(gearing.BusUnits + earlierUnits - 1), reset: earlierUnits,
            $"Where the window starts, in units of {gearing.UnitBits} bits");

        var earlierLive = Enumerable.Repeat(Signal.High, earlierUnits * gearing.UnitBits);
        var liveBits = Signal.Pack(earlierLive.Append(LiveBits(gearing, beat)));
        var window = beat with
        {
            Data = Window("bits", gearing.InOrder(beat.Data)),
            Keep = Shifter.Window(circuit, "live", liveBits, place, gearing.UnitBits, gearing.CoreBits + gearing.Bytes.SlotBits),
            Erased = beat.Erased is Constant ? beat.Erased : Window("flags", beat.Erased),
        };
        var symbols = Symbols(circuit, gearing, window);

        var moves = circuit.Wire("moves", valid & outputReady);
        var wraps = circuit.Wire("wraps", ~beat.Last & ~place.IsBelow(gearing.BusUnits - step));
        usedUp.Drive(moves & (wraps | symbols.Last));
        place.When(moves & symbols.Last, earlierUnits)
            .When(moves & wraps, place - (gearing.BusUnits - step))
            .When(moves, place + step);
        return (valid, symbols);

        Signal Window(string name, Signal lanes)
        {
            var unit = lanes.Width / gearing.BusUnits;
            if (earlierUnits > 0)
            {
                var top = lanes.Slice(lanes.Width - (earlierUnits * unit), earlierUnits * unit);
                lanes = Signal.Pack(circuit.Hold($"earlier_{name}", usedUp, top), lanes);
            }

            return Shifter.Window(circuit, name, lanes, place, unit, step * unit);
        }
    }

    /// <summary>The bits of a last beat that are neither in a dead byte nor fill.</summary>
    private static Signal LiveBits(Gearing gearing, Beat beat)
    {
        var (bytes, width) = (gearing.Bytes, gearing.BusBits);
        return bytes.Length is { } length
            ? Numbers.FirstLanes((((length * bytes.SlotBits) - 1) % width) + 1, width)
            : Gearing.Spread(beat.Keep, 8).Slice(bytes.Fill, width - bytes.Fill).ZeroExtend(width);
    }

    /// <summary>The core's beat, from its bits and from a mask of live bits that reaches a symbol further.</summary>
    private static Beat Symbols(Circuit circuit, Gearing gearing, Beat bits)
    {
        var (lanes, slotBits) = (gearing.Layout.Lanes, gearing.Bytes.SlotBits);
        var slots = bits.Keep.Slice(0, (lanes + 1) * slotBits).Split(slotBits);
        var isWhole = Signal.Pack(slots.Select(slot => slot[^1]));
        var isLast = circuit.Wire("is_last", bits.Last & ~isWhole[lanes]);
        var keep = circuit.Wire("keep", Signal.Mux(bits.Last, isWhole.Slice(0, lanes), Numbers.FirstLanes(lanes, lanes)));

        // Fill never takes a whole byte, so a byte that completes no symbol is a fault.
        var hasStrayByte = slotBits > 8 ? Signal.Pack(slots.Select(slot => slot[7] & ~slot[^1])).Any() : Signal.Low;
        var isPartial = gearing.Bytes.NeedsFullBeats ? ~keep[^1] : Signal.Low;
        return bits with
        {
            Data = gearing.SymbolsOf(bits.Data),
            Keep = keep,
            Last = isLast,
            Erased = bits.Erased.Resize(lanes),
            Broken = bits.Broken | hasStrayByte | isPartial,
        };
    }
}
