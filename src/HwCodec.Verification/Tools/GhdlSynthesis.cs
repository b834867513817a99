using System.Text.RegularExpressions;

namespace HwCodec.Verification.Tools;

/// <summary>Takes VHDL into Yosys, which reads only Verilog.</summary>
internal static partial class GhdlSynthesis
{
    /// <summary>The Verilog netlist that GHDL makes of a design.</summary>
    /// <param name="folder">Where to run GHDL.</param>
    /// <param name="files">The VHDL, dependencies first.</param>
    /// <param name="top">The entity to synthesize.</param>
    /// <param name="timeLimit">How long GHDL may take.</param>
    public static string ToVerilog(string folder, IEnumerable<string> files, string top, TimeSpan? timeLimit = null)
    {
        var verilog = OutsideTool.Ghdl.Run(folder, ["--synth", "--out=verilog", .. files, "-e", top], timeLimit)
            .Succeeded().Output;

        // GHDL 2.0 writes a constant of over 32 bits in quotes, which Verilog would read as text.
        return QuotedBits().Replace(verilog, bits => $"{bits.Groups[1].Length}'b{bits.Groups[1].Value}");
    }

    [GeneratedRegex("\"([01XZ]{33,})\"")]
    private static partial Regex QuotedBits();
}
