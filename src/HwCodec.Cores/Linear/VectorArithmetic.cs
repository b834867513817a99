using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>Linear algebra with no clock, on vectors of symbols that lie side by side with symbol 0 in the lowest bits.</summary>
/// <param name="bits">Bits in a symbol.</param>
internal abstract class VectorArithmetic(int bits)
{
    protected int Bits => bits;

    public static VectorArithmetic For(LinearBlockCode code) => code.SymbolField.Characteristic == 2
        ? new BinaryArithmetic(new(code.SymbolField, code.ToField, code.ToSymbol))
        : new OddArithmetic(code.SymbolField);

    /// <summary>Field elements as they lie on wires.</summary>
    public Signal Constant(IEnumerable<int> elements) =>
        Signal.Pack(elements.Select(element => Signal.Constant(WiresOf(element), bits)));

    /// <summary>The matrix times the vector. A row that only copies a symbol costs no logic.</summary>
    public Signal Multiply(Circuit circuit, string name, Matrix matrix, Signal vector)
    {
        var symbols = vector.Split(bits);
        var copies = Enumerable.Range(0, matrix.RowCount).Select(row => CopyOf(matrix.Row(row), symbols)).ToList();
        int[] summed = [.. Enumerable.Range(0, matrix.RowCount).Where(row => copies[row] is null)];
        Queue<Signal> sums = summed is [] ? [] : new(Sums(circuit, name, matrix.SelectRows(summed), symbols).Split(bits));
        return Signal.Pack(copies.Select(copy => copy ?? sums.Dequeue()));
    }

    /// <summary>The sum of two vectors.</summary>
    public abstract Signal Add(Signal left, Signal right);

    protected abstract int WiresOf(int element);

    /// <summary>The matrix times the vector, on a wire of that name.</summary>
    protected abstract Signal Sums(Circuit circuit, string name, Matrix matrix, Signal[] symbols);

    private Signal? CopyOf(ReadOnlySpan<int> row, Signal[] symbols) => (row.Length - row.Count(0), row.IndexOf(1)) switch
    {
        (0, _) => Signal.Constant(0, bits),
        (1, >= 0 and var only) => symbols[only],
        _ => null,
    };
}
