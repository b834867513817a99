using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.CheckDigits;
using HwCodec.Codes.Constructions;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Rings;

namespace HwCodec.Codes.Nonlinear;

/// <summary>The constructions that need no linearity, word by word. Symbols add modulo q.</summary>
internal static class ListedConstructions
{
    public static bool Suit(Parts parts) =>
        parts.Codes.Any(code => code is ListedCode or DoubledCode or GrayImage or RingCode or CheckDigitCode);

    public static Code Extend(Parts parts) =>
        InOrder(parts, Lists(parts)[0].Select(word => WordLists.Extended(word, parts.Codes[0].AlphabetSize)));

    public static Code Puncture(Parts parts) =>
        InOrder(parts, Lists(parts)[0].Punctured(parts.Positions(fromEnd: true)).DistinctBy(WordLists.Key));

    public static Code Shorten(Parts parts) => Sorted(parts, Lists(parts)[0].Shortened(parts.Positions(fromEnd: false)));

    public static Code Juxtapose(Parts parts) =>
        InOrder(parts, Lists(parts).Aggregate((left, right) => left.Zip(right, int[] (u, v) => [.. u, .. v])));

    public static Code DirectSum(Parts parts) =>
        Sorted(parts, Lists(parts).Aggregate((left, right) => left.SelectMany(u => right.Select(int[] (v) => [.. u, .. v]))));

    public static Code Plotkin(Parts parts)
    {
        var (lists, q, n) = (Lists(parts), parts.Codes[0].AlphabetSize, parts.CommonLength());
        int[] Joined(int[] u, int[] v) => [.. u, .. Enumerable.Range(0, n).Select(i => (u[i] + v[i]) % q)];
        return Sorted(parts, lists[0].SelectMany(_ => lists[1], Joined));
    }

    private static ListedCode InOrder(Parts parts, IEnumerable<int[]> words) =>
        new(parts.Spec, words, parts.Codes[0].AlphabetSize);

    private static ListedCode Sorted(Parts parts, IEnumerable<int[]> words) =>
        ListedCode.OfSet(parts.Spec, words, parts.Codes[0].AlphabetSize);

    /// <summary>The words of each part in the order of their messages, and then any spare ones.</summary>
    private static IEnumerable<int[]>[] Lists(Parts parts) => Array.ConvertAll<Code, IEnumerable<int[]>>(parts.Codes, code =>
    {
        var objection = code.AlphabetSize != parts.Codes[0].AlphabetSize ? "has another alphabet than the first code"
            : code is LinearBlockCode { SymbolField.Degree: > 1 } ? "is over a field whose symbols do not add modulo q"
            : !code.HasSetLength || code.SoftBits > 0 ? "has no set length, or takes soft input"
            : code.WordCount > ListedCode.MostWords || code.WordCount * code.N > ListedCode.MostSymbols
                ? $"is too large to list: the limit is {ListedCode.MostWords} words, and {ListedCode.MostSymbols} symbols in all"
            : null;
        return objection is not null ? throw parts.Arguments.Error($"{code.ShortName} {objection}")
            : WordLists.All(code.K, code.AlphabetSize).Select(message => code.Encode(message))
                .UnionBy(ListedWords.WordsOf(code).Select(word => word.ToArray()), WordLists.Key)
                .ToArray();
    });
}
