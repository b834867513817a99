namespace HwCodec.Verification.Synthesis;

internal sealed record SynthesisSettings
{
    public SynthesisTarget Target { get; init; }

    /// <summary>On iCE40, place and route with seeds 1 to this. With 0, the design is only packed into logic cells.</summary>
    public int Seeds { get; init; } = 3;

    /// <summary>Whether to run Yosys a second time for the area of each submodule.</summary>
    public bool BySubmodule { get; init; } = true;

    /// <summary>For each run of a tool.</summary>
    public TimeSpan? TimeLimit { get; init; }
}
