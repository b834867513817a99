using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace HwCodec.Codes.Tables;

/// <summary>Removes the comments of scripts, MATLAB, C and Verilog, and Markdown's fences.</summary>
internal sealed partial class Comments(TextSource source)
{
    private static readonly SearchValues<char> Starts = SearchValues.Create("#%/");

    private long? blockStart;

    /// <summary>Whether a comment so far was of the kind that Verilog has.</summary>
    public bool HaveSlashes { get; private set; }

    public IEnumerable<TextLine> Strip(IEnumerable<TextLine> lines)
    {
        foreach (var line in lines)
        {
            yield return line with { Text = line.Text is ['`', ..] && Fence().IsMatch(line.Text) ? "" : Strip(line) };
        }

        if (blockStart is { } start)
        {
            throw source.Error(start, "this /* comment is never closed");
        }
    }

    private string Strip(TextLine line)
    {
        var text = line.Text;
        if (blockStart is null && !text.AsSpan().ContainsAny(Starts))
        {
            return text;
        }

        var kept = new StringBuilder();
        for (var at = 0; at < text.Length; at++)
        {
            var rest = text.AsSpan(at);
            if (blockStart is not null)
            {
                if (rest is ['*', '/', ..])
                {
                    blockStart = null;
                    at++;
                }
            }
            else if (rest is ['/', '*', ..])
            {
                blockStart = line.Number;
                HaveSlashes = true;
                kept.Append(' ');
                at++;
            }
            else if (rest is ['#' or '%', ..] or ['/', '/', ..])
            {
                RefuseSpreadsheetError(line, at);
                HaveSlashes |= rest[0] == '/';
                break;
            }
            else
            {
                kept.Append(rest[0]);
            }
        }

        return kept.ToString();
    }

    /// <summary>Taken for a comment, a spreadsheet's error would silently cut a row short, or drop it.</summary>
    private void RefuseSpreadsheetError(TextLine line, int at)
    {
        if (SpreadsheetError().Match(line.Text, at) is { Success: true } error)
        {
            throw source.Error(line.Number, $"{error.Value} is a spreadsheet's error, not a number");
        }
    }

    [GeneratedRegex(@"^```[A-Za-z+]*\s*$")]
    private static partial Regex Fence();

    // A cell that is too narrow for its number is filled with #.
    [GeneratedRegex(@"\G(#(N/A\b|NAME\?|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)|#{3,40}(?=[,;\t]\d)|(?<=\d[,;\t])#{3,40}$)")]
    private static partial Regex SpreadsheetError();
}
