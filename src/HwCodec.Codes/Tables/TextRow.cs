namespace HwCodec.Codes.Tables;

/// <summary>An entry of a table as it is written: a part of a line.</summary>
internal readonly record struct Cell(long Line, string LineText, int Start, int Length)
{
    public Cell(long line, string text) : this(line, text, 0, text.Length)
    {
    }

    public ReadOnlySpan<char> Text => LineText.AsSpan(Start, Length);
}

/// <summary>A row of a table, or a few consecutive values of a memory image. It has at least one cell.</summary>
internal sealed record TextRow(Cell[] Cells, Dialect Dialect)
{
    /// <summary>The most cells in a row.</summary>
    public const int MaxLength = 1 << 22;

    /// <summary>The line where it ends.</summary>
    public long Line => Cells[^1].Line;

    /// <summary>The address of its first value, where the file gives one.</summary>
    public long? Address { get; init; }

    /// <summary>Whether it does not follow on from the row before: a new array begins, or addresses were left out.</summary>
    public bool StartsRun { get; init; }

    /// <summary>Whether commas stand between some of its cells and not between others, as decimal commas would.</summary>
    public bool MixesGaps { get; init; }
}

/// <summary>What a file says of its own numbers.</summary>
internal sealed record Dialect
{
    public static Dialect Plain { get; } = new();

    /// <summary>
    /// What to call the file, if it is a memory image: a run of values in which line ends mean nothing. Null for a table.
    /// </summary>
    public string? Image { get; init; }

    /// <summary>The radix of numbers with no prefix; null if the file does not say.</summary>
    public int? Radix { get; init; }

    /// <summary>Bits in each value; null if the file does not say.</summary>
    public int? Width { get; init; }

    /// <summary>Whether the values are the bytes of a binary file, rather than the words of a memory.</summary>
    public bool IsDump { get; init; }

    /// <summary>Whether numbers are C's, with suffixes, and with a leading zero for octal.</summary>
    public bool IsC { get; init; }

    /// <summary>Whether the numbers are in brackets, as from MATLAB or NumPy, which print decimal.</summary>
    public bool IsPasted { get; init; }

    /// <summary>Whether the numbers stand as MATLAB displays them, and so are decimal unless the user says otherwise.</summary>
    public bool IsDisplayed { get; init; }

    /// <summary>Whether the file has the comments or the name of one for $readmemh.</summary>
    public bool LooksLikeVerilog { get; init; }
}
