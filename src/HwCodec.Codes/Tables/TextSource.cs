using System.Buffers;
using System.Text;

namespace HwCodec.Codes.Tables;

/// <summary>A line of a file, numbered from 1.</summary>
internal readonly record struct TextLine(long Number, string Text)
{
    /// <summary>Whether it is a row of a matrix as MATLAB displays it.</summary>
    public bool IsDisplayed { get; init; }
}

/// <summary>
/// A text file as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with any line end.
/// It reads no further than it must, so it serves a pipe in constant memory.
/// </summary>
/// <param name="stream">The bytes, which it disposes of.</param>
/// <param name="name">What messages call the file.</param>
internal sealed class TextSource(Stream stream, string name) : IDisposable
{
    public const int MaxLineLength = 1 << 24;
    public const int MaxTitleLines = 3;
    public const string StandardInput = "standard input";

    /// <summary>Stands for bytes that are no character, and is none itself.</summary>
    public const char Undecodable = '\uffff';

    private static readonly SearchValues<char> Marks = SearchValues.Create("\n\r\u0085\u2028\u2029\ufeff\u001a\0");

    private readonly HashSet<string> givenNotes = [];

    public string Name => name;

    /// <summary>The file itself, for one that is no text after all.</summary>
    public Stream Bytes => stream;

    /// <summary>Told of whatever is skipped, and of each choice between two ways to read the file.</summary>
    public Action<string>? Notes { get; set; }

    public static TextSource Open(string path) => new(OpenFile(path), path);

    /// <exception cref="InputException">There is no such file.</exception>
    public static FileStream OpenFile(string path) =>
        File.Exists(path) ? new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
        : throw new InputException(Directory.Exists(path) ? $"'{path}' is a folder, not a file" : $"there is no file '{path}'");

    public InputException Error(long line, string message) => new($"{name}, line {line}: {message}");

    public void Note(long line, string message) => Notes?.Invoke($"{name}, line {line}: {message}");

    /// <summary>Gives a note that holds for the lines that follow too, so only the first time.</summary>
    public void NoteOnce(long line, string message)
    {
        if (givenNotes.Add(message))
        {
            Note(line, message);
        }
    }

    public bool HasExtension(params string[] extensions) =>
        extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    /// <summary>The lines, without their ends. They can be read once.</summary>
    public IEnumerable<TextLine> Lines()
    {
        var (line, number, previous) = (new StringBuilder(), 1L, '\0');
        foreach (var chunk in Chunks())
        {
            for (var rest = chunk; !rest.IsEmpty;)
            {
                // Files that were joined have byte-order marks inside, and old ones end with Ctrl-Z.
                var stop = rest.Span.IndexOfAny(Marks);
                line.Append(stop < 0 ? rest : rest[..stop]);
                var mark = stop < 0 ? ' ' : rest.Span[stop];
                if (mark == '\0')
                {
                    throw Error(number, "this is binary data, not text");
                }

                if (line.Length > MaxLineLength)
                {
                    throw Error(number, $"a line has at most {MaxLineLength} characters");
                }

                if (mark is not (' ' or '\ufeff' or '\u001a') && (previous, stop, mark) != ('\r', 0, '\n'))
                {
                    yield return new(number++, line.ToString());
                    line.Clear();
                }

                (previous, rest) = (mark, stop < 0 ? default : rest[(stop + 1)..]);
            }
        }

        if (line.Length > 0)
        {
            yield return new(number, line.ToString());
        }
    }

    /// <summary>The whole of a JSON file, with empty lines in place of a title or of Markdown's fences.</summary>
    public string ReadJson(int maxBytes)
    {
        var (text, size, hasBegun) = (new StringBuilder(), stream.CanSeek ? stream.Length : 0, false);
        using var lines = Lines().GetEnumerator();
        while (Math.Max(size, text.Length) <= maxBytes)
        {
            if (!lines.MoveNext())
            {
                return text.ToString();
            }

            var (number, line) = lines.Current;
            hasBegun |= number > MaxTitleLines || line.AsSpan().ContainsAny("{[\"");
            line = hasBegun && line is not "```" ? line : "";
            text.Append(line.Contains(Undecodable) ? throw Error(number, "this is not UTF-8; save the file as UTF-8") : line);
            text.Append('\n');
        }

        throw new InputException($"{name} is too long: the limit is {maxBytes >> 20} MiB");
    }

    public void Dispose() => stream.Dispose();

    /// <summary>Without a mark, the zero bytes around the first ASCII character tell the encoding.</summary>
    private static Encoding Detect(ReadOnlySpan<byte> start) => start switch
    {
        [0xff, 0xfe, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xfe, 0xff, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xff, 0xfe, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xfe, 0xff, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    private IEnumerable<ReadOnlyMemory<char>> Chunks()
    {
        var (bytes, chars) = (new byte[1 << 14], new char[(1 << 14) + 4]);
        var count = stream.ReadAtLeast(bytes, 4, throwOnEndOfStream: false);
        var decoder = Detect(bytes.AsSpan(0, count)).GetDecoder();
        decoder.Fallback = new DecoderReplacementFallback($"{Undecodable}");
        for (; count > 0; count = stream.Read(bytes))
        {
            yield return chars.AsMemory(0, decoder.GetChars(bytes.AsSpan(0, count), chars, flush: false));
        }

        yield return chars.AsMemory(0, decoder.GetChars([], chars, flush: true));
    }
}
