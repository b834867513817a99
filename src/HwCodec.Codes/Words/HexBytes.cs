using System.Text.RegularExpressions;

namespace HwCodec.Codes.Words;

/// <summary>A binary word that is written as hex bytes, such as 31 32 33 or 313233.</summary>
internal static partial class HexBytes
{
    /// <summary>
    /// Whether a line is bytes that would not pass for a string of bits: 01 10 is two bytes, and 0110 four bits.
    /// </summary>
    public static bool AreMeant(string line) => Bytes().IsMatch(line) && !Bits().IsMatch(line);

    public static byte[]? Parse(string line) => Bytes().IsMatch(line) ? Convert.FromHexString(Filler().Replace(line, "")) : null;

    [GeneratedRegex(@"^(?>[\s,]*(?:0[xX])?[0-9a-fA-F]{2})+[\s,]*$")]
    private static partial Regex Bytes();

    [GeneratedRegex(@"^\s*(0[bB][01]+|[01]+|[01\s,]*[01]{3}[01\s,]*)\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex Bits();

    [GeneratedRegex(@"[\s,]|0[xX]")]
    private static partial Regex Filler();
}
