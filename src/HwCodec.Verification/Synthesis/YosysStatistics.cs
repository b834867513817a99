using System.Globalization;
using System.Text.RegularExpressions;

namespace HwCodec.Verification.Synthesis;

/// <summary>The output of Yosys's <c>stat</c>: how many cells of each kind each module has.</summary>
/// <remarks>It reads the text, as the output of <c>stat -json</c> is not JSON in Yosys 0.23.</remarks>
internal sealed partial class YosysStatistics(string text)
{
    private readonly Dictionary<string, SortedDictionary<string, int>> modules =
        Section().Matches(text).ToDictionary(section => section.Groups["module"].Value, section => Cells(section.Value));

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

    [GeneratedRegex(@"^=== (?<module>\S+) ===(?s:.*?)(?=^===|\z)", RegexOptions.Multiline)]
    private static partial Regex Section();

    // Older releases put each count after its name, newer ones before it.
    [GeneratedRegex(@"^( {5}(?<cell>[^\d\s]\S*) +(?<count>\d+)| *(?<count>\d+) {3}(?<cell>\S+))\s*$", RegexOptions.Multiline)]
    private static partial Regex CellCount();

    [GeneratedRegex(@"^ *(Number of cells: +(?<count>\d+)|(?<count>\d+) (cells|submodules))\s*$", RegexOptions.Multiline)]
    private static partial Regex Total();

    [GeneratedRegex(@"Number of wires:|\d wires\b")]
    private static partial Regex WireCount();

    private static SortedDictionary<string, int> Cells(string section)
    {
        var cells = CellCount().Matches(section).ToDictionary(line => line.Groups["cell"].Value, Count);

        // A layout that is not understood must not pass for an empty design.
        if (!WireCount().IsMatch(section) || cells.Values.Sum() != Total().Matches(section).Sum(Count))
        {
            throw new CheckFailedException("cannot read the statistics of this release of yosys; 0.23, 0.52 and 0.69 work");
        }

        return new(cells, StringComparer.Ordinal);

        static int Count(Match line) => int.Parse(line.Groups["count"].Value, CultureInfo.InvariantCulture);
    }

    private IEnumerable<(string Module, int Count)> Instances(string module, int count) => CellsOf(module)
        .Where(cell => modules.ContainsKey(cell.Key))
        .SelectMany(cell => Instances(cell.Key, count * cell.Value))
        .Prepend((module, count));
}
