using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Integration;

/// <summary>One core for all tests, in a folder whose name would upset a careless script.</summary>
public sealed class AwkwardlyPlacedCore : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public AwkwardlyPlacedCore()
    {
        Home = folder["it's \"a\" $HOME [exit] {<b>\nfolder/hdl-out/core"];
        CommandLine.Run("generate", "rs:7,3", "--name", "core", "--frames", "6", "--out", Path.GetFullPath("../..", Home))
            .Succeeded();
    }

    public string Home { get; }

    public void Dispose() => folder.Dispose();
}

public sealed class IntegrationFileTests(AwkwardlyPlacedCore core) : IClassFixture<AwkwardlyPlacedCore>
{
    private static readonly OutsideTool Tclsh = new("tclsh", "tcl");

    // Every vendor command prints its words, and Vivado's readers take lists of paths.
    private const string Stubs = """
        proc unknown {args} { puts [join $args |] }
        proc read_verilog {paths} { foreach path $paths { puts "verilog|[file exists $path]" } }
        proc read_vhdl {paths} { foreach path $paths { puts "vhdl|[file exists $path]" } }
        proc set_global_assignment {- name value} {
            puts "$name|[expr {[string match *_FILE $name] ? [file exists $value] : $value}]"
        }
        package provide ::quartus::project 1.0
        set argv [lassign $argv script project]
        set quartus(args) $argv
        proc current_project {args} { return $::project }
        proc is_project_open {} { expr {$::project ne ""} }
        proc get_property {args} { return VHDL }
        set home mine
        source $script
        if {$home ne "mine"} { error "a variable of the user was overwritten" }
        """;

    [Theory]
    [InlineData("sim", "PASS core_encoder", "PASS core_decoder")]
    [InlineData("sim-vhdl", "PASS core_encoder", "PASS core_decoder")]
    [InlineData("selftest", "PASS core_selftest")]
    [InlineData("lint")]
    public void TheMakefileRunsTheSimulators(string target, params string[] verdicts)
    {
        var output = Make(core.Home, target).Succeeded().Output;

        Assert.All(verdicts, verdict => Assert.Contains(verdict, output));
    }

    [Fact]
    public void TheSelfTestTestsTheFilesOnDisk()
    {
        using var edited = new Generated("hamming:7,4 --combinational --frames 2");
        Make(edited.Hdl(""), "selftest").Succeeded();
        Generated.Edit(edited.Hdl("verilog/core_decoder.v"), text => text.Replace(" ^ ", " | ", StringComparison.Ordinal));

        var result = Make(edited.Hdl(""), "selftest");

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("FAIL core_selftest", result.Output);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void TheSelfTestBecomesABitstream()
    {
        Assert.Contains("SB_LUT4", Make(core.Home, "synth").Succeeded().Output);
        Make(core.Home, "bitstream").Succeeded();

        // Every iCE40 bitstream has this word for synchronization.
        Assert.InRange(
            File.ReadAllBytes(PathOf("build/core_board.bin")).AsSpan().IndexOf<byte>([0x7e, 0xaa, 0x99, 0x7e]), 0, 100);
        Make(core.Home, "clean").Succeeded();
        Assert.False(Directory.Exists(PathOf("build")));
    }

    [Fact]
    public void TheVerilogSnippetCompilesAndTheSelfTestIsLintClean()
    {
        File.WriteAllText(
            PathOf("user.v"),
            $"`default_nettype none\nmodule user(input wire clk, rst);\n{Text("integration/core.veo")}endmodule\n");
        string[] test = [.. Listed("verilog"), .. Listed("selftest/verilog"), "selftest/core_board.v"];

        Assert.Equal(
            "", OutsideTool.Icarus.Run(core.Home, ["-Wall", "-tnull", .. Listed("verilog"), "user.v"]).Succeeded().Error);
        OutsideTool.Verilator.Run(core.Home, ["--lint-only", "-Wall", "--top-module", "core_board", .. test]).Succeeded();
    }

    [Fact]
    public void TheVhdlSnippetCompilesAndTheSelfTestPassesInVhdl()
    {
        File.WriteAllText(PathOf("user.vhd"), $"""
            library ieee;
            use ieee.std_logic_1164.all;
            entity user is end;
            architecture a of user is
              signal clk : std_logic := '0';
              signal rst, pass, fail : std_logic := '1';
            {Text("integration/core.vho").Replace("-- After \"begin\":", "begin", StringComparison.Ordinal)}
              clk <= not clk after 5 ns;
              rst <= '0' after 10 ns;
              test : entity work.core_selftest port map (clk, rst, pass, fail);
              assert rst = '1' or pass /= '1' or fail /= '0' report "it passed" severity note;
            end;
            """);

        OutsideTool.Ghdl.Run(core.Home, ["-a", "--std=93", .. Listed("vhdl"), .. Listed("selftest/vhdl"), "user.vhd"])
            .Succeeded();
        var run = OutsideTool.Ghdl.Run(
            core.Home, ["--elab-run", "--std=93", "user", "--stop-time=5us", "--ieee-asserts=disable"]);

        Assert.Contains("it passed", run.Succeeded().Log);
    }

    [Theory]
    [InlineData("vivado", "xdc", "vhdl|1", "synth_design|-top|core_encoder|-part|p|-mode|out_of_context", "route_design")]
    [InlineData("quartus", "sdc", "VHDL_FILE|1", "TOP_LEVEL_ENTITY|core_encoder", "execute_flow|-compile")]
    public void AVendorScriptBuildsUnderAConstraint(string vendor, string constraint, string source, string top, string build)
    {
        using var work = new TemporaryFolder();

        var calls = Tcl(work, vendor, "", "mhz=125", "part=p", "top=core_encoder", "language=vhdl")
            .Succeeded().Output.Split('\n');

        Assert.Equal(Listed("vhdl").Length, calls.Count(call => call == source));
        Assert.Contains(top, calls);
        Assert.Contains(build, calls);
        Assert.Equal(
            "create_clock -name clk -period 8.000 [get_ports clk]\n", File.ReadAllText(work[$"core_clock.{constraint}"]));
        Assert.Contains("is not one of language=, mhz=, part=, top=", Tcl(work, vendor, "", "speed=3").Error);
    }

    [Theory]
    [InlineData("vivado", "vhdl", "vhdl|1")]
    [InlineData("quartus", "verilog", "VERILOG_FILE|1")]
    public void InAnOpenProjectAVendorScriptOnlyAddsTheFiles(string vendor, string language, string call)
    {
        using var work = new TemporaryFolder();

        var output = Tcl(work, vendor, "mine", "an argument of the user's own script").Succeeded().Output;

        Assert.Equal(Listed(language).Select(_ => call), output.TrimEnd().Split('\n'));
    }

    [Fact]
    public void TheFuseSocFileStartsWithItsVersionAndListsEverySource()
    {
        var lines = File.ReadAllLines(PathOf("core.core"));

        Assert.Equal("CAPI=2:", lines[0]);
        Assert.Equal(
            [.. Listed("verilog"), .. Listed("vhdl"), .. Listed("selftest/verilog"), "selftest/core_selftest_tb.v"],
            lines.Select(line => line.Trim()).Where(line => line is ['-', ..]).Select(line => line[2..]));
    }

    [Fact]
    public void TheModelEncodes()
    {
        const string program = """
            var encoder = new CoreEncoderModel { rst = 1, m_axis_tready = 1 };
            encoder.Tick();
            encoder.rst = 0;
            for (ulong cycle = 0, next = 1; cycle < 20; cycle++, encoder.Tick())
            {
                (encoder.s_axis_tvalid, encoder.s_axis_tdata, encoder.s_axis_tlast) =
                    (next < 4 ? 1u : 0u, next, next == 3 ? 1u : 0u);
                next += encoder.s_axis_tvalid & encoder.s_axis_tready;
                if (encoder.m_axis_tvalid == 1) Console.WriteLine(encoder.m_axis_tdata);
            }
            """;

        // Over GF(8), x^4 (x^2 + 2x + 3) mod (x^4 + 3x^3 + x^2 + 2x + 3) is x + 3.
        Assert.Equal(
            "1\n2\n3\n0\n0\n1\n3\n",
            CSharpProgram.Run([program, Text("csharp/CoreEncoderModel.cs"), Text("csharp/CoreDecoderModel.cs")]));
    }

    private static ToolResult Make(string folder, string target) => OutsideTool.Make.Run(folder, ["-s", target]);

    private ToolResult Tcl(TemporaryFolder work, string vendor, params string[] arguments)
    {
        File.WriteAllText(work["stubs.tcl"], Stubs);
        return Tclsh.Run(work.Path, ["stubs.tcl", PathOf($"integration/{vendor}.tcl"), .. arguments]);
    }

    private string PathOf(string file) => Path.Combine(core.Home, file);

    private string Text(string file) => File.ReadAllText(PathOf(file));

    private string[] Listed(string folder) => [.. File.ReadLines(PathOf($"{folder}/files.f")).Select(file => $"{folder}/{file}")];
}
