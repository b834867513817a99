using HwCodec.Tests.Support;

namespace HwCodec.Tests.Conformance;

/// <summary>Recordings of a real 802.11a access point, as signed bytes, through <c>decode</c>.</summary>
public sealed class CaptureTests
{
    private const int ServiceBits = 16;
    private const int SeedBits = 7;

    [Theory]
    [InlineData("06", "11", "math")]
    [InlineData("24", "11", "circuit")]
    [InlineData("36", "111001", "math")]
    [InlineData("48", "1110", "circuit")]
    public void AWifiRecordingGivesItsFrame(string mbps, string puncture, string engine)
    {
        var expected = Convert.FromHexString((string)ReferenceData.Json("links", $"wifi-{mbps}.json")["frames"]![0]!);
        var capture = Path.Combine(ReferenceData.Folder, "links", $"wifi-{mbps}.s8");
        var code = $"conv:g=133/171,soft=3,mode=continuous,puncture={puncture}";

        var decoded = CommandLine.Run("decode", code, capture, "--soft", "s8", "--engine", engine).Succeeded().Output.Trim();

        // The first bits are zeros, so they show the scrambler's own sequence, which goes on by x^7 + x^4 + 1.
        int[] bits = [.. decoded.Select(bit => bit - '0')];
        var scrambler = bits[..SeedBits].ToList();
        while (scrambler.Count < bits.Length)
        {
            scrambler.Add(scrambler[^7] ^ scrambler[^4]);
        }

        var bytes = bits.Zip(scrambler, (bit, mask) => bit ^ mask).Skip(ServiceBits).Chunk(8)
            .Select(octet => (byte)octet.Select((bit, position) => bit << position).Sum());
        Assert.Equal(expected, bytes.Take(expected.Length));
    }
}
