using System.Text.Json;

namespace HwCodec.Verification.Synthesis;

/// <summary>The file that nextpnr writes for <c>--report</c>.</summary>
internal sealed class TimingReport(JsonElement report)
{
    private const string NoClock = "<async>";

    public double? FmaxMhz => report.GetProperty("fmax").EnumerateObject()
        .Select(clock => (double?)Math.Round(clock.Value.GetProperty("achieved").GetDouble(), 2)).Min();

    /// <summary>The path that sets Fmax; in a design with no clock, the slowest from pin to pin.</summary>
    public CriticalPath? CriticalPath(DesignNames names)
    {
        JsonElement[] steps = [.. report.GetProperty("critical_paths").EnumerateArray()
            .Where(path => new[] { Text(path, "from"), Text(path, "to") }.All(end => (end == NoClock) == (FmaxMhz is null)))
            .Take(1).SelectMany(path => path.GetProperty("path").EnumerateArray())];
        string[] nets = [.. OfType("routing").Select(step => Text(step, "net"))];
        if (nets is [])
        {
            return null;
        }

        var from = names.OfNet(nets[0]) ?? nets[0];
        var endCell = Text(steps[^1].GetProperty("to"), "cell");
        var to = names.OfEndpoint(endCell) ?? names.OfNet(nets[^1]) ?? endCell;

        // The last LUT shares a cell with its flip-flop, and so shows as part of the setup time.
        var endsInLut = Text(steps[^1], "type") == "setup" && endCell.EndsWith("_LC", StringComparison.Ordinal)
            && Text(steps[^1].GetProperty("to"), "port").StartsWith('I');
        var levels = OfType("logic").Count(step => Text(step.GetProperty("to"), "port") == "O") + (endsInLut ? 1 : 0);
        var routing = OfType("routing").Sum(Delay);
        return new(
            from, [.. nets.Select(names.OfNet).OfType<string>().Except([from, to])], to,
            levels, Math.Round(steps.Sum(Delay) - routing, 2), Math.Round(routing, 2));

        IEnumerable<JsonElement> OfType(string type) => steps.Where(step => Text(step, "type") == type);
    }

    private static string Text(JsonElement element, string property) => element.GetProperty(property).GetString() ?? "";

    private static double Delay(JsonElement step) => step.GetProperty("delay").GetDouble();
}
