namespace HwCodec.Codes.Words;

/// <summary>Whether a file holds what goes into an encoder or into a decoder.</summary>
internal enum WordKind
{
    Message,
    Received,
}

/// <summary>A word from a file, with the code of its length.</summary>
/// <param name="Code">The code that encodes or decodes it.</param>
/// <param name="Place">Where it stands, for messages: "line 3".</param>
/// <param name="Symbols">The symbols, first transmitted first.</param>
/// <param name="Erasures">The positions marked with ?, ascending.</param>
internal sealed record Word(Code Code, string Place, int[] Symbols, int[] Erasures);

/// <summary>Reads the words of one code from a stream, one at a time, and refuses any that does not fit the code.</summary>
internal sealed class WordReader(Code code, WordKind kind)
{
    /// <summary>Whether a word may be shorter than the code's own, if the code can be shortened.</summary>
    public bool IsLengthVariable { get; init; }

    /// <summary>Told of each line that is skipped as a title.</summary>
    public Action<string>? Note { get; init; }

    private int Length => kind == WordKind.Message ? code.K : code.N;

    private string Noun => kind == WordKind.Message ? "message" : "word";

    private string Unit => code.AlphabetSize == 2 ? "bits" : "symbols";

    public IEnumerable<Word> Read(TextSource source)
    {
        foreach (var (line, symbols, erasures) in new RowReader(source, code.AlphabetSize) { Note = Note, UsualLength = Length }.Rows())
        {
            yield return kind == WordKind.Message && erasures.Length > 0
                ? throw source.Error(line, "a message has no erasures; remove the ?")
                : new(CodeFor(symbols.Length) ?? throw source.Error(line, WrongLength(symbols.Length)), $"line {line}", symbols, erasures);
        }
    }

    /// <summary>Reads plain bytes. Only the last word can be short, and only if the code takes that length.</summary>
    public IEnumerable<Word> ReadRaw(Stream stream, string name, RawFormat format)
    {
        var padding = kind == WordKind.Message ? 0 : code.StoredPadding;
        var block = new byte[format.BytesFor(Length + padding)];
        for (var number = 1L; stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false) is > 0 and var count; number++)
        {
            InputException Error(string message) => new($"{name}, {Noun} {number}: {message}");

            var slots = format.Unpack(block.AsSpan(0, count));
            var length = count == block.Length ? Length
                : kind == WordKind.Message ? slots.Length
                : slots.Length - (format.Unpack(block).Length - Length);
            var fitting = (format.BytesFor(slots.Length) == count ? CodeFor(length) : null)
                ?? throw Error($"the input ends after {count} of its {block.Length} bytes");
            if (slots.AsSpan().IndexOfAnyExceptInRange(0, code.AlphabetSize - 1) is >= 0 and var bad)
            {
                throw Error($"symbol {bad + 1} is 0x{slots[bad]:x}, but symbols run from 0 to 0x{code.AlphabetSize - 1:x}");
            }

            yield return kind == WordKind.Message && slots.AsSpan(length).Contains(1)
                ? throw Error($"a message has {length} bits, so the {slots.Length - length} bits that fill its last byte must be 0")
                : new(fitting, $"{Noun} {number}", slots[..length], []);
        }
    }

    private Code? CodeFor(int length)
    {
        var k = length - (Length - code.K);
        var own = length < 1 ? null : kind == WordKind.Message ? code.ForMessageLength(length) : code.ForWordLength(length);
        return own ?? (IsLengthVariable && code is IShortenable shortenable && k >= 1 && k < code.K && k % shortenable.LengthStep == 0
            ? shortenable.WithMessageLength(k)
            : null);
    }

    private string WrongLength(int length) =>
        $"a {Noun} has {(IsLengthVariable ? "up to " : "")}{Length} {Unit}, but this one has {length}"
        + (kind == WordKind.Message && length == code.N ? "; is it a codeword?" : "")
        + (kind == WordKind.Received && length == code.K ? "; is it a message?" : "");
}
