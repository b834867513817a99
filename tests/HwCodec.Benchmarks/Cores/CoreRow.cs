using HwCodec.Rtl;
using HwCodec.Verification.Synthesis;

namespace HwCodec.Benchmarks.Cores;

/// <summary>The best open core of a kind, as measured in the same flow.</summary>
internal sealed record Peer(string Project, int Cells, int Rams, double Mhz);

/// <summary>A circuit to measure.</summary>
/// <param name="Top">The module; submodules get the prefix <see cref="CoreRow.Prefix"/>.</param>
/// <param name="Latency">In cycles, if it streams.</param>
internal sealed record Subject(Module Top, int? Latency = null);

/// <summary>One comparison. Merit is Fmax for each logic cell, as a multiple of the peer's.</summary>
/// <param name="Name">What picks the row on the command line.</param>
/// <param name="Build">Makes our circuit.</param>
/// <param name="Peer">What it is held against.</param>
internal sealed record CoreRow(string Name, Func<Subject> Build, Peer Peer)
{
    public const string Prefix = "bench";

    /// <summary>The least merit that is acceptable.</summary>
    public double? Must { get; init; }

    /// <summary>The merit that the project is heading for.</summary>
    public double? Aim { get; init; }

    public int? MaxRams { get; init; }

    public int? LatencyBelow { get; init; }

    public bool MustBeFaster { get; init; }

    public double? MeritOf(SynthesisReport report) => report.FmaxMhz / report.LogicCells / (Peer.Mhz / Peer.Cells);

    /// <summary>The demands that a result fails.</summary>
    public IEnumerable<string> Misses(Subject subject, SynthesisReport report) => new[]
    {
        report.DoesNotFit,
        MeritOf(report) < Must ? "merit" : null,
        report.Area.BlockRams > MaxRams ? "RAM" : null,
        subject.Latency >= LatencyBelow ? "latency" : null,
        MustBeFaster && report.FmaxMhz <= Peer.Mhz ? "Fmax" : null,
    }.OfType<string>();
}
