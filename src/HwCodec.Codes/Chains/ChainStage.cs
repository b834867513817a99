namespace HwCodec.Codes.Chains;

/// <summary>One code of a chain.</summary>
/// <param name="Code">The code. One that takes any length has that of the whole frame.</param>
/// <param name="Words">How many of its words make a frame.</param>
public sealed record ChainStage(Code Code, int Words)
{
    /// <summary>The <see cref="Digits"/> that it sends for a frame.</summary>
    internal long SentDigits => (long)Words * Code.N * Digits.Of(Code).Count;

    /// <summary>The stage that takes so many digits; null if they make no whole number of its messages.</summary>
    internal static ChainStage? Taking(Code code, int digits)
    {
        var (symbols, rest) = Math.DivRem(digits, Digits.Of(code).Count);
        return rest != 0 ? null
            : code.HasSetLength ? (symbols % code.K == 0 ? new(code, symbols / code.K) : null)
            : code.ForMessageLength(symbols) is { } sized ? new(sized, 1)
            : null;
    }

    internal int[] Encode(int[] messages) => [.. messages.Chunk(Code.K).SelectMany(message => Code.Encode(message))];

    internal DecodeResult[] Decode(int[] words, int[] erasures, bool isSoft) =>
    [
        .. words.Chunk(Code.N).Select((word, index) =>
        {
            int[] erased = [.. erasures.Where(at => at / Code.N == index).Select(at => at % Code.N)];
            return isSoft ? Code.DecodeSoft(word, erased) : Code.Decode(word, erased);
        }),
    ];
}
