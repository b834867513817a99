namespace HwCodec.Benchmarks.Software;

/// <summary>Measures our software side by side with its peers, and prints a Markdown table.</summary>
internal static class SoftwareSuite
{
    // To add rows, add a group here.
    private static readonly Dictionary<string, Func<Bench, IEnumerable<Row>>> Groups = new()
    {
        ["compiled"] = SimulatorRows.Compiled,
        ["batch"] = SimulatorRows.Batch,
        ["ber"] = ErrorRateRows.Ber,
        ["cold"] = SimulatorRows.ColdStart,
        ["decode"] = EngineRows.Decode,
        ["weights"] = WeightRows.BesideGuava,
    };

    /// <summary>Runs the named groups, or all. Returns 1 if a row misses its must.</summary>
    public static int Run(string[] names)
    {
        if (names.Except(Groups.Keys).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"there is no group '{unknown}'; there are {string.Join(", ", Groups.Keys)}");
            return 2;
        }

        using var bench = new Bench();
        var missed = false;
        Console.WriteLine(Row.Header);
        foreach (var row in Groups.Where(group => names is [] || names.Contains(group.Key))
            .SelectMany(group => group.Value(bench)))
        {
            Console.WriteLine(row);
            missed |= row.Ratio < row.Must;
        }

        return missed ? 1 : 0;
    }
}
