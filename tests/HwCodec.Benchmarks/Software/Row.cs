namespace HwCodec.Benchmarks.Software;

/// <summary>Our figure and a peer's, with the ratios to reach.</summary>
internal sealed record Row(string What, double Ours, string Peer, double Theirs, double Must, double Aim)
{
    public const string Header =
        "| what | ours | against | theirs | ratio | must | aim | reached |\n|---|--:|---|--:|--:|--:|--:|---|";

    /// <summary>Whether the figures are times, of which less is better, and not rates.</summary>
    public bool IsTime { get; init; }

    public double Ratio => IsTime ? Theirs / Ours : Ours / Theirs;

    public override string ToString() =>
        $"| {What} | {Figure(Ours)} | {Peer} | {Figure(Theirs)} | {Ratio:0.0}× | {Must}× | {Aim}× | "
        + $"{(Ratio >= Aim ? "aim" : Ratio >= Must ? "must" : "NO")} |";

    private static string Figure(double value) =>
        value >= 1e6 ? $"{value / 1e6:G3} M" : value >= 1e3 ? $"{value / 1e3:G3} k" : $"{value:G3}";
}
