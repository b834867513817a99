using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>Cuts values into rows of a word each, where the lines of the file do not.</summary>
internal static class Runs
{
    public const string Column = "a column";

    /// <summary>Rows of so many cells. One is shorter only where a run ends.</summary>
    public static IEnumerable<TextRow> Cut(IEnumerable<TextRow> rows, int size)
    {
        List<Cell> cells = [];
        var dialect = Dialect.Plain;
        foreach (var row in rows)
        {
            if (row.StartsRun && cells.Count > 0)
            {
                yield return Take();
            }

            dialect = row.Dialect;
            foreach (var cell in row.Cells)
            {
                cells.Add(cell);
                if (cells.Count == size)
                {
                    yield return Take();
                }
            }
        }

        if (cells.Count > 0)
        {
            yield return Take();
        }

        TextRow Take()
        {
            var word = new TextRow([.. cells], dialect);
            cells.Clear();
            return word;
        }
    }

    /// <summary>
    /// Takes a table for a memory image. As nobody has said that it is one, it must have the shape of one: no line is longer
    /// than the first, and a shorter one ends a run.
    /// </summary>
    public static IEnumerable<TextRow> Wrapped(TextSource source, IEnumerable<TextRow> rows, string image)
    {
        int? width = null;
        var wasShort = false;
        foreach (var row in rows)
        {
            width ??= row.Cells.Length;
            if (row.Cells.Length > width)
            {
                throw source.Error(
                    row.Line, $"this line has {row.Cells.Length} values, but the first has {width}, too few for a word");
            }

            yield return row with { Dialect = row.Dialect with { Image = image }, StartsRun = row.StartsRun || wasShort };
            wasShort = row.Cells.Length < width;
        }
    }
}
