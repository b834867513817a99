using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>Spells out linear maps and matrix products as XOR trees.</summary>
internal static class FunctionBodies
{
    private const int LutInputs = 4;

    public static Function Of(BitMatrix matrix, string name, Func<string, int, Wire> local)
    {
        var (x, y) = (local("x", matrix.InputWidth), local("y", matrix.OutputWidth));
        var rows = Enumerable.Range(0, matrix.OutputWidth);

        // Masks are shorter than long lists of terms, and far quicker to simulate.
        var isSparse = rows.Sum(row => matrix.Terms(row).Count()) <= matrix.OutputWidth * Math.Max(8, matrix.InputWidth / 16);
        return new(name, y, [x], [], [.. rows.Select(row => new Assignment(y[row], isSparse
            ? Sum([.. matrix.Terms(row).Select(bit => x[bit])], LutInputs)
            : (x & Signal.Constant(matrix.Rows[row], x.Width)).Parity()))]);
    }

    public static Function Of(MatrixProduct product, string name, Func<string, int, Wire> local)
    {
        var (columns, x) = (local("columns", product.Columns.Width), local("x", product.Vector.Width));
        var y = local("y", product.Width);
        var terms = columns.Split(product.Width).Select((column, bit) => column.OnlyIf(x[bit]));
        return new(name, y, [columns, x], [], [new(y, Sum([.. terms], LutInputs / 2))]);
    }

    /// <summary>A balanced tree, whose first level sums <paramref name="fanIn"/> terms and the others a LUT's worth.</summary>
    private static Signal Sum(Signal[] terms, int fanIn) => terms switch
    {
        [] => Signal.Low,
        [var only] => only,
        _ => Sum([.. terms.Chunk(fanIn).Select(group => group.Aggregate((left, right) => left ^ right))], LutInputs),
    };
}
