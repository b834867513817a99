using HwCodec.Algebra;

namespace HwCodec.Codes.ReedSolomon;

/// <summary>Berlekamp's basis in CCSDS 131.0-B: bit j of a symbol, from the top, is the trace of z · alpha^(117j).</summary>
internal static class DualBasis
{
    public static readonly GaloisField Field = GaloisField.Binary(8, 0x187);

    public static readonly int[] Symbols =
        [.. Enumerable.Range(0, 256)
            .Select(z => Enumerable.Range(0, 8).Sum(j => Field.Trace(Field.Multiply(z, Field.Exp(117 * j))) << (7 - j)))];

    public static readonly int[] Elements = [.. Enumerable.Range(0, 256).OrderBy(z => Symbols[z])];
}
