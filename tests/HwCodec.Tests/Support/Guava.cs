using HwCodec.Algebra;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Support;

/// <summary>GAP's package for codes, which tests and benchmarks hold the analysis against.</summary>
internal static class Guava
{
    private const string Preamble = """
        if LoadPackage("guava", false) <> true then Error("install gap-guava"); fi;
        SetPrintFormattingStatus("*stdout*", false);
        """;

    private static readonly OutsideTool Gap = new("gap", "gap-core gap-guava");

    /// <summary>Runs statements, and returns the lines that they print.</summary>
    public static string[] Run(IEnumerable<string> statements)
    {
        using var folder = new ScratchFolder();
        File.WriteAllLines(folder["script.g"], [Preamble, .. statements, "QUIT;"]);
        return Gap.Run(folder.Path, ["-q", "-b", "-A", "--quitonbreak", "script.g"]).Succeeded().Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The expression for the code of a generator matrix.</summary>
    public static string CodeOf(Matrix generator)
    {
        var field = generator.Field;
        string Element(int a) => a == 0 ? $"0*Z({field.Order})" : $"Z({field.Order})^{field.Log(a)}";
        var rows = generator.Rows.Select(row => $"[{string.Join(',', row.Select(Element))}]");
        return $"GeneratorMatCode([{string.Join(",\n", rows)}], GF({field.Order}))";
    }
}
