using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>Weights that a linear code cannot have, as far as its generator matrix shows.</summary>
internal static class Divisibility
{
    /// <summary>A test that the minimum distance passes.</summary>
    public static Func<int, bool> Of(LinearWords code)
    {
        var (rows, field) = (code.Generator, code.Field);
        if (code.Q > 2)
        {
            // In GF(3) and GF(4), a · a^(q-2) is 1 unless a is 0, so a word's product with itself is its weight modulo p.
            var divisor = code.Q <= 4 && AreOrthogonal(rows, a => field.Power(a, code.Q - 2)) ? field.Characteristic : 1;
            return weight => weight % divisor == 0;
        }

        int[] weights = [.. rows.Rows.Select(row => row.Sum())];
        var isEven = weights.All(weight => weight % 2 == 0);
        var isDoublyEvenExtended = weights.All(weight => weight % 4 is 0 or 3)
            && AreOrthogonal(rows.Beside(new(field, code.K, 1, (row, _) => weights[row] % 2)), a => a);

        // The group of an extended quadratic-residue code moves a 1 of any word to the added place.
        var isOdd = !isEven && IsQuadraticResidue(code.AsPolynomials);
        return weight => (weight % 2 == 0 ? !isOdd : !isEven) && (!isDoublyEvenExtended || weight % 4 is 0 or 3);
    }

    private static bool AreOrthogonal(Matrix rows, Func<int, int> conjugate) =>
        2 * rows.RowCount <= rows.ColumnCount
        && rows.Rows.All(row => !rows.Apply([.. row.Select(conjugate)]).AsSpan().ContainsAnyExcept(0));

    private static bool IsQuadraticResidue(CyclicCode? code) =>
        code is { IsShortened: false, N: var n } && n % 8 is 1 or 7 && code.K == (n + 1) / 2 && NumberTheory.IsPrime(n)
        && (code.Generator.Equals(QuadraticResidues.Generator(code.SymbolField, n, ofNonresidues: false))
            || code.Generator.Equals(QuadraticResidues.Generator(code.SymbolField, n, ofNonresidues: true)));
}
