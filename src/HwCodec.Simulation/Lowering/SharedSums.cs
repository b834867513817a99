using HwCodec.Rtl;

namespace HwCodec.Simulation.Lowering;

/// <summary>
/// A short XOR network for a matrix, by Paar's greedy method: the pair of values that most rows still add is added
/// once. A large matrix is cut into tiles, to keep the search quick.
/// </summary>
internal sealed class SharedSums
{
    private const int TileInputs = 16;

    // Values are numbered: the inputs, and then these sums.
    private readonly List<(int Left, int Right)> sums = [];
    private readonly List<int>[] rows;

    public SharedSums(BitMatrix matrix)
    {
        rows = [.. matrix.Rows.Select(_ => new List<int>())];
        foreach (var band in Enumerable.Range(0, rows.Length).Chunk(64))
        {
            var users = new ulong[matrix.InputWidth];
            foreach (var row in band)
            {
                foreach (var input in matrix.Terms(row))
                {
                    users[input] |= 1UL << row;
                }
            }

            foreach (var tile in users.Index().Chunk(TileInputs))
            {
                foreach (var (value, mask) in Share([.. tile], matrix.InputWidth))
                {
                    Array.ForEach(Array.FindAll(band, row => ((mask >> row) & 1) != 0), row => rows[row].Add(value));
                }
            }
        }
    }

    public Bit[] Apply(Bit[] input, PlaneGates gates)
    {
        List<Bit> values = [.. input];
        sums.ForEach(sum => values.Add(gates.Xor(values[sum.Left], values[sum.Right])));
        return [.. rows.Select(row => row.Select(value => values[value]).Aggregate(Bit.Zero, gates.Xor))];
    }

    private List<(int Value, ulong Users)> Share(List<(int Value, ulong Users)> columns, int inputs)
    {
        while (true)
        {
            var (most, left, right) = (1UL, 0, 0);
            for (var i = 0; i < columns.Count; i++)
            {
                for (var j = 0; j < i; j++)
                {
                    if (ulong.PopCount(columns[i].Users & columns[j].Users) is var count && count > most)
                    {
                        (most, left, right) = (count, j, i);
                    }
                }
            }

            if (most == 1)
            {
                return columns;
            }

            var both = columns[left].Users & columns[right].Users;
            columns.Add((inputs + sums.Count, both));
            sums.Add((columns[left].Value, columns[right].Value));
            columns[left] = (columns[left].Value, columns[left].Users ^ both);
            columns[right] = (columns[right].Value, columns[right].Users ^ both);
        }
    }
}
