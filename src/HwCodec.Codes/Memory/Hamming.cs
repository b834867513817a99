using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Memory;

/// <summary>The check matrices of Hamming codes, without their identity part.</summary>
internal static class Hamming
{
    /// <summary>The length of the full code with <paramref name="r"/> check symbols.</summary>
    public static long Length(int q, int r) => r == 0 ? 0 : 1 + (q * Length(q, r - 1));

    /// <summary>The fewest check symbols for a message.</summary>
    public static int CheckCount(int q, int k) => Enumerable.Range(2, 30).First(r => Length(q, r) - r >= k);

    /// <summary>
    /// The first <paramref name="k"/> columns, counting upward, that have two or more nonzero digits and lead with 1.
    /// Row j is digit j, so binary message bits stand for Hamming's positions 3, 5, 6, 7, 9 and so on.
    /// </summary>
    public static Matrix Checks(GaloisField field, int r, int k)
    {
        Polynomial[] columns =
        [
            .. Enumerable.Range(1, r - 1)
                .SelectMany(top => Enumerable.Range(1, (int)Math.Min(k, Math.Pow(field.Order, top) - 1))
                    .Select(rest => Polynomial.Monomial(field, top) + Polynomial.FromDigits(field, rest)))
                .Take(k),
        ];
        return new(field, r, k, (row, column) => columns[column][row]);
    }

    /// <summary>
    /// The binary code as Hamming laid it out. Positions count from 1, the check bits stand at the powers of two, and the
    /// syndrome is the number of a wrong position. An overall parity bit comes last.
    /// </summary>
    public static LinearCode InTextbookOrder(int r, int k, bool isExtended, string spec, Distance distance)
    {
        var (binary, numbered) = (GaloisField.Of(2), k + r);
        var extra = isExtended ? 1 : 0;
        int[] messagePositions = [.. Enumerable.Range(1, numbered).Where(position => !int.IsPow2(position))];
        var generator = new Matrix(binary, k, numbered + extra, (bit, column) => Entry(messagePositions[bit], column + 1));
        var check = new Matrix(binary, r + extra, numbered + extra, (row, column) =>
            row == r ? 1 : column < numbered ? ((column + 1) >> row) & 1 : 0);
        return new(generator, spec, distance, check);

        // A message bit sets its own position, and the check bits whose positions add up to that.
        int Entry(int own, int position) => position > numbered
            ? (1 + int.PopCount(own)) % 2
            : position == own || (int.IsPow2(position) && (own & position) != 0) ? 1 : 0;
    }

    /// <summary>Adds the check bit that gives every word of a binary code even weight.</summary>
    public static Matrix Extended(Matrix checks) =>
        checks.Above(new(checks.Field, 1, checks.ColumnCount, (_, column) => (1 + checks.Column(column).Sum()) % 2));
}
