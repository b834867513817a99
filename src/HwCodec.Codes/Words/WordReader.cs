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
    /// <summary>The most symbols in a raw input that is one frame.</summary>
    public const int MaxRawFrame = 1 << 25;

    private RowReader? rows;

    /// <summary>The order of bits in hex bytes, for a code that may be written in them.</summary>
    public bool IsMsbFirst { get; init; } = code.IsByteOriented;

    /// <summary>Whether a word may be shorter than the code's own, if the code can be shortened.</summary>
    public bool IsLengthVariable { get; init; }

    /// <summary>Told of a skipped title, and of a file with no words.</summary>
    public Action<string>? Note { get; init; }

    private int Length => kind == WordKind.Message ? code.K : code.N;

    private string Noun => kind == WordKind.Message ? "message" : "word";

    private string Unit => code.AlphabetSize == 2 ? "bits" : "symbols";

    public IEnumerable<Word> Read(TextSource source)
    {
        var bytes = code.IsWrittenInBytes ? new RawFormat(2, IsMsbFirst) : null;
        rows = new(source, code.AlphabetSize) { Note = Note, UsualLength = Length, Bytes = bytes };
        foreach (var (line, slots, erasures) in rows.Rows())
        {
            var symbols = rows.IsInBytes ? slots[..^(-Length & 7)] : slots;
            var fitting = CodeFor(symbols.Length) ?? throw source.Error(line, WrongLength(symbols.Length));
            yield return kind == WordKind.Message && erasures.Length > 0
                ? throw source.Error(line, "a message has no erasures; remove the ?")
                : new(fitting, $"line {line}", symbols, erasures);
        }
    }

    /// <summary>A word as a line, in the form that the input has.</summary>
    public string Spell(int[] symbols) => rows is { IsInBytes: true, Bytes: { } bytes }
        ? WordText.Format([.. bytes.Pack(symbols)], 256)
        : WordText.Format(symbols, code.AlphabetSize);

    /// <summary>
    /// Reads plain bytes: all as one word if the code has no set length. Else only the last word can be short, and only if
    /// the code takes that length.
    /// </summary>
    public IEnumerable<Word> ReadRaw(Stream stream, string name, RawFormat format)
    {
        var padding = kind == WordKind.Message ? 0 : code.StoredPadding;
        var usual = format.BytesFor(Length + padding);
        var (block, most) = (new byte[usual], code.HasSetLength ? usual : format.BytesFor(MaxRawFrame) + 1);
        for (var number = 1L; Fill(stream, ref block, most) is > 0 and var count; number++)
        {
            InputException Error(string message) => new($"{name}, {Noun} {number}: {message}");

            var slots = code.HasSetLength || count < most
                ? format.Unpack(block.AsSpan(0, count))
                : throw Error($"the whole input is one frame, of at most {count - 1} bytes; "
                    + "a code of a set length cuts it into shorter ones");
            var length = count == usual ? Length
                : kind == WordKind.Message ? slots.Length
                : LengthOfWholeBytes(slots.Length) ?? slots.Length - (format.Unpack(block.AsSpan(0, usual)).Length - Length);
            var fitting = (format.BytesFor(slots.Length) == count ? CodeFor(length) : null)
                ?? throw Error(
                    code.HasSetLength ? $"the input ends after {count} of its {usual} bytes" : WrongLength(slots.Length));
            if (slots.AsSpan().IndexOfAnyExceptInRange(0, code.AlphabetSize - 1) is >= 0 and var bad)
            {
                throw Error($"symbol {bad + 1} is 0x{slots[bad]:x}, but symbols run from 0 to 0x{code.AlphabetSize - 1:x}");
            }

            yield return kind == WordKind.Message && slots.AsSpan(length).Contains(1)
                ? throw Error($"a message has {length} bits, so those that fill up its last byte must be 0")
                : new(fitting, $"{Noun} {number}", slots[..length], []);
        }
    }

    /// <summary>Reads up to so many bytes, into a block that grows as they come.</summary>
    private static int Fill(Stream stream, ref byte[] block, int most)
    {
        var count = 0;
        while ((count += stream.ReadAtLeast(block.AsSpan(count), block.Length - count, throwOnEndOfStream: false)) == block.Length
            && count < most)
        {
            Array.Resize(ref block, Math.Min(most, 2 * count));
        }

        return count;
    }

    // The bits that fill up a word's last byte vary with its length if the code is punctured.
    private int? LengthOfWholeBytes(int bits) => code.HasSetLength || code.AlphabetSize > 2 ? null
        : Enumerable.Range(bits - 7, 8).Select(code.ForWordLength).FirstOrDefault(fitting => fitting?.K % 8 == 0)?.N;

    private Code? CodeFor(int length)
    {
        var k = length - (Length - code.K);
        var own = length < 1 ? null : kind == WordKind.Message ? code.ForMessageLength(length) : code.ForWordLength(length);
        var mayShorten = own is null && IsLengthVariable && k >= 1 && k < code.K;
        return mayShorten && code is IShortenable longer && k % longer.LengthStep == 0 ? longer.WithMessageLength(k) : own;
    }

    private string WrongLength(int length) => !code.HasSetLength ? $"no {Noun} of this code has {length} {Unit}" :
        $"a {Noun} has {(IsLengthVariable ? "up to " : "")}{Length} {Unit}, but this one has {length}"
        + (kind == WordKind.Message && length == code.N ? "; is it a codeword?" : "")
        + (kind == WordKind.Received && length == code.K ? "; is it a message?" : "");
}
