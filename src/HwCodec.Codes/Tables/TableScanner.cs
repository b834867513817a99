using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables;

/// <summary>Reads the rows of a table of numbers, from among its comments, its titles and the program text around it.</summary>
/// <param name="source">The file.</param>
/// <param name="rule">What an entry looks like, for a file that has only titles.</param>
/// <param name="isOneTable">Whether to refuse a second named table.</param>
internal sealed class TableScanner(TextSource source, string rule, bool isOneTable)
{
    private readonly Comments comments = new(source);
    private readonly RowCutter cutter = new(source);
    private readonly List<TextLine> titles = [];
    private readonly bool hasVerilogName = source.HasExtension(".mem", ".memh", ".memb", ".vmem", ".hex");

    private Declaration? array;
    private long valuesInArray;
    private bool hasData;
    private bool hasAddresses;
    private bool startsRun;

    public IEnumerable<TextRow> Rows(IEnumerable<TextLine> lines)
    {
        var lastLine = 0L;
        foreach (var line in new MatlabDisplay(source).Join(comments.Strip(lines)))
        {
            lastLine = line.Number;
            foreach (var row in cutter.Cut(line with { Text = DataOf(line) }))
            {
                yield return Describe(row, line);
            }

            if (array is not null && valuesInArray > 0 && !cutter.IsInBrackets)
            {
                EndArray(array, line.Number);
            }
        }

        cutter.Finish(lastLine);
        if (titles is [var first, ..])
        {
            throw source.Error(first.Number, $"{CodeText.Quote(first.Text)} is not data; {rule}");
        }
    }

    /// <summary>What is left of a line without the program text; nothing, if it may be a title.</summary>
    private string DataOf(TextLine line)
    {
        var statement = Statement.Parse(source, line, cutter.IsInBrackets);
        if (statement.Name is not null)
        {
            StartTable(statement, line.Number);
        }

        if (!hasData && !cutter.IsInBrackets && titles.Count < TextSource.MaxTitleLines && Titles.IsMostlyWords(statement.Data))
        {
            titles.Add(line);
            return "";
        }

        return statement.Data;
    }

    private void StartTable(Statement statement, long line)
    {
        if (isOneTable && hasData)
        {
            throw source.Error(line, $"a second table, {statement.Name}, starts here; give each a file of its own");
        }

        array = statement.Array;
        valuesInArray = 0;
        startsRun = true;
    }

    /// <summary>C fills up a short array with zeros. Those are more likely a mistake than data.</summary>
    private void EndArray(Declaration declared, long line)
    {
        if (declared.Length is { } length && length != valuesInArray)
        {
            throw source.Error(line, $"the array is declared with {length} values, but has {valuesInArray}");
        }

        array = null;
    }

    private TextRow Describe(TextRow row, TextLine line)
    {
        titles.ForEach(title => Titles.Skip(source, title, row.Cells));
        titles.Clear();

        hasAddresses |= !hasData && row.Address is not null;
        hasData = true;
        valuesInArray += row.Cells.Length;

        var dialect = row.Dialect with
        {
            Image = array is { IsFlat: true } ? "an array" : hasAddresses ? "a file for $readmemh" : null,
            Radix = array is not null ? 10 : null,
            IsDisplayed = line.IsDisplayed,
            IsC = array is not null,
            LooksLikeVerilog = hasVerilogName || comments.HaveSlashes || row.Cells[0].Text.Contains('\''),
        };
        var described = row with { Dialect = dialect, StartsRun = startsRun };
        startsRun = false;
        return described;
    }
}
