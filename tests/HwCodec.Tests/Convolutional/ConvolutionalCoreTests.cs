using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Convolutional;

public class ConvolutionalCoreTests
{
    private static readonly Dictionary<string, CoreOptions> Options = new()
    {
        [""] = new(),
        ["erasures"] = new() { Erasures = true, CounterBits = 12 },
        ["count"] = new() { Framing = Framing.Count, Reset = ResetKind.AsyncLow },
        ["msb"] = new() { BitOrder = BitOrder.Msb, Reset = ResetKind.Low },
    };

    public static TheoryData<string, string> Kinds => new()
    {
        { "conv:g=5/7,length=61", "" },
        { "conv:g=5/7,length=1", "count" },
        { "conv:g=15/17,length=50,soft=3,traceback=6,invert=10", "" },
        { "conv:g=13/15/17,length=41,soft=2,traceback=8,mode=continuous", "erasures" },
        { "conv:g=5/7,length=40,puncture=3/4,soft=3,traceback=10", "erasures" },
        { "conv:g=5/7,length=33,puncture=2/3,traceback=4", "count" },
        { "conv:g=5/7/7,length=31,puncture=110011,traceback=6,mode=continuous", "msb" },
        { "conv:g=13/14,length=20,soft=3,traceback=8,mode=tail-biting", "erasures" },
        { "conv:g=5/7,length=9,puncture=2/3,mode=tail-biting", "" },
        { "conv:g=[3,1,3/1,2,2],length=60,soft=2,traceback=6", "" },
        { "conv:g=[3,1,3/1,2,2],length=12,traceback=4,mode=tail-biting", "count" },
        { "conv:g=171/133,length=41,soft=3,traceback=8", "" },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EachKindOfCoreAgreesWithTheEngine(string spec, string options) => CrossCheck.Run(Build(spec, Options[options]));

    [Fact]
    public void EachKindOfCoreIsLintClean() => HdlLint.Check([
        .. Kinds.Select((row, index) => CoreCatalog.Build($"kind{index}", Parse((string)row[0]), Options[(string)row[1]]))
            .SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module }),
    ]);

    internal static Codec Build(string spec, CoreOptions? options = null) => CoreCatalog.Build("core", Parse(spec), options ?? new());
}
