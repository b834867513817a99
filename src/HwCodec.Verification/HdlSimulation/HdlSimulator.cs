using HwCodec.Hdl;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.HdlSimulation;

/// <summary>Runs a testbench that has been built, in replay mode or in vector mode.</summary>
internal delegate ToolResult BuiltTestbench(bool replay);

/// <summary>An outside simulator. It works in a folder that holds the sources, and the vector files in <c>vectors</c>.</summary>
internal abstract record HdlSimulator(string Name, HdlLanguage Language, params OutsideTool[] Tools)
{
    public static HdlSimulator Icarus { get; } = new IcarusSimulator();

    public static HdlSimulator Verilator { get; } = new VerilatorSimulator();

    public static HdlSimulator Ghdl { get; } = new GhdlSimulator();

    public static IReadOnlyList<HdlSimulator> All { get; } = [Icarus, Verilator, Ghdl];

    /// <param name="folder">Where to work.</param>
    /// <param name="sources">The design and the testbenches, dependencies first, relative to the folder.</param>
    /// <param name="top">The testbench.</param>
    /// <param name="limit">How long each step may take.</param>
    /// <exception cref="CheckFailedException">The simulator rejects the sources.</exception>
    public abstract BuiltTestbench Build(string folder, IReadOnlyList<string> sources, string top, TimeSpan? limit);

    private static string[] Plusargs(bool replay) => replay ? ["+replay"] : [];

    private sealed record IcarusSimulator() : HdlSimulator("icarus", HdlLanguage.Verilog, OutsideTool.Icarus, OutsideTool.Vvp)
    {
        public override BuiltTestbench Build(string folder, IReadOnlyList<string> sources, string top, TimeSpan? limit)
        {
            OutsideTool.Icarus.Run(folder, ["-g2005", "-o", $"{top}.vvp", "-s", top, .. sources], limit).Succeeded();
            return replay => OutsideTool.Vvp.Run(folder, ["-n", $"{top}.vvp", .. Plusargs(replay)], limit);
        }
    }

    /// <summary>It has no X, so registers start at random, and X is junk.</summary>
    private sealed record VerilatorSimulator()
        : HdlSimulator("verilator", HdlLanguage.Verilog, OutsideTool.Verilator, OutsideTool.Make, OutsideTool.Gxx)
    {
        private const string Objects = "obj";

        public override BuiltTestbench Build(string folder, IReadOnlyList<string> sources, string top, TimeSpan? limit)
        {
            string[] options =
                ["--cc", "--exe", "--main", "--timing", "-Wno-fatal", "--x-assign", "unique", "--x-initial", "unique"];
            OutsideTool.Verilator.Run(folder, [.. options, "--Mdir", Objects, "--top-module", top, .. sources], limit)
                .Succeeded();

            // Compiling takes longer than running, so nothing is optimized, and all testbenches share Verilator's runtime.
            var objects = Path.Combine(folder, Objects);
            var runtime = Directory.GetFiles(objects, "verilated*.o").Select(file => $"--old-file={Path.GetFileName(file)}");
            string[] quickly = ["OPT_FAST=-O0", "OPT_GLOBAL=-O0", "VM_PARALLEL_BUILDS=0", $"-j{Environment.ProcessorCount}"];

            // Verilator's makefile refuses a folder with a space in its path, though every path here is relative.
            OutsideTool.Make.Run(objects, ["-f", $"V{top}.mk", "CURDIR=.", .. quickly, .. runtime], limit).Succeeded();
            return replay => OutsideTool.At(Path.Combine(objects, $"V{top}"))
                .Run(folder, ["+verilator+rand+reset+2", "+verilator+seed+1", .. Plusargs(replay)], limit);
        }
    }

    private sealed record GhdlSimulator() : HdlSimulator("ghdl", HdlLanguage.Vhdl, OutsideTool.Ghdl)
    {
        public override BuiltTestbench Build(string folder, IReadOnlyList<string> sources, string top, TimeSpan? limit)
        {
            OutsideTool.Ghdl.Run(folder, ["-a", .. sources], limit).Succeeded();

            // Idle inputs are X on purpose, and numeric_std would say so on every cycle.
            return replay => OutsideTool.Ghdl.Run(
                folder, ["--elab-run", top, .. Generics(replay), "--ieee-asserts=disable"], limit);
        }

        private static string[] Generics(bool replay) => replay ? ["-greplay=true"] : [];
    }
}
