using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl.Pipelining;

/// <summary>Estimates how many four-input LUTs deep an expression is, counted from the nets that it reads.</summary>
internal static class LogicDepth
{
    private const int LutInputs = 4;

    public static int Of(Signal expression)
    {
        Dictionary<Signal, double> loads = [];
        var load = Load(expression);
        var levels = 0;
        for (var reach = 1.0; reach < load; reach *= LutInputs)
        {
            levels++;
        }

        return levels;

        // The leaves of the tree of gates behind the worst bit. A carry chain counts as a few, since it is quick.
        double Load(Signal node) => loads.TryGetValue(node, out var known) ? known : loads[node] = node switch
        {
            Constant => 0,
            Net => 1,
            Slice or Concatenation or Inversion => node.Operands.Max(Load),
            Binary { Operator: BinaryOperator.Equal } equal => Sum(node) * equal.Left.Width,
            Binary { Operator: BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Below } chain =>
                Sum(node) * Math.Min(chain.Left.Width, 2 * LutInputs),
            Reduction reduction => Sum(node) * reduction.Operand.Width,
            LinearMap map => Sum(node) * map.Matrix.Rows.Max(row => (int)System.Numerics.BigInteger.PopCount(row)),
            MatrixProduct product => Sum(node) * product.Vector.Width,
            Lookup { Address.Width: var bits } => Sum(node) * Math.Max(bits, 1 << Math.Max(0, bits - 2)),
            _ => Sum(node),
        };

        double Sum(Signal node) => node.Operands.Sum(Load);
    }
}
