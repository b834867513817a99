using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>Makes a word of hard decisions from each row of text.</summary>
internal sealed class TextWords(TextSource source, WordLengths lengths, WordFormat format)
{
    private readonly Code code = lengths.Code;
    private readonly RadixDoubt byteDoubt = new(source, symbolBits: 8, "--radix ");
    private bool isFirst = true;
    private bool hasReadHex;

    public SymbolParser Symbols { get; } = new(source, lengths.Code.AlphabetSize, format.Radix, "--radix ");

    public RawFormat Packing { get; } = new(lengths.Code.AlphabetSize, format.IsMsbFirst ?? lengths.Code.IsByteOriented);

    public int BytesInAWord => Bytes.UsualCount;

    /// <summary>Whether binary words have come as bytes.</summary>
    public bool IsInBytes { get; private set; }

    private ByteWords Bytes => field ??= new(lengths, Packing);

    public Word Read(TextRow row)
    {
        var word = code.AlphabetSize == 2 ? ReadBinary(row) : FromSymbols(row, mayBeJoined: lengths.Usual != 1);
        isFirst = false;
        return word;
    }

    /// <summary>How many values a row has, if they are fewer than a word needs in any way of writing one; else null.</summary>
    public int? ShortLength(TextRow row)
    {
        var length = code.AlphabetSize > 2 && row.Cells is [var only]
            ? Symbols.Split(only, row.Dialect).Length
            : row.Cells.Length;
        if (code.AlphabetSize == 2 && format.Radix != 16 && BitText.Bits(source, row) is { } bits)
        {
            length = bits.Symbols.Length;
        }
        else if (code.AlphabetSize == 2 && (format.Radix == 16 || IsWordInHex(row) || IsWordInBytes(row)))
        {
            return null;
        }

        var isCrcInBytes = code.IsWrittenInBytes && !code.HasSetLength && BitText.Bytes(row, format.Radix) is not null;
        return isCrcInBytes || length >= lengths.Usual || lengths.CodeFor(length) is not null ? null : length;
    }

    /// <summary>Whether a row has just the hex digits of a word.</summary>
    public bool IsWordInHex(TextRow row) => BitText.Hex(row) is { } number && LengthOf(number, row) is not null;

    /// <summary>To be called at the end of the file.</summary>
    public void Finish()
    {
        Symbols.Finish();
        byteDoubt.Finish();
    }

    public Word FromSymbols(TextRow row, bool mayBeJoined) => Checked(Symbols.Parse(row, mayBeJoined), row);

    public Word FromBits(TextRow row) => Checked(BitText.Bits(source, row) ?? throw BitText.Refusal(source, row), row);

    public Word FromBytes(TextRow row)
    {
        IsInBytes = code.AlphabetSize == 2;
        var bytes = BitText.Bytes(row, format.Radix)
            ?? throw source.Error(row.Line, "the first word is bytes, of two digits in hex, and this one is not");
        DoubtBytes(row);
        return Bytes.Unpack(bytes, source.Name, row.Line);
    }

    public Word FromNumber(int[] number, int length, TextRow row)
    {
        var bits = BitText.Fit(number, length)
            ?? throw source.Error(row.Line, $"this number has more than the {length} bits of a {lengths.Noun}");
        return Checked(new(row.Line, bits, []), row);
    }

    private Word ReadBinary(TextRow row)
    {
        if (IsInBytes || (isFirst && code.IsWrittenInBytes && IsCrcInBytes(row)))
        {
            return FromBytes(row);
        }

        var bits = format.Radix == 16 ? null : BitText.Bits(source, row);
        if (bits is not null && (!hasReadHex || lengths.CodeFor(bits.Symbols.Length) is not null || !IsWordInHex(row)))
        {
            return Checked(bits, row);
        }

        // Bytes are read as a number where their digits make one, unless the user has given them an order.
        var isHex = format.Radix is null or 16 && IsWordInHex(row);
        if (isFirst && IsWordInBytes(row) && (!isHex || format.IsMsbFirst is not null))
        {
            source.Note(row.Line, $"read as bytes, {Packing.Order}");
            return FromBytes(row);
        }

        return isHex || format.Radix == 16 ? ReadHex(row) : throw BitText.Refusal(source, row, RadixHint(row));
    }

    /// <summary>Looks at a row that is read as hex, in case it is bytes in decimal.</summary>
    private void DoubtBytes(TextRow row)
    {
        if (format.Radix is null && row.Dialect.Radix is null)
        {
            foreach (var cell in row.Cells.Where(cell => cell.Text.Length == 2 || cell.Text[0] == '0'))
            {
                byteDoubt.See(Numeral.Of(cell, row.Dialect, mayBeHex: true), cell.Line);
            }

            byteDoubt.EndRow(row);
        }
    }

    private Word ReadHex(TextRow row)
    {
        var number = BitText.Hex(row)
            ?? throw source.Error(row.Line, "with --radix 16 a binary word is one hex number, with no ?");
        hasReadHex = true;
        DoubtBytes(row);
        if (row.Cells.Length > 1 && !(code.IsByteOriented && lengths.Usual % 8 == 0))
        {
            source.NoteOnce(row.Line, "read as one hex number, with its first bit highest; --bit-order reads bytes instead");
        }
        else if (format.Radix is null)
        {
            source.NoteOnce(row.Line, "read as hex, with the first bit highest; --radix 16 prints hex too");
        }

        // A lone number may leave out its leading zeros, where that cannot make it a shorter word.
        var length = LengthOf(number, row) ?? (lengths.IsFixed && row.Cells is [_] ? lengths.Usual : number.Length);
        return FromNumber(number, length, row);
    }

    /// <summary>The length of the word whose hex digits these are; null if no word has so many.</summary>
    private int? LengthOf(int[] number, TextRow row)
    {
        var usualFill = -lengths.Usual & 3;
        var isSized = row.Cells is [var only] && Numeral.Of(only, row.Dialect, mayBeHex: true).Width is not null;
        if (code.HasSetLength && number.Length == lengths.Usual + usualFill)
        {
            return lengths.Usual;
        }

        // Where words have any length, so would a string of bits with a typing error.
        var isStated = isSized || format.Radix == 16 || (row.Cells is [{ Text: ['0', 'x' or 'X', _, _, ..] }]);
        var length = isSized ? number.Length : lengths.WithoutFill(number.Length, 4, usualFill);
        return isStated && lengths.CodeFor(length) is not null ? length : null;
    }

    private bool IsWordInBytes(TextRow row) =>
        code.HasSetLength && row.Cells.Length > 1 && BitText.Bytes(row, format.Radix)?.Length == BytesInAWord;

    /// <summary>A CRC's words are bytes unless they pass for bits: 01 10 is two bytes, and 0110 four bits.</summary>
    private bool IsCrcInBytes(TextRow row)
    {
        if (format.Radix is 2 || (format.Radix is 16 && row.Cells is [_]) || BitText.Bytes(row, format.Radix) is null)
        {
            return false;
        }

        var strings = Array.ConvertAll(row.Cells, cell => BitText.BitsOf(cell, row.Dialect));
        if (format.Radix is not null || strings.Contains(null))
        {
            return true;
        }

        var isPairs = strings.Length > 1 && strings.All(text => text is { Length: 2 });
        return isPairs && (code.K % 8 == 0 || 2 * strings.Length != lengths.Usual);
    }

    private string RadixHint(TextRow row)
    {
        if (format.Radix is not null || BitText.Hex(row) is null)
        {
            return "";
        }

        var mayBeBytes = (code.IsWrittenInBytes && !code.HasSetLength) || row.Cells.Length == BytesInAWord;
        if (mayBeBytes && row.Cells.Length > 1 && BitText.Bytes(row, 10) is not null)
        {
            return "; for bytes in decimal, add --radix 10";
        }

        return code.HasSetLength ? $", or {(lengths.Usual + 3) / 4} hex digits" : "; for hex, add --radix 16";
    }

    private Word Checked(Row parsed, TextRow row)
    {
        var length = parsed.Symbols.Length;
        var fitting = lengths.CodeFor(length)
            ?? throw source.Error(row.Line, lengths.Objection(length) + LengthHint(length, row));
        return lengths.Kind == WordKind.Message && parsed.Erasures is not []
            ? throw source.Error(row.Line, "a message has no erasures; remove the ?")
            : new(fitting, $"line {row.Line}", parsed.Symbols, parsed.Erasures);
    }

    private string LengthHint(int length, TextRow row)
    {
        if (code.AlphabetSize == 2 && format.Radix is null && IsWordInHex(row))
        {
            return "; if it is hex, add --radix 16";
        }

        var mayRunOn = isFirst && code.HasSetLength && length != code.K && length != code.N && row.Dialect.Image is null;
        return mayRunOn ? "; if words do not end with the lines, add --flat" : "";
    }
}
