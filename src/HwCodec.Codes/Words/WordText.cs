using System.Globalization;
using System.Numerics;
using System.Text;

namespace HwCodec.Codes.Words;

/// <summary>Writes a word as a line of a word file.</summary>
internal static class WordText
{
    private const string HexDigits = "0123456789abcdef";

    /// <summary>Digits in the largest symbol.</summary>
    public static int Digits(int alphabetSize, int radix = 16) => radix == 10
        ? (alphabetSize - 1).ToString(CultureInfo.InvariantCulture).Length
        : (BitOperations.Log2((uint)alphabetSize - 1) / BitOperations.Log2((uint)radix)) + 1;

    /// <summary>Bits run together. Other symbols are hex of one width, with spaces between. An erased one gains a ?.</summary>
    public static string Format(ReadOnlySpan<int> symbols, int alphabetSize, ReadOnlySpan<int> erasures = default)
    {
        var digits = Digits(alphabetSize);
        var text = new StringBuilder(symbols.Length * (digits + 1));
        for (var i = 0; i < symbols.Length; i++)
        {
            if (i > 0 && alphabetSize > 2)
            {
                text.Append(' ');
            }

            for (var digit = digits - 1; digit >= 0; digit--)
            {
                text.Append(HexDigits[(symbols[i] >> (4 * digit)) & 15]);
            }

            if (erasures.Contains(i))
            {
                text.Append('?');
            }
        }

        return text.ToString();
    }

    /// <summary>Symbols with spaces between, in radix 2, 10 or 16. Only decimal has no leading zeros.</summary>
    public static string InRadix(int[] symbols, int alphabetSize, int radix) => radix switch
    {
        16 => Format(symbols, alphabetSize),
        10 => string.Join(' ', symbols),
        _ => string.Join(' ', symbols.Select(symbol => Convert.ToString(symbol, 2).PadLeft(Digits(alphabetSize, 2), '0'))),
    };

    /// <summary>A binary word as one hex number, with its first bit highest.</summary>
    public static string AsNumber(int[] bits)
    {
        int[] padded = [.. new int[-bits.Length & 3], .. bits];
        return string.Concat(padded.Chunk(4).Select(digit => HexDigits[digit.Aggregate((value, bit) => (2 * value) + bit)]));
    }
}
