using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Synthesis;

/// <summary>Places and routes a netlist on an iCE40 HX8K with nextpnr.</summary>
internal sealed partial class Ice40Placer(ScratchFolder scratch, SynthesisSettings settings)
{
    public const string Netlist = "x.json";

    // nextpnr counts the die's 256 I/O cells, but the package bonds fewer.
    private const int PackagePins = 206;

    private static readonly (string Cell, string Words)[] Resources =
        [("ICESTORM_LC", "logic cells"), ("ICESTORM_RAM", "block RAMs"), ("SB_IO", "pins")];

    /// <summary>Adds logic cells to a report, and timing if the design fits.</summary>
    public SynthesisReport Complete(SynthesisReport report)
    {
        var usage = Usage().Matches(Nextpnr("--pack-only").Succeeded().Log).ToDictionary(
            line => line.Groups["cell"].Value,
            line => (Used: Number(line, "used"), Available: Number(line, "available")));
        usage["SB_IO"] = (usage["SB_IO"].Used, PackagePins);
        string[] shortages = [.. Resources.Where(resource => usage[resource.Cell].Used > usage[resource.Cell].Available)
            .Select(resource => $"{usage[resource.Cell].Used} {resource.Words} of {usage[resource.Cell].Available}")];
        report = report with { LogicCells = usage["ICESTORM_LC"].Used };
        return shortages is [] ? Place(report) : report with { DoesNotFit = $"needs {string.Join(" and ", shortages)}" };
    }

    [GeneratedRegex(@"(?<cell>\w+): +(?<used>\d+)/ *(?<available>\d+)")]
    private static partial Regex Usage();

    [GeneratedRegex("ERROR: (Unable to (place|find)|failed to place|Failed to (expand|route)).*", RegexOptions.IgnoreCase)]
    private static partial Regex NoRoom();

    private static int Number(Match line, string group) => int.Parse(line.Groups[group].Value, CultureInfo.InvariantCulture);

    private SynthesisReport Place(SynthesisReport report)
    {
        var runs = new ToolResult[settings.Seeds];
        try
        {
            Parallel.For(0, runs.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
                runs[index] = Nextpnr("--seed", $"{index + 1}", "--report", $"report{index}.json"));
        }
        catch (AggregateException failures) when (failures.InnerException is CheckFailedException failure)
        {
            throw failure;
        }

        // A nearly full device can pass the count and still have no legal placement.
        if (runs.Select(run => NoRoom().Match(run.Log)).FirstOrDefault(match => match.Success) is { } noRoom)
        {
            return report with { DoesNotFit = $"nextpnr: {noRoom.Value.Trim()}" };
        }

        TimingReport[] timings = [.. runs.Select(Timing)];
        if (timings is [])
        {
            return report;
        }

        var median = timings.OrderBy(timing => timing.FmaxMhz).ElementAt((timings.Length - 1) / 2);
        return report with
        {
            FmaxMhz = median.FmaxMhz,
            FmaxBySeedMhz = [.. timings.Select(timing => timing.FmaxMhz).OfType<double>()],
            CriticalPath = median.CriticalPath(new DesignNames(Json(Netlist), report.Module, scratch.Path)),
        };
    }

    private TimingReport Timing(ToolResult run, int index)
    {
        run.Succeeded();
        return new(Json($"report{index}.json"));
    }

    private JsonElement Json(string file) => JsonSerializer.Deserialize<JsonElement>(File.ReadAllBytes(scratch[file]));

    private ToolResult Nextpnr(params string[] arguments) => OutsideTool.NextpnrIce40.Run(
        scratch.Path,
        [
            "--hx8k", "--package", "ct256", "--json", Netlist, "--pcf-allow-unconstrained",
            "--freq", "200", "--timing-allow-fail", .. arguments,
        ],
        settings.TimeLimit);
}
