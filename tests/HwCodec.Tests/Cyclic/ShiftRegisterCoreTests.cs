using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Cores;
using HwCodec.Tests.Cores;

namespace HwCodec.Tests.Cyclic;

/// <summary>Random cyclic codes and CRCs under random options, against the math engine, with stalls, faults and resets.</summary>
public class ShiftRegisterCoreTests
{
    private static readonly string[] Cyclic =
    [
        "cyclic:n=7,g=0xb", "cyclic:n=15,g=0x1d1", "cyclic:n=15,g=0x537", "cyclic:n=15,g=0x537,t=1", "cyclic:n=5,g=3", "qr:17", "qr:23",
        "qr:17,8", "qr:7,extend=true", "cyclic:n=14,g=0x27", "pocsag", "ccsds-tc", "pocsag:mask=0x155", "cyclic:n=9,g=0x1ff",
        "cyclic:n=12,g=0x1d1,shortened=true", "cyclic:n=20,g=0x769,shortened=true,extend=true", "cyclic:n=40,g=0x107,shortened=true",
        "cyclic:n=15,g=0x79,burst=3", "fire:burst=3", "fire:burst=4,n=30", "cyclic:n=26,g=0x5b9,shortened=true,burst=5,mask=0xfc",
        "cyclic:n=27,g=0x5b9,shortened=true,burst=5", "cyclic:n=7,g=0x1d,burst=2", "cyclic:n=15,g=0x1d1,decoder=trapping",
        "qr:23,decoder=trapping", "cyclic:n=20,g=0xae3,shortened=true,decoder=trapping", "qr:5,q=4", "qr:13,q=4,t=2",
        "cyclic:n=5,q=4,g=x^2+2x+2,shortened=true", "cyclic:n=7,q=8,g=x^4+3x^3+x^2+2x+3", "cyclic:n=7,q=8,g=x^4+3x^3+x^2+2x+3,burst=2",
        "cyclic:n=3,q=4,g=x+2,shortened=true,mask=3",
    ];

    [Fact]
    public void CyclicCoresAgreeWithTheEngine() => RandomCores.Check(CyclicCore, from: 0, count: 4 * Cyclic.Length);

    [Fact]
    public void CrcCoresAgreeWithTheEngine() => RandomCores.Check(CrcCore, from: 0, count: 100);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAgreeWithTheEngine()
    {
        RandomCores.Check(CyclicCore, from: 1000, count: 1000, frames: 60);
        RandomCores.Check(CrcCore, from: 1000, count: 600, frames: 60);
    }

    internal static Codec CyclicCore(int seed)
    {
        var (random, spec) = (new Random(seed), Cyclic[seed % Cyclic.Length]);
        var (design, options) = (((Codes.Cyclic.CyclicCode)CodeCatalog.Parse(spec)).Design, RandomCores.Options(random));
        var mayVary = options.Framing == Framing.Tlast && design is { IsExtended: false, Mask.IsZero: true } and not { Wraps: true, Window: > 1 };
        spec += design.Mask.IsZero && spec.Contains(':') && random.OneIn(4) ? ",encoder=multiplication" : "";
        return CoreCatalog.Build($"cyclic{seed}", CodeCatalog.Parse(spec), options with { VariableLength = mayVary && random.OneIn(3) });
    }

    internal static Codec CrcCore(int seed)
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
