using System.Text.Json.Nodes;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Promises;

/// <summary>The files under Stored were written by the first release of their format. They never change.</summary>
public sealed class StoredCoreTests
{
    private static readonly string Stored = Checkout.PathOf("tests/HwCodec.Tests/Promises/Stored/format-1");

    [Fact]
    public void AStoredManifestGivesTheSameModulesAndTheyPassTheStoredVectors()
    {
        using var folder = new TemporaryFolder();
        var (old, renewed) = (Path.Combine(Stored, "kept.json"), folder["hdl-out/kept/kept.json"]);

        CommandLine.Run("generate", old, "--out", folder.Path).Succeeded();

        Assert.Equal(Promised(old), Promised(renewed));
        foreach (var file in new[] { "encoder_in.txt", "encoder_out.txt", "decoder_in.txt", "decoder_out.txt" })
        {
            File.Copy(Path.Combine(Stored, file), folder[$"testbenches/kept/vectors/{file}"], overwrite: true);
        }

        CommandLine.Run("verify", renewed, "--sim", "icarus").Succeeded();
        CommandLine.Run("verify", renewed, "--sim", "ghdl").Succeeded();
    }

    private static string[] Promised(string manifest)
    {
        var root = JsonNode.Parse(File.ReadAllText(manifest))!;
        var modules =
            root["modules"]!.AsObject().Select(module => $"{module.Value!["name"]} {module.Value["ports"]!.ToJsonString()}");
        return [$"{root["code"]!["spec"]}", .. modules];
    }
}
