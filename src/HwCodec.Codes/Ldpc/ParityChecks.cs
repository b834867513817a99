using HwCodec.Algebra;

namespace HwCodec.Codes.Ldpc;

/// <summary>A square block of a check matrix whose row i has a one in column (i + shift) mod its size.</summary>
/// <param name="Column">The block column that it stands in.</param>
/// <param name="Shift">From 0 to below the size.</param>
internal readonly record struct Circulant(int Column, int Shift);

/// <summary>
/// A sparse binary check matrix, as layers of circulants. One with no structure has circulants of size 1, and a layer
/// for each check.
/// </summary>
internal sealed class ParityChecks
{
    public const int MostBits = 1 << 16;
    public const int MostEntries = 1 << 25;
    public const int MostOnes = 1 << 18;
    public const int MostInACheck = 256;

    /// <exception cref="InputException">The matrix is zero or passes a limit.</exception>
    public ParityChecks(int size, int columns, IEnumerable<IEnumerable<Circulant>> layers)
    {
        (Size, Columns) = (size, columns);
        Layers = [.. layers.Select(layer => layer.OrderBy(block => (block.Column, block.Shift)).ToArray())
            .Where(layer => layer is not [])];
        var objection = Layers is [] ? "the check matrix has no ones"
            : Objection((long)size * columns, (long)size * Layers.Length, size * Layers.Sum(layer => (long)layer.Length))
            ?? (Layers.Max(layer => layer.Length) > MostInACheck ? $"a check covers at most {MostInACheck} bits" : null);
        if (objection is not null)
        {
            throw new InputException(objection);
        }

        BitsOf = [.. Layers.SelectMany(layer => Enumerable.Range(0, size).Select(row =>
            Array.ConvertAll(layer, block => (block.Column * size) + ((row + block.Shift) % size))))];
        var byBit = BitsOf.SelectMany((bits, check) => bits.Select(bit => (bit, check)))
            .ToLookup(one => one.bit, one => one.check);
        ChecksOf = [.. Enumerable.Range(0, N).Select(bit => byBit[bit].ToArray())];
    }

    /// <summary>The size of a circulant.</summary>
    public int Size { get; }

    /// <summary>The block columns.</summary>
    public int Columns { get; }

    /// <summary>The block rows that are not zero.</summary>
    public Circulant[][] Layers { get; }

    public int N => Size * Columns;

    /// <summary>The bits in each check.</summary>
    public int[][] BitsOf { get; }

    /// <summary>The checks on each bit, ascending.</summary>
    public int[][] ChecksOf { get; }

    public int Ones => Size * Layers.Sum(layer => layer.Length);

    public int LargestColumnWeight => ChecksOf.Max(checks => checks.Length);

    public static ParityChecks OfRows(int n, IEnumerable<IEnumerable<int>> rows) =>
        new(1, n, rows.Select(row => row.Select(bit => new Circulant(bit, 0))));

    public static ParityChecks Of(Matrix matrix) =>
        OfRows(matrix.ColumnCount, matrix.Rows.Select(row => Enumerable.Range(0, row.Length).Where(bit => row[bit] != 0)));

    /// <summary>Why a matrix of these sizes is too large; null if it is not.</summary>
    public static string? Objection(long bits, long checks, long ones) =>
        bits > MostBits || checks > MostBits || bits * checks > MostEntries
            ? $"{checks} checks on {bits} bits are too many: each is at most {MostBits}, and their product at most {MostEntries}"
        : ones > MostOnes ? $"a check matrix has at most {MostOnes} ones, not {ones}"
        : null;

    public Matrix ToMatrix() => Matrix.FromRows(GaloisField.Of(2), BitsOf.Select(bits =>
    {
        var row = new int[N];
        Array.ForEach(bits, bit => row[bit] = 1);
        return row;
    }));

    /// <summary>Whether each check fails.</summary>
    public bool[] Failures(int[] word) => Array.ConvertAll(BitsOf, bits => bits.Sum(bit => word[bit]) % 2 != 0);
}
