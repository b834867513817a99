using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Nonlinear;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.SelfDual;

/// <summary>Self-dual relatives of the Golay codes.</summary>
internal static class SelfDualCatalog
{
    private const int LongestPless = 256;

    public static CatalogEntry[] Entries =>
    [
        Family("hexacode", "The [6,3,4] code over GF(4)", "hexacode", "", _ => Hexacode()),
        Family("golay-mog", "The binary Golay code as 4 by 6 arrays, from the hexacode", "golay-mog", "", _ => OctadArrays()),
        Family("pless", "Pless's ternary symmetry codes", "pless:12,6", "n k", Pless),
    ];

    /// <summary>a, b and c, and then ax² + bx + c at 1, ω and ω².</summary>
    private static LinearCode Hexacode()
    {
        var field = GaloisField.Of(4);
        return new(
            Matrix.Identity(field, 3).Beside(new(field, 3, 3, (row, column) => field.Exp((2 - row) * column))), "hexacode");
    }

    /// <summary>
    /// Bit 4c + r is in column c and row r, whose label is r in GF(4). Each column has the parity of the top row, and the
    /// sums of the labels in the columns are a word of the hexacode.
    /// </summary>
    private static LinearCode OctadArrays()
    {
        var (binary, checks) = (GaloisField.Of(2), Hexacode().CheckMatrix);
        var parities = new Matrix(binary, 6, 24, (column, bit) => (bit / 4 == column) ^ (bit % 4 == 0) ? 1 : 0);
        var labels = new Matrix(binary, 6, 24, (row, bit) =>
            (checks.Field.Multiply(checks[row / 2, bit / 4], bit % 4) >> (row % 2)) & 1);
        return LinearCode.FromCheckMatrix(parities.Above(labels), "golay-mog");
    }

    /// <summary>The identity beside Paley's conference matrix for GF(k - 1).</summary>
    private static LinearCode Pless(CodeArguments arguments)
    {
        int[] sizes = [.. Enumerable.Range(6, (LongestPless / 2) - 5)
            .Where(k => k % 6 == 0 && NumberTheory.AsPrimePower(k - 1) is not null)];
        var (n, typed) = arguments.Size();
        var k = typed ?? n / 2 ?? throw arguments.Missing("n");
        if (!sizes.Contains(k) || (n ?? 2 * k) != 2 * k)
        {
            throw arguments.Error($"n is twice k, and one of {string.Join(", ", sizes.Select(size => 2 * size))}");
        }

        var (ternary, signs) = (GaloisField.Of(3), Hadamard.Conference(k - 1)!);
        var conference = new Matrix(ternary, k, k, (row, column) => NumberTheory.Mod(signs[row][column], 3));
        return new(Matrix.Identity(ternary, k).Beside(conference), $"pless:{2 * k},{k}");
    }
}
