using HwCodec.Algebra;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>Vectors over GF(2^m), where every linear map is a network of XOR gates.</summary>
internal sealed class BinaryArithmetic(SymbolField field) : VectorArithmetic(field.Bits)
{
    public override Signal Add(Signal left, Signal right) => left ^ right;

    protected override int WiresOf(int element) => field.WiresOf(element);

    protected override Signal Sums(Circuit circuit, string name, Matrix matrix, Signal[] symbols) =>
        circuit.Wire(name, field.Transform($"{name}_of", symbols, matrix.RowCount, (row, column) => matrix[row, column]));
}
