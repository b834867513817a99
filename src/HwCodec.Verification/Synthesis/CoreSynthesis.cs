using System.Text.Json.Nodes;
using HwCodec.Hdl;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Synthesis;

/// <summary>Synthesizes the Verilog of a generated core as it lies on disk, and keeps the reports beside it.</summary>
internal sealed class CoreSynthesis(GeneratedCore core)
{
    // Taken first, so that a report never vouches for an edit made while the tools ran.
    private readonly string fingerprint = core.Fingerprint();

    public SynthesisReport Run(CoreRole role, SynthesisSettings settings)
    {
        var module = role == CoreRole.Encoder ? core.Manifest.Modules.Encoder : core.Manifest.Modules.Decoder;
        var report = Synthesizer.Run(core.SourcesIn(HdlLanguage.Verilog), module.Name, settings);
        var bitsPerCycle = module.CyclesPerFrame > 0 ? Fact("k") * Fact("symbol_bits") / module.CyclesPerFrame : null;
        return report with { ThroughputMbps = report.FmaxMhz * bitsPerCycle is { } rate ? Math.Round(rate, 1) : null };
    }

    public void Keep(CoreRole role, SynthesisReport report) =>
        core.SaveResult(ResultName(report.Target, role), fingerprint, report);

    /// <summary>The last report; null unless it was measured on these very files.</summary>
    public SynthesisReport? Kept(SynthesisTarget target, CoreRole role) =>
        core.LoadResult<SynthesisReport>(ResultName(target, role));

    private static string ResultName(SynthesisTarget target, CoreRole role) => $"synth-{target}-{role}".ToLowerInvariant();

    private double? Fact(string key) =>
        core.Manifest.Code[key] is JsonValue value && value.TryGetValue(out double number) ? number : null;
}
