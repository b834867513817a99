using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Generation;

public sealed class PaddingTests
{
    [Theory]
    [InlineData("rs:7,3", 3, 16, 16)]
    [InlineData("rs:15,11", 2, 8, 8)]
    [InlineData("secded:k=8", CoreOptions.WholeWord, 16, 8)]
    [InlineData("conv:g=7/5,soft=5,length=20", 1, 16, 8)]
    [InlineData("crc:crc-8/smbus,k=20", 4, 8, 8)]
    public void TdataGrowsToWholeBytesAndTheCoresStayRight(string code, int parallel, int bitsIn, int bitsOut)
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse(code), new() { Parallel = parallel, PadTdata = true });

        Assert.Equal([bitsIn, bitsOut], codec.Decoder.Module.Ports
            .Where(port => port.Name.EndsWith("tdata", StringComparison.Ordinal))
            .Select(port => port.Width));
        CrossCheck.Run(codec, new() { Frames = 8 });
    }

    [Fact]
    public void TheVectorsPutJunkInThePaddingAndWantZerosBack()
    {
        var view =
            new CoreView(CoreCatalog.Build("core", CodeCatalog.Parse("rs:7,3"), new() { PadTdata = true }), CoreRole.Encoder);

        var packed = new FramePacker(view).Pack(new Oracle(view.Codec).Encoding("zeros", [0, 0, 0]), new(1));

        Assert.Contains(Enumerable.Range(0, 3), beat => packed.Input[beat][0] > 7);
        Assert.Equal((0UL, 0xffUL), (packed.Expected[0][0], packed.Care[0][0]));
    }

    [Fact]
    public void EveryCommandThatBuildsACircuitTakesIt()
    {
        using var core = new Generated("rs:7,3 --pad-tdata --frames 8");

        core.Verify("icarus").Succeeded();
        CommandLine.Run("simulate", core.Manifest, "--engine", "interpreter").Succeeded();
        var encoded = CommandLine.Pipe("1 2 3", "encode", "rs:7,3", "--engine", "circuit", "--pad-tdata").Succeeded();
        var refused = CommandLine.Run("simulate", "secded:k=8", "--combinational", "--pad-tdata");

        Assert.Equal("1 2 3 0 0 1 3", encoded.Output.Trim());
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("has no tdata", refused.Error);
    }
}
