using System.Numerics;
using System.Runtime.CompilerServices;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>Spells out linear maps and matrix products as XOR trees.</summary>
internal static class FunctionBodies
{
    // In rows of up to this many terms on average, Yosys finds as much to share by itself.
    private const int ShortRow = 8;

    // Both languages write the same matrices.
    private static readonly ConditionalWeakTable<BitMatrix, XorNetwork> Networks = [];

    public static Function Of(BitMatrix matrix, string name, Func<string, int, Wire> local)
    {
        var (x, y) = (local("x", matrix.InputWidth), local("y", matrix.OutputWidth));
        int[] lengths = [.. matrix.Rows.Select(row => (int)BigInteger.PopCount(row))];
        if (lengths.Average() > ShortRow
            && Networks.GetValue(matrix, matrix => XorNetwork.Share(matrix)) is var network
            && network.Luts < 0.9 * lengths.Sum(XorNetwork.LutsFor))
        {
            return Shared(network, name, x, local("common", network.Terms.Length), y);
        }

        // A mask is shorter than a long list of terms.
        var isSparse = lengths.Average() <= Math.Max(ShortRow, matrix.InputWidth / 16);
        var rows = matrix.Rows.Select((mask, row) => isSparse
            ? Sum(matrix.Terms(row).Select(bit => (x[bit], 0)))
            : (x & Signal.Constant(mask, x.Width)).Parity());
        var isWiring = lengths.Max() <= 1;
        Assignment[] body = isWiring ? [new(y, Signal.Pack(rows))] : [.. rows.Select((sum, row) => new Assignment(y[row], sum))];
        return new(name, y, [x], body);
    }

    public static Function Of(MatrixProduct product, string name, Func<string, int, Wire> local)
    {
        var (columns, x) = (local("columns", product.Columns.Width), local("x", product.Vector.Width));
        var y = local("y", product.Width);
        var terms = columns.Split(product.Width).Select((column, bit) => column.OnlyIf(x[bit]));

        // A LUT takes two gated columns.
        return new(name, y, [columns, x], [new(y, Sum(terms.Chunk(2).Select(pair => (Balanced(pair), 1))))])
        {
            Note = $"The XOR of the columns, packed lowest first, whose bit is set in {x.Name}",
        };
    }

    private static Function Shared(XorNetwork network, string name, Wire x, Wire common, Wire y)
    {
        var terms = network.Terms.Select((term, index) => new Assignment(common[index], Total(term)));
        var rows = network.Rows.Select((row, index) => new Assignment(y[index], Total(row)));
        return new(name, y, [x], [.. terms, .. rows])
        {
            Note = $"A linear map. Each bit of {common.Name} is a sum that several outputs share.",
            Variables = [common],
        };

        Signal Total(int[] operands) =>
            Sum(operands.Select(
                operand => (operand < x.Width ? x[operand] : common[operand - x.Width], network.Levels[operand])));
    }

    /// <summary>The shallowest tree of LUTs over terms that lie some levels deep already.</summary>
    private static Signal Sum(IEnumerable<(Signal Value, int Level)> terms)
    {
        List<(Signal Value, int Level)> pending = [.. terms.OrderBy(term => term.Level)];

        // The first LUT is the one left partly empty, so that all later ones are full.
        for (var count = ((pending.Count - 2) % (XorNetwork.LutInputs - 1)) + 2; pending.Count > 1; count = XorNetwork.LutInputs)
        {
            var sum = (Value: Balanced([.. pending.Take(count).Select(term => term.Value)]), Level: pending[count - 1].Level + 1);
            pending.RemoveRange(0, count);
            pending.Insert(pending.FindLastIndex(term => term.Level <= sum.Level) + 1, sum);
        }

        return pending is [var (total, _)] ? total : Signal.Low;
    }

    // Yosys maps two pairs to one LUT more reliably than a chain of four.
    private static Signal Balanced(Signal[] terms) =>
        terms is [var a, var b, var c, var d] ? (a ^ b) ^ (c ^ d) : terms.Aggregate((left, right) => left ^ right);
}
