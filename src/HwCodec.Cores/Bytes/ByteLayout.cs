using HwCodec.Cores.Blocks;

namespace HwCodec.Cores.Bytes;

/// <summary>How the symbols of a frame lie in a run of bytes, on a port with <c>--byte-lanes</c>.</summary>
/// <param name="SlotBits">The bits that a symbol takes: its own, or 8 for a soft value.</param>
/// <param name="Ones">The ones that the code's standard puts behind the last symbol. Zeros complete the last byte.</param>
/// <param name="Fill">The bits at the end of every frame that belong to no symbol, those ones included.</param>
/// <param name="Length">The symbols in every frame; null where the number of bytes tells.</param>
internal sealed record ByteLayout(int SlotBits, int Ones, int Fill, int? Length)
{
    /// <summary>Whether the core behind the port takes only frames that fill its beats.</summary>
    public bool NeedsFullBeats { get; init; }

    public int BytesFor(int symbols) => Numbers.DivideUp((symbols * SlotBits) + Ones, 8);

    /// <summary>The whole symbols that a receiver finds in a frame of so many bytes.</summary>
    public int SymbolsIn(int bytes) => Math.Max(0, (8 * bytes) - Fill) / SlotBits;
}
