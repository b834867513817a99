using HwCodec.Cores.Blocks;
using HwCodec.Cores.Bytes;

namespace HwCodec.Cores;

/// <summary>How symbols lie in the data of a beat.</summary>
/// <param name="SymbolBits">Bits in a symbol.</param>
/// <param name="Lanes">Symbols in a beat; with byte lanes, the symbols that the core moves in a cycle.</param>
/// <param name="BitOrder">The order within bytes, for one-bit symbols and for byte lanes.</param>
public sealed record BeatLayout(int SymbolBits, int Lanes, BitOrder BitOrder)
{
    /// <summary>The width of <c>tdata</c>.</summary>
    public int Width => Bytes is null ? SymbolBits * Lanes : 8 * Numbers.DivideUp(SlotBits * Lanes, 8);

    /// <summary>Null unless the port has byte lanes, where a symbol may span two beats.</summary>
    internal ByteLayout? Bytes { get; init; }

    /// <summary>The bits from the start of one symbol to the start of the next.</summary>
    internal int SlotBits => Bytes?.SlotBits ?? SymbolBits;

    /// <summary>The symbols in a full beat at the port, where a part of one counts too.</summary>
    internal int SymbolsPerBeat => Numbers.DivideUp(Width, SlotBits);

    /// <summary>The width of <c>tkeep</c>, if there is one.</summary>
    internal int KeepBits => Bytes is null ? Lanes : Width / 8;

    /// <summary>How many beats carry a frame of so many symbols.</summary>
    public int BeatsFor(int symbols) => Numbers.DivideUp(Kept(symbols), KeepBits);

    /// <summary>
    /// Where in <c>tdata</c> a lane's symbol starts; lane 0 is transmitted first. The bit order moves only
    /// <c>tdata</c>: bit i of <c>tkeep</c> and of the erasure flags always speaks of lane i.
    /// </summary>
    public int OffsetOf(int lane) => PlaceOf(lane * SlotBits).Offset;

    /// <summary>Where a bit of a frame's symbol lies; bit 0 is the symbol's lowest.</summary>
    internal (int Beat, int Offset) PlaceOf(int symbol, int bit) =>
        PlaceOf((symbol * SlotBits) + (BitOrder == BitOrder.Msb ? SlotBits - 1 - bit : bit));

    /// <summary>Where a bit of a frame lies, counted in order of transmission.</summary>
    internal (int Beat, int Offset) PlaceOf(int frameBit)
    {
        var (beat, offset) = Math.DivRem(frameBit, Width);
        return (beat, BitOrder == BitOrder.Lsb ? offset : Width < 8 ? Width - 1 - offset : offset ^ 7);
    }

    /// <summary>The symbols of a frame of so many that have a bit in one of its beats.</summary>
    internal (int First, int Count) SymbolsIn(int beat, int symbols)
    {
        var first = Math.Min(symbols, beat * Width / SlotBits);
        return (first, Math.Min(symbols, Numbers.DivideUp((beat + 1) * Width, SlotBits)) - first);
    }

    /// <summary>How many bits of <c>tkeep</c> are high on a beat of a frame of so many symbols.</summary>
    internal int KeptIn(int beat, int symbols) => Math.Clamp(Kept(symbols) - (beat * KeepBits), 0, KeepBits);

    /// <summary>The bits behind the last symbol of a frame that complete its bytes, and their values on an output.</summary>
    internal IEnumerable<(int Beat, int Offset, int Value)> FillOf(int symbols)
    {
        var end = symbols * SlotBits;
        for (var bit = end; bit < 8 * Bytes?.BytesFor(symbols); bit++)
        {
            var (beat, offset) = PlaceOf(bit);
            yield return (beat, offset, bit < end + Bytes?.Ones ? 1 : 0);
        }
    }

    private int Kept(int symbols) => Bytes?.BytesFor(symbols) ?? symbols;
}
