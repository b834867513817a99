using HwCodec.Codes;
using HwCodec.Cores;

namespace HwCodec.Benchmarks.Cores;

/// <summary>The comparisons. A circuit that needs registers round it gets a wrapper in a file of its own.</summary>
internal static class CoreRows
{
    private const string Fec = "dshekhalev/FEC";
    private const string Dill = "russdill/bch_verilog";

    private static readonly Peer Rs239Decoder = new(Fec, 2456, 2, 108.2);
    private static readonly Peer OpenTitan = new("OpenTitan", 259, 0, 125.0);

    public static CoreRow[] All =>
    [
        new("rs239-decoder", () => Decoder("rs:255,239"), Rs239Decoder) { Must = 2, Aim = 3, MaxRams = 5 },
        new("rs239-decoder-speed", () => Decoder("rs:255,239", new() { Optimize = Optimization.Speed }), Rs239Decoder)
        {
            LatencyBelow = 330,
            MustBeFaster = true,
        },
        new("rs223-decoder", () => Decoder("rs:255,223"), new(Fec, 4276, 2, 97.9)) { Must = 1.6, Aim = 3, MaxRams = 5 },
        new("rs239-encoder", () => Encoder("rs:255,239"), new(Fec, 184, 0, 180.4)) { Must = 0.9, Aim = 1.3, MaxRams = 0 },
        new("bch4096-decoder", () => Decoder("bch:k=4096,t=8", new() { Parallel = 8 }), new(Dill, 3598, 0, 105.5))
        {
            Must = 1.5,
            Aim = 3,
            MaxRams = 5,
        },
        new("bch191-decoder", () => Decoder("bch:255,191"), new(Fec, 960, 1, 145.0)) { Must = 1.2, Aim = 2, MaxRams = 3 },
        new("secded-decoder", () => BetweenRegisters.Of(Decoder("secded:k=64", new() { Combinational = true }).Top), OpenTitan)
        {
            Must = 1,
            Aim = 1.3,
            MaxRams = 0,
        },
        new("crc32-64", () =>
            CrcLoop.Of("crc:crc-32/iso-hdlc", 64), new("crcgen", 571, 0, 156.3)) { Must = 1.15, Aim = 2, MaxRams = 0 },
        new("viterbi-decoder", () =>
            Decoder("conv:g=171/133,soft=3"), new(Fec, 3539, 6, 106.1)) { Must = 1.1, Aim = 2, MaxRams = 8 },
    ];

    private static Subject Encoder(string code, CoreOptions? options = null) => Of(Build(code, options).Encoder);

    private static Subject Decoder(string code, CoreOptions? options = null) => Of(Build(code, options).Decoder);

    private static Codec Build(string code, CoreOptions? options) =>
        CoreCatalog.Build(CoreRow.Prefix, CodeCatalog.Parse(code), options ?? new());

    private static Subject Of(Core core) => new(core.Module, core.Latency);
}
