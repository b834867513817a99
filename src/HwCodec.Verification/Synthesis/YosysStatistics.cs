using System.Globalization;
using System.Text.RegularExpressions;

namespace HwCodec.Verification.Synthesis;

/// <summary>The output of Yosys's <c>stat</c>: how many cells of each kind each module has.</summary>
internal sealed partial class YosysStatistics(string text)
{
    private readonly Dictionary<string, SortedDictionary<string, int>> modules = Section().Matches(text).ToDictionary(
        section => section.Groups["module"].Value,
        section => new SortedDictionary<string, int>(
            CellCount().Matches(section.Value).ToDictionary(
                cell => cell.Groups[1].Value, cell => int.Parse(cell.Groups[2].Value, CultureInfo.InvariantCulture)),
            StringComparer.Ordinal));

    public IReadOnlyDictionary<string, int> CellsOf(string module) =>
        modules.GetValueOrDefault(module) ?? throw new CheckFailedException($"yosys gave no statistics for {module}");

    /// <summary>The modules from <paramref name="top"/> down, largest first.</summary>
    public ModuleArea[] AreaByModule(string top, YosysFlow flow) =>
    [
        .. Instances(top, 1)
            .GroupBy(use => use.Module, use => use.Count, (module, counts) => (Module: module, Count: counts.Sum()))
            .Select(use => new ModuleArea(
                use.Module,
                use.Count,
                flow.AreaOf(CellsOf(use.Module).ToDictionary(cell => cell.Key, cell => cell.Value * use.Count))))
            .OrderByDescending(row => row.Area.Luts + row.Area.FlipFlops),
    ];

    [GeneratedRegex(@"^=== (?<module>\S+) ===\s*$[^=]*", RegexOptions.Multiline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^ {5}(\S+) +(\d+)\s*$", RegexOptions.Multiline)]
    private static partial Regex CellCount();

    private IEnumerable<(string Module, int Count)> Instances(string module, int count) => CellsOf(module)
        .Where(cell => modules.ContainsKey(cell.Key))
        .SelectMany(cell => Instances(cell.Key, count * cell.Value))
        .Prepend((module, count));
}
