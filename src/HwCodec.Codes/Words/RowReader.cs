namespace HwCodec.Codes.Words;

/// <summary>Reads the rows of a word or matrix file.</summary>
internal sealed class RowReader(TextSource source, int alphabetSize)
{
    private readonly RowBuilder row = new(alphabetSize);

    /// <summary>Told of a skipped title, and of a file with no words.</summary>
    public Action<string>? Note { get; init; }

    /// <summary>The usual number of symbols in a row, which settles whether 01 is one symbol or two.</summary>
    public int? UsualLength { get; init; }

    /// <summary>How to unpack hex bytes, if a file of binary words may hold them.</summary>
    public RawFormat? Bytes { get; init; }

    /// <summary>Whether it does. The first row decides.</summary>
    public bool IsInBytes { get; private set; }

    public IEnumerable<Row> Rows()
    {
        var (table, hadData) = (new TableScanner(source, row.Rule) { Note = Note }, false);
        foreach (var (number, line) in table.Lines())
        {
            IsInBytes |= !hadData && Bytes is not null && HexBytes.AreMeant(line);
            hadData = table.HasData;
            if (IsInBytes && FromBytes(line, number) is { } word)
            {
                yield return word;
            }

            foreach (var cell in IsInBytes ? [] : table.Cells(line, number))
            {
                if (Add(cell) is { } finished)
                {
                    yield return finished;
                }
            }
        }

        if (!hadData)
        {
            Note?.Invoke($"{source.Name} holds no words");
        }
    }

    private Row? FromBytes(string line, long number) => HexBytes.Parse(line) switch
    {
        null => throw source.Error(number, "the first word is hex bytes of two digits, and this one is not"),
        [] => null,
        { Length: > HexBytes.MaxCount } => throw source.Error(number, $"a word has at most {HexBytes.MaxCount} bytes"),
        var bytes => new(number, Bytes!.Unpack(bytes), []),
    };

    /// <returns>The row, if the cell ends it.</returns>
    private Row? Add(Cell cell)
    {
        try
        {
            if (cell.EndsRow)
            {
                return row.Take(cell.Line, cell.IsPasted, mayBeJoined: UsualLength != 1);
            }

            row.Add(cell.Text.Span);
            return null;
        }
        catch (FormatException fault)
        {
            throw source.Error(cell.Line, fault.Message);
        }
    }
}
