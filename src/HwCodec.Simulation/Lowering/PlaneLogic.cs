using System.Diagnostics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation.Lowering;

/// <summary>Expressions that differ between lanes, as gates on planes.</summary>
internal sealed class PlaneLogic(PlaneGates gates)
{
    private readonly Dictionary<BitMatrix, SharedSums> networks = [];

    public Bit[] Lower(Signal expression, Bit[][] operands)
    {
        var (a, b) = (operands[0], operands[^1]);
        return expression switch
        {
            Binary { Operator: BinaryOperator.Add } => Add(a, b, Bit.Zero)[..^1],
            Binary { Operator: BinaryOperator.Subtract } => Subtract(a, b)[..^1],
            Binary { Operator: BinaryOperator.Below } => [~Subtract(a, b)[^1]],
            Binary { Operator: BinaryOperator.Equal } => [~a.Zip(b, gates.Xor).Aggregate(gates.Or)],
            Binary binary => [.. a.Zip(b, Gate(binary.Operator))],
            Reduction reduction => [a.Aggregate(Gate(reduction.Operator))],
            Multiplexer => [.. operands[1].Zip(b, (high, low) => gates.Mux(a[0], high, low))],
            LinearMap map => NetworkFor(map.Matrix).Apply(a, gates),
            MatrixProduct { Width: var width } => [.. Enumerable.Range(0, width).Select(row =>
                b.Select((bit, column) => gates.And(bit, a[(column * width) + row])).Aggregate(gates.Xor))],
            Lookup lookup => new TableLogic(gates, a).Lower(lookup),
            _ => throw new UnreachableException(expression.GetType().Name),
        };
    }

    private Func<Bit, Bit, Bit> Gate(BinaryOperator op) =>
        op == BinaryOperator.And ? gates.And : op == BinaryOperator.Or ? gates.Or : gates.Xor;

    private SharedSums NetworkFor(BitMatrix matrix) =>
        networks.TryGetValue(matrix, out var known) ? known : networks[matrix] = new(matrix);

    private Bit[] Subtract(Bit[] a, Bit[] b) => Add(a, [.. b.Select(bit => ~bit)], Bit.One);

    /// <summary>The sum and then its carry.</summary>
    private Bit[] Add(Bit[] a, Bit[] b, Bit carry)
    {
        List<Bit> sum = [];
        foreach (var (x, y) in a.Zip(b))
        {
            var differ = gates.Xor(x, y);
            sum.Add(gates.Xor(differ, carry));
            carry = y.Term is null ? (y.IsInverted ? gates.Or(x, carry) : gates.And(x, carry))
                : carry == Bit.One ? gates.Or(x, y)
                : gates.Or(gates.And(x, y), gates.And(differ, carry));
        }

        return [.. sum, carry];
    }
}
