using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Support;

/// <summary>Designs written in both languages to a temporary folder.</summary>
internal sealed class EmittedHdl : IDisposable
{
    public EmittedHdl(params IReadOnlyList<Module> tops)
    {
        Tops = tops;
        (Verilog, Vhdl) = (Write(HdlLanguage.Verilog), Write(HdlLanguage.Vhdl));
    }

    public TemporaryFolder Folder { get; } = new();

    public IReadOnlyList<Module> Tops { get; }

    /// <summary>File names, dependencies first.</summary>
    public string[] Verilog { get; }

    /// <summary>File names, dependencies first.</summary>
    public string[] Vhdl { get; }

    /// <summary>Runs a tool in the folder, and fails the test if it fails or warns.</summary>
    /// <returns>Its standard output.</returns>
    public string Run(OutsideTool tool, params IEnumerable<string> arguments)
    {
        var result = tool.Run(Folder.Path, arguments, TimeSpan.FromMinutes(5));
        var warns = result.Output.Contains("warning", StringComparison.OrdinalIgnoreCase);
        var start = string.Join('\n', (result.Error + result.Output).Split('\n').Take(30));
        Assert.True(result is { ExitCode: 0, Error: "" } && !warns, $"{tool.Program} exited with {result.ExitCode}:\n{start}");
        return result.Output;
    }

    /// <summary>Has GHDL synthesize the VHDL of a top module.</summary>
    /// <returns>The name of the Verilog file that it makes.</returns>
    public string VhdlAsVerilog(Module top)
    {
        var name = $"{top.Name}_from_vhdl.v";
        File.WriteAllText(Folder[name], GhdlSynthesis.ToVerilog(Folder.Path, Vhdl, top.Name));
        return name;
    }

    public void Dispose() => Folder.Dispose();

    private string[] Write(HdlLanguage language)
    {
        var files = HdlWriter.Write(language, "core", "A design under test.", Tops).SkipLast(1).ToList();
        files.ForEach(file => File.WriteAllText(Folder[file.Name], file.Text));
        return [.. files.Select(file => file.Name)];
    }
}
