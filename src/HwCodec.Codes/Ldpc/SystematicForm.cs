using System.Numerics;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// A check matrix solved for its last independent columns, which leaves the message in the earliest positions possible.
/// Rows are packed in words, since these matrices are far larger than those of other codes.
/// </summary>
internal sealed class SystematicForm
{
    private readonly int n;
    private readonly List<(int Position, ulong[] Row)> solved = [];

    public SystematicForm(ParityChecks matrix)
    {
        n = matrix.N;
        var rows = Array.ConvertAll(matrix.BitsOf, Pack);
        for (var position = n - 1; position >= 0; position--)
        {
            var found = Array.FindIndex(rows, solved.Count, row => Has(row, position));
            if (found < 0)
            {
                continue;
            }

            var pivot = rows[found];
            (rows[found], rows[solved.Count]) = (rows[solved.Count], pivot);
            solved.Add((position, pivot));
            foreach (var row in rows.Where(row => row != pivot && Has(row, position)))
            {
                for (var word = position / 64; word >= 0; word--)
                {
                    row[word] ^= pivot[word];
                }
            }
        }

        MessagePositions = [.. Enumerable.Range(0, n).Except(solved.Select(parity => parity.Position))];
    }

    /// <summary>Where the message bits stand, ascending.</summary>
    public int[] MessagePositions { get; }

    public int[] Encode(ReadOnlySpan<int> message)
    {
        var codeword = new int[n];
        for (var at = 0; at < message.Length; at++)
        {
            codeword[MessagePositions[at]] = message[at];
        }

        var packed = Pack(MessagePositions.Where(position => codeword[position] != 0));
        foreach (var (position, row) in solved)
        {
            var sum = 0UL;
            for (var word = 0; word < row.Length; word++)
            {
                sum ^= row[word] & packed[word];
            }

            codeword[position] = BitOperations.PopCount(sum) % 2;
        }

        return codeword;
    }

    /// <summary>The ones in the codeword of a single message bit.</summary>
    public IEnumerable<int> GeneratorRow(int bit) => solved.Where(parity => Has(parity.Row, MessagePositions[bit]))
        .Select(parity => parity.Position).Append(MessagePositions[bit]);

    private static bool Has(ulong[] row, int position) => ((row[position / 64] >> position) & 1) != 0;

    private ulong[] Pack(IEnumerable<int> ones)
    {
        var row = new ulong[(n + 63) / 64];
        foreach (var position in ones)
        {
            row[position / 64] |= 1UL << position;
        }

        return row;
    }
}
