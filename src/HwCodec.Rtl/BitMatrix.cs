using System.Collections.Immutable;
using System.Numerics;

namespace HwCodec.Rtl;

/// <summary>A matrix over GF(2): output bit i is the XOR of the input bits that are set in row i.</summary>
public sealed class BitMatrix : IEquatable<BitMatrix>
{
    /// <summary>Makes a matrix from one mask for each output bit, lowest bit first.</summary>
    public BitMatrix(int inputWidth, IEnumerable<BigInteger> rows)
    {
        InputWidth = inputWidth;
        Rows = [.. rows];
        if (inputWidth < 1 || Rows.IsEmpty || Rows.Any(row => row.Sign < 0 || row.GetBitLength() > inputWidth))
        {
            throw new CircuitException($"a matrix needs at least one row, and each must fit in {inputWidth} bits");
        }
    }

    /// <summary>The number of input bits.</summary>
    public int InputWidth { get; }

    /// <summary>The number of output bits.</summary>
    public int OutputWidth => Rows.Length;

    /// <summary>One mask of input bits for each output bit, lowest bit first.</summary>
    public ImmutableArray<BigInteger> Rows { get; }

    /// <summary>Makes the matrix that takes input bit i alone to <paramref name="image"/>(i).</summary>
    public static BitMatrix FromColumns(int inputWidth, int outputWidth, Func<int, BigInteger> image)
    {
        var rows = Enumerable.Range(0, outputWidth).Select(_ => new byte[(inputWidth + 7) / 8]).ToArray();
        for (var input = 0; input < inputWidth; input++)
        {
            var column = image(input);
            if (column.Sign < 0 || column.GetBitLength() > outputWidth)
            {
                throw new CircuitException($"column {input} does not fit in {outputWidth} bits");
            }

            foreach (var output in SetBits(column))
            {
                rows[output][input / 8] |= (byte)(1 << (input % 8));
            }
        }

        return new(inputWidth, rows.Select(row => new BigInteger(row, isUnsigned: true)));
    }

    /// <summary>The input bits that output bit <paramref name="row"/> sums, ascending.</summary>
    public IEnumerable<int> Terms(int row) => SetBits(Rows[row]);

    /// <summary>Multiplies the matrix by a vector of bits.</summary>
    public BigInteger Apply(BigInteger input) =>
        Rows.Reverse().Aggregate(BigInteger.Zero, (output, row) => (output << 1) | (BigInteger.PopCount(row & input) & 1));

    /// <inheritdoc/>
    public bool Equals(BitMatrix? other) => InputWidth == other?.InputWidth && Rows.SequenceEqual(other.Rows);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as BitMatrix);

    /// <inheritdoc/>
    public override int GetHashCode() => Rows.Aggregate(InputWidth, HashCode.Combine);

    private static IEnumerable<int> SetBits(BigInteger value)
    {
        var bytes = value.ToByteArray(isUnsigned: true);
        return Enumerable.Range(0, bytes.Length * 8).Where(bit => ((bytes[bit / 8] >> (bit % 8)) & 1) != 0);
    }
}
