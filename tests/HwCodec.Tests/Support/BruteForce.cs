using HwCodec.Codes;

namespace HwCodec.Tests.Support;

/// <summary>Strict decoding by its definition, for a code with few codewords.</summary>
internal sealed class BruteForce(Code code)
{
    private readonly (int[] Message, int[] Codeword)[] pairs =
        [.. AllWords(code.K, code.AlphabetSize).Select(message => (message, code.Encode(message)))];

    /// <summary>The least distance between the first codeword and another.</summary>
    public int Distance => pairs.Skip(1).Min(pair => Differences(pair.Codeword, pairs[0].Codeword).Length);

    public static IEnumerable<int[]> AllWords(int length, int alphabetSize) => length == 0
        ? [[]]
        : AllWords(length - 1, alphabetSize)
            .SelectMany(head => Enumerable.Range(0, alphabetSize).Select(int[] (last) => [.. head, last]));

    /// <summary>
    /// Fails unless the code's decoder gives the codeword with 2·errors + erasures below d, or fails if there is none.
    /// </summary>
    public void Check(int[] received, params int[] erasures)
    {
        var budget = code.Distance.Value - 1 - erasures.Length;
        var near = pairs.Where(pair => IsWithin(pair.Codeword, received, erasures, budget)).ToList();
        var result = code.Decode(received, erasures);
        if (near is [])
        {
            Assert.Equal((DecodeStatus.Failed, 0), (result.Status, result.Corrected));
            Assert.Equal(received, result.Codeword);
            return;
        }

        var (message, codeword) = Assert.Single(near);
        Assert.Equal(codeword, result.Codeword);
        Assert.Equal(message, result.Message);
        Assert.Equal(Differences(codeword, received), result.Positions);
        Assert.Equal(codeword.SequenceEqual(received) ? DecodeStatus.Ok : DecodeStatus.Corrected, result.Status);
    }

    /// <summary>Checks random words near the decoder's limit, and the code's directed words.</summary>
    public void CheckSamples(int count)
    {
        var random = new Random(count);
        var maker = new TestWordMaker(code, random);
        var samples = Enumerable.Range(0, count).Select(i => maker.Damaged(
            "", maker.Positions(random.Next(code.T + 3)), maker.Positions(i % 2 * random.Next(code.Distance.Value + 1))));
        foreach (var word in samples.Concat(code.DirectedWords(random, withErasures: true)))
        {
            Check(word.Received, word.Erasures);
        }
    }

    private static int[] Differences(int[] a, int[] b) => [.. Enumerable.Range(0, a.Length).Where(i => a[i] != b[i])];

    private static bool IsWithin(int[] codeword, int[] received, int[] erasures, int budget)
    {
        for (var i = 0; i < codeword.Length && budget >= 0; i++)
        {
            budget -= codeword[i] == received[i] || erasures.Contains(i) ? 0 : 2;
        }

        return budget >= 0;
    }
}
