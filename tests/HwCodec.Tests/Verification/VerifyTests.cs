using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.HdlSimulation;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Verification;

public sealed class VerifyTests
{
    [Fact]
    public void DvbTPassesInEverySimulator() => PassesEverywhere("dvb-t");

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("ccsds")]
    [InlineData("kp4")]
    [InlineData("nand-bch:bytes=512,t=8")]
    [InlineData("rs:7,4,m=3,poly=0xd,fcr=0 --reset async-low")]
    [InlineData("bch:k=40,t=2,m=6,fcr=0 --parallel 7 --reset low")]
    public void AStandardPassesInEverySimulator(string arguments) => PassesEverywhere(arguments);

    [Theory]
    [InlineData("rs:3,1")]
    [InlineData("rs:7,4,m=3,poly=0xd,fcr=0")]
    [InlineData("rs:15,10,poly=0x19,step=2")]
    [InlineData("bch:7,4")]
    [InlineData("bch:k=40,t=2,m=6,fcr=0")]
    public void ASmallOddCodePassesInBothLanguages(string code)
    {
        using var core = new Generated($"{code} --frames 50");

        core.Verify("icarus").Succeeded();
        core.Verify("ghdl").Succeeded();
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Kp4At32SymbolsABeatPassesInVerilator()
    {
        using var core = new Generated("kp4 --parallel 32");

        core.Verify("verilator").Succeeded();
    }

    [Fact]
    public void TheNetlistsOfBothLanguagesPass() => PassesAsNetlist("rs:15,11 --frames 30");

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("dvb-t")]
    [InlineData("bch:255,191 --parallel 8")]
    [InlineData("rs:31,25,interleave=2 --parallel 3 --erasures --variable-length --on-failure passthrough --reset async-low")]
    public void TheNetlistsOfLargerCoresPass(string arguments) => PassesAsNetlist(arguments);

    [Theory]
    [InlineData("icarus", "verilog/core_syndromes.v", @" \^ ", " | ")]
    [InlineData("ghdl", "vhdl/core_syndromes.vhd", " xor ", " or ")]
    public void ABrokenDecoderFails(string simulator, string file, string right, string wrong)
    {
        using var core = new Generated("rs:7,3 --frames 10");
        Generated.Edit(core.Hdl(file), text => Regex.Replace(text, right, wrong));

        var outcome = core.Verify(simulator);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(
            @"FAIL.*core_decoder +vectors.*frame \d+ \(.*\), beat \d+, cycle \d+: mismatch on m_axis_t", outcome.Output);
    }

    [Theory]
    [InlineData("module", "modul", "iverilog failed")]
    [InlineData("endmodule", "initial $finish;\nendmodule", "exit code 0 with no verdict")]
    [InlineData("endmodule", "initial while (1) ;\nendmodule", "did not finish within 2 s")]
    public void ARunWithNoVerdictFails(string right, string wrong, string message)
    {
        using var core = new Generated(Toy.Combinational(new(2)));
        Generated.Edit(core.Hdl("verilog/toy_decoder.v"), text => text.Replace(right, wrong, StringComparison.Ordinal));

        var outcome = core.Verify("icarus", "--timeout", "2");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Output);
    }

    [Fact]
    public void TheFolderOfACoreStandsForItsManifest()
    {
        using var core = new Generated(Toy.Combinational(new(2)));

        Assert.Contains("PASS", CommandLine.Run("verify", core.Hdl(""), "--sim", "icarus").Succeeded().Output);
    }

    [Fact]
    public void AMissingSourceFails()
    {
        using var core = new Generated(Toy.Combinational(new(2)));
        File.Delete(core.Hdl("vhdl/toy_decoder.vhd"));

        var outcome = core.Verify("ghdl");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("toy_decoder.vhd is missing", outcome.Error);
    }

    [Fact]
    public void TheResultIsKeptUntilAFileChanges()
    {
        using var core = new Generated(Toy.Combinational(new(2)));
        var before = Generated.Snapshot(core.Root);
        VerifyReport? Kept() => GeneratedCore.Open(core.Manifest).LoadResult<VerifyReport>(VerifyReport.Command);

        Array.ForEach(["icarus", "ghdl", "icarus"], simulator => core.Verify(simulator).Succeeded());

        Assert.Equal(
            ["README.md", "datasheet.html", "verify.json"],
            Generated.Snapshot(core.Root).Except(before).Select(file => Path.GetFileName(file.Key)));
        Assert.Equal((true, 8), (Kept()?.Passed, Kept()?.Runs.Count));
        File.AppendAllText(core.Hdl("verilog/toy_decoder.v"), "// edited\n");
        Assert.Null(Kept());
    }

    [Fact]
    public void TheCommandsOfTheDatasheetNeedOnlyASimulator()
    {
        using var core = new Generated("rs:7,3 --frames 10");
        var script = File.ReadAllText(core.Hdl("README.md")).Split("```sh")[^1].Split("```")[0];
        ToolResult Run() => new OutsideTool("sh", "dash").Run(core.Testbench(""), ["-ec", script]);

        Assert.Equal(4, Regex.Count(Run().Succeeded().Output, "PASS"));
        File.Delete(core.Testbench("vectors/decoder_out.txt"));
        Assert.NotEqual(0, Run().ExitCode);
        Assert.NotEqual(0, OutsideTool.Ghdl.Run(core.Testbench(""), ["-r", "core_decoder_tb"]).ExitCode);
    }

    /// <summary>The replays hold each simulator to the interpreter; the compiled simulator is held to the same run.</summary>
    private static void PassesEverywhere(string arguments)
    {
        using var core = new Generated(arguments);

        JsonNode[] runs = [.. core.Verify("all", "--json").Succeeded().Json["runs"]!.AsArray().OfType<JsonNode>()];

        Assert.Equal(12, runs.Count(run => (bool)run["passed"]!));
        Assert.Equal(4, runs.DistinctBy(run => $"{run["module"]} {run["mode"]} {run["cycles"]}").Count());
        Assert.Equal(Simulated("interpreter"), Simulated("compiled"));

        string Simulated(string engine) =>
            CommandLine.Run("simulate", core.Manifest, "--frames", "12", "--engine", engine, "--json").Succeeded()
                .Json["modules"]!.ToString();
    }

    private static void PassesAsNetlist(string arguments)
    {
        using var core = new Generated(arguments);

        var output = core.Verify("icarus", "--netlist").Succeeded().Output;

        Assert.Equal((4, 4), (Regex.Count(output, "PASS.* verilog-netlist"), Regex.Count(output, "PASS.* vhdl-netlist")));
    }
}
