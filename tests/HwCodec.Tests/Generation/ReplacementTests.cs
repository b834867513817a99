using System.Diagnostics;
using HwCodec.Cli;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Generation;

/// <summary>Generated files are replaced all at once or not at all, and no other file is touched.</summary>
public sealed class ReplacementTests
{
    private const string First = "rs:7,3 --frames 8 --counters 4";
    private const string Second = "bch:7,4 --frames 8";

    private static readonly string ToolPath = typeof(Tool).Assembly.Location;
    private static readonly OutsideTool Shell = new("sh", "dash");

    [Theory]
    [InlineData("README.md")]
    [InlineData("core.json")]
    [InlineData("verilog/files.f")]
    [InlineData("vhdl/core_decoder.vhd")]
    public void AFileThatWeDidNotGenerateStopsTheRun(string file)
    {
        using var core = new Generated(First);
        File.WriteAllText(core.Hdl(file), "mine\n");
        var before = Generated.Snapshot(core.Root);

        var outcome = core.Generate(Second);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("is in the way", outcome.Error);
        Assert.Equal(before, Generated.Snapshot(core.Root));
    }

    [Fact]
    public void VectorsForAnotherCodesCoreGetAWarning()
    {
        using var core = new Generated("rs:7,3 --frames 2");
        Outcome Vectors(string code) => CommandLine.Run("vectors", code, "--name", "core", "--out", core.Root).Succeeded();

        Assert.Empty(Vectors("rs:7,3").Error);
        Assert.Contains("warning: core is the core of another code, rs:7,3,", Vectors("rs:7,3,fcr=0").Error);
    }

    [Fact]
    public void OurObsoleteFilesGoAndAllOthersStay()
    {
        using Generated core = new(First), fresh = new(Second);
        string[] obsolete = [.. Generated.Snapshot(core.Root).Keys.Except(Generated.Snapshot(fresh.Root).Keys)];
        File.AppendAllText(Path.Combine(core.Root, obsolete[0]), "// edited\n");
        File.Copy(core.Hdl("verilog/core_decoder.v"), core.Hdl("verilog/my_copy.v"));
        File.WriteAllText(Path.Combine(core.Root, "outside.txt"), "mine");
        Generated.Edit(core.Manifest, text => text.Replace(
            "\"files\": {",
            $"\"files\": {{\"hdl-out/core/../../outside.txt\": "
            + $"\"{StagedFiles.HashOf(Path.Combine(core.Root, "outside.txt"))}\","));

        core.Generate(Second).Succeeded();

        Assert.True(obsolete.Length > 1);
        Assert.Equal(
            new[] { obsolete[0], "my_copy.v", "outside.txt" }.Select(Path.GetFileName).Order(),
            WithoutKeptManifests(core.Root).Except(Generated.Snapshot(fresh.Root))
                .Select(file => Path.GetFileName(file.Key)).Order());
    }

    [Fact]
    public void TheCoreOfAnotherCodeIsReplacedWithAWarningWhoseCommandBringsItBack()
    {
        using Generated core = new("rs:7,3 --frames 8 --parallel 2");
        var vectors = File.ReadAllText(core.Testbench("vectors/encoder_out.txt"));

        var error = core.Generate("rs:7,3,fcr=0 --frames 8").Succeeded().Error;

        Assert.Matches("^warning: core was the core of another code, rs:7,3,.*fcr=1", error);
        CommandLine.Run("generate", core.Manifest, "--check").Succeeded();
        Assert.Equal("", core.Generate("rs:7,3,fcr=0 --frames 9").Succeeded().Error);
        CommandLine.Run(error.TrimEnd().Split('\n')[^1].Trim().Split(' ')[1..]).Succeeded();
        Assert.Equal(vectors, File.ReadAllText(Path.Combine(core.Root, "testbenches/core_old/vectors/encoder_out.txt")));
    }

    [Fact]
    public void AFailureHalfwayThroughTheMovesUndoesThem()
    {
        using var core = new Generated(First);
        Directory.Delete(core.Testbench("vectors"), recursive: true);
        File.WriteAllText(core.Testbench("vectors"), "a file where a folder must go");
        var before = Generated.Snapshot(core.Root);

        Assert.Equal(2, core.Generate(Second).ExitCode);
        Assert.Equal(before, Generated.Snapshot(core.Root));
    }

    [Fact]
    public void NoRoomForAFileLeavesTheOldOnes()
    {
        using var core = new Generated(First);
        var before = Generated.Snapshot(core.Root);

        // The runtime maps its code through a file of its own, unless that is switched off.
        var result = Shell.Run(core.Root, [
            "-c", "trap '' XFSZ; ulimit -f 16; DOTNET_EnableWriteXorExecute=0 exec dotnet \"$0\" generate bch:7,4 --name core",
            ToolPath]);

        Assert.Equal(2, result.ExitCode);
        Assert.DoesNotContain("   at ", result.Error);
        Assert.Equal(before, Generated.Snapshot(core.Root));
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public void AnInterruptLeavesTheOldFiles(string signal)
    {
        using var core = new Generated(First);
        var before = Generated.Snapshot(core.Root);
        var start = new ProcessStartInfo(
            "dotnet", [ToolPath, "vectors", core.Manifest, "--received", "-"])
        { RedirectStandardInput = true };
        using var run = Process.Start(start)!;
        var lastFile = Path.Combine(core.Root, ".hwcodec-core.new", "testbenches", "core", "vectors", "decoder_out.txt");
        for (var waited = 0; !File.Exists(lastFile) && waited < 600; waited++)
        {
            Assert.False(run.WaitForExit(100));
        }

        Shell.Run(core.Root, ["-c", $"kill -{signal} {run.Id}"]).Succeeded();
        run.WaitForExit();

        Assert.Empty(before.Except(Generated.Snapshot(core.Root)));
        if (signal == "KILL")
        {
            core.Generate(First).Succeeded();
        }

        Assert.Equal(before, Generated.Snapshot(core.Root));
    }

    [Fact]
    public async Task RunsAtOnceLeaveTheWholeOfOne()
    {
        using Generated core = new(First), other = new(Second);
        var first = Generated.Snapshot(core.Root);

        await Task.WhenAll(new[] { Second, First, Second, First }.Select(arguments =>
            Task.Factory.StartNew(() => core.Generate(arguments).Succeeded(), TaskCreationOptions.LongRunning)));

        var result = WithoutKeptManifests(core.Root);
        Assert.True(result.SequenceEqual(first) || result.SequenceEqual(Generated.Snapshot(other.Root)));
    }

    [Fact]
    public void AFolderWithAnAwkwardNameIsOnlyAName()
    {
        using var folder = new TemporaryFolder();
        var awkward = folder["it's a $(name) -o \"here\""];

        CommandLine.Run("generate", "bch:7,4", "--frames", "4", "--out", awkward).Succeeded();

        CommandLine.Run("verify", Path.Combine(awkward, "hdl-out", "bch_7_4", "bch_7_4.json"), "--sim", "icarus").Succeeded();
        Assert.Equal([awkward], Directory.GetFileSystemEntries(folder.Path));
    }

    private static KeyValuePair<string, string?>[] WithoutKeptManifests(string root) =>
        [.. Generated.Snapshot(root).Where(file => !file.Key.Contains(".replaced-", StringComparison.Ordinal))];
}
