using HwCodec.Codes;
using HwCodec.Codes.Convolutional;

namespace HwCodec.Tests.Convolutional;

/// <summary>Codes, words and noise for the tests of convolutional codes.</summary>
internal static class Conv
{
    public static ConvolutionalCode Parse(string spec) => (ConvolutionalCode)CodeCatalog.Parse(spec);

    public static int[] Bits(string text) => [.. text.Where(digit => digit != ' ').Select(digit => digit - '0')];

    public static string Text(IEnumerable<int> bits) => string.Concat(bits);

    public static int[] RandomWord(Random random, int length, int values = 2) =>
        [.. Enumerable.Range(0, length).Select(_ => random.Next(values))];

    public static int Differences(IEnumerable<int> a, IEnumerable<int> b) => a.Zip(b).Count(pair => pair.First != pair.Second);

    /// <summary>Every message of a short frame.</summary>
    public static IEnumerable<int[]> Messages(Code code) => Enumerable.Range(0, code.K).Aggregate<int, IEnumerable<int[]>>(
        [[]], (shorter, _) =>
            shorter.SelectMany(start => Enumerable.Range(0, code.AlphabetSize).Select(symbol => (int[])[.. start, symbol])));

    /// <summary>A codeword of rate 1/2 as -1 and +1, with Gaussian noise.</summary>
    public static double[] ThroughNoise(int[] codeword, double ebN0, Random random)
    {
        var sigma = Math.Pow(10, -ebN0 / 20);
        return Array.ConvertAll(codeword, bit =>
            (2 * bit) - 1
                + (sigma * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble())));
    }

    /// <summary>Offset binary, in even steps from -2 to 2.</summary>
    public static int[] Quantized(double[] samples, int bits) =>
        Array.ConvertAll(samples, sample => Math.Clamp((int)Math.Floor((sample + 2) * (1 << bits) / 4), 0, (1 << bits) - 1));
}
