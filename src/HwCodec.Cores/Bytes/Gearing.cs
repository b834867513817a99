using HwCodec.Algebra;
using HwCodec.Rtl;

namespace HwCodec.Cores.Bytes;

/// <summary>
/// How the beats of a core mesh with those of its bus, which are at least as wide. Between the two, a frame is a stream of
/// bits in order of transmission, which moves in units of the greatest common divisor of the two widths.
/// </summary>
internal sealed class Gearing
{
    private readonly bool isHighestFirst;

    public Gearing(BeatLayout layout)
    {
        Layout = layout;
        Bytes = layout.Bytes ?? throw new ArgumentException("the port has no byte lanes", nameof(layout));
        isHighestFirst = layout.BitOrder == BitOrder.Msb;

        // Where a frame is one beat, nothing follows that beat, so it may as well be as wide as the bus.
        CoreBits = Bytes.Length <= layout.Lanes ? BusBits : layout.Lanes * Bytes.SlotBits;
        UnitBits = NumberTheory.Gcd(BusBits, CoreBits);
    }

    public BeatLayout Layout { get; }

    public ByteLayout Bytes { get; }

    public int BusBits => Layout.Width;

    /// <summary>How far the stream moves with each beat of the core.</summary>
    public int CoreBits { get; }

    public int UnitBits { get; }

    public int BusUnits => BusBits / UnitBits;

    public int CoreUnits => CoreBits / UnitBits;

    /// <summary>Whether each beat of the core is one of the bus, so that no shifter lies between them.</summary>
    public bool IsDirect => CoreBits == BusBits;

    /// <summary>Each bit, so many times over.</summary>
    public static Signal Spread(Signal bits, int times) =>
        Signal.Pack(bits.Split(1).SelectMany(bit => Enumerable.Repeat(bit, times)));

    /// <summary>Takes <c>tdata</c> to the stream's order, and back.</summary>
    public Signal InOrder(Signal data) => Signal.Pack(data.Split(8).Select(Ordered));

    public Signal BitsOf(Signal symbols) =>
        Signal.Pack(symbols.Split(Layout.SymbolBits).Select(symbol => Ordered(symbol.ZeroExtend(Bytes.SlotBits))))
            .ZeroExtend(CoreBits);

    public Signal SymbolsOf(Signal bits) =>
        Signal.Pack(bits.Slice(0, Layout.Lanes * Bytes.SlotBits).Split(Bytes.SlotBits)
            .Select(slot => Ordered(slot).Slice(0, Layout.SymbolBits)));

    private Signal Ordered(Signal bits) => isHighestFirst ? Signal.Pack(Enumerable.Reverse(bits.Split(1))) : bits;
}
