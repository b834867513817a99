namespace HwCodec.Verification.Proofs;

/// <summary>How the two neighbours of a streaming core stall it.</summary>
/// <param name="Name">For reports.</param>
/// <param name="SourcePercent">The chance that a source with no beat on offer stays idle.</param>
/// <param name="SinkPercent">The chance that the sink is not ready.</param>
/// <param name="SinkAwaitsValid">Whether the sink is ready only for a beat that it has already seen.</param>
internal sealed record Pace(string Name, int SourcePercent, int SinkPercent, bool SinkAwaitsValid = false)
{
    public static Pace Full { get; } = new("no stalls", 0, 0);

    public static Pace Uneven { get; } = new("stalls on both sides", 50, 50);

    public static IReadOnlyList<Pace> All { get; } =
        [Full, Uneven, new("a slow sink", 0, 70), new("a sink that waits for valid", 0, 0, SinkAwaitsValid: true)];
}
