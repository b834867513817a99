using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Bytes;

/// <summary>Turns a core's beats of symbols into frames of bytes. Dead bytes are zeros, and no beat is empty.</summary>
internal static class Packer
{
    /// <param name="parent">Where the stages go.</param>
    /// <param name="prefix">The stem of their names.</param>
    /// <param name="layout">The port.</param>
    /// <param name="source">The beats of symbols.</param>
    public static Channel Build(Circuit parent, string prefix, BeatLayout layout, Channel source)
    {
        var gearing = new Gearing(layout);
        var summary = $"Packs symbols, {layout.Lanes} at a time, into {gearing.BusBits}-bit beats of bytes, and adds the fill.";
        return source.Through(parent, Bundles.Join(prefix, "packer"), summary, (circuit, input, outputReady) =>
        {
            var bits = Padded(circuit, gearing, AsBits(circuit, gearing, input));
            if (gearing.IsDirect)
            {
                bits.Ready.Drive(outputReady);
                return (bits.Valid, bits.Beat with { Data = gearing.InOrder(bits.Beat.Data), Keep = BytesIn(bits.Beat.Keep) });
            }

            return Geared(circuit, gearing, bits).Registered(circuit, "bytes", outputReady);
        });
    }

    /// <summary>The same beats as bits, with zeros in the dead lanes and a bit of keep for each.</summary>
    private static Channel AsBits(Circuit circuit, Gearing gearing, Channel symbols)
    {
        var live = Gearing.Spread(symbols.Beat.Keep, gearing.Bytes.SlotBits).ZeroExtend(gearing.CoreBits);
        var bits = circuit.Wire("bits", gearing.BitsOf(symbols.Beat.Data) & live);
        return symbols with { Beat = symbols.Beat with { Data = bits, Keep = live } };
    }

    /// <summary>Adds the standard's ones to each frame. Where they need more beats, the core's last one waits.</summary>
    private static Channel Padded(Circuit circuit, Gearing gearing, Channel input)
    {
        if (gearing.Bytes is not { Ones: > 0 and var ones, Length: { } length })
        {
            return input;
        }

        var (beat, width) = (input.Beat, gearing.CoreBits);
        var start = (((length * gearing.Bytes.SlotBits) - 1) % width) + 1;
        var beats = Numbers.DivideUp(start + ones, width);
        var ready = circuit.Wire("padded_ready", 1);
        var turn = new Counter(circuit, "padding_beat", beats, input.Valid & beat.Last & ready);
        input.Ready.Drive(ready & (~beat.Last | turn.IsLast));

        var all = Numbers.FirstLanes(width, width);
        var isLast = circuit.Wire("padded_last", beat.Last & turn.IsLast);
        var lastLive = Numbers.FirstLanes(((start + ones - 1) % width) + 1, width);
        var live = circuit.Wire("padded_keep", Signal.Mux(isLast, lastLive, all));
        var padding = live & ~Numbers.FirstLanes(start, width).OnlyIf(turn.IsFirst);
        var bits = circuit.Wire("padded_bits", beat.Data.OnlyIf(turn.IsFirst) | padding.OnlyIf(beat.Last));
        return new(input.Valid, beat with { Data = bits, Keep = live, Last = isLast }, ready);
    }

    /// <summary>
    /// Each beat of the core goes on top of the bits that are pending. What overflows a beat of the bus starts the next one;
    /// at the end of a frame, it spills into a beat of its own.
    /// </summary>
    private static Channel Geared(Circuit circuit, Gearing gearing, Channel input)
    {
        var (beat, width) = (input.Beat, gearing.BusBits);
        var ready = circuit.Wire("bytes_ready", 1);
        var moves = circuit.Wire("moves", input.Valid & input.Ready);
        var pending = circuit.Register("pending", width, reset: 0, "The start of the next beat, and zeros above it");
        var level = circuit.Register(
            "level", Signal.BitsFor(gearing.BusUnits - 1), reset: 0, $"How much is pending, in units of {gearing.UnitBits} bits");

        var raised = Raise("bits", beat.Data, Signal.Low);
        var live = Raise("live", beat.Keep, Signal.High);
        var headroom = gearing.BusUnits - gearing.CoreUnits;
        var leaves = circuit.Wire("leaves", beat.Last | ~level.IsBelow(headroom));
        level.When(moves & beat.Last, 0).When(moves & leaves, level - headroom).When(moves, level + gearing.CoreUnits);

        var overflows = live[1][0];
        var spilling = Signal.Low;
        if (gearing.CoreUnits > 1)
        {
            spilling = circuit.Register("spilling", 1, reset: 0, "The frame's last bits are pending")
                .When(ready, moves & beat.Last & overflows);
        }

        // The next frame may start meanwhile: its first beat fills no beat of the bus, and leaves only if it is also its last.
        input.Ready.Drive(ready & ~(spilling & beat.Last));
        var merged = circuit.Wire("merged", pending.OnlyIf(~spilling) | raised[0]);
        pending.When(moves, Signal.Mux(leaves, raised[1], merged)).When(spilling & ready, 0);

        var usual = beat with { Data = merged, Keep = BytesIn(live[0]), Last = beat.Last & ~overflows };
        var spill = new Beat(pending, circuit.Hold("spill_keep", moves, BytesIn(live[1])), Signal.High)
        {
            Status = circuit.Hold("spill_status", moves, beat.Status),
        };
        var made = Bundles.Mux(spilling, spill, usual);
        return new(spilling | (input.Valid & leaves), made with { Data = gearing.InOrder(made.Data) }, ready);

        // The part that falls in this beat of the bus, and the part that falls in the next.
        Signal[] Raise(string name, Signal bits, Signal below) =>
            Shifter.Raise(circuit, name, bits, level, gearing.UnitBits, below)
                .Slice(0, width - gearing.UnitBits + gearing.CoreBits).ZeroExtend(2 * width).Split(width);
    }

    /// <summary>A byte is kept if its first bit is.</summary>
    private static Signal BytesIn(Signal liveBits) => Signal.Pack(liveBits.Split(8).Select(bits => bits[0]));
}
