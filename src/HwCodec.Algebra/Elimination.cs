namespace HwCodec.Algebra;

/// <summary>Gauss-Jordan elimination. Over GF(2) it works on 32 entries an int.</summary>
internal static class Elimination
{
    public static (int[][] Rows, int[] Pivots) Reduce(GaloisField field, int[][] matrix, int columnCount)
    {
        var isPacked = field.Order == 2;
        int Entry(int[] row, int column) => isPacked ? (row[column >> 5] >> column) & 1 : row[column];

        int[][] rows = [.. matrix.Select(row => isPacked ? Pack(row) : [.. row])];
        var pivots = new List<int>();
        for (var column = 0; column < columnCount && pivots.Count < rows.Length; column++)
        {
            var found = Array.FindIndex(rows, pivots.Count, row => Entry(row, column) != 0);
            if (found < 0)
            {
                continue;
            }

            var scale = field.Inverse(Entry(rows[found], column));
            var pivot = scale == 1 ? rows[found] : [.. rows[found].Select(entry => field.Multiply(entry, scale))];
            (rows[found], rows[pivots.Count]) = (rows[pivots.Count], pivot);
            pivots.Add(column);
            foreach (var row in rows)
            {
                if (row != pivot && Entry(row, column) is not 0 and var entry)
                {
                    field.AddScaled(row.AsSpan(isPacked ? 0 : column), pivot.AsSpan(isPacked ? 0 : column), field.Negate(entry));
                }
            }
        }

        var columns = Enumerable.Range(0, columnCount);
        return ([.. rows.Take(pivots.Count).Select(row => columns.Select(column => Entry(row, column)).ToArray())], [.. pivots]);
    }

    /// <summary>Pads to whole vectors, so that adding rows is nothing but vector XOR.</summary>
    private static int[] Pack(int[] bits)
    {
        var lanes = System.Numerics.Vector<int>.Count;
        var words = new int[((bits.Length / (32 * lanes)) + 1) * lanes];
        for (var i = 0; i < bits.Length; i++)
        {
            words[i >> 5] |= bits[i] << i;
        }

        return words;
    }
}
