namespace HwCodec.Codes.Words;

/// <summary>Whether a file holds what goes into an encoder or into a decoder.</summary>
internal enum WordKind
{
    Message,
    Received,
}

/// <summary>How a file gives the confidence of each bit.</summary>
internal enum SoftForm
{
    /// <summary>What the decoder's port takes: 0 is the surest 0, and all ones the surest 1.</summary>
    Levels,

    /// <summary>Real numbers as text. Here and in the binary forms, positive means 0.</summary>
    Llr,

    /// <summary>Signed bytes.</summary>
    S8,

    /// <summary>Little-endian floats.</summary>
    F32,
}

/// <summary>What the user has said about a file of words. Null leaves a choice to the file or to the code.</summary>
internal sealed record WordFormat
{
    /// <summary>Whether words are plain bytes.</summary>
    public bool IsRaw { get; init; }

    /// <summary>Whether line ends mean nothing, as in a memory image.</summary>
    public bool IsFlat { get; init; }

    /// <summary>2, 10 or 16.</summary>
    public int? Radix { get; init; }

    /// <summary>The order of bits in bytes.</summary>
    public bool? IsMsbFirst { get; init; }

    /// <summary>Whether a word may be shorter than the code's own, if the code can be shortened.</summary>
    public bool IsLengthVariable { get; init; }

    /// <summary>Whether to cut a capture into words of the code's own length, even if the code takes any.</summary>
    public bool KeepsCodeLength { get; init; }

    public SoftForm? Soft { get; init; }

    /// <summary>The decoder's levels for each unit of an LLR.</summary>
    public double? Scale { get; init; }

    /// <summary>Whether an LLR of 0 is an erasure. If not, it is the least sure 0.</summary>
    public bool ErasesZeros { get; init; }
}
