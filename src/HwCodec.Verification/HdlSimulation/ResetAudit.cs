using System.Text.RegularExpressions;

namespace HwCodec.Verification.HdlSimulation;

/// <summary>
/// Finds a block that has an asynchronous reset's shape but does not wake on the reset. The testbenches catch most such blocks,
/// but not one whose registers the next clock edge happens to clear.
/// </summary>
internal static partial class ResetAudit
{
    /// <returns>A complaint about the first such block of a Verilog or VHDL file; null if there is none.</returns>
    public static string? Of(string file)
    {
        var text = Comment().Replace(File.ReadAllText(file), "");
        var deaf = BlockThatStartsWithReset().Matches(text).FirstOrDefault(block => !Wakes().IsMatch(block.Groups["list"].Value));
        return deaf is null
            ? null
            : $"{Path.GetFileName(file)}, line {text.AsSpan(0, deaf.Index).Count('\n') + 1}: "
                + "the reset is asynchronous, but rst_n is not in the sensitivity list";
    }

    [GeneratedRegex("(//|--).*")]
    private static partial Regex Comment();

    [GeneratedRegex(
        @"\b(process|always\s*@)\s*\((?<list>[^()]*\bclk\b[^()]*)\)\s*(is\s+)?(begin\s+)?if\b[\s(!~]*rst_n\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex BlockThatStartsWithReset();

    [GeneratedRegex(@"\brst_n\b", RegexOptions.IgnoreCase)]
    private static partial Regex Wakes();
}
