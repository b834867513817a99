using HwCodec.Hdl;
using HwCodec.Verification.Synthesis;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.HdlSimulation;

/// <summary>Has Yosys map a core to iCE40 cells, block RAM included, in the flow that <c>synth</c> measures.</summary>
internal static class GateNetlist
{
    private const string Settings = "cell_settings.v";
    private const string Cells = "cells.v";

    /// <returns>The Verilog files that simulate the netlist, relative to the folder.</returns>
    /// <exception cref="CheckFailedException">A tool rejected the design.</exception>
    public static string[] Make(string folder, HdlLanguage language, string[] sources, string top, TimeSpan? limit)
    {
        var netlist = $"{top}_from_{language}.v";
        if (language == HdlLanguage.Vhdl)
        {
            File.WriteAllText(Path.Combine(folder, netlist), GhdlSynthesis.ToVerilog(folder, sources, top));
            sources = [netlist];
        }

        // One wire a bit simulates many times faster than slices of buses.
        var script = $"{YosysFlow.For(SynthesisTarget.Ice40).Flat} -top {top}; splitnets; opt_clean -purge; "
            + $"write_verilog -noattr {netlist}; write_file {Cells} +/ice40/cells_sim.v";
        OutsideTool.Yosys.Run(folder, ["-q", "-f", "verilog", "-p", script, .. sources], limit).Succeeded();

        // The models' default values for ports are SystemVerilog.
        File.WriteAllText(Path.Combine(folder, Settings), "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n`define GATE_LEVEL\n");
        return [Settings, Cells, netlist];
    }
}
