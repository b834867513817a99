namespace HwCodec.Codes.Words;

/// <summary>Makes words of bytes, whether those come raw or are written as text.</summary>
internal sealed class ByteWords(WordLengths lengths, RawFormat format)
{
    private readonly Code code = lengths.Code;

    /// <summary>The bytes of a word of the code's own length.</summary>
    public int UsualCount => format.BytesFor(lengths.Usual + (lengths.Kind == WordKind.Message ? 0 : code.StoredPadding));

    /// <summary>
    /// Reads plain bytes: all as one word if the code has no set length. Else only the last word can be short, and only if
    /// the code takes that length.
    /// </summary>
    public IEnumerable<Word> Read(Stream stream, string name)
    {
        var block = new byte[UsualCount];
        var most = code.HasSetLength ? UsualCount : format.BytesFor(WordLengths.MaxFrame) + 1;
        for (var number = 1L; Fill(stream, ref block, most) is > 0 and var count; number++)
        {
            var place = $"{lengths.Noun} {number}";
            if (!code.HasSetLength && count == most)
            {
                throw new InputException($"{name}, {place}: the whole input is one frame, of at most {count - 1} bytes; "
                    + "a code of a set length cuts it into shorter ones");
            }

            yield return Unpack(block.AsSpan(0, count), name, place, isText: false);
        }
    }

    /// <summary>The word in bytes that a line of text gives.</summary>
    public Word Unpack(ReadOnlySpan<byte> bytes, string name, long line)
    {
        return bytes.Length <= WordLengths.MaxFrame / 8
            ? Unpack(bytes, name, $"line {line}", isText: true)
            : throw new InputException($"{name}, line {line}: a word has at most {WordLengths.MaxFrame / 8} bytes");
    }

    /// <summary>Reads up to so many bytes, into a block that grows as they come.</summary>
    private static int Fill(Stream stream, ref byte[] block, int most)
    {
        var count = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
        while (count == block.Length && count < most)
        {
            Array.Resize(ref block, Math.Min(most, 2 * count));
            count += stream.ReadAtLeast(block.AsSpan(count), block.Length - count, throwOnEndOfStream: false);
        }

        return count;
    }

    private Word Unpack(ReadOnlySpan<byte> bytes, string name, string place, bool isText)
    {
        var slots = format.Unpack(bytes);
        var length = bytes.Length == UsualCount ? lengths.Usual
            : code.AlphabetSize == 2 ? lengths.WithoutFill(slots.Length, 8, (8 * UsualCount) - lengths.Usual)
            : slots.Length;
        var fitting = format.BytesFor(slots.Length) == bytes.Length ? lengths.CodeFor(length) : null;
        if (fitting is null)
        {
            var wrongCount = isText
                ? $"a {lengths.Noun} has {UsualCount} bytes, but this one has {bytes.Length}"
                : $"the input ends after {bytes.Length} of its {UsualCount} bytes";
            throw Error(code.HasSetLength ? wrongCount : lengths.Objection(slots.Length));
        }

        if (slots.AsSpan().IndexOfAnyExceptInRange(0, code.AlphabetSize - 1) is >= 0 and var bad)
        {
            throw Error($"symbol {bad + 1} is 0x{slots[bad]:x}, but symbols run from 0 to 0x{code.AlphabetSize - 1:x}");
        }

        if (lengths.Kind == WordKind.Message && slots.AsSpan(length).Contains(1))
        {
            throw Error($"a message has {length} bits, {format.Order}, so those that fill up its last byte must be 0"
                + (isText ? "; or write it as one hex number with no gaps, and add --radix 16" : ""));
        }

        return new(fitting, place, slots[..length], []);

        InputException Error(string message) => new($"{name}, {place}: {message}");
    }
}
