using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;
using HwCodec.Codes.Words;

namespace HwCodec.Codes.Ldpc;

/// <summary>
/// Reads AFF3CT's .qc format: a line of block columns, block rows and z; a table of shifts, which count modulo z; and perhaps a
/// row with 1 for each block column that is sent.
/// </summary>
internal static class QuasiCyclicFile
{
    public const int MostCirculantSize = 4096;

    /// <returns>The matrix, and the block columns that are not sent.</returns>
    public static (ParityChecks Checks, int[] Unsent) Read(MatrixFile file)
    {
        var source = file.Source;
        using var rows = new Lookahead<TextRow>(file.Rows());
        if (!rows.TryPeek(0, out var header))
        {
            throw new InputException($"{source.Name} holds no matrix");
        }

        if (Array.ConvertAll(header.Cells, cell => NumberText.Count(cell.Text))
            is not [> 0 and int columns, > 0 and int layers, > 0 and <= MostCirculantSize and int size])
        {
            throw source.Error(header.Line, "a .qc file starts with its block columns, its block rows and z, "
                + $"up to {MostCirculantSize}; a bare table of shifts needs z=, and a matrix that is not binary q=");
        }

        if (ParityChecks.Objection((long)size * columns, (long)size * layers, 0) is { } objection)
        {
            throw source.Error(header.Line, objection);
        }

        List<TextRow> table = [];
        foreach (var row in rows.Rest().Skip(1))
        {
            if (row.Cells.Length != columns || table.Count > layers)
            {
                throw source.Error(row.Line, table.Count > layers
                    ? $"this follows the {layers} rows of shifts and the row of columns that are sent"
                    : $"this row has {row.Cells.Length} entries, but line {header.Line} says {columns}");
            }

            table.Add(row);
        }

        if (table.Count < layers)
        {
            throw source.Error(header.Line, $"this line says {layers} rows of shifts, but the file has {table.Count}");
        }

        var checks = ShiftTable.Read(table[..layers], size, source.Error, wraps: true);
        return (checks, table.Count > layers ? Unsent(source, table[^1]) : []);
    }

    private static int[] Unsent(TextSource source, TextRow row)
    {
        var flags = Array.ConvertAll(row.Cells, cell => NumberText.Count(cell.Text));
        return flags.All(flag => flag is 0 or 1)
            ? [.. Enumerable.Range(0, flags.Length).Where(column => flags[column] == 0)]
            : throw source.Error(row.Line, "the row after the shifts has 1 for each block column that is sent, and else 0");
    }
}
