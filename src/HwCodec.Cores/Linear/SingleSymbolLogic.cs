using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>
/// The decoder of any linear code with t = 1: the wrong symbol is the one whose column the syndrome is a multiple of.
/// </summary>
internal sealed class SingleSymbolLogic(LinearBlockCode code) : LinearLogic(code)
{
    private const int MostComparedBits = 1 << 16;

    public override string Summary => "Corrects the one symbol whose column of the check matrix the syndrome is a multiple of.";

    public static bool Fits(LinearBlockCode code) => (long)code.N * (code.N - code.K) * code.SymbolBits <= MostComparedBits;

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        List<Signal> hits = [], corrections = [];
        foreach (var (position, column) in CheckMatrix.Transpose().Rows.Index())
        {
            // The first nonzero row gives the error's value. The checks that are blind to this position must hold.
            var pivot = Array.FindIndex(column, entry => entry != 0);
            var value =
                new Matrix(Field, 1, column.Length, (_, row) => row == pivot ? Field.Negate(Field.Inverse(column[pivot])) : 0);
            var tests = Vectors.Multiply(
                circuit, $"tests_{position}", value.Above(Matrix.FromRows(Field, [column]).NullSpace()), syndrome);
            corrections.Add(tests.Slice(0, Code.SymbolBits));
            hits.Add(tests.Slice(Code.SymbolBits, tests.Width - Code.SymbolBits).Is(0));
        }

        var fits = circuit.Wire("fits", Signal.Pack(hits), "The positions whose error alone would explain the syndrome");
        var correction =
            circuit.Wire("correction", Signal.Pack(corrections.Select((symbol, position) => symbol.OnlyIf(fits[position]))));
        var repaired = circuit.Wire("repaired", Vectors.Add(received, correction));
        return new(repaired, circuit.Wire("is_damaged", syndrome.Any()), ~fits.Any());
    }
}
