namespace HwCodec.Verification.Synthesis;

/// <summary>A synthesis report for people to read.</summary>
internal static class SynthesisText
{
    public static void Write(TextWriter output, SynthesisReport report)
    {
        output.WriteLine($"{report.Module} on {YosysFlow.For(report.Target).Device}");
        Row("logic cells", report.LogicCells);
        Row("LUTs", report.Area.Luts);
        Row("flip-flops", report.Area.FlipFlops);
        Row("block RAMs", report.Area.BlockRams);
        Row("all cells", string.Join(", ", report.Cells.Select(cell => $"{cell.Value} {cell.Key}")));
        Row("does not fit", report.DoesNotFit);
        var seeds = string.Join(", ", report.FmaxBySeedMhz.Select(fmax => $"{fmax:F1}"));
        var spread = report.FmaxBySeedMhz.Count > 1 ? $" (median of {seeds})" : "";
        Row("Fmax", report.FmaxMhz is { } median ? $"{median:F1} MHz{spread}" : null);
        Row("throughput", report.ThroughputMbps is { } rate ? $"{rate:F0} Mbit/s of message" : null);
        if (report.CriticalPath is { } path)
        {
            Row("critical path", string.Join(" -> ", [path.From, .. path.Through, path.To]));
            Row("", $"{path.LogicLevels} LUTs deep; {path.LogicNs:F2} ns in cells, {path.RoutingNs:F2} ns in routing");
        }

        if (report.Submodules.Count > 1)
        {
            WriteSubmodules(output, report.Submodules);
        }

        void Row(string label, object? value)
        {
            if (value is not null)
            {
                output.WriteLine($"  {label,-14} {value}");
            }
        }
    }

    private static void WriteSubmodules(TextWriter output, IReadOnlyList<ModuleArea> rows)
    {
        const string Title = "module, synthesized apart";
        var width = Math.Max(Title.Length, rows.Max(row => row.Module.Length));
        output.WriteLine();
        output.WriteLine($"  {Title.PadRight(width)}  instances    LUTs  flip-flops  block RAMs");
        foreach (var (module, instances, (luts, flipFlops, blockRams)) in rows)
        {
            output.WriteLine($"  {module.PadRight(width)}  {instances,9}  {luts,6}  {flipFlops,10}  {blockRams,10}");
        }
    }
}
