using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>
/// Makes words of hard decisions from a memory image. A value there may be a symbol, a byte or a whole word. The first values
/// tell which, and a note says so.
/// </summary>
internal sealed class ImageWords(TextSource source, WordLengths lengths, WordFormat format, TextWords words)
{
    // A wider decimal number is more likely a part of a word than a word with leading zeros.
    private const int WidestDecimalWord = 32;

    private readonly Code code = lengths.Code;

    private delegate IEnumerable<Cell> Splitter(Cell cell, Dialect dialect);

    /// <param name="sample">The first values.</param>
    /// <param name="rows">All values.</param>
    public IEnumerable<Word> Read(TextRow sample, IEnumerable<TextRow> rows)
    {
        var layout = sample.Dialect.IsDump ? AsBytes() : code.AlphabetSize == 2 ? BinaryLayout(sample) : SymbolLayout(sample);
        source.Note(sample.Cells[0].Line, $"read as {sample.Dialect.Image}, {layout.Meaning}");

        // Where words have no set length, a whole run is one.
        var size = code.HasSetLength || layout.Values == 1 ? layout.Values : TextRow.MaxLength + 1;
        var split = sample.Dialect.IsDump
            ? rows
            : rows.Select(row => row with { Cells = [.. row.Cells.SelectMany(cell => layout.Split(cell, row.Dialect))] });
        foreach (var row in Runs.Cut(split, size))
        {
            if (row.Cells.Length > TextRow.MaxLength)
            {
                throw source.Error(row.Line, $"the whole image is one frame, of at most {TextRow.MaxLength} values");
            }

            if (lengths.IsFixed && row.Cells.Length < size)
            {
                throw source.Error(row.Line, $"the values end after {row.Cells.Length} of the {size} in a {lengths.Noun}");
            }

            yield return layout.Read(row);
        }
    }

    private static Cell[] Whole(Cell cell, Dialect dialect) => [cell];

    private Layout SymbolLayout(TextRow sample)
    {
        var symbolsInAValue = words.Symbols.Split(sample.Cells[0], sample.Dialect).Length;
        if (symbolsInAValue > 1 && symbolsInAValue == lengths.Usual && !format.IsFlat && !FitsSymbols(sample))
        {
            var meaning = $"a {lengths.Noun} a value, with its first symbol highest";
            return new(meaning, 1, Whole, row => words.FromSymbols(row, mayBeJoined: true));
        }

        Splitter split = format.IsFlat ? words.Symbols.Split : Whole;
        return new("a symbol a value", lengths.Usual, split, row => words.FromSymbols(row, mayBeJoined: false));
    }

    /// <summary>A wide memory may hold a symbol in each word.</summary>
    private bool FitsSymbols(TextRow sample) => sample.Cells.Length >= lengths.Usual && sample.Cells.All(cell =>
        Numeral.Of(cell, sample.Dialect, mayBeHex: true).Value(format.Radix ?? 16, code.AlphabetSize) is not null);

    private Layout BinaryLayout(TextRow sample)
    {
        var first = Numeral.Of(sample.Cells[0], sample.Dialect, mayBeHex: true);
        var radix = first.Radix ?? format.Radix;
        var width = first.Width ?? (AreBits(sample, radix) ? 1 : WidthOf(sample, radix ?? 16));
        var holdsAWord = code.HasSetLength && width >= lengths.Usual;
        if (width == 1)
        {
            return new("in bits", lengths.Usual, SplitBits, words.FromBits);
        }

        if (holdsAWord && !format.IsFlat)
        {
            return new($"a {lengths.Noun} a value, with its first bit highest", 1, Whole, ReadNumber);
        }

        return width == 8 || (format.IsFlat && width % 8 == 0)
            ? AsBytes()
            : throw source.Error(sample.Cells[0].Line, $"values of {width} bits are neither bits, bytes nor whole words of "
                + $"{lengths.Usual} bits, so their order is unclear; write one of those");
    }

    private bool AreBits(TextRow sample, int? radix)
    {
        var strings = Array.ConvertAll(sample.Cells, cell => BitText.BitsOf(cell, sample.Dialect));
        if (strings.Contains(null))
        {
            return false;
        }

        var longest = strings.Max(text => text!.Count(char.IsAsciiDigit));
        if (longest <= 1 || radix is not null)
        {
            return longest <= 1 || radix == 2;
        }

        if (longest == 2 && code.IsWrittenInBytes)
        {
            return false;
        }

        var mayBeHex = longest == 2 || (code.HasSetLength && longest == (lengths.Usual + 3) / 4);
        var options = format.IsFlat || sample.Dialect.Image != Runs.Column ? "--radix" : "--flat --radix";
        return mayBeHex && longest != lengths.Usual
            ? throw source.Error(sample.Cells[0].Line, $"these values could be bits or hex; add {options} 2 or {options} 16")
            : true;
    }

    /// <summary>The bits in the widest value. Leading zeros may have been left out.</summary>
    private int WidthOf(TextRow sample, int radix)
    {
        var widest = sample.Cells.Max(cell => BitText.Number(cell, sample.Dialect, radix)?.Length
            ?? throw source.Error(cell.Line, $"{CodeText.Quote(cell.Text)} is no whole number"));
        var statesRadix = Numeral.Of(sample.Cells[0], sample.Dialect, mayBeHex: true).Radix is not null;
        if (widest <= 8 && (statesRadix || radix == 10))
        {
            return 8;
        }

        return radix == 10 && lengths.Usual <= WidestDecimalWord ? Math.Max(widest, lengths.Usual) : widest;
    }

    private Word ReadNumber(TextRow row)
    {
        var number = BitText.Number(row.Cells[0], row.Dialect, format.Radix ?? 16)
            ?? throw source.Error(row.Line, $"{CodeText.Quote(row.Cells[0].Text)} is no whole number of its width");
        return words.FromNumber(number, lengths.Usual, row);
    }

    private Layout AsBytes()
    {
        var meaning = code.AlphabetSize == 2 ? $"in bytes, {words.Packing.Order}" : "in bytes as --raw has them";
        return new(meaning, words.BytesInAWord, SplitBytes, words.FromBytes);
    }

    private IEnumerable<Cell> SplitBytes(Cell cell, Dialect dialect)
    {
        return BitText.Bytes(new([cell], dialect), format.Radix) switch
        {
            [_] => [cell],
            [_, ..] bytes when format.IsFlat => bytes.Select(value => new Cell(cell.Line, $"0x{value:x2}")),
            _ => throw source.Error(cell.Line, $"{CodeText.Quote(cell.Text)} is no byte, as the values before it are"),
        };
    }

    private IEnumerable<Cell> SplitBits(Cell cell, Dialect dialect)
    {
        var row = new TextRow([cell], dialect);
        var bits = BitText.Bits(source, row) ?? throw BitText.Refusal(source, row);
        var erased = bits.Erasures.ToHashSet();
        return bits.Symbols.Select((bit, index) => new Cell(cell.Line, erased.Contains(index) ? $"{bit}?" : $"{bit}"));
    }

    /// <param name="Meaning">What a value is, for the note.</param>
    /// <param name="Values">Those in a word of the usual length, once they are split.</param>
    /// <param name="Split">Parts a cell that has several values.</param>
    /// <param name="Read">Makes a word of its values.</param>
    private sealed record Layout(string Meaning, int Values, Splitter Split, Func<TextRow, Word> Read);
}
