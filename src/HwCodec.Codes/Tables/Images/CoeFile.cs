using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables.Images;

/// <summary>
/// Reads the .coe file of AMD's tools: <c>memory_initialization_radix=16;</c> and then
/// <c>memory_initialization_vector=01,02,03;</c>. A semicolon also starts a comment.
/// </summary>
internal sealed partial class CoeFile(TextSource source)
{
    private readonly RowCutter cutter = new(source);
    private Dialect? dialect;
    private bool isInVector;
    private bool hasVector;

    public static ImageFormat Format { get; } = new(Keyword(), (source, lines) => new CoeFile(source).Rows(lines));

    private IEnumerable<TextRow> Rows(IEnumerable<TextLine> lines)
    {
        var lastLine = 0L;
        foreach (var line in new Comments(source).Strip(lines))
        {
            lastLine = line.Number;
            var text = isInVector ? line.Text : AfterKeywords(line);

            // A line that starts with a semicolon is a comment, unless nothing follows it.
            var end = text.IndexOf(';', StringComparison.Ordinal);
            var values = end < 0 ? text : text[..end];
            foreach (var row in cutter.Cut(line with { Text = values.Trim().Trim(',') }))
            {
                yield return row with { Dialect = dialect! };
            }

            isInVector &= end < 0 || (string.IsNullOrWhiteSpace(values) && !string.IsNullOrWhiteSpace(text[(end + 1)..]));
            if (end >= 0 && MoreValues().IsMatch(text, end))
            {
                throw source.Error(line.Number, "a ; ends the vector, but more values follow it");
            }
        }

        cutter.Finish(lastLine);
        if (!hasVector)
        {
            throw source.Error(lastLine, "the file ends before memory_initialization_vector");
        }
    }

    /// <summary>Reads the keywords of a line outside the vector, and gives what the line has of the vector.</summary>
    private string AfterKeywords(TextLine line)
    {
        var text = line.Text;
        if (RadixKeyword().Match(text) is { Success: true } radix)
        {
            dialect = NumberText.Count(radix.Groups["radix"].ValueSpan) is { } value and (2 or 10 or 16)
                ? new() { Image = "a .coe file", Radix = value }
                : throw source.Error(line.Number, "the radix is 2, 10 or 16");
            text = VectorKeyword().IsMatch(text[radix.Length..]) ? text[radix.Length..] : "";
        }

        if (VectorKeyword().Match(text) is { Success: true } vector && !hasVector)
        {
            isInVector = hasVector = true;
            return dialect is null
                ? throw source.Error(line.Number, "memory_initialization_radix must come before the vector")
                : text[vector.Length..];
        }

        return text.TrimStart() is "" or [';', ..]
            ? ""
            : throw source.Error(line.Number, $"{CodeText.Quote(text.Trim())} stands outside the vector");
    }

    [GeneratedRegex(
        @"^(?>\s*)(memory_initialization_(radix|vector)(?>\s*)=|radix(?>\s*)=(?>\s*)\d+(?>\s*);)", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^(?>\s*)(memory_initialization_)?radix(?>\s*)=(?>\s*)(?<radix>\w+)(?>\s*)(;|$)", RegexOptions.IgnoreCase)]
    private static partial Regex RadixKeyword();

    [GeneratedRegex(@"^(?>\s*)(memory_initialization_vector|coefdata)(?>\s*)=", RegexOptions.IgnoreCase)]
    private static partial Regex VectorKeyword();

    [GeneratedRegex(@"\G;(?>[\s,;]*)(?>[0-9a-f]+)(?>\s*)([,;]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex MoreValues();
}
