namespace HwCodec.Codes.Words;

/// <summary>A word from a file, with the code of its length.</summary>
/// <param name="Code">The code that encodes or decodes it.</param>
/// <param name="Place">Where it stands, for messages: "line 3".</param>
/// <param name="Symbols">The symbols, first transmitted first. Of soft input, the hard decisions.</param>
/// <param name="Erasures">The positions marked with ?, ascending.</param>
internal sealed record Word(Code Code, string Place, int[] Symbols, int[] Erasures)
{
    /// <summary>The confidences for a soft decoder, if the file gave them.</summary>
    public int[]? Levels { get; init; }

    /// <summary>The part of it that counts, if it is one of the overlapping windows on a long frame.</summary>
    public WindowPart? Part { get; init; }
}

/// <summary>The part of a window that no other window answers for.</summary>
/// <param name="Message">Its message symbols.</param>
/// <param name="Symbols">Its symbols as sent.</param>
/// <param name="Offset">Where the window starts in the frame.</param>
/// <param name="IsLast">Whether the frame ends with it.</param>
internal sealed record WindowPart(Range Message, Range Symbols, long Offset, bool IsLast);
