namespace HwCodec.Tests.Support;

/// <summary>Makes typing errors, to fuzz parsers.</summary>
internal static class Mangler
{
    /// <summary>The text with one to three characters dropped, added or changed.</summary>
    public static string Mangle(string text, string alphabet, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && text != ""; edits--)
        {
            var at = random.Next(text.Length);
            text = text.Remove(at, random.Next(2)).Insert(
                at, random.Next(3) == 0 ? "" : $"{alphabet[random.Next(alphabet.Length)]}");
        }

        return text;
    }
}
