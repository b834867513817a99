using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Integration;

/// <summary>Generated files fit in among a user's own.</summary>
public sealed class NeighbourTests
{
    private const string Top = """
        module top (input wire [3:0] message, output wire [6:0] codeword);
          core_encoder encoder (.message(message), .codeword(codeword));
        endmodule

        """;

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void TheVerilogLintsBesideATopWithOrWithoutATimescale(bool hasTimescale, bool isTopFirst)
    {
        using var core = new Generated("hamming:7,4 --combinational --frames 1");
        File.WriteAllText(Path.Combine(core.Root, "top.v"), (hasTimescale ? "`timescale 1ns / 1ps\n" : "") + Top);
        var ours = Directory.GetFiles(core.Hdl("verilog"), "*.v");
        string[] files = isTopFirst ? ["top.v", .. ours] : [.. ours, "top.v"];

        // Icarus wants a timescale in every file or in none, and has no waiver.
        string[] defines = hasTimescale ? ["-DHWCODEC_TIMESCALE"] : [];

        RequireSilence(OutsideTool.Verilator.Run(core.Root, ["--lint-only", "-Wall", "--top-module", "top", .. files]));
        RequireSilence(OutsideTool.Icarus.Run(core.Root, ["-Wall", "-t", "null", "-s", "top", .. defines, .. files]));

        static void RequireSilence(ToolResult result) => Assert.Equal("", result.Succeeded().Output + result.Error);
    }

    [Fact]
    public void EverySourceFileStatesItsLicence()
    {
        using var core = new Generated("rs:7,3 --frames 1 --counters 4");
        string[] noSources = [".f", ".txt", ".json", ".svg", ".md", ".html"];

        Assert.All(
            Directory.GetFiles(core.Root, "*", SearchOption.AllDirectories)
                .Where(file => !noSources.Contains(Path.GetExtension(file))),
            file => Assert.Contains("SPDX-License-Identifier: MIT-0", string.Concat(File.ReadLines(file).Take(8))));
        Assert.StartsWith("CAPI=2:\n", File.ReadAllText(core.Hdl("core.core")));
    }
}
