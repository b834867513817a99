using HwCodec.Codes;
using HwCodec.Codes.Words;

namespace HwCodec.Verification.Vectors;

/// <summary>Turns a word into what its decoder takes. For a decoder of hard decisions, that is the word itself.</summary>
internal static class Confidences
{
    /// <summary>The levels that a user's word came with, or else the surest ones.</summary>
    public static int[] Of(Word word) => word.Levels ?? Surest(word.Code, word.Symbols);

    public static int[] Surest(Code code, int[] word) =>
        code.SoftBits == 0 ? word : [.. word.Select(bit => bit * ((1 << code.SoftBits) - 1))];

    public static int[] Any(Code code, int[] word, Random random)
    {
        var half = (1 << code.SoftBits) / 2;
        return code.SoftBits == 0 ? word : [.. word.Select(bit => (bit * half) + random.Next(half))];
    }
}
