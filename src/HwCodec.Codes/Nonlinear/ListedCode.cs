using System.Numerics;
using HwCodec.Codes.Analysis;

namespace HwCodec.Codes.Nonlinear;

/// <summary>
/// A code that is a list of words. A message is a number, highest digit first, and stands for the word at that place. Words
/// past the last whole power of q are spare: they count in an analysis, but carry no message, and nothing decodes to them.
/// </summary>
internal sealed class ListedCode : Code
{
    public const int MostWords = 1 << 14;
    public const int MostSymbols = 1 << 22;

    private readonly Lazy<Distance> distance;
    private readonly Dictionary<string, int> places = [];

    /// <exception cref="InputException">A word repeats, or there are too few or too many.</exception>
    public ListedCode(string spec, IEnumerable<int[]> words, int q = 2)
    {
        (Spec, AlphabetSize, Words) = (spec, q, Limited(words));
        foreach (var (place, word) in Words.Index())
        {
            if (!places.TryAdd(WordLists.Key(word), place))
            {
                throw new InputException($"words {places[WordLists.Key(word)] + 1} and {place + 1} of the code are the same");
            }
        }

        K = Words.Length >= q
            ? Enumerable.Range(1, 30).TakeWhile(k => BigInteger.Pow(q, k) <= Words.Length).Last()
            : throw new InputException($"the code has fewer than {q} words, so it carries no message symbol");
        MessageCount = (int)BigInteger.Pow(q, K);
        distance = new(() => new(CodeAnalysis.OfWords(Words, q).MinimumDistance().Value, IsExact: true));
    }

    public override string Spec { get; }

    public int[][] Words { get; }

    public int MessageCount { get; }

    public override int N => Words[0].Length;

    public override int K { get; }

    public override int AlphabetSize { get; }

    public override Distance Distance => distance.Value;

    /// <summary>Whether each word in use starts with its message.</summary>
    public bool IsSystematic =>
        Enumerable.Range(0, MessageCount).All(place => Words[place].AsSpan().StartsWith(MessageAt(place)));

    public override IReadOnlyList<CodeFact> Facts =>
        [new("words", Words.Length), .. CodeFact.IfAbove(0, "spare_words", Words.Length - MessageCount)];

    internal override int BoundedDistanceWords => MessageCount == Words.Length ? 1 : 0;

    internal override bool IsStrict => true;

    internal override BigInteger WordCount => Words.Length;

    internal override IEnumerable<int[]> ListedWords => Words;

    /// <summary>
    /// The code of a set of words, in ascending order. If their first K symbols take every value, the first word with each
    /// value goes to the front, so that the code is systematic.
    /// </summary>
    public static ListedCode OfSet(string spec, IEnumerable<int[]> words, int q = 2)
    {
        var ascending = Limited(words.DistinctBy(WordLists.Key)).OrderBy(WordLists.Key, StringComparer.Ordinal);
        var sorted = new ListedCode(spec, ascending, q);
        int[][] firsts = [.. sorted.Words.DistinctBy(word => WordLists.Key(word[..sorted.K]))];
        return firsts.Length == sorted.MessageCount ? new(spec, firsts.Union(sorted.Words), q) : sorted;
    }

    public int[] MessageAt(int place) =>
        [.. Enumerable.Range(1, K).Select(digit => place / (int)Math.Pow(AlphabetSize, K - digit) % AlphabetSize)];

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return [.. Words[message.ToArray().Aggregate((place, digit) => (place * AlphabetSize) + digit)]];
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] known = [.. Enumerable.Range(0, N).Except(erasures.ToArray())];
        for (var place = 0; place < MessageCount; place++)
        {
            var slack = Distance.Value - 1 - erasures.Length;
            for (var i = 0; i < known.Length && slack >= 0; i++)
            {
                slack -= Words[place][known[i]] == received[known[i]] ? 0 : 2;
            }

            if (slack >= 0)
            {
                return DecodeResult.Success(received, [.. Words[place]], MessageAt(place));
            }
        }

        return DecodeResult.Failure(received, MessageOf(received));
    }

    /// <summary>The message of a word in use; of any other, its first K symbols.</summary>
    public override int[] MessageOf(ReadOnlySpan<int> word) =>
        places.TryGetValue(WordLists.Key([.. word]), out var place) && place < MessageCount ? MessageAt(place) : [.. word[..K]];

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        base.DirectedWords(random, withErasures)
            .Concat(Words.Skip(MessageCount).Take(2).Select(word => new TestWord("a spare word", new int[K], [.. word], [])));

    private static int[][] Limited(IEnumerable<int[]> words) =>
    [
        .. words.Select((word, place) => place < MostWords && (place + 1L) * word.Length <= MostSymbols
            ? word
            : throw new InputException($"a listed code has at most {MostWords} words, and {MostSymbols} symbols in all")),
    ];
}
