using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Nonlinear;

/// <summary>The small steps from which lists of words are made.</summary>
internal static class WordLists
{
    /// <summary>A word as text that sorts as the word does.</summary>
    public static string Key(int[] word) => new([.. word.Select(symbol => (char)symbol)]);

    public static int[] Digits(string text) => [.. text.Select(digit => digit - '0')];

    /// <summary>The n bits of a number, lowest first.</summary>
    public static int[] Bits(long value, int n) => [.. Enumerable.Range(0, n).Select(i => (int)(value >> i) & 1)];

    public static int[] Xor(int[] a, int[] b) => [.. a.Zip(b, (x, y) => x ^ y)];

    /// <summary>With a last symbol that makes the sum 0 modulo q.</summary>
    public static int[] Extended(int[] word, int q = 2) => [.. word, NumberTheory.Mod(-word.Sum(), q)];

    public static IEnumerable<int[]> Rotations(int[] word) =>
        word.Select(int[] (_, shift) => [.. word[shift..], .. word[..shift]]);

    /// <summary>The binary words and their complements.</summary>
    public static IEnumerable<int[]> WithComplements(this IEnumerable<int[]> words) =>
        words.SelectMany(word => new[] { word, [.. word.Select(bit => 1 - bit)] });

    public static IEnumerable<int[]> Punctured(this IEnumerable<int[]> words, params int[] positions) =>
        words.Select(word => word.Where((_, position) => !positions.Contains(position)).ToArray());

    /// <summary>The words that are 0 at the positions, without them.</summary>
    public static IEnumerable<int[]> Shortened(this IEnumerable<int[]> words, params int[] positions) =>
        words.Where(word => positions.All(position => word[position] == 0)).Punctured(positions);

    /// <summary>Every word of that length, in ascending order.</summary>
    public static IEnumerable<int[]> All(int length, int q) =>
        length == 0 ? [[]] : All(length - 1, q).SelectMany(_ => Enumerable.Range(0, q), int[] (head, last) => [.. head, last]);

    public static IEnumerable<int[]> Spanned(Matrix generator) => Enumeration.Codewords(generator).Select(word => word.ToArray());
}
