namespace HwCodec.Algebra;

/// <summary>An immutable matrix over a finite field. It may have no rows or no columns.</summary>
public sealed class Matrix : IEquatable<Matrix>
{
    private readonly int[][] rows;

    /// <summary>Makes a matrix from a rule that gives the entry of a row and a column.</summary>
    public Matrix(GaloisField field, int rowCount, int columnCount, Func<int, int, int> entry)
        : this(field, columnCount, Tabulate(rowCount, columnCount, entry))
    {
    }

    private Matrix(GaloisField field, int columnCount, int[][] rows)
    {
        if (rows.Any(row => row.Length != columnCount || row.AsSpan().ContainsAnyExceptInRange(0, field.Order - 1)))
        {
            throw new ArgumentException($"each row must be {columnCount} elements of {field}", nameof(rows));
        }

        (Field, ColumnCount, this.rows) = (field, columnCount, rows);
    }

    /// <summary>The field of the entries.</summary>
    public GaloisField Field { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount => rows.Length;

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>Copies of the rows.</summary>
    public IEnumerable<int[]> Rows => rows.Select(row => row.ToArray());

    /// <summary>Whether every entry is 0.</summary>
    public bool IsZero => rows.All(row => !row.AsSpan().ContainsAnyExcept(0));

    /// <summary>One entry.</summary>
    public int this[int row, int column] => rows[row][column];

    /// <summary>The product.</summary>
    public static Matrix operator *(Matrix a, Matrix b) =>
        new(a.SharedField(b), b.ColumnCount, [.. a.rows.Select(row => b.CombineRows(row))]);

    /// <summary>Makes a matrix from one or more rows of equal length.</summary>
    public static Matrix FromRows(GaloisField field, IEnumerable<IEnumerable<int>> rows)
    {
        int[][] copies = [.. rows.Select(row => row.ToArray())];
        return copies is [var first, ..]
            ? new(field, first.Length, copies)
            : throw new ArgumentException("there is no row", nameof(rows));
    }

    /// <summary>The identity matrix.</summary>
    public static Matrix Identity(GaloisField field, int size) => new(field, size, size, (row, column) => row == column ? 1 : 0);

    /// <summary>The matrix of zeros.</summary>
    public static Matrix Zero(GaloisField field, int rowCount, int columnCount) => new(field, rowCount, columnCount, (_, _) => 0);

    /// <summary>One row.</summary>
    public ReadOnlySpan<int> Row(int row) => rows[row];

    /// <summary>A copy of one column.</summary>
    public int[] Column(int column) => [.. rows.Select(row => row[column])];

    /// <summary>The row vector times the matrix, as in message · G.</summary>
    public int[] CombineRows(ReadOnlySpan<int> factors)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(factors.Length, RowCount);
        var sum = new int[ColumnCount];
        for (var i = 0; i < rows.Length; i++)
        {
            Field.AddScaled(sum, rows[i], factors[i]);
        }

        return sum;
    }

    /// <summary>The matrix times the column vector, as in H · word.</summary>
    public int[] Apply(ReadOnlySpan<int> vector)
    {
        var image = new int[RowCount];
        for (var i = 0; i < rows.Length; i++)
        {
            image[i] = Field.Dot(rows[i], vector);
        }

        return image;
    }

    /// <summary>The transpose.</summary>
    public Matrix Transpose() => new(Field, ColumnCount, RowCount, (row, column) => rows[column][row]);

    /// <summary>The given rows, in the given order.</summary>
    public Matrix SelectRows(IEnumerable<int> indices) => new(Field, ColumnCount, [.. indices.Select(i => rows[i])]);

    /// <summary>The given columns, in the given order.</summary>
    public Matrix SelectColumns(IEnumerable<int> indices)
    {
        int[] columns = [.. indices];
        return new(Field, RowCount, columns.Length, (row, i) => rows[row][columns[i]]);
    }

    /// <summary>This matrix with another to its right.</summary>
    public Matrix Beside(Matrix right)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(right.RowCount, RowCount);
        return new(SharedField(right), ColumnCount + right.ColumnCount, [.. rows.Zip(right.rows, int[] (a, b) => [.. a, .. b])]);
    }

    /// <summary>This matrix with another under it.</summary>
    public Matrix Above(Matrix lower) => new(SharedField(lower), ColumnCount, [.. rows, .. lower.rows]);

    /// <summary>The Kronecker product: each entry becomes its multiple of the other matrix.</summary>
    public Matrix Kronecker(Matrix b) => new(SharedField(b), RowCount * b.RowCount, ColumnCount * b.ColumnCount, (row, column) =>
        Field.Multiply(this[row / b.RowCount, column / b.ColumnCount], b[row % b.RowCount, column % b.ColumnCount]));

    /// <summary>The reduced row echelon form without its zero rows, and the column of each row's leading 1.</summary>
    public (Matrix Echelon, int[] Pivots) RowReduce()
    {
        var (reduced, pivots) = Elimination.Reduce(Field, rows, ColumnCount);
        return (new(Field, ColumnCount, reduced), pivots);
    }

    /// <summary>The number of independent rows.</summary>
    public int Rank() => RowReduce().Pivots.Length;

    /// <summary>The matrix without the rows that depend on earlier ones.</summary>
    public Matrix IndependentRows() => SelectRows(Transpose().RowReduce().Pivots);

    /// <summary>
    /// Rows that span the vectors which the matrix takes to zero. They hold the identity in the pivotless columns.
    /// </summary>
    public Matrix NullSpace()
    {
        var (echelon, pivots) = RowReduce();
        return new(Field, ColumnCount, [.. Enumerable.Range(0, ColumnCount).Except(pivots).Select(free =>
        {
            var vector = new int[ColumnCount];
            vector[free] = 1;
            for (var i = 0; i < pivots.Length; i++)
            {
                vector[pivots[i]] = Field.Negate(echelon[i, free]);
            }

            return vector;
        })]);
    }

    /// <summary>The inverse.</summary>
    /// <exception cref="InvalidOperationException">The matrix is singular or not square.</exception>
    public Matrix Inverse()
    {
        var (echelon, pivots) = Beside(Identity(Field, RowCount)).RowReduce();
        return RowCount == ColumnCount && pivots.All(pivot => pivot < ColumnCount)
            ? echelon.SelectColumns(Enumerable.Range(ColumnCount, ColumnCount))
            : throw new InvalidOperationException("the matrix has no inverse");
    }

    /// <summary>A vector that the matrix takes to <paramref name="image"/>, or null if there is none.</summary>
    public int[]? Solve(IReadOnlyList<int> image)
    {
        var (echelon, pivots) = Beside(new(Field, image.Count, 1, (row, _) => image[row])).RowReduce();
        if (pivots.Contains(ColumnCount))
        {
            return null;
        }

        var solution = new int[ColumnCount];
        for (var i = 0; i < pivots.Length; i++)
        {
            solution[pivots[i]] = echelon[i, ColumnCount];
        }

        return solution;
    }

    /// <inheritdoc/>
    public bool Equals(Matrix? other) =>
        Field == other?.Field && (RowCount, ColumnCount) == (other.RowCount, other.ColumnCount)
        && rows.Zip(other.rows).All(pair => pair.First.SequenceEqual(pair.Second));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Matrix);

    /// <inheritdoc/>
    public override int GetHashCode() => rows.SelectMany(row => row).Aggregate(ColumnCount, HashCode.Combine);

    /// <summary>A row a line, with entries in decimal.</summary>
    public override string ToString() => string.Join('\n', rows.Select(row => string.Join(' ', row)));

    private static int[][] Tabulate(int rowCount, int columnCount, Func<int, int, int> entry) =>
        [.. Enumerable.Range(0, rowCount)
            .Select(row => Enumerable.Range(0, columnCount).Select(column => entry(row, column)).ToArray())];

    private GaloisField SharedField(Matrix other) =>
        Field == other.Field ? Field : throw new ArgumentException("the matrices are over different fields", nameof(other));
}
