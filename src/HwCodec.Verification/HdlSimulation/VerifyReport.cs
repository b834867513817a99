using System.Globalization;
using System.Text.RegularExpressions;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.HdlSimulation;

internal enum TestbenchMode
{
    /// <summary>The sources were refused, so nothing ran.</summary>
    Build,
    Vectors,
    Replay,

    /// <summary>The testbench of the counters, which needs no vectors.</summary>
    Limits,
}

/// <summary>One run of one testbench.</summary>
/// <param name="Simulator">icarus, verilator or ghdl.</param>
/// <param name="Design">verilog or vhdl, or the netlist of either, as in vhdl-netlist.</param>
/// <param name="Module">The core under test.</param>
/// <param name="Mode">What it was held to.</param>
/// <param name="Passed">Whether the simulator exited with 0 and the testbench said PASS.</param>
/// <param name="Message">The testbench's verdict, or the tool's complaint.</param>
internal sealed partial record TestbenchRun(
    string Simulator, string Design, string Module, TestbenchMode Mode, bool Passed, string Message)
{
    public long? Frames => Count("frames");

    public long? Cycles => Count("cycles");

    /// <summary>This run, with the verdict that a simulator's log gives.</summary>
    public TestbenchRun JudgedBy(ToolResult result)
    {
        var lines = result.Output.ReplaceLineEndings("\n").Split('\n');
        var failure = Array.FindIndex(lines, line => line.StartsWith("FAIL ", StringComparison.Ordinal));
        if (failure >= 0)
        {
            // The line before the verdict, if there is one, has the values.
            return this with
            {
                Passed = false,
                Message =
                string.Join(": ", lines[..(failure + 1)].TakeLast(2).Reverse())["FAIL ".Length..]
            };
        }

        var verdict = $"PASS {Module}: ";
        return result.ExitCode == 0 && Array.Find(lines, line => line.StartsWith(verdict, StringComparison.Ordinal)) is { } pass
            ? this with { Passed = true, Message = pass[verdict.Length..] }
            : this with { Passed = false, Message = $"exit code {result.ExitCode} with no verdict\n{result.Tail()}".TrimEnd() };
    }

    [GeneratedRegex(@"(\d{1,18}) (\w+)")]
    private static partial Regex Counted();

    private long? Count(string noun) =>
        Passed && Counted().Matches(Message).FirstOrDefault(match => match.Groups[2].Value == noun) is { } found
        ? long.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture)
        : null;
}

/// <summary>What <c>verify</c> found.</summary>
internal sealed record VerifyReport(string Name, IReadOnlyList<TestbenchRun> Runs)
{
    /// <summary>The name under which the report is kept with the core.</summary>
    public const string Command = "verify";

    public bool Passed => Runs.Count > 0 && Runs.All(run => run.Passed);

    /// <summary>This report, and the runs of an earlier one that it did not repeat.</summary>
    public VerifyReport After(VerifyReport? earlier)
    {
        var kept =
            (earlier?.Runs ?? []).Where(old => !Runs.Any(run => (run.Simulator, run.Design) == (old.Simulator, old.Design)));
        return this with { Runs = [.. kept, .. Runs] };
    }
}
