using System.Text.RegularExpressions;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Naming;

/// <summary>
/// The grammar of a CODE: <c>name</c>, <c>name:arguments</c> or <c>name(arguments)</c>. Commas separate arguments, each
/// a bare value or <c>key=value</c>. Brackets and double quotes protect commas, and a value may be a CODE itself.
/// </summary>
internal static partial class CodeText
{
    public const int MaxLength = 1 << 24;
    public const int MaxNesting = 16;
    public const int MaxArguments = 256;

    public static CodeArguments Parse(string text, int depth = 0)
    {
        if (text.Length > MaxLength)
        {
            throw new InputException($"the name of a code has at most {MaxLength} characters, not {text.Length}");
        }

        if (depth > MaxNesting)
        {
            throw new InputException($"codes nest at most {MaxNesting} deep");
        }

        text = text.Trim();
        var end = text.AsSpan().IndexOfAny(':', '(') is >= 0 and var mark ? mark : text.Length;
        var name = Normalize(text[..end]);

        // The name of a CRC needs no crc: before it.
        var isCrcModel = CodeCatalog.Find(name) is null && Crc.CrcModels.FindWhole(name) is not null;
        var entry = CodeCatalog.Find(isCrcModel ? "crc" : name) ?? throw UnknownName(name);
        var body = text[end..] switch
        {
            "" => "",
            [':', .. var rest] => rest,
            ['(', .. var rest, ')'] => rest,
            _ => throw new InputException($"{Quote(text)} does not end with the ) that closes {entry.Name}("),
        };

        List<string> bare = [];
        Dictionary<string, string> keyed = isCrcModel ? new() { ["model"] = name } : [];
        foreach (var (key, value) in JoinNestedCodes(entry, Split(body).Select(KeyAndValue)))
        {
            if (value == "")
            {
                throw new InputException($"{entry.Name}: " + (key is null ? "an argument is empty" : $"{key}= has no value"));
            }

            if (key is null)
            {
                bare.Add(value);
            }
            else if (!keyed.TryAdd(key, value))
            {
                throw new InputException($"{entry.Name}: {Quote(key)} is given twice");
            }
        }

        return new(entry, bare, keyed, depth) { ShortName = Shorten(text) };
    }

    /// <summary>The spec of a construction: its codes, each closed in brackets, and then its own arguments.</summary>
    public static string Construction(string name, IEnumerable<Code> codes, params IEnumerable<string> arguments) =>
        $"{name}({string.Join(',', codes.Select(Nested).Concat(arguments))})";

    /// <summary>A code's spec in the form that is safe among other arguments: rs(15,11) for rs:15,11.</summary>
    public static string Nested(Code code) =>
        code.Spec is var spec && spec.AsSpan().IndexOfAny(':', '(') is >= 0 and var mark && spec[mark] == ':'
            ? $"{spec[..mark]}({spec[(mark + 1)..]})"
            : spec;

    /// <summary>The name that a spec starts with, as an identifier.</summary>
    public static string Identifier(string spec) => string.Concat(spec.TakeWhile(c => c is not (':' or '('))).Replace('-', '_');

    /// <summary>Letter case and spaces do not matter.</summary>
    public static string Normalize(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c))).ToLowerInvariant();

    /// <summary>A user's text for a message: in quotes, on one line and not too long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var start = text[..Math.Min(text.Length, 40)].ToArray()
            .Select(c => char.IsControl(c) ? $"\\x{(int)c:x2}" : c == TextSource.Undecodable ? "\ufffd" : $"{c}");
        return $"'{string.Concat(start)}{(text.Length > 40 ? "..." : "")}'";
    }

    /// <summary>A code's name for a message: on one line, with dots for a long matrix or list, and not too long.</summary>
    public static string Shorten(string name)
    {
        const int Longest = 72;
        var line = string.Concat(LongList().Replace(name.Trim(), "[...]").Take(Longest + 1).Select(Printable));
        return line.Length > Longest ? $"{line[..Longest]}..." : line;

        static char Printable(char c) => char.IsControl(c) ? ' ' : c;
    }

    private static List<string> Split(string body)
    {
        List<string> pieces = [];
        var (open, start, isQuoted) = (new Stack<char>(), 0, false);
        for (var i = 0; i < body.Length; i++)
        {
            isQuoted ^= body[i] == '"';
            switch (isQuoted ? '"' : body[i])
            {
                case '(' or '[' when open.Count == MaxNesting:
                    throw new InputException($"codes nest at most {MaxNesting} deep");
                case '(' or '[':
                    open.Push(body[i] == '(' ? ')' : ']');
                    break;
                case ')' or ']' when !open.TryPop(out var closer) || closer != body[i]:
                    throw new InputException($"a {body[i]} in {Quote(body)} closes nothing");
                case ',' when open.Count == 0 && pieces.Count + 1 == MaxArguments:
                    throw new InputException($"a code has at most {MaxArguments} arguments");
                case ',' when open.Count == 0:
                    pieces.Add(body[start..i]);
                    start = i + 1;
                    break;
            }
        }

        return isQuoted || open.Count > 0
            ? throw new InputException($"{Quote(body)} lacks a closing {(isQuoted ? '"' : open.Peek())}")
            : string.IsNullOrWhiteSpace(body) ? []
            : [.. pieces, body[start..]];
    }

    private static (string? Key, string Value) KeyAndValue(string piece) =>
        KeyPattern().Match(piece) is { Success: true } match
            ? (Normalize(match.Groups[1].Value), piece[match.Length..].Trim())
            : (null, piece.Trim());

    /// <summary>
    /// In <c>product(rs:15,11, rs:7,3)</c> the 11 belongs to the first code. A code with a colon keeps the arguments after
    /// it, up to the next code or a key that only the outer one takes.
    /// </summary>
    private static List<(string? Key, string Value)> JoinNestedCodes(
        CatalogEntry outer, IEnumerable<(string? Key, string Value)> pieces)
    {
        List<(string? Key, string Value)> arguments = [];
        CatalogEntry? inner = null;
        foreach (var (key, value) in pieces)
        {
            var head = HeadPattern().Match(value);
            var named = CodeCatalog.Find(Normalize(head.Groups[1].Value));
            if (inner is not null && (key is null ? named is null : inner.Keys.Contains(key) || !outer.Keys.Contains(key)))
            {
                arguments[^1] = (arguments[^1].Key, $"{arguments[^1].Value},{(key is null ? "" : key + "=")}{value}");
            }
            else
            {
                arguments.Add((key, value));
                inner = head.Groups[2].Value == ":" ? named : null;
            }
        }

        return arguments;
    }

    private static InputException UnknownName(string name)
    {
        var crcs = name.StartsWith("crc", StringComparison.Ordinal) ? Crc.CrcModels.Near(name) : [];
        var near = crcs.Concat(CodeCatalog.Entries.Select(entry => entry.Name).Where(known => Spelling.IsNear(name, known)))
            .Take(4).ToList();
        return new($"there is no code named {Quote(name)}; "
            + (near.Count > 0 ? $"did you mean {string.Join(" or ", near)}? " : "") + "'hwcodec list' shows them all");
    }

    [GeneratedRegex(@"\[[^\[\]]{25,}\]")]
    private static partial Regex LongList();

    [GeneratedRegex(@"^([\w\s-]{1,64})=")]
    private static partial Regex KeyPattern();

    [GeneratedRegex(@"^([\w\s-]{1,64})([:(]|$)")]
    private static partial Regex HeadPattern();
}
