using System.Globalization;
using System.Numerics;

namespace HwCodec.Codes.Naming;

/// <summary>Whole numbers in decimal, or after 0x, 0o or 0b.</summary>
internal static class NumberText
{
    public const int MaxDigits = 20_000;

    /// <summary>Reads normalized text; null if it is no number.</summary>
    public static BigInteger? Parse(string text, int defaultRadix = 10)
    {
        var unsigned = text.StartsWith('-') ? text[1..] : text;
        var (radix, digits) = unsigned switch
        {
            ['0', 'x', .. var rest] => (16, rest),
            ['0', 'o', .. var rest] => (8, rest),
            ['0', 'b', .. var rest] when defaultRadix != 16 => (2, rest),
            _ => (defaultRadix, unsigned),
        };
        if (digits.Length is 0 or > MaxDigits || digits.Any(c => Digit(c) >= radix))
        {
            return null;
        }

        var value = digits.Aggregate(BigInteger.Zero, (sum, c) => (sum * radix) + Digit(c));
        return text.StartsWith('-') ? -value : value;
    }

    /// <summary>Reads an entry of a table: decimal, hex after 0x, or as NumPy saves it; null if it is no whole number.</summary>
    public static int? Count(ReadOnlySpan<char> text)
    {
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var isHex = text is ['0', 'x' or 'X', ..];

        // 1.000 is a thousand to some spreadsheets, so only 1., 1.0 and a number with an exponent may have a point.
        var style = isHex ? NumberStyles.AllowHexSpecifier
            : text is [.., '.'] or [.., '.', '0'] || text.ContainsAny('e', 'E') ? Unsigned
            : NumberStyles.None;
        return int.TryParse(isHex ? text[2..] : text, style, CultureInfo.InvariantCulture, out var value) && value >= 0
            ? value
            : null;
    }

    public static string Hex(BigInteger value) => value.IsZero ? "0x0" : "0x" + $"{value:x}".TrimStart('0');

    /// <summary>The value of a hex digit in either case; 16 for any other character.</summary>
    public static int Digit(char c) => char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | 0x20) - 'a' + 10 : 16;
}
