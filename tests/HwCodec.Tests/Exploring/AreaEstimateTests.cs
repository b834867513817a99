using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Verification.Exploring.Estimating;
using HwCodec.Verification.Synthesis;
using Xunit.Abstractions;

namespace HwCodec.Tests.Exploring;

public sealed class AreaEstimateTests(ITestOutputHelper output)
{
    private const int Word = CoreOptions.WholeWord;

    private static readonly (string Code, int Lanes, Optimization Goal)[] Cores =
    [
        ("hamming:k=64", Word, Optimization.Area), ("secded:k=32", 8, Optimization.Balanced),
        ("golay:23,12", 1, Optimization.Balanced), ("bch:k=128,t=3", 1, Optimization.Balanced),
        ("bch:k=512,t=6", 8, Optimization.Speed), ("rs:15,11", 1, Optimization.Balanced),
        ("rs:204,188", 1, Optimization.Area), ("conv:g=23/35,soft=3", 1, Optimization.Balanced),
        ("ccsds-tc-ldpc", 1, Optimization.Balanced),
        ("hamming:k=20", 1, Optimization.Balanced), ("secded:k=128", Word, Optimization.Speed),
        ("repetition:5", 1, Optimization.Balanced), ("golay:23,12", Word, Optimization.Speed),
        ("bch:k=32,t=2", Word, Optimization.Balanced), ("bch:k=1024,t=12", 1, Optimization.Area),
        ("bch:k=4096,t=4", 16, Optimization.Balanced), ("rs:40,32,m=6", 1, Optimization.Speed),
        ("rs:140,128", 2, Optimization.Balanced), ("rs:420,410,m=10", 1, Optimization.Balanced),
        ("conv:g=5/7,length=256", 1, Optimization.Balanced), ("dvb-conv:rate=3/4,soft=3", 1, Optimization.Balanced),
        ("wifi-ldpc:rate=3/4", 4, Optimization.Balanced),
    ];

    [Theory]
    [InlineData(4, 1)]
    [InlineData(7, 2)]
    [InlineData(64, 21)]
    public void ParityTakesALutForEveryThreeInputsAfterTheFirst(int width, int luts)
    {
        var circuit = new Circuit("top", "");
        circuit.Output("parity", circuit.Delay("held", circuit.Input("bits", width).Parity()));
        Assert.Equal(new(luts, 1, 0), AreaEstimate.Of(circuit.Build()));
    }

    [Theory]
    [InlineData(16, 256, 1)]
    [InlineData(17, 256, 2)]
    [InlineData(8, 1024, 2)]
    [InlineData(1, 8, 0)]
    public void MemoriesFillBlocksOfFourKilobits(int width, int depth, int blocks)
    {
        var circuit = new Circuit("top", "");
        var ram = circuit.Ram("ram", width, depth);
        ram.Write(Signal.High, circuit.Input("to", ram.AddressBits), circuit.Input("data", width));
        ram.Read(Signal.High, circuit.Input("from", ram.AddressBits));
        circuit.Output("word", ram);
        Assert.Equal(blocks, AreaEstimate.Of(circuit.Build()).BlockRams);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void TheEstimateIsNearWhatYosysMakes()
    {
        (Area Guess, Area Truth)[] areas = [.. Cores.Select(Measure)];
        double[] luts = [.. areas.Select(area => Math.Abs(((double)area.Guess.Luts / area.Truth.Luts) - 1))];
        double[] flipFlops = [.. areas.Select(area => Math.Abs(((double)area.Guess.FlipFlops / area.Truth.FlipFlops) - 1))];
        output.WriteLine($"LUTs: mean {luts.Average():P1}, worst {luts.Max():P1}");
        output.WriteLine($"flip-flops: mean {flipFlops.Average():P1}, worst {flipFlops.Max():P1}");

        Assert.InRange(luts.Average(), 0, 0.15);
        Assert.InRange(flipFlops.Average(), 0, 0.1);
        Assert.All(areas, area => Assert.InRange(area.Guess.BlockRams - area.Truth.BlockRams, -2, 2));
    }

    private (Area Guess, Area Truth) Measure((string Code, int Lanes, Optimization Goal) row)
    {
        var codec = CoreCatalog.Build("core", CodeCatalog.Parse(row.Code), new() { Parallel = row.Lanes, Optimize = row.Goal });
        var guess = AreaEstimate.Of(codec.Encoder.Module) + AreaEstimate.Of(codec.Decoder.Module);
        var truth = Yosys(codec.Encoder) + Yosys(codec.Decoder);
        output.WriteLine($"{row}: estimated {guess}, synthesized {truth}");
        return (guess, truth);

        static Area Yosys(Core core) => Synthesizer.Run(
            HdlWriter.Write(HdlLanguage.Verilog, "core", "", [core.Module]), core.Module.Name,
            new() { Seeds = 0, BySubmodule = false }).Area;
    }
}
