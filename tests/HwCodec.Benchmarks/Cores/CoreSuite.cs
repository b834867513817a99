using System.CommandLine;
using HwCodec.Hdl;
using HwCodec.Verification.Synthesis;

namespace HwCodec.Benchmarks.Cores;

/// <summary>Prints our cores beside their peers as a Markdown table, and exits with 1 if one misses a demand.</summary>
internal static class CoreSuite
{
    private static readonly (string Title, int Width)[] Columns =
    [
        ("core", 19), ("cells", 5), ("RAM", 3), ("MHz", 5), ("latency", 7), ("peer", 20), ("cells", 5), ("RAM", 3), ("MHz", 5),
        ("merit", 5), ("must", 4), ("aim", 4), ("verdict", 10),
    ];

    public static int Run(string[] args)
    {
        var names = new Argument<string[]>("row") { Description = "The rows to measure; all if none is named." };
        names.AcceptOnlyFromAmong([.. CoreRows.All.Select(row => row.Name)]);
        var seeds =
            new Option<int>("--seeds") { Description = "Placement seeds; 0 gives area alone.", DefaultValueFactory = _ => 3 };
        var detail =
            new Option<bool>("--detail") { Description = "Also print the critical path and the area of each submodule." };
        var command = new RootCommand("Measures cores on an iCE40 HX8K.") { names, seeds, detail };
        command.SetAction(parsed => Measure(
            CoreRows.All.Where(row => parsed.GetValue(names) is not [_, ..] chosen || chosen.Contains(row.Name)),
            new() { Seeds = Math.Max(0, parsed.GetValue(seeds)), BySubmodule = parsed.GetValue(detail) }));
        return command.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
    }

    private static int Measure(IEnumerable<CoreRow> rows, SynthesisSettings settings)
    {
        Print(Columns.Select(column => column.Title));
        Print(Columns.Select(column => new string('-', column.Width)));
        List<SynthesisReport> reports = [];
        var isMissed = false;
        foreach (var row in rows)
        {
            var subject = row.Build();
            var files = HdlWriter.Write(HdlLanguage.Verilog, CoreRow.Prefix, "", [subject.Top]);
            var report = Synthesizer.Run(files, subject.Top.Name, settings);
            string[] misses = [.. row.Misses(subject, report)];
            var merit = row.MeritOf(report);
            var verdict = misses is not [] ? $"misses {string.Join(", ", misses)}"
                : merit is null ? "not timed"
                : merit >= row.Aim ? "aim met"
                : "must met";
            Print([
                row.Name, $"{report.LogicCells}", $"{report.Area.BlockRams}", $"{report.FmaxMhz:F1}", $"{subject.Latency}",
                row.Peer.Project, $"{row.Peer.Cells}", $"{row.Peer.Rams}", $"{row.Peer.Mhz:F1}",
                $"{merit:F2}", $"{row.Must}", $"{row.Aim}", verdict,
            ]);
            reports.Add(report);
            isMissed |= misses is not [];
        }

        foreach (var report in reports.Where(_ => settings.BySubmodule))
        {
            Console.WriteLine();
            SynthesisText.Write(Console.Out, report);
        }

        return isMissed ? 1 : 0;
    }

    private static void Print(IEnumerable<string> cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells.Zip(Columns, (cell, column) => cell.PadRight(column.Width)))} |");
}
