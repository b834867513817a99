using HwCodec.Algebra;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>Vectors over GF(2^m), where every linear map is a network of XOR gates.</summary>
internal sealed class BinaryArithmetic(SymbolField field) : VectorArithmetic(field.Bits)
{
    private const int MostGroupedRows = 16;
    private const int SmallestGroup = 3;

    public override Signal Add(Signal left, Signal right) => left ^ right;

    protected override int WiresOf(int element) => field.WiresOf(element);

    protected override Signal Sums(Circuit circuit, string name, Matrix matrix, Signal[] symbols) => circuit.Wire(
        name,
        (Bits == 1 && matrix.RowCount <= MostGroupedRows ? ByHalves(circuit, name, matrix, symbols) : null)
            ?? field.Transform($"{name}_of", symbols, matrix.RowCount, (row, column) => matrix[row, column]));

    /// <summary>
    /// Sums bits whose columns agree in one half of the rows once for all of those rows. On a Hamming or Hsiao matrix that
    /// beats a greedy search for common terms, and gives a pipeline a place to cut. Null if it saves under a third of the terms.
    /// </summary>
    private static Signal? ByHalves(Circuit circuit, string name, Matrix matrix, Signal[] bits)
    {
        List<int> columns = [.. bits.Select((_, bit) => matrix.Column(bit).Select((entry, row) => entry << row).Sum())];
        var (lowRows, plainTerms) = ((1 << (matrix.RowCount / 2)) - 1, columns.Sum(int.PopCount));
        List<Signal> sums = [];
        foreach (var half in new[] { lowRows, ~lowRows })
        {
            var groups = Enumerable.Range(0, bits.Length).ToLookup(bit => columns[bit] & half).OrderBy(group => group.Key);
            foreach (var group in groups.Where(group => int.PopCount(group.Key) > 1 && group.Count() >= SmallestGroup))
            {
                sums.Add(Sum(group.Select(bit => bits[bit])));
                columns.Add(group.Key);
                group.ToList().ForEach(bit => columns[bit] ^= group.Key);
            }
        }

        if (3 * columns.Sum(int.PopCount) > 2 * plainTerms)
        {
            return null;
        }

        Signal[] terms =
            [.. bits, .. circuit.Wire($"{name}_shared", Signal.Pack(sums), "Sums that several checks need").Split(1)];
        return Signal.Pack(Enumerable.Range(0, matrix.RowCount).Select(row =>
            circuit.Wire($"{name}_{row}", Sum(terms.Where((_, term) => ((columns[term] >> row) & 1) != 0)))));
    }

    private static Signal Sum(IEnumerable<Signal> terms) => Numbers.Tree(terms, (left, right) => left ^ right);
}
