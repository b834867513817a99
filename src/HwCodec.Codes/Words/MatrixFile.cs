using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>The forms in which a file can give a matrix.</summary>
internal enum MatrixForm
{
    /// <summary>A row a line, written like words.</summary>
    Rows,

    /// <summary>The positions of the ones; see <see cref="Ldpc.AlistFile"/>.</summary>
    Alist,

    /// <summary>A line of three sizes, and a table of shifts; see <see cref="Ldpc.QuasiCyclicFile"/>.</summary>
    QuasiCyclic,
}

/// <summary>A file with one matrix, in any of its forms. It is read once, so it may be a pipe.</summary>
internal sealed class MatrixFile(TextSource source) : IDisposable
{
    public const int MaxRows = 1 << 16;

    private const string RadixKey = "radix=";

    private readonly Lookahead<TextRow> rows = new(Table.Rows(source, "a matrix is written in numbers", isOneTable: true));

    public TextSource Source => source;

    /// <summary>The first row; null if the file has none.</summary>
    public TextRow? First => rows.TryPeek(0, out var row) ? row : null;

    /// <summary>The form of a binary matrix, by the file's name or by sizes where bits would stand.</summary>
    public MatrixForm BinaryForm()
    {
        if (source.HasExtension(".alist", ".qc"))
        {
            return source.HasExtension(".qc") ? MatrixForm.QuasiCyclic : MatrixForm.Alist;
        }

        if (First?.Dialect is not { } dialect || dialect is { Image: not null, IsC: false })
        {
            return MatrixForm.Rows;
        }

        var start = rows.Peek().SelectMany(row => row.Cells).Take(3).ToList();
        var hasSizes = NumberText.Count(start[0].Text) is not (0 or 1)
            && start.Exists(cell => NumberText.Count(cell.Text) > 1 && BitText.BitsOf(cell, dialect) is null);
        if (!hasSizes)
        {
            return MatrixForm.Rows;
        }

        return First is { Cells.Length: 3 } ? MatrixForm.QuasiCyclic : MatrixForm.Alist;
    }

    /// <summary>All rows of text. They can be read once.</summary>
    public IEnumerable<TextRow> Rows() => rows.Rest();

    /// <summary>Reads the form <see cref="MatrixForm.Rows"/>.</summary>
    /// <param name="field">The field of the entries.</param>
    /// <param name="radix">The radix that the user has stated. In 16, a binary row is one number.</param>
    public Matrix Read(GaloisField field, int? radix = null)
    {
        var parser = new SymbolParser(source, field.Order, radix, RadixKey);
        List<int[]> matrix = [];
        foreach (var text in WholeRows())
        {
            var (line, symbols, erasures) = field.Order == 2 ? Bits(text, radix) : parser.Parse(text, mayBeJoined: true);
            matrix.Add(symbols);
            if (Objection(matrix, erasures) is { } objection)
            {
                throw source.Error(line, objection);
            }
        }

        parser.Finish();
        return matrix.Count > 0 ? Matrix.FromRows(field, matrix) : throw new InputException($"{source.Name} holds no matrix");
    }

    public void Dispose()
    {
        rows.Dispose();
        source.Dispose();
    }

    private static string? Objection(List<int[]> matrix, int[] erasures)
    {
        var (width, firstWidth) = (matrix[^1].Length, matrix[0].Length);
        if (erasures is not [])
        {
            return "a matrix has no erasures; remove the ?";
        }

        if (width != firstWidth)
        {
            return $"this row has {width} entries, but the first has {firstWidth}";
        }

        return matrix.Count > MaxRows || (long)matrix.Count * width > LinearBlockCode.MaxMatrixEntries
            ? $"a matrix has at most {MaxRows} rows and {LinearBlockCode.MaxMatrixEntries} entries"
            : null;
    }

    /// <summary>In a memory image, each value must be a whole row.</summary>
    private IEnumerable<TextRow> WholeRows()
    {
        if (First is not { Dialect: { Image: { } image } dialect, Cells: [var first, ..] })
        {
            return Rows();
        }

        var numeral = Numeral.Of(first, dialect, mayBeHex: true);
        return !dialect.IsDump && (numeral.Width > 1 || (numeral.Digits.Length > 2 && !dialect.IsC))
            ? Runs.Cut(Rows(), 1)
            : throw source.Error(first.Line, $"{image} of single entries does not say where the rows of a matrix end; "
                + "write a row a line, or declare both sizes");
    }

    private Row Bits(TextRow row, int? radix)
    {
        if (radix != 16 && BitText.Bits(source, row) is { } bits)
        {
            return bits;
        }

        // A number is a row only where its width is known, as leading zeros may be missing.
        var isSized = row.Cells is [var only] && Numeral.Of(only, row.Dialect, mayBeHex: true).Width is not null;
        var number = isSized ? BitText.Number(row.Cells[0], row.Dialect, 16) : radix == 16 ? BitText.Hex(row) : null;
        var hint = radix is null && row.Cells is [_] && BitText.Hex(row) is not null
            ? $"; add {RadixKey}16 for rows in hex, or q= for a larger field"
            : "";
        return number is null ? throw BitText.Refusal(source, row, hint) : new(row.Line, number, []);
    }
}
