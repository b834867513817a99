using System.Text.RegularExpressions;
using HwCodec.Codes;
using HwCodec.Hdl;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Synthesis;

/// <summary>Measures Verilog in one fixed flow, so that figures repeat wherever the same tools run.</summary>
internal static partial class Synthesizer
{
    /// <summary>Synthesizes Verilog files on disk.</summary>
    public static SynthesisReport Run(IEnumerable<string> paths, string top, SynthesisSettings settings) =>
        Run([.. paths.Select(path => new HdlFile(Path.GetFileName(path), File.ReadAllText(path)))], top, settings);

    /// <summary>Synthesizes Verilog files, as <see cref="HdlWriter"/> returns them.</summary>
    /// <exception cref="MissingToolException">Yosys or nextpnr is not installed.</exception>
    /// <exception cref="CheckFailedException">A tool rejected the design, or hung.</exception>
    public static SynthesisReport Run(IReadOnlyList<HdlFile> files, string top, SynthesisSettings settings)
    {
        HdlNames.RequireLegal(top);
        var flow = YosysFlow.For(settings.Target);
        var isPlaced = settings.Target == SynthesisTarget.Ice40;
        OutsideTool[] tools = isPlaced ? [OutsideTool.Yosys, OutsideTool.NextpnrIce40] : [OutsideTool.Yosys];

        // Yosys names cells after their files, and names steer placement, so the files go by their bare names.
        using var scratch = new ScratchFolder();
        string[] versions = [.. tools.Select(tool => tool.Run(scratch.Path, ["-V"], settings.TimeLimit).Log.Trim())];
        string[] sources = [.. files.Where(file => file.Name != HdlWriter.FileList).Select(file => Copy(file, scratch))];
        var cells = Yosys(flow.Flat, isPlaced ? $"write_json {Ice40Placer.Netlist}" : "").CellsOf(top);
        var report = new SynthesisReport
        {
            Module = top,
            Target = settings.Target,
            Tools = versions,
            Area = flow.AreaOf(cells),
            Cells = cells,
            Submodules = settings.BySubmodule ? Yosys(flow.Hierarchical).AreaByModule(top, flow) : [],
        };
        return isPlaced ? new Ice40Placer(scratch, settings).Complete(report) : report;

        YosysStatistics Yosys(string synthesis, string then = "")
        {
            // Newer releases leave a marker cell where each module was, which an older nextpnr tries to place.
            var script = $"{synthesis} -top {top}; delete t:$scopeinfo; tee -q -o stat.txt stat; {then}";
            OutsideTool.Yosys.Run(scratch.Path, ["-q", "-p", script, .. sources], settings.TimeLimit).Succeeded();
            return new(File.ReadAllText(scratch["stat.txt"]));
        }
    }

    // Yosys would take another ending for a script, and a leading dash for an option.
    [GeneratedRegex(@"\A[A-Za-z0-9_][A-Za-z0-9_.-]*\.v\z")]
    private static partial Regex VerilogFileName();

    private static string Copy(HdlFile file, ScratchFolder scratch)
    {
        if (!VerilogFileName().IsMatch(file.Name))
        {
            throw new InputException($"'{CommentText.OneLine(file.Name)}' is not a Verilog file name like rs_decoder.v");
        }

        File.WriteAllText(scratch[file.Name], file.Text);
        return file.Name;
    }
}
