using System.Numerics;
using System.Text;

namespace HwCodec.Codes.Words;

/// <summary>Writes a word as a line of a word file.</summary>
internal static class WordText
{
    /// <summary>Hex digits in a symbol.</summary>
    public static int Digits(int alphabetSize) => (BitOperations.Log2((uint)alphabetSize - 1) / 4) + 1;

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
                text.Append("0123456789abcdef"[(symbols[i] >> (4 * digit)) & 15]);
            }

            if (erasures.Contains(i))
            {
                text.Append('?');
            }
        }

        return text.ToString();
    }
}
