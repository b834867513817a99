using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Tests.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Crc;

public class CrcCoreTests
{
    [Fact]
    public void RandomCoresAgreeWithTheEngine() => RandomCores.Check(RandomCore, from: 0, count: 40);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAgreeWithTheEngine() => RandomCores.Check(RandomCore, from: 1000, count: 300, frames: 60);

    [Fact]
    public void RandomCoresAreLintClean() => HdlLint.Check([.. Enumerable.Range(0, 2).SelectMany(Modules)]);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAreLintClean() => HdlLint.Check([.. Enumerable.Range(3, 40).SelectMany(Modules)]);

    /// <summary>The ports are driven here as a user's design would, with whole bytes and junk in the dead lanes.</summary>
    [Theory]
    [InlineData("crc:crc-32/iso-hdlc", 8, "2639f4cb")]
    [InlineData("crc:crc-32/iso-hdlc", 24, "2639f4cb")]
    [InlineData("crc:crc-32/iso-hdlc", 64, "2639f4cb")]
    [InlineData("crc:crc-32/bzip2", 64, "fc891918")]
    [InlineData("crc:crc-32/bzip2,symbol=8", 3, "fc891918")]
    [InlineData("crc:crc-64/xz", 1024, "fa3919dfbbc95d99")]
    public void BytesOnTheBusGainTheirCrc(string spec, int lanes, string trailer)
    {
        var code = CodeCatalog.Parse(spec);
        var core = new Interpreter(CoreCatalog.Build("crc", code, new() { Parallel = lanes }).Encoder.Module);
        var size = lanes * code.SymbolBits / 8;
        var beats = new Queue<byte[]>("123456789"u8.ToArray().Chunk(size));
        List<byte> output = [];
        core.Reset();
        core.Set("m_axis_tready", 1);
        for (var cycle = 0; cycle < 40; cycle++, core.Tick())
        {
            byte[] beat = beats.TryPeek(out var next) ? next : [];
            core.Set("s_axis_tvalid", beats.Count > 0 ? 1 : 0);
            core.Set("s_axis_tlast", beats.Count == 1 ? 1 : 0);
            core.Set("s_axis_tdata",
                new BigInteger([.. beat, .. Enumerable.Repeat((byte)0xa5, size - beat.Length)], isUnsigned: true));
            core.Set("s_axis_tkeep", (BigInteger.One << (beat.Length * 8 / code.SymbolBits)) - 1);
            _ = core.Get("s_axis_tready").IsOne && beats.TryDequeue(out _);
            var kept = core.Get("m_axis_tvalid").IsOne
                ? (int)BigInteger.PopCount(core.Get("m_axis_tkeep")) * code.SymbolBits / 8
                : 0;
            output.AddRange(Enumerable.Range(0, kept).Select(at => (byte)((core.Get("m_axis_tdata") >> (8 * at)) & 255)));
        }

        Assert.Equal($"313233343536373839{trailer}", Convert.ToHexStringLower([.. output]));
    }

    [Theory]
    [InlineData("crc:crc-32 --parallel 64 --frames 30", "icarus")]
    [InlineData("crc:xmodem,symbol=8 --parallel 2 --combinational", "ghdl")]
    [InlineData("crc:crc-5/usb --parallel 11 --combinational", "icarus")]
    public void TestbenchesPass(string arguments, string simulator)
    {
        using var core = new Generated(arguments);
        core.Verify(simulator).Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("crc:crc-32 --parallel 64")]
    [InlineData("crc:crc-12/umts --parallel 8")]
    [InlineData("crc:crc-32/bzip2 --parallel 32 --combinational")]
    [InlineData("crc:crc-64/xz --parallel 1024 --frames 20")]
    public void TestbenchesPassInEverySimulator(string arguments) => TestbenchesPass(arguments, "all");

    [Fact]
    [Trait("Category", "Long")]
    public void AHugeCrcHasShortLinesThatTheToolsTake()
    {
        var codec = CoreCatalog.Build("crc", CodeCatalog.Parse("crc:crc-64/xz"), new() { Parallel = 1024 });
        CrossCheck.Run(codec, new() { Frames = 30 });
        using var hdl = new EmittedHdl([codec.Encoder.Module, codec.Decoder.Module]);
        var lines = hdl.Verilog.Concat(hdl.Vhdl).SelectMany(file => File.ReadLines(hdl.Folder[file]));
        Assert.InRange(lines.Where(line => !line.Contains("hwcodec generate")).Max(line => line.Length), 1, 140);
        HdlLint.Check(hdl);
    }

    private static HwCodec.Rtl.Module[] Modules(int seed) =>
        RandomCore(seed) is var codec ? [codec.Encoder.Module, codec.Decoder.Module] : [];

    private static Codec RandomCore(int seed)
    {
        var random = new Random(seed);
        var width = random.Pick(1, 3, 5, 8, 8, 12, 16, 16, 24, 32, 40, 82);
        var refIn = random.OneIn(2);
        var model = new CrcModel(width, Value() | 1, Value(), refIn, refIn ^ random.OneIn(4), random.OneIn(4) ? 0 : Value());

        var options = RandomCores.Options(random);
        options = options with { Parallel = random.OneIn(3) ? random.Pick(12, 24, 32, 64, 72) : options.Parallel };
        var needsLength = options is { Framing: Framing.Count } or { Parallel: CoreOptions.WholeWord };
        options = random.OneIn(8) ? new() { Combinational = true, Parallel = random.Next(1, 40) } : options;
        var keys = (width % 8 == 0 && random.OneIn(3) ? ",symbol=8" : "") + (needsLength ? $",k={random.Next(1, 50)}" : "");
        return CoreCatalog.Build($"crc{seed}", CodeCatalog.Parse($"crc:{model.Parameters}{keys}"), options);

        UInt128 Value() => new UInt128((ulong)random.NextInt64(), (ulong)random.NextInt64() << 1) & ((UInt128.One << width) - 1);
    }
}
