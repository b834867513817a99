using System.Buffers;
using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Words;

/// <summary>
/// Reads the rows of a word or matrix file. A row is a line, except inside the brackets of MATLAB or NumPy: there ; and ]
/// end a row, and a row inside two brackets may wrap.
/// </summary>
internal sealed partial class RowReader(TextSource source, int alphabetSize)
{
    private const int MaxTitleLines = 3;

    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t,;[]\"'\f\v\u00a0\u202f\u200b");

    private readonly RowBuilder row = new(alphabetSize);
    private readonly List<Row> finished = [];
    private int depth;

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
        var (hasData, last) = (false, 0L);
        var titles = new List<(long Number, string Text)>();
        foreach (var (number, text) in source.Lines())
        {
            var line = Strip(text);
            if (!hasData && depth == 0 && titles.Count < MaxTitleLines && IsTitle(line))
            {
                titles.Add((number, line));
                continue;
            }

            IsInBytes |= !hasData && Bytes is not null && HexBytes.AreMeant(line);
            if (IsInBytes)
            {
                var bytes = HexBytes.Parse(line)
                    ?? throw source.Error(number, "the first word is hex bytes of two digits, and this one is not");
                finished.AddRange(bytes is [] ? [] : [new Row(number, Bytes!.Unpack(bytes), [])]);
            }
            else
            {
                Scan(line, last = number);
            }

            if (!hasData && (finished.Count > 0 || !row.IsEmpty))
            {
                hasData = true;
                titles.ForEach(title =>
                    Note?.Invoke($"{source.Name}, line {title.Number}: skipped {CodeText.Quote(title.Text)} as a title"));
            }

            foreach (var done in finished)
            {
                yield return done;
            }

            finished.Clear();
        }

        if (depth > 0 || !row.IsEmpty)
        {
            throw source.Error(last, depth > 0 ? "the file ends before the closing ]" : "the file ends after ...");
        }

        if (!hasData && titles is [var first, ..])
        {
            throw source.Error(first.Number, $"{CodeText.Quote(first.Text)} is not data; {row.Rule}");
        }

        if (!hasData)
        {
            Note?.Invoke($"{source.Name} holds no words");
        }
    }

    /// <summary>Drops a comment, and the code around a pasted matrix: <c>G = np.array(</c> and <c>, dtype=int)</c>.</summary>
    private static string Strip(string line)
    {
        line = line.AsSpan().IndexOfAny('#', '%') is >= 0 and var comment ? line[..comment] : line;
        return line.AsSpan().ContainsAny("=()") ? Closing().Replace(Opening().Replace(line, ""), "]") : line;
    }

    /// <summary>A title is mostly words. A row with a typing error is mostly numbers, and must not be skipped.</summary>
    private static bool IsTitle(string line)
    {
        var words = Word().Matches(line[..Math.Min(line.Length, 1000)]);
        return 2 * words.Count(word => char.IsAsciiDigit(word.Value[0]) || word.Value.All(char.IsAsciiHexDigit)) < words.Count;
    }

    private void Scan(ReadOnlySpan<char> line, long number)
    {
        try
        {
            var continues = line.TrimEnd().EndsWith("...");
            for (line = continues ? line.TrimEnd()[..^3] : line; !line.IsEmpty;)
            {
                var length = line.IndexOfAny(Separators) is >= 0 and var end ? end : line.Length;
                if (length > 0)
                {
                    row.Add(line[..length]);
                }
                else
                {
                    Separate(line[0], number);
                }

                line = line[Math.Max(length, 1)..];
            }

            if (depth < 2 && !continues)
            {
                EndRow(number);
            }
        }
        catch (FormatException fault)
        {
            throw source.Error(number, fault.Message);
        }
    }

    private void Separate(char mark, long number)
    {
        if (mark == ']' || (mark == ';' && depth > 0))
        {
            EndRow(number);
        }

        depth += mark == '[' ? 1 : mark == ']' ? -1 : 0;
        if (depth is < 0 or > 2)
        {
            throw new FormatException(depth < 0 ? "a ] closes nothing" : "brackets nest at most 2 deep");
        }
    }

    private void EndRow(long number)
    {
        if (!row.IsEmpty)
        {
            finished.Add(row.Take(number, isPasted: depth > 0, mayBeJoined: UsualLength != 1));
        }
    }

    [GeneratedRegex(@"^(?>\s*)([A-Za-z_]\w{0,63}\s{0,9}=(?>\s*))?([A-Za-z_][\w.]{0,63}\((?>\s*))?(?=\[|$)")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\](,[ \w=.,^'""()]{0,99})?\)[\s;]{0,9}$")]
    private static partial Regex Closing();

    [GeneratedRegex(@"\w+(\([^)]*\))?")]
    private static partial Regex Word();
}
