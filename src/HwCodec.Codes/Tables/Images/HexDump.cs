using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables.Images;

/// <summary>
/// Reads what <c>xxd</c>, <c>hexdump -C</c> and <c>od -tx1</c> print: an address, bytes, and mostly the same bytes as text.
/// A line with only * stands for repeats of the line before it.
/// </summary>
internal static partial class HexDump
{
    private static readonly Dialect Bytes = new() { Image = "a hex dump", Radix = 16, Width = 8, IsDump = true };

    private static readonly Regex[] Forms = [Xxd(), Canonical(), Od()];

    public static ImageFormat Format { get; } = new(FirstLine(), Read);

    private static IEnumerable<TextRow> Read(TextSource source, IEnumerable<TextLine> lines)
    {
        TextRow? previous = null;
        long? repeatLine = null;
        foreach (var line in lines.Where(line => !Filler().IsMatch(line.Text)))
        {
            if (line.Text.AsSpan().Trim() is "*")
            {
                repeatLine = line.Number;
                continue;
            }

            var (address, cells) = Parse(source, line);
            while (repeatLine is not null && previous?.Address + (2 * previous?.Cells.Length) <= address)
            {
                previous = previous! with { Address = previous.Address + previous.Cells.Length };
                yield return previous;
            }

            // A line that is cut short shows as a gap. The last line of hexdump is only an address, to show that too.
            if (previous?.Address + previous?.Cells.Length is { } next && next != address)
            {
                throw source.Error(line.Number, $"the address is 0x{address:x}, but the bytes before it end at 0x{next:x}");
            }

            repeatLine = null;
            if (cells is not [])
            {
                previous = new(cells, Bytes) { Address = address };
                yield return previous;
            }
        }

        if (repeatLine is { } open)
        {
            throw source.Error(open, "the file ends after *, so the number of repeats is unknown");
        }
    }

    private static (long Address, Cell[] Cells) Parse(TextSource source, TextLine line)
    {
        var text = line.Text.Trim();
        var match = Forms.Select(form => form.Match(text)).FirstOrDefault(found => found.Success)
            ?? throw source.Error(line.Number, $"{CodeText.Quote(text)} is no line of a hex dump");
        var groups = match.Groups["bytes"].Captures;
        var bytes = Convert.FromHexString(string.Concat(groups.Select(group => group.Value)));

        // People edit the bytes and leave the text, so the text counts only where -e or -b could have been given.
        var shown = match.Groups["text"].Value.Trim();
        if (groups.Any(group => group.Length > 4) && shown != string.Concat(bytes.Select(Printable)).Trim())
        {
            throw source.Error(line.Number, "the bytes and the text beside them differ; use xxd without -e or -b");
        }

        var octal = match.Groups["octal"];
        var address = octal.Success ? Convert.ToInt64(octal.Value, 8) : Convert.ToInt64(match.Groups["address"].Value, 16);
        return (address, [.. bytes.Select(value => new Cell(line.Number, $"{value:x2}"))]);
    }

    private static char Printable(byte value) => value is >= 0x20 and < 0x7f ? (char)value : '.';

    // A short line of od that has only 0 and 1 may as well be a binary word.
    [GeneratedRegex(
        @"^(?>\s*)([0-9a-f]{7,12}: ([0-9a-f]{2})+( |$)|[0-9a-f]{8}  ([0-9a-f]{2} +){1,16}\|.+\|"
        + @"|0{6,7}(( [0-9a-f]{2}){16}|(?=.*[2-9a-f<])( [0-9a-f]{2}){1,15})( +>.*<)?\s*$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"^(?>\s*)(#|```|$)")]
    private static partial Regex Filler();

    [GeneratedRegex(
        @"^(?<address>[0-9a-f]{7,12}):( (?<bytes>(?>([0-9a-f]{2})+))){1,256}(  (?<text>.*))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Xxd();

    [GeneratedRegex(@"^(?<address>[0-9a-f]{8})(( {1,2}(?<bytes>[0-9a-f]{2})){1,16} +\|.*\|)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Canonical();

    [GeneratedRegex(
        @"^((?<octal>[0-7]{7})|(?<address>[0-9a-f]{6}))( (?<bytes>[0-9a-f]{2})){0,16}( +>.*<)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Od();
}
