using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Cores;

/// <summary>A beat far wider than a frame costs ports, and no logic.</summary>
public sealed class SpareLaneTests
{
    [Theory]
    [InlineData("rs:7,3 --parallel 4096")]
    [InlineData("rs:7,3,interleave=2 --parallel 67 --erasures --variable-length --variable-parity --pad-tdata --counters 3")]
    [InlineData("bch:15,7 --parallel 128 --bit-order msb --reset async-low")]
    [InlineData("hamming:7,4 --parallel 100 --inject --framing count")]
    [InlineData("crc:crc-8/smbus,k=24 --parallel 80")]
    [InlineData("rs:7,3,m=8 --parallel 65 --byte-lanes")]
    public void TheCoresPassTheirTestbenches(string arguments)
    {
        using var core = new Generated($"{arguments} --frames 40");

        core.Verify("icarus").Succeeded();
    }

    [Fact]
    public void ThePortsAreThoseOfAnyWidthAndTheRegistersThoseOfAFrame()
    {
        var (wide, narrow) = (Build("rs:7,3", 4096), Build("rs:7,3", 8));

        Assert.Equal(narrow.Decoder.Module.Ports.Select(port => port.Name), wide.Decoder.Module.Ports.Select(port => port.Name));
        Assert.Equal(3 * 4096, wide.Decoder.Module.Ports.Single(port => port.Name == PortNames.InData).Width);
        Assert.Equal(RegisterBits(narrow), RegisterBits(wide));
        HdlLint.Check(Build("rs:7,3", 70).Decoder.Module);

        static int RegisterBits(Codec codec) =>
            codec.Decoder.Module.Hierarchy.SelectMany(module => module.Nets).OfType<Register>().Sum(net => net.Width);
    }

    [Fact]
    public void ACircuitTooLargeToWriteIsRefusedWithItsLimit() =>
        Assert.Contains("--parallel is at most 438", Assert.Throws<InputException>(() => Build("rs:4095,4000", 4096)).Message);

    private static Codec Build(string code, int lanes) =>
        CoreCatalog.Build("core", CodeCatalog.Parse(code), new() { Parallel = lanes });
}
