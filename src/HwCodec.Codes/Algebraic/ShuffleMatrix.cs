using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
        var nibbles = new byte[2 * BlockWidth];
        blocks = new Vector256<byte>[Padded(columnCount) / BlockWidth][];
        for (var block = 0; block < blocks.Length; block++)
        {
            blocks[block] = new Vector256<byte>[rowCount];
            for (var row = 0; row < rowCount; row++)
            {
                for (int i = 0, column = block * BlockWidth; i < BlockWidth; i++, column++)
                {
                    var value = column < columnCount ? entry(row, column) : 0;
                    (nibbles[i], nibbles[i + BlockWidth]) = ((byte)(value & 15), (byte)(value >> 4));
                }

                blocks[block][row] = Vector256.Create(nibbles);
            }
        }
    }

    /// <summary>A number of columns, rounded up to whole blocks.</summary>
    public static int Padded(int columnCount) => (columnCount + BlockWidth - 1) / BlockWidth * BlockWidth;

    /// <summary>For each element a: a·0 to a·15 in the lower half, and a·0x00 to a·0xf0 in the upper.</summary>
    public static Vector256<byte>[] ProductTables(GaloisField field) => TablesByField.GetOrAdd(field, static field =>
    [
        .. Enumerable.Range(0, field.Order).Select(a => Vector256.Create<byte>(
            [.. Enumerable.Range(0, 32).Select(i => (byte)field.Multiply(a, (i < 16 ? i : (i - 16) << 4) & (field.Order - 1)))])),
    ]);

    /// <summary>Adds a multiple of one row to <paramref name="sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRow(int factor, int row, Span<byte> sum)
    {
        var sums = MemoryMarshal.Cast<byte, Vector128<byte>>(sum);
        for (var block = 0; block < sums.Length; block++)
        {
            var halves = Avx2.Shuffle(tables[factor], blocks[block][row]);
            sums[block] ^= halves.GetLower() ^ halves.GetUpper();
        }
    }

    /// <summary>Adds factors[i] times row firstRow + i to <paramref name="sum"/>, which is the first few whole blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRows(ReadOnlySpan<int> factors, int firstRow, Span<byte> sum)
    {
        // With the factors known to be elements, the inner loop needs no bounds check.
        if (factors.ContainsAnyExceptInRange(0, tables.Length - 1))
        {
            throw new ArgumentOutOfRangeException(nameof(factors));
        }

        ref var products = ref tables[0];
        var sums = MemoryMarshal.Cast<byte, Vector128<byte>>(sum);
        for (var block = 0; block < sums.Length; block++)
        {
            var rows = blocks[block].AsSpan(firstRow, factors.Length);
            var halves = Vector256<byte>.Zero;
            for (var i = 0; i < factors.Length; i++)
            {
                halves ^= Avx2.Shuffle(Unsafe.Add(ref products, (uint)factors[i]), rows[i]);
            }

            sums[block] ^= halves.GetLower() ^ halves.GetUpper();
        }
    }
}
