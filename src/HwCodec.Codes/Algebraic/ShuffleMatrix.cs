using System.Collections.Concurrent;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using HwCodec.Algebra;

namespace HwCodec.Codes.Algebraic;

/// <summary>
/// A constant matrix over GF(2^m), m ≤ 8, that multiplies by byte shuffles. A product a·b is a·(low nibble of b) + a·(high
/// nibble of b). A vector holds the two 16-entry tables of a, another the nibbles of 16 entries, and one shuffle joins them.
/// </summary>
internal sealed class ShuffleMatrix
{
    public const int BlockWidth = 16;

    private static readonly ConcurrentDictionary<GaloisField, Vector256<byte>[]> TablesByField = new();

    private readonly Vector256<byte>[] tables;
    private readonly Vector256<byte>[][] blocks;

    public ShuffleMatrix(GaloisField field, int rowCount, int columnCount, Func<int, int, int> entry)
    {
        tables = ProductTables(field);
        blocks = [.. Enumerable.Range(0, Padded(columnCount) / BlockWidth).Select(block => Enumerable.Range(0, rowCount).Select(row =>
        {
            var nibbles = new byte[2 * BlockWidth];
            for (int i = 0, column = block * BlockWidth; i < BlockWidth && column < columnCount; i++, column++)
            {
                (nibbles[i + BlockWidth], nibbles[i]) = Math.DivRem((byte)entry(row, column), (byte)16);
            }

            return Vector256.Create(nibbles);
        }).ToArray())];
    }

    /// <summary>A number of columns, rounded up to whole blocks.</summary>
    public static int Padded(int columnCount) => (columnCount + BlockWidth - 1) / BlockWidth * BlockWidth;

    /// <summary>For each element a: a·0 to a·15 in the lower half, and a·0x00 to a·0xf0 in the upper.</summary>
    public static Vector256<byte>[] ProductTables(GaloisField field) => TablesByField.GetOrAdd(field, static field =>
    [
        .. Enumerable.Range(0, field.Order).Select(a => Vector256.Create<byte>(
            [.. Enumerable.Range(0, 32).Select(i => (byte)field.Multiply(a, (i < 16 ? i : (i - 16) << 4) & (field.Order - 1)))])),
    ]);

    /// <summary>Adds factors[i] times row firstRow + i to <paramref name="sum"/>, which is the first few whole blocks.</summary>
    public void AddRows(ReadOnlySpan<int> factors, int firstRow, Span<byte> sum)
    {
        var products = tables;
        for (var block = 0; block < sum.Length / BlockWidth; block++)
        {
            var rows = blocks[block].AsSpan(firstRow, factors.Length);
            var halves = Vector256<byte>.Zero;
            for (var i = 0; i < factors.Length; i++)
            {
                halves ^= Avx2.Shuffle(products[factors[i]], rows[i]);
            }

            var target = sum.Slice(block * BlockWidth, BlockWidth);
            (Vector128.Create<byte>(target) ^ halves.GetLower() ^ halves.GetUpper()).CopyTo(target);
        }
    }
}
