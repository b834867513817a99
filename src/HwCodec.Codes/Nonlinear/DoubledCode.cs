using System.Numerics;
using HwCodec.Codes.Rings;

namespace HwCodec.Codes.Nonlinear;

/// <summary>
/// The words (u, u+v), where v is a word of a binary code that corrects one error. For Sloane and Whitehead, u has even weight.
/// Vasil'ev leaves u free and appends a bit: its parity, inverted unless v is 0. The message is u's free bits, then v's message.
/// </summary>
internal sealed class DoubledCode(string spec, Code inner, bool isVasilev) : Code
{
    public override string Spec => spec;

    public Code Inner => inner;

    public bool IsVasilev => isVasilev;

    public int FreeBits => isVasilev ? inner.N : inner.N - 1;

    public override int N => (2 * inner.N) + (isVasilev ? 1 : 0);

    public override int K => FreeBits + inner.K;

    public override int AlphabetSize => 2;

    public override Distance Distance => new(3, IsExact: true);

    public override IReadOnlyList<CodeFact> Facts => (int)BigInteger.TrailingZeroCount(WordCount) is var twos && twos < 40
        ? [new("words", (long)WordCount)]
        : [new("words", $"{WordCount >> twos}·2^{twos}")];

    internal override int BoundedDistanceWords => inner.BoundedDistanceWords;

    internal override bool IsStrict => true;

    internal override BigInteger WordCount => inner.WordCount << FreeBits;

    internal override IEnumerable<int[]> ListedWords =>
        Analysis.Searches.ListedWords.WordsOf(inner).SelectMany(v => WordLists.All(FreeBits, 2).Select(free => Join(free, v)));

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return Join([.. message[..FreeBits]], inner.Encode(message[FreeBits..]));
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return Lee.AroundErasures([.. received], [.. erasures], 2, 3, Nearest) is { } codeword
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    public override int[] MessageOf(ReadOnlySpan<int> word) => [.. word[..FreeBits], .. inner.MessageOf(SumOfHalves([.. word]))];

    private int[] Join(int[] free, int[] v)
    {
        var u = isVasilev ? free : WordLists.Extended(free);
        return [.. u, .. WordLists.Xor(u, v), .. isVasilev ? new[] { (u.Sum() + v.Max()) % 2 } : []];
    }

    private int[] SumOfHalves(int[] word) => WordLists.Xor(word[..inner.N], word[inner.N..]);

    /// <summary>With one error, one of the halves is right.</summary>
    private int[]? Nearest(int[] word) => inner.Decode(SumOfHalves(word)) is { Status: not DecodeStatus.Failed, Codeword: var v }
        ? new[] { word, WordLists.Xor(word[inner.N..], v) }.Select(u => Join(u[..FreeBits], v))
            .FirstOrDefault(near => Lee.Between(near, word, 2) <= 1)
        : null;
}
