using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables;

/// <summary>
/// Undoes the way MATLAB and Octave print a matrix: its name, perhaps its size, and then decimal rows, in blocks under headings
/// such as "Columns 1 through 13" where they are too wide for the window.
/// </summary>
internal sealed partial class MatlabDisplay(TextSource source)
{
    private const int MostCharacters = 1 << 27;

    private static readonly SearchValues<char> ProgramMarks = SearchValues.Create("[]{}=(");

    private readonly List<(long Number, StringBuilder Text)> rows = [];
    private bool isOpen;
    private Block? block;
    private int rowsInBlock;
    private long characters;

    /// <summary>The lines, with each row of a display on one.</summary>
    public IEnumerable<TextLine> Join(IEnumerable<TextLine> lines)
    {
        foreach (var line in lines.Where(line => line.Text.AsSpan().Trim() is not ("" or ">>")))
        {
            if (!isOpen && !line.Text.AsSpan().ContainsAny('=', 'l'))
            {
                // Neither a name nor "Column": the usual line of any other file.
                yield return line;
            }
            else if (Heading().Match(line.Text) is { Success: true } heading)
            {
                StartBlock(line.Number, heading);
            }
            else if (isOpen && rows is [] && Title().IsMatch(line.Text))
            {
                NoteTitle(line);
            }
            else if (isOpen && IsRow(line.Text))
            {
                Add(line);
            }
            else
            {
                foreach (var row in Finish())
                {
                    yield return row;
                }

                // An array over a Galois field has its description after its name.
                var name = Name().Match(line.Text);
                isOpen = name.Success;
                if (name.Groups["field"].Success)
                {
                    NoteTitle(line);
                }

                yield return isOpen ? line with { Text = name.Groups["name"].Value } : line;
            }
        }

        foreach (var row in Finish())
        {
            yield return row;
        }
    }

    private static bool IsRow(string text) => !text.AsSpan().ContainsAny(ProgramMarks) && !Titles.IsMostlyWords(text);

    private void NoteTitle(TextLine line) => source.Note(line.Number, $"skipped {CodeText.Quote(line.Text.Trim())} as a title");

    private void StartBlock(long line, Match heading)
    {
        var first = NumberText.Count(heading.Groups["first"].ValueSpan).GetValueOrDefault();
        var last = NumberText.Count(heading.Groups["last"].ValueSpan) ?? first;
        var expected = (block?.Last ?? 0) + 1;
        if (first != expected || (block is null && rows is not []))
        {
            throw source.Error(line, $"this block starts at column {first}, but the one of column {expected} must come next");
        }

        EndBlock();
        source.NoteOnce(line, "the blocks under these column headings are joined side by side");
        block = new(line, first, last);
        isOpen = true;
        rowsInBlock = 0;
    }

    private void Add(TextLine line)
    {
        characters += line.Text.Length;
        if (characters > MostCharacters || rows.Count > TextRow.MaxLength)
        {
            throw source.Error(line.Number, $"a matrix has at most {MostCharacters} characters as MATLAB prints it");
        }

        if (block is not null && Entry().Count(line.Text) is var entries && entries != block.Width)
        {
            throw source.Error(line.Number, $"this row has {entries} entries, but its heading has {block.Width} columns");
        }

        if (block is null or { First: 1 })
        {
            rows.Add((line.Number, new(line.Text)));
        }
        else if (rowsInBlock < rows.Count)
        {
            rows[rowsInBlock].Text.Append(' ').Append(line.Text);
        }

        rowsInBlock++;
    }

    private void EndBlock()
    {
        if (block is not null && rowsInBlock != rows.Count)
        {
            throw source.Error(block.Line, $"this block has {rowsInBlock} rows, but the first has {rows.Count}");
        }
    }

    private TextLine[] Finish()
    {
        EndBlock();
        TextLine[] joined = [.. rows.Select(row => new TextLine(row.Number, row.Text.ToString()))];
        rows.Clear();
        block = null;
        characters = 0;

        // A person may write a name above rows of hex.
        var isDecimal = !joined.Any(row => SignOfHex().IsMatch(row.Text));
        return Array.ConvertAll(joined, row => row with { IsDisplayed = isDecimal });
    }

    [GeneratedRegex(@"^(?>\s*)(?<name>[A-Za-z]\w{0,63} ?=)(?<field> GF\(2\S{0,4} array\..*)?\s*$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^(?>\s*)(\d{1,9}[x×\uffff]\d{1,9} \w{1,16} (array|matrix|(row|column) vector)|Array elements =)\s*$")]
    private static partial Regex Title();

    [GeneratedRegex(@"^(?>\s*)Columns? (?<first>[0-9]{1,8})( (through|and|to) (?<last>[0-9]{1,8}))?:?\s*$")]
    private static partial Regex Heading();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Entry();

    [GeneratedRegex(@"[a-dfx]|e(?![-+])|(?<![\d.+-])0\d", RegexOptions.IgnoreCase)]
    private static partial Regex SignOfHex();

    private sealed record Block(long Line, int First, int Last)
    {
        public int Width => Last - First + 1;
    }
}
