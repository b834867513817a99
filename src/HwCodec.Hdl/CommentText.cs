using System.Text.RegularExpressions;

namespace HwCodec.Hdl;

/// <summary>Makes any text safe to follow <c>//</c> or <c>--</c>.</summary>
internal static partial class CommentText
{
    /// <summary>
    /// Printable ASCII alone, since VHDL-93 tools refuse other bytes even in comments. A start that a tool would take for
    /// a directive is set off with a quote.
    /// </summary>
    public static string OneLine(string text)
    {
        var plain = string.Concat(text.Select(Spell)).TrimEnd();
        plain = plain.EndsWith('\\') ? plain + "." : plain;
        return Directive().Replace(plain, "'$0'");
    }

    /// <summary>The lines of a text, with those longer than <paramref name="width"/> broken between words.</summary>
    public static IReadOnlyList<string> Lines(string text, int width = 96) =>
        [.. text.ReplaceLineEndings("\n").Split('\n').SelectMany(line => Wrap(OneLine(line), width)).Select(OneLine)];

    private static IEnumerable<string> Wrap(string line, int width)
    {
        // An indented line is a command or a table, which a break would spoil.
        while (line.Length > width && line[0] != ' ' && line.LastIndexOf(' ', width) is > 0 and var space)
        {
            yield return line[..space];
            line = line[(space + 1)..];
        }

        yield return line;
    }

    private static string Spell(char letter) => letter switch
    {
        >= ' ' and <= '~' => letter.ToString(),
        '\t' => " ",
        'α' => "alpha",
        'β' => "beta",
        'γ' => "gamma",
        'δ' or 'Δ' => "delta",
        'λ' or 'Λ' => "lambda",
        'σ' => "sigma",
        'ω' or 'Ω' => "omega",
        '·' or '×' => "*",
        '−' or '–' => "-",
        '≤' => "<=",
        '≥' => ">=",
        _ => $"\\u{(int)letter:x4}",
    };

    [GeneratedRegex(@"(?<=\A\s*)(verilator|synopsys|synthesis|pragma|cadence|ambit|psl|rtl_synthesis|altera|xilinx)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Directive();
}
