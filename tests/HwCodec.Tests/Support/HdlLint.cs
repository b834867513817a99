using HwCodec.Rtl;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Support;

/// <summary>Fails a test unless the real tools accept the HDL of some designs without a word.</summary>
internal static class HdlLint
{
    /// <summary>All the checks. One call for many designs is far quicker than one for each; their names must differ.</summary>
    public static void Check(params IReadOnlyList<Module> tops)
    {
        using var hdl = new EmittedHdl(tops);
        Check(hdl);
    }

    public static void Check(EmittedHdl hdl)
    {
        Verilator(hdl);
        Ghdl(hdl);
        Yosys(hdl);
    }

    public static void Verilator(EmittedHdl hdl)
    {
        foreach (var top in hdl.Tops)
        {
            hdl.Run(OutsideTool.Verilator, "--lint-only", "-Wall", "-y", ".", $"{top.Name}.v");
        }
    }

    public static void Ghdl(EmittedHdl hdl)
    {
        hdl.Run(OutsideTool.Ghdl, ["-a", "--std=93", .. hdl.Vhdl]);
        hdl.Run(OutsideTool.Ghdl, ["-a", "--std=08", .. hdl.Vhdl]);
    }

    /// <summary>No undriven or doubly driven net, no loop and no latch.</summary>
    public static void Yosys(EmittedHdl hdl) => hdl.Run(
        OutsideTool.Yosys, ["-q", "-p", "hierarchy -check; proc; check -assert; select -assert-none t:$*latch*", .. hdl.Verilog]);
}
