namespace HwCodec.Cores;

/// <summary>How symbols lie in the data of a beat.</summary>
/// <param name="SymbolBits">Bits in a symbol.</param>
/// <param name="Lanes">Symbols in a beat.</param>
/// <param name="BitOrder">The order within bytes, for one-bit symbols.</param>
public sealed record BeatLayout(int SymbolBits, int Lanes, BitOrder BitOrder)
{
    /// <summary>The width of <c>tdata</c>.</summary>
    public int Width => SymbolBits * Lanes;

    /// <summary>How many beats carry a frame of so many symbols.</summary>
    public int BeatsFor(int symbols) => (symbols + Lanes - 1) / Lanes;

    /// <summary>
    /// Where in <c>tdata</c> a lane's symbol starts; lane 0 is transmitted first. The bit order moves only
    /// <c>tdata</c>: bit i of <c>tkeep</c> and of the erasure flags always speaks of lane i.
    /// </summary>
    public int OffsetOf(int lane) => BitOrder == BitOrder.Lsb ? lane * SymbolBits : Lanes < 8 ? Lanes - 1 - lane : lane ^ 7;
}
