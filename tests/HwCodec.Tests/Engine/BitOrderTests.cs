using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Engine;

/// <summary>Each preset packs bytes as its standard does, and what was made before that keeps its order.</summary>
public sealed class BitOrderTests
{
    private const string MsbFirst =
        "p25-nid nand-bch dvb-s2-bch pocsag ccsds-tc ccsds-conv dvb-conv ccsds-tc-ldpc dvb-s ccsds-concatenated";

    private const string LsbFirst = "opentitan gsm-fire ethernet-fire mariner wifi-conv wifi-ldpc";

    [Fact]
    public void InfoShowsTheOrderOfEveryBinaryPreset()
    {
        var orders = CodeCatalog.Entries.Where(entry => entry.Kind == EntryKind.Preset)
            .ToLookup(entry => $"{CommandLine.Run("info", entry.Name, "--json").Json["bit_order"]}", entry => entry.Name);

        Assert.Equal(MsbFirst.Split(' '), orders["msb"]);
        Assert.Equal(LsbFirst.Split(' '), orders["lsb"]);
        Assert.Matches("bit order +msb first", CommandLine.Run("info", "pocsag").Output);
    }

    // POCSAG's sync and idle words; CCSDS 231.0-B's code on the bytes 0 to 7; and the impulse responses of 171/133, which are
    // 11 10 11 11 00 01 11, with every second bit inverted for CCSDS.
    [Theory]
    [InlineData("pocsag", "7cd210", "7cd215d8")]
    [InlineData("pocsag", "7a89c0", "7a89c197")]
    [InlineData("ccsds-tc-ldpc", "0001020304050607", "00010203040506073499988794e16256")]
    [InlineData("p25-nid", "0001", "00019b2617ba7656")]
    [InlineData("dvb-conv:length=8", "80", "ef1c0000")]
    [InlineData("ccsds-conv:length=8", "80", "ba495550")]
    public void RawBytesAreTheStandards(string name, string message, string codeword)
    {
        foreach (var engine in new[] { "math", "circuit" })
        {
            Assert.Equal(codeword, Raw("encode", name, message, "--engine", engine));
            Assert.Equal(message, Raw("decode", name, codeword, "--engine", engine));
        }
    }

    [Fact]
    public void OlderRawFilesAreReadWithTheLowestBitFirst()
    {
        // The sync word as release 0.1 wrote it: each byte reversed.
        Assert.Equal("3e4b08", Raw("decode", "pocsag", "3e4ba81b", "--bit-order", "lsb"));
        Assert.Equal("3e4ba81b", Raw("encode", CodeCatalog.Parse("pocsag").Spec, "3e4b08"));
    }

    [Theory]
    [InlineData("pocsag", 8, BitOrder.Msb)]
    [InlineData("pocsag", 32, BitOrder.Msb)]
    [InlineData("pocsag", 4, BitOrder.Lsb)]
    [InlineData("pocsag", CoreOptions.WholeWord, BitOrder.Lsb)]
    [InlineData("pocsag:layout=bits", 8, BitOrder.Lsb)]
    [InlineData("p25-nid", 16, BitOrder.Msb)]
    [InlineData("p25-nid", 12, BitOrder.Lsb)]
    [InlineData("ccsds-tc-ldpc", 8, BitOrder.Msb)]
    [InlineData("ccsds-tc-ldpc", 2, BitOrder.Lsb)]
    [InlineData("ccsds-conv:length=16", 1, BitOrder.Lsb)]
    [InlineData("ccsds-tc", 4, BitOrder.Msb)]
    public void OnlyBeatsOfWholeBytesFollowAPreset(string name, int parallel, BitOrder order)
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse(name), new() { Parallel = parallel });

        Assert.Equal((order, order), (codec.Encoder.Output.BitOrder, codec.Decoder.Output.BitOrder));
    }

    [Theory]
    [InlineData("ccsds-tc-ldpc:iterations=2", 8)]
    [InlineData("conv:g=7/5,soft=3,length=12", 1)]
    public void SoftValuesStayInOrderBesideBitsThatAreReversed(string name, int parallel)
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse(name), new() { Parallel = parallel, BitOrder = BitOrder.Msb });

        Assert.Equal(BitOrder.Lsb, codec.Decoder.Input.BitOrder);
        Assert.All(CoreView.Both(codec), view => CrossCheck.Run(view, new() { Frames = 20 }));
    }

    [Fact]
    public void AStoredManifestKeepsItsOrder()
    {
        using var folder = new TemporaryFolder();
        var stored = Checkout.PathOf("tests/HwCodec.Tests/Promises/Stored/format-1-pocsag");

        CommandLine.Run("generate", Path.Combine(stored, "pocsag.json"), "--out", folder.Path).Succeeded();

        var manifest = folder["hdl-out/pocsag/pocsag.json"];
        Assert.Equal("lsb", $"{JsonNode.Parse(File.ReadAllText(manifest))!["options"]!["bit_order"]}");
        foreach (var file in Directory.GetFiles(stored, "*.txt"))
        {
            File.Copy(file, folder[$"testbenches/pocsag/vectors/{Path.GetFileName(file)}"], overwrite: true);
        }

        CommandLine.Run("verify", manifest, "--sim", "icarus").Succeeded();
    }

    private static string Raw(string command, string name, string hex, params string[] options)
    {
        var outcome = CommandLine.Pipe(Convert.FromHexString(hex), [command, name, "--raw", .. options]).Succeeded();
        return Convert.ToHexStringLower(outcome.Bytes);
    }
}
