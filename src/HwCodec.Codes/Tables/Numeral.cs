using System.Globalization;
using System.Text.RegularExpressions;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Tables;

/// <summary>A cell as a whole number: 2a, 0x2a, 0b101, 8'h2a or 42.0, perhaps with a ?.</summary>
internal readonly ref partial struct Numeral
{
    /// <summary>The digits alone. They need not be valid ones.</summary>
    public ReadOnlySpan<char> Digits { get; private init; }

    /// <summary>The radix, where the cell or its file states one.</summary>
    public int? Radix { get; private init; }

    /// <summary>The number of bits, where the cell or its file states one.</summary>
    public int? Width { get; private init; }

    public bool IsErased { get; private init; }

    /// <param name="cell">The cell.</param>
    /// <param name="dialect">What its file says.</param>
    /// <param name="mayBeHex">Whether 0b1 is three hex digits, unless the file says that its numbers are not hex.</param>
    public static Numeral Of(Cell cell, Dialect dialect, bool mayBeHex)
    {
        var isErased = cell.Text is [.., '?'];
        var text = isErased ? cell.Text[..^1] : cell.Text;
        var plain = new Numeral { Digits = text, Radix = dialect.Radix, Width = dialect.Width, IsErased = isErased };
        if (text.Length < 2)
        {
            return plain;
        }

        if (text.ContainsAny('\'', '_', '.') || text.Contains('+'))
        {
            return plain.Punctuated();
        }

        if (dialect.IsC && text.TrimEnd("uUlL") is [_, ..] bare)
        {
            text = bare;
        }

        var bIsDigit = dialect.Radix is { } stated ? stated == 16 : mayBeHex;
        return text switch
        {
            ['0', 'x' or 'X', _, ..] => plain with { Digits = text[2..], Radix = 16 },
            ['0', 'b' or 'B', _, ..] when !bIsDigit => plain with { Digits = text[2..], Radix = 2 },
            ['0', _, ..] when dialect.IsC => plain with { Digits = text, Radix = 8 },
            _ => plain with { Digits = text },
        };
    }

    /// <summary>The value of digits; null if one of them is none, or if it is not below the limit.</summary>
    public static int? ValueOf(ReadOnlySpan<char> digits, int radix, int limit)
    {
        var value = 0L;
        foreach (var character in digits)
        {
            var digit = NumberText.Digit(character);
            value = (radix * value) + digit;
            if (digit >= radix || value >= limit)
            {
                return null;
            }
        }

        return (int)value;
    }

    /// <summary>The value, read in the given radix unless it states its own. It must also fit its width.</summary>
    public int? Value(int usualRadix, int limit) =>
        ValueOf(Digits, Radix ?? usualRadix, Width < 31 ? Math.Min(limit, 1 << Width.Value) : limit);

    private Numeral Punctuated()
    {
        if (Digits.Contains('\'') && Sized().Match(Digits.ToString()) is { Success: true } sized)
        {
            return this with
            {
                Digits = sized.Groups["digits"].Value.Replace("_", ""),
                Radix = char.ToLowerInvariant(sized.Groups["base"].Value[0]) switch { 'b' => 2, 'o' => 8, 'd' => 10, _ => 16 },
                Width = int.Parse(sized.Groups["width"].Value, CultureInfo.InvariantCulture),
            };
        }

        // NumPy writes 12 as 12. or as 1.200000000000000000e+01, and a spreadsheet as 1.2E+01.
        if (Float().IsMatch(Digits) && double.Parse(Digits, CultureInfo.InvariantCulture) is < 1e9 and var value
            && double.IsInteger(value))
        {
            return this with { Digits = value.ToString("0", CultureInfo.InvariantCulture), Radix = 10 };
        }

        if (Grouped().IsMatch(Digits))
        {
            var digits = Digits.ToString().Replace("_", "");
            return digits is ['0', 'x' or 'X', _, ..]
                ? this with { Digits = digits.AsSpan(2), Radix = 16 }
                : this with { Digits = digits };
        }

        return this;
    }

    [GeneratedRegex("^(?<width>[1-9][0-9]{0,6})'s?(?<base>[bodh])(?<digits>[0-9a-f][0-9a-f_]*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Sized();

    [GeneratedRegex(@"^[0-9]{1,9}(\.0{0,30}|(\.[0-9]{0,30})?[eE]\+[0-9]{1,2})$")]
    private static partial Regex Float();

    [GeneratedRegex("^(0x)?(?>[0-9a-f]+)(_(?>[0-9a-f]+))+$", RegexOptions.IgnoreCase)]
    private static partial Regex Grouped();
}
