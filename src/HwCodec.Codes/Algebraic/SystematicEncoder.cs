using HwCodec.Algebra;

namespace HwCodec.Codes.Algebraic;

/// <summary>Encoding by long division, for any cyclic or shortened cyclic code.</summary>
internal static class SystematicEncoder
{
    /// <summary>The message and then the parity that makes it a multiple of the monic generator, highest degree first.</summary>
    public static int[] Encode(Polynomial generator, ReadOnlySpan<int> message)
    {
        int[] taps = [.. generator.Coefficients.Reverse().Skip(1)], word = new int[message.Length + taps.Length];
        var field = generator.Field;
        for (var i = 0; i < message.Length; i++)
        {
            field.AddScaled(word.AsSpan(i + 1), taps, field.Subtract(message[i], word[i]));
        }

        message.CopyTo(word);
        return word;
    }
}
