using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Algebraic;

/// <summary>
/// Long division in characteristic 2, a 32-bit block at a time: 32 bits, or two larger symbols. The parity of a block is
/// linear in its bits, so it is the XOR of one table row for each of the four bytes.
/// </summary>
internal sealed class TableDivider
{
    private readonly Polynomial generator;
    private readonly int slotBits;
    private readonly int perBlock;
    private readonly int rowVectors;
    private readonly Vector<uint>[] rows;

    public TableDivider(Polynomial generator)
    {
        (this.generator, slotBits) = (generator, generator.Field.Order == 2 ? 1 : 16);
        perBlock = 32 / slotBits;
        rowVectors = ((generator.Degree - 1) / (perBlock * Vector<uint>.Count)) + 1;
        rows = new Vector<uint>[4 * 256 * rowVectors];
        for (var bit = 0; bit < 32; bit++)
        {
            var (image, table, half) = (ParityOfBit(bit), bit / 8 * 256, 1 << (bit % 8));
            for (var i = 0; i < half * rowVectors; i++)
            {
                rows[((table + half) * rowVectors) + i] =
                    rows[(table * rowVectors) + i] ^ new Vector<uint>(image, i % rowVectors * Vector<uint>.Count);
            }
        }
    }

    /// <summary>The parity that <see cref="SystematicEncoder"/> appends to a message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Parity(ReadOnlySpan<int> message)
    {
        // Zeros in front change nothing, and make the message end with a block.
        var blockCount = (message.Length + perBlock - 1) / perBlock;
        var blocks = new uint[blockCount + (rowVectors * Vector<uint>.Count)];
        Pack(message, (blockCount * perBlock) - message.Length, blocks);
        for (var i = 0; i < blockCount; i++)
        {
            var (a, b, c, d) = (Row(blocks[i], 0), Row(blocks[i], 1), Row(blocks[i], 2), Row(blocks[i], 3));
            for (var v = 0; v < rowVectors; v++)
            {
                var at = i + 1 + (v * Vector<uint>.Count);
                (rows[a + v] ^ rows[b + v] ^ rows[c + v] ^ rows[d + v] ^ new Vector<uint>(blocks, at)).CopyTo(blocks, at);
            }
        }

        var parity = new int[generator.Degree];
        for (int i = 0, bit = 0; i < parity.Length; i++, bit += slotBits)
        {
            parity[i] = (int)(blocks[blockCount + (bit >> 5)] >> bit) & ((1 << slotBits) - 1);
        }

        return parity;
    }

    private int Row(uint block, int table) => ((table * 256) + (byte)(block >> (8 * table))) * rowVectors;

    private uint[] ParityOfBit(int bit)
    {
        var (block, image) = (new int[perBlock], new uint[rowVectors * Vector<uint>.Count]);
        block[bit / slotBits] = (1 << (bit % slotBits)) & (generator.Field.Order - 1);
        Pack(SystematicEncoder.Encode(generator, block).AsSpan(perBlock), 0, image);
        return image;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pack(ReadOnlySpan<int> symbols, int firstSlot, uint[] blocks)
    {
        for (int i = 0, bit = firstSlot * slotBits; i < symbols.Length;)
        {
            var count = slotBits == 1 && (bit & 7) == 0 && i + 8 <= symbols.Length ? 8 : 1;
            blocks[bit >> 5] |=
                (count == 8 ? (Vector256.Create(symbols[i..]) << 31).ExtractMostSignificantBits() : (uint)symbols[i]) << bit;
            (i, bit) = (i + count, bit + (count * slotBits));
        }
    }
}
