namespace HwCodec.Codes;

/// <summary>What a decoder made of a word.</summary>
public enum DecodeStatus
{
    /// <summary>The word was a codeword.</summary>
    Ok,

    /// <summary>At least one symbol was changed to reach a codeword.</summary>
    Corrected,

    /// <summary>No codeword lies within the decoder's reach.</summary>
    Failed,
}

/// <summary>The outcome of decoding one word.</summary>
/// <param name="Status">Whether the word was good, corrected or beyond correction.</param>
/// <param name="Message">The message; after a failure, as it was received.</param>
/// <param name="Codeword">The corrected word; after a failure, as it was received.</param>
/// <param name="Positions">The symbols that were changed, ascending, with 0 the first one transmitted.</param>
public sealed record DecodeResult(DecodeStatus Status, int[] Message, int[] Codeword, int[] Positions)
{
    /// <summary>How many symbols were changed, parity included. A chain adds up the changes of all its stages.</summary>
    public int Corrected => StageChanges ?? Positions.Length;

    internal int? StageChanges { get; init; }

    /// <summary>The result of reaching <paramref name="codeword"/>, whether or not a symbol had to change.</summary>
    internal static DecodeResult Success(ReadOnlySpan<int> received, int[] codeword, int[] message)
    {
        var positions = new List<int>();
        for (var i = 0; (i += received[i..].CommonPrefixLength(codeword.AsSpan(i))) < codeword.Length; i++)
        {
            positions.Add(i);
        }

        return Changed(codeword, message, [.. positions]);
    }

    /// <summary>The same, for a decoder that knows which positions it changed.</summary>
    internal static DecodeResult Changed(int[] codeword, int[] message, int[] positions)
    {
        Array.Sort(positions);
        return new(positions is [] ? DecodeStatus.Ok : DecodeStatus.Corrected, message, codeword, positions);
    }

    internal static DecodeResult Failure(ReadOnlySpan<int> received, int[] message) =>
        new(DecodeStatus.Failed, message, [.. received], []);
}
