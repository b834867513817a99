using System.Numerics;
using HwCodec.Codes;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using HwCodec.Tests.Hdl;
using HwCodec.Tests.Support;
using HwCodec.Verification;
using HwCodec.Verification.Synthesis;

namespace HwCodec.Tests.Synthesis;

public sealed class SynthesizerTests
{
    private static readonly SynthesisSettings AreaOnly = new() { Seeds = 0, BySubmodule = false };

    [Fact]
    public void TheReportHasTheMedianFmaxThePathAndEachSubmodule()
    {
        var circuit = new Circuit("top", "Two accumulators.");
        var step = circuit.Input("step", 16);
        circuit.Output("narrow", Accumulate(circuit.Submodule("small_sum", "Adds up."), step.Slice(0, 2)));
        circuit.Output("wide", Accumulate(circuit.Submodule("big_sum", "Adds up."), step));

        var report = Synthesize(circuit, new());

        Assert.Equal(18, report.Area.FlipFlops);
        Assert.InRange(report.LogicCells ?? 0, 18, 24);
        Assert.Equal(3, report.FmaxBySeedMhz.Count);
        Assert.Equal(report.FmaxBySeedMhz.Order().ElementAt(1), report.FmaxMhz);
        var path = Assert.IsType<CriticalPath>(report.CriticalPath);
        Assert.StartsWith("u_big_sum.total[", path.From);
        Assert.Equal("u_big_sum.total[15]", path.To);
        Assert.Equal(1000 / (report.FmaxMhz ?? 0), path.LogicNs + path.RoutingNs, tolerance: 0.05);
        Assert.Equal([("core_big_sum", 16), ("core_small_sum", 2), ("top", 0)],
            report.Submodules.Select(row => (row.Module, row.Area.FlipFlops)));
    }

    [Theory]
    [InlineData("ice40")]
    [InlineData("xilinx")]
    [InlineData("ecp5")]
    [InlineData("intel")]
    public void EveryTargetCountsLutsFlipFlopsAndBlockRam(string target)
    {
        var circuit = new Circuit("top", "A memory and a gate.");
        var data = circuit.Input("data", 4);
        var ram = circuit.Ram("store", 4, 1024);
        ram.Write(circuit.Input("write", 1), circuit.Input("write_address", 10), data);
        ram.Read(circuit.Input("read", 1), circuit.Input("read_address", 10));
        circuit.Output("stored", ram);
        circuit.Output("parity", circuit.Delay("parity", data.Parity()));

        var area = Synthesize(circuit, AreaOnly with { Target = Enum.Parse<SynthesisTarget>(target, ignoreCase: true) }).Area;

        Assert.Equal((1, 1), (area.FlipFlops, area.BlockRams));
        Assert.InRange(area.Luts, 1, 3);
    }

    [Fact]
    public void ARegisterFedByATableIsBlockRamFromEitherLanguage()
    {
        var circuit = new Circuit("top", "A ROM.");
        var random = new Random(1);
        var entry = circuit.Input("address", 8)
            .LookUp("inverse", 8, Enumerable.Range(0, 256).Select(_ => (BigInteger)random.Next(256)));
        circuit.Output("entry", circuit.EnabledBy(circuit.Input("enable", 1)).Delay("entry", entry));
        var ram = circuit.Ram("store", 8, 300);
        ram.Write(circuit.Input("write", 1), circuit.Input("write_address", 9), circuit.Input("data", 8));
        ram.Read(circuit.Input("read", 1), circuit.Input("read_address", 9));
        circuit.Output("stored", ram);
        using var hdl = new EmittedHdl(circuit.Build());

        Assert.Equal(new Area(0, 0, 2), Synthesizer.Run([hdl.Folder["top.v"]], "top", AreaOnly).Area);
        Assert.Equal(2, Synthesizer.Run([hdl.Folder[hdl.VhdlAsVerilog(hdl.Tops[0])]], "top", AreaOnly).Area.BlockRams);
    }

    [Fact]
    public void SharedTermsMakeACrcSmallerThanATreeForEachBit()
    {
        var crc = SampleDesigns.Crc(16, 0xA6BC, 32);
        var unshared = Graph.InEvaluationOrder(crc).OfType<LinearMap>().Single()
            .Matrix.Rows.Sum(row => ((int)BigInteger.PopCount(row) + 1) / 3);

        var report = Synthesizer.Run(HdlWriter.Write(HdlLanguage.Verilog, "core", "", [crc]), crc.Name, AreaOnly);

        // Unshared, the sum of state and data would come on top of the trees.
        Assert.InRange(report.Area.Luts, 16, unshared);
    }

    [Fact]
    public void ADesignWithTooManyPinsStillGetsItsArea()
    {
        var circuit = new Circuit("top", "A wide register.");
        circuit.Output("held", circuit.Delay("held", circuit.Input("data", 103)));

        var report = Synthesize(circuit, new() { BySubmodule = false });

        Assert.Equal(("needs 207 pins of 206", 103, null), (report.DoesNotFit, report.Area.FlipFlops, report.FmaxMhz));
        Assert.InRange(report.LogicCells ?? 0, 103, 105);
    }

    [Fact]
    public void ADesignWithNoClockHasAPathButNoFmax()
    {
        var circuit = new Circuit("top", "Parity.");
        circuit.Output("parity", circuit.Input("data", 16).Parity());

        var report = Synthesize(circuit, new() { Seeds = 1, BySubmodule = false });

        Assert.Equal((null, 5, "parity", 2),
            (report.FmaxMhz, report.Area.Luts, report.CriticalPath?.To, report.CriticalPath?.LogicLevels));
        Assert.StartsWith("data[", report.CriticalPath?.From);
    }

    [Fact]
    public void BrokenVerilogFailsInYosysOwnWords()
    {
        var failure =
            Assert.Throws<CheckFailedException>(() => Synthesizer.Run([new HdlFile("top.v", "module top(;")], "top", AreaOnly));
        Assert.Contains("top.v:1", failure.Message);
    }

    [Theory]
    [InlineData("notes.txt")]
    [InlineData("-top.v")]
    [InlineData("my top.v")]
    public void OnlyVerilogFilesGoToYosys(string name) =>
        Assert.Throws<InputException>(() => Synthesizer.Run([new HdlFile(name, "")], "top", AreaOnly));

    private static Signal Accumulate(Circuit circuit, Signal step)
    {
        var total = circuit.Register("total", step.Width, reset: 0);
        return circuit.Output(total.Next(total + circuit.Input("step", step)));
    }

    private static SynthesisReport Synthesize(Circuit circuit, SynthesisSettings settings) =>
        Synthesizer.Run(HdlWriter.Write(HdlLanguage.Verilog, "core", "", [circuit.Build()]), "top", settings);
}
