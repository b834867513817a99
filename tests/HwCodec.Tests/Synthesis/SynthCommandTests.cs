using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Synthesis;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Synthesis;

public sealed class SynthCommandTests
{
    [Fact]
    public void AReportIsKeptOnlyWhileTheFilesStayTheSame()
    {
        using var core = new Generated("rs:7,3");

        var json = CommandLine.Run("synth", core.Manifest, "--only", "encoder", "--seeds", "1", "--no-submodules", "--json")
            .Succeeded().Json;

        var (role, report) = Assert.Single(json["modules"]!.AsObject());
        Assert.Equal(("encoder", "core_encoder", "ice40"), (role, (string?)report!["module"], (string?)json["target"]));

        // Three symbols of three bits in seven cycles.
        Assert.Equal((double)report["fmax_mhz"]! * 9 / 7, (double)report["throughput_mbps"]!, tolerance: 0.06);
        Assert.Equal((int?)report["logic_cells"], Kept()?.LogicCells);
        File.AppendAllText(core.Hdl("verilog/core_encoder.v"), "// edited\n");
        Assert.Null(Kept());

        SynthesisReport? Kept() =>
            new CoreSynthesis(GeneratedCore.Open(core.Manifest)).Kept(SynthesisTarget.Ice40, CoreRole.Encoder);
    }

    [Fact]
    public void TheTextHasBothCoresAndTheirSubmodules()
    {
        using var core = new Generated("bch:7,4 --detect-only");

        var text = CommandLine.Run("synth", core.Manifest, "--target", "intel").Succeeded().Output;

        Assert.Matches(@"(?s)\Acore_encoder on Intel.*LUTs +[1-9].*\ncore_decoder on Intel.*\n  core_syndromes +1 +[1-9]", text);
    }

    [Theory]
    [InlineData("--target zynq", "ecp5")]
    [InlineData("--seeds -1", "--seeds takes a whole number")]
    [InlineData("--target ecp5 --seeds 2", "needs --target ice40")]
    public void BadOptionsAreRefused(string options, string cause)
    {
        var outcome = CommandLine.Run(["synth", "core.json", .. options.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }
}
