using System.Xml.Linq;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;

namespace HwCodec.Tests.Robustness;

/// <summary>Quotes, spaces, $, &lt; and line breaks are refused in a name, and stay text in a path.</summary>
public sealed class AwkwardNameTests : IDisposable
{
    private const string Awkward = "it's a $(odd) `odd` <odd> \"odd\" {{ odd }}\nodd";

    private readonly TemporaryFolder folder = new();

    public AwkwardNameTests() => Directory.CreateDirectory(folder[Awkward]);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a'b")]
    [InlineData("a\"b")]
    [InlineData("a b")]
    [InlineData("a$b")]
    [InlineData("a<b")]
    [InlineData("a\nb")]
    [InlineData("ab\n")]
    [InlineData("../a")]
    public void ACoreCannotHaveSuchAName(string name)
    {
        foreach (var command in new[] { "generate", "vectors" })
        {
            var outcome = CommandLine.Run(command, "rs:7,3", "--name", name, "--out", folder["out"]);
            Assert.Equal((2, 1), (outcome.ExitCode, outcome.Error.Count('\n')));
            Assert.Empty(Generated.Snapshot(folder.Path));
        }
    }

    [Fact]
    public void PathsLeaveNoTraceInGeneratedFiles()
    {
        var matrix = folder[Awkward.Replace("\"", "") + ".txt"];
        File.WriteAllText(matrix, "10110\n01011\n");
        File.WriteAllText(Inside(Awkward), "10\n");
        string[] options = ["--name", "core", "--combinational", "--frames", "2", "--out"];

        CommandLine.Run(["generate", $"linear:g=\"{matrix}\"", .. options, Inside("a")]).Succeeded();
        CommandLine.Run(["generate", "linear:g=[10110/01011]", .. options, folder["b"]]).Succeeded();
        Assert.Equal(Generated.Snapshot(folder["b"]), Generated.Snapshot(Inside("a")));

        var outcome = CommandLine.Run("vectors", Inside("a/hdl-out/core/core.json"), "--messages", Inside(Awkward), "--json");
        Assert.DoesNotContain("odd", File.ReadAllText($"{outcome.Succeeded().Json["encoder"]?["input"]}"));
    }

    [Fact]
    public void TheFolderOfTemplatesIsOnlyAStringInTheManifest()
    {
        Directory.CreateDirectory(Inside("verilog"));
        File.WriteAllText(Inside("verilog/memory.v.sbn"), "");
        string[] arguments = ["hamming:7,4", "--combinational", "--frames=2", "--name=core", "--out", folder["a"]];
        CommandLine.Run(["generate", .. arguments, "--templates", folder[Awkward]]).Succeeded();

        var manifest = folder["a/hdl-out/core/core.json"];
        Assert.Equal($"../{Awkward}", Manifest.Load(manifest).Templates);
        Assert.Equal([manifest], Directory.GetFiles(folder["a"], "*", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file).Contains("(odd)", StringComparison.Ordinal)));
        CommandLine.Run("generate", manifest, "--check").Succeeded();
    }

    [Fact]
    [Trait("Category", "Long")]
    public void TheCommandInErrorRatesGivesAShellTheSameWords()
    {
        string[] arguments =
            ["ber", "RS(7, 3)", "--p", "0.1", "--frames", "512", "--out", Inside(Awkward), "--svg", Inside("a.svg")];
        var command = $"{CommandLine.Run([.. arguments, "--json"]).Succeeded().Json["command"]}";

        var echo = new OutsideTool("sh", "dash").Run(folder.Path, ["-c", $"hwcodec() {{ printf '%s|' \"$@\"; }}; {command}"]);
        Assert.Equal(string.Join('|', [.. arguments, "--json", ""]), echo.Succeeded().Output);
        Assert.DoesNotContain(XDocument.Load(Inside("a.svg")).Descendants(), node => node.Name.LocalName == "odd");
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("verify --sim all")]
    [InlineData("verify --sim icarus --netlist")]
    [InlineData("prove")]
    [InlineData("synth")]
    [InlineData("simulate --engine compiled")]
    [InlineData("simulate --vcd")]
    public void CommandsWorkWhereEveryFolderHasSuchAName(string command)
    {
        CommandLine.Run("generate", "hamming:7,4", "--frames=4", "--name=core", "--out", folder[Awkward]).Succeeded();
        string[] arguments = [.. command.Split(' ')];
        arguments = arguments is [.., "--vcd"] ? [.. arguments, Inside(Awkward)] : arguments;

        ToolProcess.Run(
            [.. arguments, Inside("hdl-out/core/core.json")], ("TMPDIR", folder[Awkward]), ("HWCODEC_CACHE", Inside("cache")))
            .Succeeded();

        Assert.Equal([folder[Awkward]], Directory.GetFileSystemEntries(folder.Path));
    }

    private string Inside(string name) => folder[$"{Awkward}/{name}"];
}
