using System.Numerics;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>Turns rows into symbols, a cell each. Hex of full width may also be written with no gaps.</summary>
internal sealed class SymbolParser
{
    private readonly TextSource source;
    private readonly int alphabetSize;
    private readonly int? radix;
    private readonly RadixDoubt doubt;

    /// <param name="source">The file.</param>
    /// <param name="alphabetSize">How many values a symbol can take.</param>
    /// <param name="radix">The radix that the user has stated, if any.</param>
    /// <param name="option">What the user types before a radix: "--radix " or "radix=".</param>
    public SymbolParser(TextSource source, int alphabetSize, int? radix, string option)
    {
        this.source = source;
        this.alphabetSize = alphabetSize;
        this.radix = radix;
        doubt = new(source, BitOperations.Log2((uint)alphabetSize - 1) + 1, option);
    }

    /// <summary>What messages call a symbol.</summary>
    public string Noun { get; init; } = "symbol";

    public string Rule => RuleFor(radix ?? 16);

    /// <summary>The symbols of a cell that has several with no gaps; else the cell itself.</summary>
    public Cell[] Split(Cell cell, Dialect dialect)
    {
        var numeral = NumeralOf(cell, dialect);
        var own = numeral.Radix ?? radix ?? 16;
        var width = WordText.Digits(alphabetSize, own);
        var digits = numeral.Digits;

        // Decimal has no usual width, and the symbols in a word of a memory need not start on a digit.
        var hasFullWidth = own is 2 or 16 || (own == 10 && width == 1 && numeral.Radix is null);
        var isAligned = numeral.Width is null || numeral.Width == digits.Length * BitOperations.Log2((uint)own);
        var isDisplayed = dialect.IsDisplayed && radix is null && numeral.Value(10, alphabetSize) is not null;
        var hasSeveral = digits.Length > width && digits.Length % width == 0;
        if (isDisplayed || !hasFullWidth || !isAligned || !hasSeveral || numeral.IsErased)
        {
            return [cell];
        }

        if (digits.Length / width > CodeArguments.MaxFrameLength)
        {
            throw TooLong(cell.Line);
        }

        var prefix = own switch { 16 => "0x", 2 => "0b", _ => "" };
        return [.. digits.ToString().Chunk(width).Select(symbol => new Cell(cell.Line, prefix + new string(symbol)))];
    }

    /// <param name="row">The row.</param>
    /// <param name="mayBeJoined">Whether a lone long number is several symbols.</param>
    public Row Parse(TextRow row, bool mayBeJoined)
    {
        var cells = mayBeJoined && row.Cells is [var only] ? Split(only, row.Dialect) : row.Cells;
        if (cells.Length > CodeArguments.MaxFrameLength)
        {
            throw TooLong(row.Line);
        }

        var stated = radix ?? (row.Dialect.IsDisplayed ? 10 : null);
        var symbols = new int[cells.Length];
        List<int> erasures = [];
        for (var index = 0; index < cells.Length; index++)
        {
            var numeral = NumeralOf(cells[index], row.Dialect);
            symbols[index] = numeral.Value(stated ?? 16, alphabetSize)
                ?? throw Refusal(cells[index], index, numeral, numeral.Radix ?? stated);
            if (numeral.IsErased)
            {
                erasures.Add(index);
            }

            if (stated is null)
            {
                doubt.See(numeral, cells[index].Line);
            }
            else if (radix is null && symbols[index] > 9)
            {
                source.NoteOnce(row.Line, "read as decimal, as MATLAB displays it");
            }
        }

        doubt.EndRow(row);
        return new(row.Line, symbols, [.. erasures]);
    }

    /// <summary>To be called at the end of the file.</summary>
    public void Finish() => doubt.Finish();

    private Numeral NumeralOf(Cell cell, Dialect dialect) => Numeral.Of(cell, dialect, mayBeHex: radix is null or 16);

    private string RuleFor(int own) => own switch
    {
        16 => $"{Noun}s are hex, from 0 to {alphabetSize - 1:x}",
        2 => $"{Noun}s are binary, from 0 to {alphabetSize - 1:b}",
        8 => $"a leading zero is octal in C, and {Noun}s run from 0 to {alphabetSize - 1}",
        _ => $"{Noun}s are decimal, from 0 to {alphabetSize - 1}",
    };

    private InputException Refusal(Cell cell, int index, Numeral numeral, int? stated)
    {
        var hint = stated is null ? doubt.HintFor(numeral.Digits, alphabetSize) : "";
        return source.Error(cell.Line, $"{Noun} {index + 1} is {CodeText.Quote(cell.Text)}; {RuleFor(stated ?? 16)}{hint}");
    }

    private InputException TooLong(long line) => source.Error(line, $"a row has at most {CodeArguments.MaxFrameLength} symbols");
}
