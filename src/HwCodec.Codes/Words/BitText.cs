using System.Buffers;
using System.Numerics;
using System.Text;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Tables;

namespace HwCodec.Codes.Words;

/// <summary>The three ways to write a binary word: as bits, as one number, and as bytes. Null means another way.</summary>
internal static class BitText
{
    public const string Rule = "a binary word is a string of 0 and 1";

    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>Strings of 0 and 1, with or without gaps. A ? erases the bit before it, or stands for an erased 0.</summary>
    public static Row? Bits(TextSource source, TextRow row)
    {
        List<int> bits = new(row.Cells.Length);
        List<int> erasures = [];
        foreach (var cell in row.Cells)
        {
            // Most files are nothing but these.
            if (row.Dialect is { Radix: null, Width: null } && IsPlain(cell))
            {
                foreach (var bit in cell.Text)
                {
                    bits.Add(bit - '0');
                }
            }
            else if (BitsOf(cell, row.Dialect) is { } text)
            {
                Append(text, bits, erasures);
            }
            else
            {
                return null;
            }

            if (bits.Count > CodeArguments.MaxFrameLength)
            {
                throw source.Error(cell.Line, $"a row has at most {CodeArguments.MaxFrameLength} symbols");
            }
        }

        return new(row.Line, [.. bits], [.. erasures]);
    }

    /// <summary>Whether <see cref="Bits"/> would take the row.</summary>
    public static bool AreBits(TextRow row) =>
        row.Cells.All(cell => (row.Dialect.Radix is null && IsPlain(cell)) || BitsOf(cell, row.Dialect) is not null);

    /// <summary>The bits of a cell with their ? marks, and without a prefix.</summary>
    public static string? BitsOf(Cell cell, Dialect dialect)
    {
        var numeral = Numeral.Of(cell, dialect, mayBeHex: false);
        var isBits = !numeral.Digits.ContainsAnyExcept("01?")
            && (numeral.Radix is null or 2 || (numeral.Digits.Length == 1 && numeral.Width is null or 1))
            && !(numeral.Digits.Length > numeral.Width || numeral.Width > CodeArguments.MaxFrameLength);
        return isBits ? numeral.Digits.ToString().PadLeft(numeral.Width ?? 0, '0') + (numeral.IsErased ? "?" : "") : null;
    }

    /// <summary>Names the first character that is no bit.</summary>
    public static InputException Refusal(TextSource source, TextRow row, string hint = "")
    {
        var good = row.Cells.Select(cell => BitsOf(cell, row.Dialect)).TakeWhile(text => text is not null).ToList();
        var cell = row.Cells[Math.Min(good.Count, row.Cells.Length - 1)];
        var position = good.Sum(text => text!.Count(char.IsAsciiDigit)) + 1;
        var (shown, offset) = cell.Text is not ['0', 'x' or 'X', ..] && cell.Text.IndexOfAnyExcept("01?") is >= 0 and var bad
            ? (CodeText.Quote(cell.Text.Slice(bad, 1)), bad)
            : (CodeText.Quote(cell.Text), 0);
        return source.Error(cell.Line, $"bit {position + offset} is {shown}; {Rule}{hint}");
    }

    /// <summary>The bits of hex digits, highest first, four a digit or as many as a cell states.</summary>
    public static int[]? Hex(TextRow row)
    {
        var text = new StringBuilder();
        foreach (var cell in row.Cells)
        {
            var numeral = Numeral.Of(cell, row.Dialect, mayBeHex: true);
            if ((numeral.Radix ?? 16) != 16 || Number(numeral, 16) is not { } bits
                || text.Length > CodeArguments.MaxFrameLength)
            {
                return null;
            }

            text.Append(bits);
        }

        return ToBits(text.ToString());
    }

    /// <summary>The bits of a cell in any radix, highest first.</summary>
    public static int[]? Number(Cell cell, Dialect dialect, int usualRadix) =>
        Number(Numeral.Of(cell, dialect, mayBeHex: usualRadix == 16), usualRadix) is { } bits ? ToBits(bits) : null;

    /// <summary>A number's bits in a word of that length; null if it is too large.</summary>
    public static int[]? Fit(int[] number, int length) => number.Length < length ? [.. new int[length - number.Length], .. number]
        : number.AsSpan(..^length).Contains(1) ? null
        : number[^length..];

    /// <summary>Pairs of hex digits, or a byte in each cell that states its radix.</summary>
    public static byte[]? Bytes(TextRow row, int? radix)
    {
        List<byte> bytes = [];
        foreach (var cell in row.Cells)
        {
            var numeral = Numeral.Of(cell, row.Dialect, mayBeHex: radix is null or 16);
            var stated = numeral.Radix ?? (radix == 16 ? null : radix);
            var isPairs = stated is null or 16 && numeral.Digits.Length % 2 == 0 && IsHex(numeral.Digits);
            if (numeral.IsErased || numeral.Width is not (null or 8))
            {
                return null;
            }

            if (isPairs && numeral.Width is null)
            {
                bytes.AddRange(Convert.FromHexString(numeral.Digits));
            }
            else if (stated is not null && numeral.Value(stated.Value, 256) is { } value)
            {
                bytes.Add((byte)value);
            }
            else
            {
                return null;
            }
        }

        return [.. bytes];
    }

    private static bool IsPlain(Cell cell) => cell.Text is ['0' or '1'] || !cell.Text.ContainsAnyExcept('0', '1');

    private static bool IsHex(ReadOnlySpan<char> digits) => !digits.ContainsAnyExcept(HexDigits);

    private static int[] ToBits(string text) => [.. text.Select(bit => bit - '0')];

    private static string? Number(Numeral numeral, int usualRadix)
    {
        var radix = numeral.Radix ?? usualRadix;
        var digits = numeral.Digits.ToString();
        if (numeral.IsErased || Math.Max(digits.Length, numeral.Width ?? 0) > CodeArguments.MaxFrameLength
            || digits.Any(digit => NumberText.Digit(digit) >= radix))
        {
            return null;
        }

        var digitBits = BitOperations.Log2((uint)radix);
        var bits = radix == 10
            ? NumberText.Parse(digits)?.ToString("b", null).TrimStart('0')
            : string.Concat(digits.Select(digit => Convert.ToString(NumberText.Digit(digit), 2).PadLeft(digitBits, '0')));
        return numeral.Width is not { } width ? bits
            : bits?.TrimStart('0') is { } trimmed && trimmed.Length <= width ? trimmed.PadLeft(width, '0')
            : null;
    }

    private static void Append(string text, List<int> bits, List<int> erasures)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var isMarked = text[at] != '?' && text.AsSpan(at + 1) is ['?', ..];
            if (isMarked || text[at] == '?')
            {
                erasures.Add(bits.Count);
            }

            bits.Add(text[at] == '1' ? 1 : 0);
            at += isMarked ? 1 : 0;
        }
    }
}
