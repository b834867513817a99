using System.Numerics;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

public class CoreAgreementTests
{
    private static readonly string[] Handshake = [PortNames.InValid, PortNames.InLast, PortNames.InKeep, PortNames.OutReady];

    public static TheoryData<string> Examples =>
        [.. CodeCatalog.Entries.Select(entry => entry.Example)
            .Where(example => CoreCatalog.FamilyOf(CodeCatalog.Parse(example)) is not null)];

    [Theory]
    [InlineData("rs:40,32,m=8", 1, 256)]
    [InlineData("bch:63,45", 7, 512)]
    [InlineData("crc:crc-8/smbus", 16, 64)]
    [InlineData("secded:k=16", CoreOptions.WholeWord, 128)]
    public void AllSimulatorsAgreeOnACore(string code, int parallel, int lanes) =>
        Check(code, new() { Parallel = parallel }, [lanes], Handshake);

    [Fact]
    public void LanesMayAlsoDifferInTheirHandshake() => Check("rs:15,9", new() { Reset = ResetKind.AsyncLow }, [64], []);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Examples))]
    public void AllSimulatorsAgreeOnEveryCoreAtEveryWidth(string code) => Check(code, new(), [64, 128, 256, 512], Handshake);

    private static void Check(string name, CoreOptions options, int[] laneCounts, string[] uniform)
    {
        var code = CodeCatalog.Parse(name);

        // A code of one length counts its symbols; the frames of any other end at random.
        var framing = code.ForMessageLength(code.K + 8) is null ? Framing.Count : Framing.Tlast;
        var codec = CoreCatalog.Build("core", code, options with { Framing = framing });
        foreach (var core in new[] { codec.Encoder, codec.Decoder })
        {
            // Zeros are a codeword, so the decoder sees about t errors a frame.
            var share = core == codec.Encoder ? 1 : Math.Max(code.T, 1.0) * core.Input.Lanes / code.N;
            var cycles = Math.Max(300, core.Latency + (4 * core.CyclesPerFrame));
            BigInteger Drive(Port input, Random random) => input.Name switch
            {
                PortNames.InData => random.NextDouble() < share ? Symbol(core, random) : 0,
                PortNames.InValid or PortNames.OutReady => random.Next(8) > 0 ? 1 : 0,
                PortNames.InLast => random.Next(16) == 0 ? 1 : 0,
                PortNames.InKeep =>
                    ((BigInteger.One << input.Width) - 1) >> (framing == Framing.Count ? 0 : random.Next(input.Width)),
                _ => RandomNetlist.Value(random, input.Width),
            };

            string[] shared = [.. core.Module.Ports.Select(port => port.Name).Intersect(uniform)];
            Assert.InRange(
                SimulatorAgreement.Check(core.Module, shared, laneCounts, 2 * cycles, resetEvery: cycles, Drive), 0.5, 1);
        }
    }

    private static BigInteger Symbol(Core core, Random random) =>
        (BigInteger)random.Next(1, 1 << core.Input.SymbolBits) << core.Input.OffsetOf(random.Next(core.Input.Lanes));
}
