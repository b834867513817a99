using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>A beat on offer at the input ports. What has no port is a constant.</summary>
/// <param name="Symbols">Lane 0 lowest, whatever the bit order.</param>
/// <param name="Keep">A bit a lane.</param>
/// <param name="Erased">A bit a lane.</param>
/// <param name="Parity">The frame's parity count, on its first beat.</param>
/// <param name="Last">Null when frames are found by counting alone.</param>
internal sealed record InputBeat(Signal Symbols, Signal Keep, Signal Erased, Signal Parity, Signal? Last) : IBundle<InputBeat>
{
    public int Lanes => Keep.Width;

    /// <summary>On a last beat: an unpacker in front of the core has found a fault in the frame's bytes.</summary>
    public Signal Broken { get; init; } = Signal.Low;

    /// <summary>Whether a last beat is bad at any length: it is empty, or has a gap between its symbols, or is broken.</summary>
    public Signal IsMalformed => Broken | ~Keep[0] | Numbers.HasGap(Keep);

    public InputBeat Select(SignalMap map) => new(
        map("symbols", Symbols), map("keep", Keep), map("erased", Erased),
        map("parity", Parity), Last is null ? null : map("last", Last))
    {
        Broken = map("broken", Broken),
    };

    /// <summary>The beat with only the lanes of the input port, and with no parity count.</summary>
    public InputBeat Narrowed(BeatLayout layout) => this with
    {
        Symbols = Symbols.Slice(0, layout.Width),
        Keep = Keep.Slice(0, layout.Lanes),
        Erased = Erased.Slice(0, layout.Lanes),
        Parity = Signal.Low,
    };
}

/// <summary>A beat for the output ports. Lanes past the port's are dropped.</summary>
/// <param name="Symbols">Lane 0 lowest, whatever the bit order.</param>
/// <param name="Keep">A bit a lane.</param>
/// <param name="Last">Whether the beat ends a frame.</param>
/// <param name="Status">A decoder's failure flag in bit 0 and its count above; known on every beat.</param>
internal sealed record OutputBeat(Signal Symbols, Signal Keep, Signal Last, Signal Status) : IBundle<OutputBeat>
{
    public OutputBeat Select(SignalMap map) =>
        new(map("symbols", Symbols), map("keep", Keep), map("last", Last), map("status", Status));
}

/// <summary>What is known about a frame once it has arrived. What the options fix is a constant.</summary>
/// <param name="Broken">It had a framing error.</param>
/// <param name="Length">Its symbols.</param>
/// <param name="Parity">The parity symbols in each of its codewords.</param>
internal sealed record FrameInfo(Signal Broken, Signal Length, Signal Parity) : IBundle<FrameInfo>
{
    public FrameInfo Select(SignalMap map) => new(map("broken", Broken), map("length", Length), map("parity", Parity));
}

/// <summary>A beat of a frame that has its full length, whatever happened at the ports.</summary>
/// <param name="First">Whether the beat starts the frame.</param>
/// <param name="Last">Whether it ends the frame.</param>
/// <param name="Symbols">Zero in the lanes that were not given.</param>
/// <param name="Erased">Low in the lanes that were not given.</param>
/// <param name="Given">The lanes that came from the input.</param>
/// <param name="Keep">The lanes that lie within the frame.</param>
/// <param name="Frame">Its parity count holds on every beat; the rest on the last.</param>
internal sealed record FrameBeat(
    Signal First, Signal Last, Signal Symbols, Signal Erased, Signal Given, Signal Keep, FrameInfo Frame)
    : IBundle<FrameBeat>
{
    public int Lanes => Keep.Width;

    public FrameBeat Select(SignalMap map) => new(
        map("first", First), map("last", Last), map("symbols", Symbols),
        map("erased", Erased), map("given", Given), map("keep", Keep),
        Frame.Select(map));
}
