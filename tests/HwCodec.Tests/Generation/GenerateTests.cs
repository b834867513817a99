using System.Text;
using System.Text.Json.Nodes;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;

namespace HwCodec.Tests.Generation;

public sealed class GenerateTests
{
    private const string Small = "rs:7,3 --frames 8";

    [Fact]
    public void TheManifestHasTheFieldsOfTheInterface()
    {
        using var folder = new TemporaryFolder();

        var outcome = CommandLine.Run("generate", "RS(7, 3)", "--parallel", "2", "--out", folder.Path).Succeeded();

        var manifest = JsonNode.Parse(File.ReadAllText(folder["hdl-out/rs_7_3/rs_7_3.json"]))!;
        var encoder = manifest["modules"]!["encoder"]!;
        Assert.Contains("rs:7,3,m=3,poly=0xb,fcr=1,step=1", outcome.Output);
        Assert.Equal(
            (1, 2, 7), ((int)manifest["format_version"]!, (int)manifest["options"]!["parallel"]!, (int)manifest["code"]!["n"]!));
        Assert.Equal(("rs_7_3_encoder", 4), ((string?)encoder["name"], (int)encoder["cycles_per_frame"]!));
        Assert.InRange((int)manifest["modules"]!["decoder"]!["latency"]!, 4, 100);
        Assert.Contains("""{"name":"s_axis_tdata","direction":"input","width":6}""", encoder["ports"]!.ToJsonString());
        Assert.Equal(
            Generated.Snapshot(folder.Path).Keys.Select(path => path.Replace('\\', '/'))
                .Where(path => !path.EndsWith(".json", StringComparison.Ordinal)),
            manifest["files"]!.AsObject().Select(file => file.Key).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("rs:7,3")]
    [InlineData("rs:6,3 --parallel word --erasures --variable-length --variable-parity "
        + "--reset async-low --counters 4 --seed 9 --frames 20")]
    [InlineData("bch:15,7 --parallel 8 --bit-order msb --output codeword --on-failure passthrough "
        + "--framing count --optimize area --detect-only")]
    public void TheManifestAndTheHeadersCommandMakeTheSameBytesElsewhere(string arguments)
    {
        using var core = new Generated(arguments);
        using TemporaryFolder fromManifest = new(), fromHeader = new();
        var command = File.ReadLines(core.Hdl("verilog/core_decoder.v"))
            .First(line => line.Contains("hwcodec generate", StringComparison.Ordinal));

        CommandLine.Run("generate", core.Manifest, "--out", fromManifest.Path).Succeeded();
        CommandLine.Run([.. command.Split("hwcodec ")[1].Split(' '), "--out", fromHeader.Path]).Succeeded();

        Assert.Equal(Generated.Snapshot(core.Root), Generated.Snapshot(fromManifest.Path));
        Assert.Equal(Generated.Snapshot(core.Root), Generated.Snapshot(fromHeader.Path));
    }

    [Fact]
    public void EveryCoreOptionIsInTheTable()
    {
        var all = CoreOptionTable.All.Aggregate(new CoreOptions(), (options, option) =>
            $"true|2|{option.Values}".Split('|').Select(text => option.Parse(options, text))
                .First(other => other is not null && other != options)!);

        Assert.All(typeof(CoreOptions).GetProperties(), option =>
            Assert.NotEqual(option.GetValue(new CoreOptions()), option.GetValue(all)));
    }

    [Fact]
    public void CheckFailsOnStaleFilesAndWritesNothing()
    {
        using var core = new Generated(Small);
        var fresh = Generated.Snapshot(core.Root);
        CommandLine.Run("generate", core.Manifest, "--check").Succeeded();
        File.AppendAllText(core.Hdl("vhdl/core_encoder.vhd"), "-- edited\n");
        File.Delete(core.Testbench("vectors/decoder_in.txt"));
        var stale = Generated.Snapshot(core.Root);

        var outcome = CommandLine.Run("generate", core.Manifest, "--check", "--json");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(["core_encoder.vhd", "decoder_in.txt"],
            outcome.Json["stale"]!.AsArray().Select(path => Path.GetFileName((string?)path)));
        Assert.Equal(stale, Generated.Snapshot(core.Root));
        CommandLine.Run("generate", core.Manifest).Succeeded();
        Assert.Equal(fresh, Generated.Snapshot(core.Root));
    }

    [Fact]
    public void OwnTemplatesAreUsedAndRemembered()
    {
        using var core = new Generated(Small);
        var house = Directory.CreateDirectory(Path.Combine(core.Root, "house", "datasheet"));
        File.WriteAllText(Path.Combine(house.FullName, "README.md.sbn"), "Ours: {{ name }}\n");

        CommandLine.Run("generate", core.Manifest, "--templates", house.Parent!.FullName).Succeeded();

        Assert.Equal(
            ("Ours: core\n", "house"), (File.ReadAllText(core.Hdl("README.md")), Manifest.Load(core.Manifest).Templates));
        CommandLine.Run("generate", core.Manifest, "--check").Succeeded();
        core.Generate(Small).Succeeded();
    }

    [Fact]
    public void TheDatasheetWorksAWord()
    {
        using var core = new Generated(Small);

        // Over GF(8), x^4 (x^2 + 2x + 3) mod (x^4 + 3x^3 + x^2 + 2x + 3) is x + 3.
        Assert.Contains("in:  1 2 3\nout: 1 2 3 0 0 1 3\n", File.ReadAllText(core.Hdl("README.md")));
        Assert.Contains("in:  2 2 3 0 0 1 3\nout: 1 2 3\n", File.ReadAllText(core.Hdl("README.md")));
    }

    [Theory]
    [InlineData("bch:255,200", "", "199")]
    [InlineData("rs:7,3", "--name buffer", "reserved word")]
    [InlineData("rs:7,3", "--name ../up", "does not start with a letter")]
    [InlineData("rs:7,3", "--name a__b", "two underscores")]
    [InlineData("rs:7,3", "--parallel 0", "--parallel takes a number from 1 to 4096, or word, not '0'")]
    [InlineData("rs:7,3", "--reset never", "--reset takes high or low or async-low")]
    [InlineData("rs:7,3", "--frames 0", "--frames takes a whole number from 1 up")]
    [InlineData("rs:7,3", "--templates nowhere", "holds no template")]
    [InlineData("nothing.json", "", "there is no manifest at nothing.json")]
    public void BadInputIsRefusedAndNothingIsWritten(string code, string options, string message)
    {
        using var folder = new TemporaryFolder();

        var outcome = CommandLine.Run(
            ["generate", code, "--out", folder["new"], .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2", "format version 2 needs a later HwCodec")]
    [InlineData("hwcodec-manifest", "package", "not a manifest of HwCodec")]
    [InlineData("\"name\": \"core\",", "\"name\": \"core\"", "line 6: not a whole manifest")]
    [InlineData("\"name\": \"core\",", "\"name\": null,", "the fault is at $.name")]
    [InlineData("\"name\": \"core\",", "\"name\": \"../core\",", "does not start with a letter")]
    [InlineData("\"name\": \"core_decoder\"", "\"name\": \"x; shell\"", "not named after")]
    [InlineData("\"erasures\"", "\"erasure\"", "no core option \"erasure\"")]
    [InlineData("\"erasures\": false", "\"erasures\": false, \"erasures\": true", "not a whole manifest")]
    [InlineData("\"reset\": \"high\"", "\"reset\": [1]", "--reset takes")]
    [InlineData("\"spec\"", "\"text\"", "has no \"spec\"")]
    [InlineData("\"frames\": 8", "\"frames\": -8", "at least 1")]
    public void ADamagedManifestIsRefusedByName(string right, string wrong, string message)
    {
        using var core = new Generated(Small);
        Generated.Edit(core.Manifest, text => text.Replace(right, wrong, StringComparison.Ordinal));

        var outcome = CommandLine.Run("generate", core.Manifest);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("core.json", outcome.Error);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void AManifestSavedOnWindowsOpens()
    {
        using var core = new Generated(Small);
        var fresh = Generated.Snapshot(core.Root);
        File.WriteAllText(core.Manifest, File.ReadAllText(core.Manifest).ReplaceLineEndings("\r\n"), Encoding.Unicode);

        CommandLine.Run("generate", core.Manifest).Succeeded();

        Assert.Equal(fresh, Generated.Snapshot(core.Root));
    }
}
