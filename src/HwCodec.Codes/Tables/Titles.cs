using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables;

/// <summary>
/// Tells the titles above a table from its rows. A line that is mostly words may be a title. But it may also be a row with a
/// label or a remark, so it is skipped only if none of its numbers could be a row like the first one below it.
/// </summary>
internal static partial class Titles
{
    private const int LongestTitle = 1000;

    /// <summary>A row with a typing error is mostly numbers, so it is read as a row, and refused there.</summary>
    public static bool IsMostlyWords(string line)
    {
        var words = Word().Matches(line[..Math.Min(line.Length, LongestTitle)]);
        var numbers = words.Count(word => char.IsAsciiDigit(word.Value[0]) || word.Value.All(char.IsAsciiHexDigit));
        return 2 * numbers < words.Count;
    }

    /// <param name="source">The file, which gets a note.</param>
    /// <param name="title">A line that is mostly words.</param>
    /// <param name="firstRow">The entries of the table's first row; null above a memory image.</param>
    /// <exception cref="InputException">The line may hold data.</exception>
    public static void Skip(TextSource source, TextLine title, Cell[]? firstRow)
    {
        var quoted = CodeText.Quote(title.Text.Trim());
        if (title.Text.Length > LongestTitle || HoldsARow(title.Text, firstRow))
        {
            throw source.Error(
                title.Number, $"{quoted} has both words and data; put # before the remark, or before the line if it is a title");
        }

        source.Note(title.Number, $"skipped {quoted} as a title");
    }

    private static bool HoldsARow(string title, Cell[]? firstRow)
    {
        // Two numbers may start a row that was left unfinished. Further on, they may be the size of the code.
        var rowLength = firstRow is [_, _] ? 2 : 3;
        var run = 0;
        foreach (var (index, entry) in Entry().Matches(title).Select(match => match.Value.TrimEnd(':')).Index())
        {
            if (firstRow is [var only] && IsLike(entry, only.Text))
            {
                return true;
            }

            run = Number().IsMatch(entry) ? run + 1 : 0;
            if (run >= rowLength || (run == 2 && index == 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether an entry could be a row, where a row is a single number: bits, or hex digits with no gaps.</summary>
    private static bool IsLike(string entry, ReadOnlySpan<char> row)
    {
        var isBits = entry.Length >= 3 && !entry.AsSpan().ContainsAnyExcept("01?");
        var hasItsLength = row.Length >= 3 ? Math.Abs(entry.Length - row.Length) <= 1 : entry.Length == row.Length;
        var hasItsDigits = row.ContainsAnyExcept("01?") ? Digits().IsMatch(entry) : entry[0] is '0' or '1';
        return isBits || (hasItsLength && entry is not "" && hasItsDigits);
    }

    [GeneratedRegex(@"\w+(\([^)]*\))?|\(\d+, ?\d+(, ?\d+)?\)")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^\s,;:=""\[\]{}][^\s,;=""\[\]{}]*")]
    private static partial Regex Entry();

    // Longer runs of hex letters, such as Dec and face, are taken for words.
    [GeneratedRegex(@"^([-+]?(?=.*\d)(0x|\d+'[hdb])?[\da-f]+(\.\d*(e[-+]?\d+)?)?|[a-f]{1,2}|-)\??$", RegexOptions.IgnoreCase)]
    private static partial Regex Number();

    [GeneratedRegex(@"^((0x)?[\da-f]{2,}([-:][\da-f]{2})*|\d)$", RegexOptions.IgnoreCase)]
    private static partial Regex Digits();
}
