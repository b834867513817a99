using System.Security;
using System.Text;

namespace HwCodec.Verification.Datasheets;

/// <summary>
/// Turns the Markdown of a datasheet into HTML, so that the two say the same. It knows headings, paragraphs, lists, tables,
/// code, figures and comments, and all else stays text. A full Markdown library would add to the start of every run.
/// </summary>
internal static class MarkdownPage
{
    private const int LongestCell = 160;
    private const string Fence = "```";

    /// <summary>Makes any text safe between backticks in a table.</summary>
    public static string Cell(string text, int longest = LongestCell)
    {
        var cut = text.Length > longest ? $"{text[..longest]}..." : text;
        return string.Concat(cut.Select(letter => letter switch
        {
            '`' => "'",
            '|' => "\\|",
            '\\' => "/",
            _ => char.IsControl(letter) ? " " : $"{letter}",
        }));
    }

    /// <param name="markdown">The text.</param>
    /// <param name="figures">The SVG of each image, by its path. It goes into the page itself.</param>
    public static string ToHtml(string markdown, IReadOnlyDictionary<string, string> figures)
    {
        var (lines, html) = (new Queue<string>(markdown.Split('\n')), new StringBuilder());
        while (lines.TryDequeue(out var line))
        {
            html.Append(line switch
            {
                "" => "",
                ['<', '!', '-', '-', .. var note, '-', '-', '>'] => $"<!--{SecurityElement.Escape(note)}-->\n",
                ['`', '`', '`', ..] => $"<pre>{SecurityElement.Escape(Code())}</pre>\n",
                ['#', ..] => Heading(line),
                ['|', ..] => Table(Run(line, next => next is ['|', ..])),
                ['-', ' ', ..] => List(Run(line, next => next is ['-' or ' ', ' ', ..])),
                ['!', '[', .., ')'] when figures.TryGetValue(line[(line.LastIndexOf('(') + 1)..^1], out var svg) =>
                    $"<figure>\n{svg}</figure>\n",
                _ => Paragraph(Run(line, next => next is [not ('<' or '|' or '#'), ..] && !IsFence(next))),
            });
        }

        return html.ToString();

        List<string> Run(string first, Func<string, bool> continues)
        {
            List<string> run = [first];
            while (lines.TryPeek(out var next) && continues(next))
            {
                run.Add(lines.Dequeue());
            }

            return run;
        }

        string Code()
        {
            var code = string.Join('\n', Run("", next => !IsFence(next)).Skip(1));
            lines.TryDequeue(out _);
            return code;
        }
    }

    private static bool IsFence(string line) => line.StartsWith(Fence, StringComparison.Ordinal);

    private static string Inline(string text) => string.Concat(
        SecurityElement.Escape(text).Split('`').Select((part, index) => index % 2 == 0 ? part : $"<code>{part}</code>"));

    private static string Paragraph(List<string> lines) => $"<p>{Inline(string.Join('\n', lines))}</p>\n";

    private static string Heading(string line)
    {
        var text = line.TrimStart('#');
        var level = Math.Min(line.Length - text.Length, 6);
        return $"<h{level}>{Inline(text.Trim())}</h{level}>\n";
    }

    private static string List(List<string> lines)
    {
        var items = $"\n{string.Join('\n', lines)}".Split("\n- ").Skip(1);
        return $"<ul>\n{string.Concat(items.Select(item => $"<li>{Inline(item)}</li>\n"))}</ul>\n";
    }

    private static string Table(List<string> lines)
    {
        var head = lines[0].Trim('|', ' ') is "" ? "" : Row(lines[0], "th");
        return $"<table>\n{head}{string.Concat(lines.Skip(2).Select(line => Row(line, "td")))}</table>\n";

        static string Row(string line, string tag)
        {
            var cells = line.Replace("\\|", "\n", StringComparison.Ordinal).Split('|').Skip(1).SkipLast(1);
            var texts = cells.Select(cell => Inline(cell.Replace('\n', '|').Trim()));
            return $"<tr>{string.Concat(texts.Select(text => $"<{tag}>{text}</{tag}>"))}</tr>\n";
        }
    }
}
