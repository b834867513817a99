using HwCodec.Codes.Tables.Images;

namespace HwCodec.Codes.Tables;

/// <summary>The way in to every file of numbers. It tells the format from the first lines, so it serves a pipe too.</summary>
internal static class Table
{
    // No preamble of comments and titles is held beyond this, while the format is still unknown.
    private const int LongestPreamble = 1 << 16;

    private static readonly ImageFormat[] Formats = [CoeFile.Format, MifFile.Format, IntelHex.Format, HexDump.Format];

    /// <param name="source">The file.</param>
    /// <param name="rule">What an entry looks like, for a file that has only titles.</param>
    /// <param name="isOneTable">Whether to refuse a second named table, which would otherwise add its rows.</param>
    public static IEnumerable<TextRow> Rows(TextSource source, string rule, bool isOneTable = false)
    {
        using var lines = new Lookahead<TextLine>(source.Lines());
        var rows = Recognize(source, lines) is { } format
            ? format.Read(source, lines.Rest())
            : new TableScanner(source, rule, isOneTable).Rows(lines.Rest());
        foreach (var row in Addresses.Follow(source, rows))
        {
            yield return row;
        }
    }

    /// <summary>The format of a memory image, with the lines before its first one dropped; null for a table.</summary>
    private static ImageFormat? Recognize(TextSource source, Lookahead<TextLine> lines)
    {
        var comments = new PreambleComments();
        List<TextLine> titles = [];
        var size = 0;
        for (var index = 0; size < LongestPreamble && lines.TryPeek(index, out var line); index++)
        {
            size += line.Text.Length + 1;
            if (comments.Covers(line.Text))
            {
                continue;
            }

            if (Array.Find(Formats, format => format.FirstLine.IsMatch(line.Text)) is { } found)
            {
                titles.ForEach(title => Titles.Skip(source, title, firstRow: null));
                lines.Drop(index);
                return found;
            }

            if (titles.Count == TextSource.MaxTitleLines || !Titles.IsMostlyWords(line.Text))
            {
                break;
            }

            titles.Add(line);
        }

        return null;
    }

    /// <summary>Follows the lines that hold nothing in any format, since the format is not yet known.</summary>
    private sealed class PreambleComments
    {
        private static readonly string[] Marks = ["#", "%", "//", "--", ";", "```"];

        private bool isInMifComment;

        public bool Covers(string line)
        {
            var text = line.Trim();
            if (isInMifComment && text.EndsWith('%'))
            {
                isInMifComment = false;
                return true;
            }

            // MIF's comments run from one % to the next, and MATLAB's to the end of the line. Words may be in either.
            isInMifComment |= text.StartsWith('%') && text.AsSpan().Count('%') == 1;
            return text is ""
                || Marks.Any(mark => text.StartsWith(mark, StringComparison.Ordinal))
                || (isInMifComment && Titles.IsMostlyWords(text) && !Formats.Any(format => format.FirstLine.IsMatch(text)));
        }
    }
}
