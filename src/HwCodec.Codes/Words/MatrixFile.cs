using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Words;

/// <summary>Reads a matrix from a file: a row a line, written like words.</summary>
internal static class MatrixFile
{
    public const int MaxRows = 1 << 16;

    public static Matrix Read(string path, GaloisField field)
    {
        using var source = TextSource.Open(path);
        return Read(source, field);
    }

    public static Matrix Read(TextSource source, GaloisField field)
    {
        var rows = new List<int[]>();
        foreach (var (line, symbols, erasures) in new RowReader(source, field.Order).Rows())
        {
            rows.Add(symbols);
            var objection = erasures.Length > 0 ? "a matrix has no erasures; remove the ?"
                : symbols.Length != rows[0].Length ? $"this row has {symbols.Length} entries, but the first has {rows[0].Length}"
                : rows.Count > MaxRows || (long)rows.Count * symbols.Length > LinearBlockCode.MaxMatrixEntries
                    ? $"a matrix has at most {MaxRows} rows and {LinearBlockCode.MaxMatrixEntries} entries"
                : null;
            if (objection is not null)
            {
                throw source.Error(line, objection);
            }
        }

        return rows.Count > 0 ? Matrix.FromRows(field, rows) : throw new InputException($"{source.Name} holds no matrix");
    }
}
