namespace HwCodec.Verification.Vectors;

/// <summary>A frame as the values of a core's ports.</summary>
/// <param name="Frame">The frame in symbols.</param>
/// <param name="Input">The beats to send.</param>
/// <param name="Expected">The beats that must come out; for a frame of unspecified length, the last one alone.</param>
/// <param name="Care">Which bits of them are specified.</param>
internal sealed record PackedFrame(Frame Frame, Beats Input, Beats Expected, Beats Care)
{
    /// <summary>Whether the output has any length, up to its <c>tlast</c>.</summary>
    public bool IsOpenEnded => Frame.Expected.Length is null;
}
