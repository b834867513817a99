using System.Text.RegularExpressions;

namespace HwCodec.Codes.Words;

/// <summary>A binary word that is written as hex bytes, such as 31 32 33 or 313233.</summary>
internal static partial class HexBytes
{
    public const int MaxCount = WordReader.MaxRawFrame / 8;

    private const string Gap = @"[\s,;""'\u200b]";

    /// <summary>Whether a line is bytes that would not pass for bits: 01 10 is two bytes, and 0110 four bits.</summary>
    public static bool AreMeant(string line) => Parse(line) is [_, ..] && !Bits().IsMatch(line);

    /// <summary>The bytes, which an empty line has none of; null if the line holds anything else.</summary>
    public static byte[]? Parse(string line) => Bytes().IsMatch(line) ? Convert.FromHexString(Filler().Replace(line, "")) : null;

    [GeneratedRegex($"^(?>(?>{Gap}*(?:0[xX])?[0-9a-fA-F]{{2}})*){Gap}*$")]
    private static partial Regex Bytes();

    [GeneratedRegex($"^{Gap}*(0[bB][01]+|[01]+|([01]|{Gap})*[01]{{3}}([01]|{Gap})*){Gap}*$", RegexOptions.NonBacktracking)]
    private static partial Regex Bits();

    [GeneratedRegex($"{Gap}|0[xX]")]
    private static partial Regex Filler();
}
