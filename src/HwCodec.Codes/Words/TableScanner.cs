using System.Buffers;
using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Words;

/// <summary>An entry of a table, or with no text the end of a row.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Text">The entry as it is written.</param>
/// <param name="IsPasted">Whether it is inside brackets.</param>
internal readonly record struct Cell(long Line, ReadOnlyMemory<char> Text, bool IsPasted)
{
    public bool EndsRow => Text.IsEmpty;
}

/// <summary>
/// Cuts any file of numbers into entries and rows, and passes over titles and comments. A row is a line, except inside the
/// brackets of MATLAB, NumPy or C: there ; and ] end a row, and a row inside two brackets may wrap.
/// </summary>
/// <param name="source">The file.</param>
/// <param name="rule">What an entry looks like, for a file that has only titles.</param>
internal sealed partial class TableScanner(TextSource source, string rule)
{
    private const int MaxDepth = 2;

    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t,;[]{}\"'\f\v\u00a0\u202f\u200b");

    private int depth;
    private bool isRowOpen;

    /// <summary>Told of a skipped title.</summary>
    public Action<string>? Note { get; init; }

    public bool HasData { get; private set; }

    public IEnumerable<Cell> Cells() => Lines().SelectMany(line => Cells(line.Text, line.Number));

    /// <summary>The lines past the titles, without comments.</summary>
    public IEnumerable<(long Number, string Text)> Lines()
    {
        var (titles, last) = (new List<(long Number, string Text)>(), 0L);
        foreach (var (number, text) in source.Lines())
        {
            var line = Strip(text, number);
            if (!HasData && depth == 0 && titles.Count < TextSource.MaxTitleLines && IsTitle(line))
            {
                titles.Add((number, line));
                continue;
            }

            if (!HasData && line.AsSpan().ContainsAnyExcept(Separators))
            {
                HasData = true;
                titles.ForEach(title =>
                    Note?.Invoke($"{source.Name}, line {title.Number}: skipped {CodeText.Quote(title.Text)} as a title"));
            }

            yield return (last = number, line);
        }

        if (depth > 0 || isRowOpen)
        {
            throw source.Error(last, depth > 0 ? "the file ends before the closing ]" : "the file ends after ...");
        }

        if (!HasData && titles is [var first, ..])
        {
            throw source.Error(first.Number, $"{CodeText.Quote(first.Text)} is not data; {rule}");
        }
    }

    /// <summary>The cells of the line that <see cref="Lines"/> gave last. No row is empty.</summary>
    public IEnumerable<Cell> Cells(string line, long number)
    {
        var continues = line.AsSpan().TrimEnd().EndsWith("...");
        for (int at = 0, end = continues ? line.AsSpan().TrimEnd().Length - 3 : line.Length; at < end; at++)
        {
            var start = at;
            while (at < end && !Separators.Contains(line[at]))
            {
                at++;
            }

            if (at > start)
            {
                isRowOpen = true;
                yield return new(number, line.AsMemory(start, at - start), depth > 0);
            }

            var mark = at < end ? line[at] : ' ';
            if (isRowOpen && (mark is ']' or '}' || (mark == ';' && depth > 0)))
            {
                isRowOpen = false;
                yield return new(number, default, IsPasted: true);
            }

            depth += mark is '[' or '{' ? 1 : mark is ']' or '}' ? -1 : 0;
            if (depth is < 0 or > MaxDepth)
            {
                throw source.Error(number, depth < 0 ? $"a {mark} closes nothing" : $"brackets nest at most {MaxDepth} deep");
            }
        }

        if (isRowOpen && depth < MaxDepth && !continues)
        {
            isRowOpen = false;
            yield return new(number, default, depth > 0);
        }
    }

    /// <summary>Drops a comment, and the wrapping of a pasted matrix: <c>G = np.array(</c>, <c>, dtype=int)</c>.</summary>
    private string Strip(string line, long number)
    {
        if (line.AsSpan().IndexOfAny('#', '%') is >= 0 and var comment)
        {
            // Taken for a comment, a spreadsheet's error would silently cut a row short, or drop it.
            line = SpreadsheetError().Match(line, comment) is { Success: true } error
                ? throw source.Error(number, $"{error.Value} is a spreadsheet's error, not a number")
                : line[..comment];
        }

        return line.StartsWith("```", StringComparison.Ordinal) ? ""
            : line.AsSpan().ContainsAny("=()") ? Closing().Replace(Opening().Replace(line, ""), "]")
            : line;
    }

    /// <summary>A title is mostly words. A row with a typing error is mostly numbers, and must not be skipped.</summary>
    private static bool IsTitle(string line)
    {
        var words = Word().Matches(line[..Math.Min(line.Length, 1000)]);
        return 2 * words.Count(word => char.IsAsciiDigit(word.Value[0]) || word.Value.All(char.IsAsciiHexDigit)) < words.Count;
    }

    [GeneratedRegex(@"^(?>\s*)([A-Za-z_]\w{0,63}\s{0,9}=(?>\s*))?([A-Za-z_][\w.]{0,63}\((?>\s*))?(?=[\[{]|$)")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\](,[ \w=.,^'""()]{0,99})?\)[\s;]{0,9}$")]
    private static partial Regex Closing();

    [GeneratedRegex(@"\G#(N/A\b|NAME\?|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"\w+(\([^)]*\))?")]
    private static partial Regex Word();
}
