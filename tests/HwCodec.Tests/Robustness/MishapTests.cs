using HwCodec.Tests.Support;
using HwCodec.Verification;
using HwCodec.Verification.Generation;
using HwCodec.Verification.HdlSimulation;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Robustness;

/// <summary>Tools that hang, interrupts and damaged results. ReplacementTests does the same for generated files.</summary>
public sealed class MishapTests : IDisposable
{
    private const string Small = "hamming:7,4 --combinational --frames 4";

    private static readonly OutsideTool Shell = new("sh", "dash");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("verify", "--sim=icarus")]
    [InlineData("prove", "--only=encoding")]
    [InlineData("synth", "--target=xilinx")]
    public void AHangingToolIsStoppedAndReported(string command, string option)
    {
        using var core = new Generated(Small);
        var outcome = ToolProcess.Run([command, core.Manifest, option, "--timeout=1"], WithHangingTools());

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("did not finish within 1 s and was stopped", outcome.Output + outcome.Error);
        RequireNothingLeft();
    }

    [Fact]
    public void AnInterruptStopsTheToolAndLeavesNothing()
    {
        using var core = new Generated(Small);
        var before = Generated.Snapshot(core.Root);
        using var run = ToolProcess.Start(["verify", core.Manifest, "--sim=icarus"], WithHangingTools());
        Assert.True(Wait.Until(() => File.Exists(folder["started"])));

        Shell.Run(folder.Path, ["-c", $"kill -TERM {run.Id}"]).Succeeded();

        Assert.Equal("", run.StandardOutput.ReadToEnd() + run.StandardError.ReadToEnd());
        RequireNothingLeft();
        Assert.Equal(before, Generated.Snapshot(core.Root));
    }

    [Fact]
    public void AToolThatPrintsForEverIsStopped() => Assert.Equal(
        "cat printed 128 MiB and was stopped",
        Assert.Throws<CheckFailedException>(() => new OutsideTool("cat", "coreutils").Run(folder.Path, ["/dev/zero"])).Message);

    [Theory]
    [InlineData("\"runs\": [", "\"runs\": [null, ")]
    [InlineData("\"passed\": true", "\"passed\": false")]
    [InlineData("\"message\": \"", "\"message\": \"\\ud800")]
    [InlineData("\"result\": {", "\"result\": \0")]
    public void ADamagedResultCountsAsNone(string right, string wrong)
    {
        using var generated = new Generated(Small);
        var core = GeneratedCore.Open(generated.Manifest);
        var report = new VerifyReport("core", [new("icarus", "verilog", "core_encoder", TestbenchMode.Vectors, true, "fine")]);
        core.SaveResult(VerifyReport.Command, core.Fingerprint(), report);
        Assert.NotNull(core.LoadResult<VerifyReport>(VerifyReport.Command));

        Generated.Edit(generated.Hdl("results/verify.json"), text => text.Replace(right, wrong));

        Assert.Null(core.LoadResult<VerifyReport>(VerifyReport.Command));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void NoRoomForErrorRatesKeepsTheEarlierCounts()
    {
        CommandLine.Run("ber", "rs:7,3", "--p=0.1,0.2,0.3", "--frames=512", "--out", folder["a.json"]).Succeeded();
        var before = Generated.Snapshot(folder.Path);

        var script =
            "trap '' XFSZ; ulimit -f 1; DOTNET_EnableWriteXorExecute=0 exec dotnet \"$0\" ber --resume a.json --frames 9999";
        var result = Shell.Run(folder.Path, ["-c", script, typeof(Cli.Tool).Assembly.Location]);

        Assert.True(result.ExitCode == 2 && !result.Error.Contains("   at ", StringComparison.Ordinal), result.Error);
        Assert.Equal(before, Generated.Snapshot(folder.Path));
    }

    /// <summary>An environment in which Icarus and Yosys never end, and temporary files go to a folder of the test's.</summary>
    private (string, string)[] WithHangingTools()
    {
        var script = $"#!/bin/sh\necho $$ > {folder["pid"]}\ntouch {folder["started"]} $TMPDIR/litter\nexec sleep 200\n";
        File.WriteAllText(folder["yosys"], script);
        Shell.Run(folder.Path, ["-c", "chmod +x yosys; cp yosys iverilog; mkdir tmp"]).Succeeded();
        return [("PATH", $"{folder.Path}:{Environment.GetEnvironmentVariable("PATH")}"), ("TMPDIR", folder["tmp"])];
    }

    private void RequireNothingLeft()
    {
        // A stopped process is gone, or a zombie until something collects it.
        string[] state = ["-c", "ps -o stat= -p $(cat pid)"];
        Assert.True(Wait.Until(() => Shell.Run(folder.Path, state).Output.Trim() is "" or ['Z', ..]));
        Assert.Empty(Directory.GetDirectories(folder["tmp"]));
        Assert.False(File.Exists(folder["tmp/litter"]));
    }
}
