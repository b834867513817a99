using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>Watches a file that is read as hex only because nobody said otherwise, and speaks up if it looks like none.</summary>
/// <param name="source">The file.</param>
/// <param name="symbolBits">Bits in a symbol.</param>
/// <param name="option">What the user types before a radix: "--radix " or "radix=".</param>
internal sealed class RadixDoubt(TextSource source, int symbolBits, string option)
{
    // So many numbers of two digits without one letter are no chance, and a pipe may never end.
    private const int EnoughNumbers = 256;

    private bool isSurelyHex;
    private int doubtful;
    private int likeBinary;
    private long firstLine;

    /// <summary>What to add to the refusal of a number.</summary>
    public string HintFor(ReadOnlySpan<char> digits, int limit)
    {
        var radix = digits.Length == symbolBits && Numeral.ValueOf(digits, 2, limit) is not null ? 2 : 10;
        return isSurelyHex || Numeral.ValueOf(digits, radix, limit) is null ? "" : $"; {Remedy(radix)}";
    }

    /// <summary>Looks at a valid number.</summary>
    public void See(Numeral numeral, long line)
    {
        var digits = numeral.Digits;
        isSurelyHex |= numeral.Radix == 16;
        if (isSurelyHex || numeral.Radix is not null || digits.IsEmpty)
        {
            return;
        }

        var isLikeBinary = digits.Length == symbolBits && symbolBits > 2 && !digits.ContainsAnyExcept("01");
        isSurelyHex = !isLikeBinary && (digits is ['0', _, ..] || digits.ContainsAnyExceptInRange('0', '9'));
        if (digits.TrimStart('0').Length > 1)
        {
            firstLine = doubtful++ == 0 ? line : firstLine;
            likeBinary += isLikeBinary ? 1 : 0;
        }
    }

    public void EndRow(TextRow row)
    {
        if ((row.Dialect.IsPasted || row.Dialect.IsDisplayed) && doubtful > 0 && !isSurelyHex)
        {
            var where = row.Dialect.IsPasted ? " in brackets" : "";
            throw source.Error(row.Line, $"these numbers{where} could be decimal; say {option}10 or {option}16");
        }

        if (doubtful >= EnoughNumbers)
        {
            Finish();
        }
    }

    public void Finish()
    {
        if (doubtful > 0 && !isSurelyHex)
        {
            source.Note(firstLine, $"the numbers are read as hex, but have no letter; {Remedy(likeBinary == doubtful ? 2 : 10)}");
            isSurelyHex = true;
        }
    }

    private string Remedy(int radix) => $"if they are {(radix == 2 ? "binary" : "decimal")}, add {option}{radix}";
}
