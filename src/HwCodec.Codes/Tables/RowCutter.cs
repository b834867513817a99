using System.Buffers;
using System.Globalization;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables;

/// <summary>
/// Cuts lines into cells and rows. A row is a line, except inside the brackets of MATLAB, NumPy or C: there ; and ] end a row,
/// and a row inside two brackets may wrap. It refuses an empty cell, which would shift the rest of its row.
/// </summary>
internal sealed class RowCutter(TextSource source)
{
    private const int MaxDepth = 2;

    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t,;[]{}\"'\f\v\u00a0\u202f\u200b");
    private static readonly Dialect Pasted = new() { IsPasted = true };

    private readonly List<Cell> cells = [];
    private int depth;
    private long? address;

    // The gap since the last cell, and the kinds of gap so far in the row.
    private int delimiters;
    private int tabs;
    private Gaps gap;
    private Gaps gapsInRow;

    // Empty columns to the left of the first row, as a spreadsheet may have.
    private int? indent;

    [Flags]
    private enum Gaps
    {
        None = 0,
        Space = 1,
        Comma = 2,
        Semicolon = 4,
    }

    public bool IsInBrackets => depth > 0;

    /// <summary>The rows that end on this line.</summary>
    public IEnumerable<TextRow> Cut(TextLine line)
    {
        var trimmed = line.Text.AsSpan().TrimEnd();
        var continues = trimmed.EndsWith("...");
        var end = continues ? trimmed.Length - 3 : line.Text.Length;
        for (var at = 0; at < end;)
        {
            if (CutRow(line, ref at, end) is { } row)
            {
                yield return row;
            }
        }

        if (depth == 0 && !continues && cells.Count > 0 && delimiters > 0)
        {
            source.NoteOnce(line.Number, "the empty cells that end rows are left out");
        }

        if (depth < MaxDepth && !continues && EndRow(line.Number) is { } last)
        {
            yield return last;
        }
    }

    public void Finish(long lastLine)
    {
        if (depth > 0 || cells.Count > 0)
        {
            throw source.Error(lastLine, depth > 0 ? "the file ends before the closing ]" : "the file ends after ...");
        }
    }

    /// <summary>The end of the cell that starts here. The apostrophe of Verilog's 8'h01 is part of it.</summary>
    private static int EndOfCell(string text, int start, int end)
    {
        var at = start;
        while (at < end && (char.IsAsciiDigit(text[at]) || (text[at] != ' ' && IsInCell(text, at))))
        {
            at++;
        }

        return at;
    }

    private static bool IsInCell(string text, int at) => !Separators.Contains(text[at])
        || (at > 0 && text.AsSpan(at - 1) is [>= '0' and <= '9', '\'', var radix, ..] && char.IsAsciiLetter(radix));

    /// <summary>Reads on until a row ends inside the line, or the line does.</summary>
    private TextRow? CutRow(TextLine line, ref int at, int end)
    {
        TextRow? row = null;
        while (row is null && at < end)
        {
            // Most gaps are spaces, which mean nothing more.
            if (line.Text[at] == ' ')
            {
                at++;
                continue;
            }

            var start = at;
            at = EndOfCell(line.Text, start, end);
            row = at > start ? Add(line, start, at) : Separate(line.Text[at++], line.Number);
        }

        return row;
    }

    private TextRow? Add(TextLine line, int start, int end)
    {
        var cell = new Cell(line.Number, line.Text, start, end - start);
        if (line.Text[start] == '@')
        {
            return MoveTo(cell);
        }

        if (cells.Count > 0)
        {
            CheckGap(cell.Line);
        }
        else if (depth == 0)
        {
            CheckIndent(cell.Line);
        }

        cells.Add(cell);
        ForgetGap();
        return null;
    }

    /// <summary>An address of $readmemh ends the row before it.</summary>
    private TextRow? MoveTo(Cell cell)
    {
        var before = EndRow(cell.Line);
        address = uint.TryParse(cell.Text[1..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw source.Error(cell.Line, $"{CodeText.Quote(cell.Text)} is no address; one is up to eight hex digits");
        return before;
    }

    private TextRow? Separate(char mark, long line)
    {
        switch (mark)
        {
            case '[' or '{' when depth == MaxDepth:
                throw source.Error(line, $"brackets nest at most {MaxDepth} deep");
            case '[' or '{':
                depth++;
                return null;
            case ']' or '}' when depth == 0:
                throw source.Error(line, $"a {mark} closes nothing");
            case ']' or '}':
                var row = EndRow(line);
                depth--;
                indent = null;
                return row;
            case ';' when depth > 0:
                return EndRow(line);
            case ',' or ';':
                delimiters++;
                gap |= mark == ',' ? Gaps.Comma : Gaps.Semicolon;
                return null;
            case '\t':
                tabs++;
                return null;
            default:
                return null;
        }
    }

    private void CheckGap(long line)
    {
        if (delimiters > 1)
        {
            throw source.Error(line, $"cell {cells.Count + 1} is empty; fill it in, or remove its separator");
        }

        if (tabs > 1 && delimiters == 0)
        {
            source.NoteOnce(line, "tabs in a row are read as one gap, not as empty cells");
        }

        if (cells.Count == TextRow.MaxLength)
        {
            throw source.Error(line, $"a row has at most {TextRow.MaxLength} entries");
        }

        gapsInRow |= gap == Gaps.None ? Gaps.Space : gap;
    }

    private void CheckIndent(long line)
    {
        if (indent is null && delimiters > 0)
        {
            source.NoteOnce(line, "the empty cells that start each row are left out");
        }

        indent ??= delimiters;
        if (delimiters != indent)
        {
            throw source.Error(line, $"this row starts with {delimiters} empty cells, but the first with {indent}");
        }
    }

    private TextRow? EndRow(long line)
    {
        ForgetGap();
        if (cells.Count == 0)
        {
            return null;
        }

        // Either ; ends rows here and the brackets are missing, or the commas are decimal points.
        if (gapsInRow.HasFlag(Gaps.Semicolon) && gapsInRow != Gaps.Semicolon)
        {
            throw source.Error(line, "this line has ; between only some cells; if it ends rows, put [ ] around them, "
                + "and write 0.5 for 0,5");
        }

        var row = new TextRow([.. cells], depth > 0 ? Pasted : Dialect.Plain)
        {
            Address = address,
            MixesGaps = gapsInRow == (Gaps.Space | Gaps.Comma),
        };
        cells.Clear();
        address = null;
        gapsInRow = Gaps.None;
        return row;
    }

    private void ForgetGap()
    {
        delimiters = 0;
        tabs = 0;
        gap = Gaps.None;
    }
}
