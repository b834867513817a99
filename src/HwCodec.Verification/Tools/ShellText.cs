namespace HwCodec.Verification.Tools;

/// <summary>Words as a POSIX shell must be given them, so that it takes each as text.</summary>
internal static class ShellText
{
    public static string Join(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    private static string Quote(string word) =>
        word is not "" && word.All(letter => char.IsAsciiLetterOrDigit(letter) || ":,=/.+-_".Contains(letter))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
