using HwCodec.Codes;
using HwCodec.Rtl;

namespace HwCodec.Cores.Streams;

/// <summary>The ports of one side of a streaming core.</summary>
/// <param name="Layout">How symbols lie in <c>tdata</c>.</param>
/// <param name="HasKeep">Whether a last beat can be partial.</param>
internal sealed record StreamFormat(BeatLayout Layout, bool HasKeep)
{
    /// <summary>The format for frames of at most so many symbols, under options whose bit order is resolved.</summary>
    public static StreamFormat For(CoreOptions options, int symbolBits, int symbols, bool lengthVaries = false)
    {
        var lanes = options.LanesFor(symbols);
        var order = options.BitOrder ?? BitOrder.Lsb;
        if (order == BitOrder.Msb && symbolBits > 1)
        {
            throw new InputException($"--bit-order msb is for one-bit symbols, and these have {symbolBits} bits");
        }

        if (order == BitOrder.Msb && lanes > 8 && lanes % 8 != 0)
        {
            throw new InputException(
                $"the msb bit order reverses whole bytes, and a beat has {lanes} bits; use a multiple of 8, or --bit-order lsb");
        }

        return new(new(symbolBits, lanes, order), lanes > 1 && (lengthVaries || symbols % lanes != 0));
    }

    /// <summary>The code's own bit order, where beats are whole bytes or fit in one.</summary>
    public static BitOrder OrderFor(Code code, CoreOptions options) =>
        code.IsByteOriented && new[] { code.K, code.N }.Select(options.LanesFor).All(lanes => lanes < 8 || lanes % 8 == 0)
            ? BitOrder.Msb
            : BitOrder.Lsb;

    /// <summary>Takes <c>tdata</c> to lanes in order, and back: the bit order is its own inverse.</summary>
    public Signal Reorder(Signal bits) =>
        Signal.Pack(Enumerable.Range(0, Layout.Lanes).Select(lane => bits.Slice(Layout.OffsetOf(lane), Layout.SymbolBits)));
}
