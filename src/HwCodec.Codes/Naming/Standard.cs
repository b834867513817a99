namespace HwCodec.Codes.Naming;

/// <summary>What a standard says beyond the parameters of its codes. Presets of one standard share one instance.</summary>
internal sealed class Standard
{
    /// <summary>Whether the first bit that is sent is the highest of a byte.</summary>
    public bool IsMsbFirst { get; init; }

    /// <summary>Whether a word may be shortened by leading zeros that are not sent.</summary>
    public bool Shortens { get; init; }

    /// <summary>Keys of the family that the standard leaves to its user.</summary>
    public string[] OpenKeys { get; init; } = [];

    /// <summary>The values of the key <c>interleave</c> that it allows.</summary>
    public int[] Depths { get; init; } = [];

    /// <summary>Arguments of a preset's own that choose the standard's other codes, such as <c>rate=3/4</c>.</summary>
    public string[] Variants { get; init; } = [];
}
