using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Cores.Algebraic;

/// <summary>
/// The register in front of an encoder's constant multipliers. A narrow one keeps every sum that is needed within each
/// third of its bits. Then a bit of the shift register, its neighbour plus three of those sums, is one four-input LUT.
/// </summary>
internal static class FeedbackRegister
{
    private const int WidestGroup = 4;

    /// <summary>Gives <paramref name="matrix"/> times the value that <paramref name="next"/> had a step before.</summary>
    public static Signal Build(Circuit circuit, Signal next, BitMatrix matrix, Func<Signal, Signal> register)
    {
        var group = Blocks.Numbers.DivideUp(next.Width, 3);
        BigInteger[] masks = [.. Enumerable.Range(0, 3).Select(third => Constant.AllOnes(group) << (third * group))];
        BigInteger[] sums =
            [.. masks.SelectMany(mask => matrix.Rows.Select(row => row & mask).Where(sum => !sum.IsZero).Distinct().Order())];
        if (group > WidestGroup || sums.Length > matrix.OutputWidth / 3 || sums.Length == 0)
        {
            return circuit.Wire("products", register(next).Map("times_generator", matrix));
        }

        var rows = matrix.Rows.Select(row => masks
            .Where(mask => !(row & mask).IsZero)
            .Aggregate(BigInteger.Zero, (picked, mask) => picked | (BigInteger.One << Array.IndexOf(sums, row & mask))));
        return circuit.Wire(
            "products", register(next.Map("partial_sums", new(next.Width, sums))).Map("times_generator", new(sums.Length, rows)));
    }
}
