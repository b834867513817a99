using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Cores;

public class AlgebraicCoreTests
{
    // The words with a zero message and any parity have every syndrome once.
    [Theory]
    [InlineData("rs:7,3", 1)]
    [InlineData("rs:7,3", 3)]
    [InlineData("rs:6,2,fcr=5,step=3", 2)]
    [InlineData("rs-extended:8,4", 1)]
    [InlineData("bch:15,7", 1)]
    [InlineData("bch:15,5", 4)]
    [InlineData("bch:k=9,t=2,m=5,fcr=0", 1)]
    public void EverySyndromeDecodesAsBruteForceSays(string spec, int lanes)
    {
        var code = CodeCatalog.Parse(spec);
        int[][] codewords = [.. Words(code, code.K).Select(message => code.Encode(message))];
        int[][] words = [.. Words(code, code.N - code.K).Select(parity => (int[])[.. new int[code.K], .. parity])];

        var codec = CoreCatalog.Build("dut", code, new() { Parallel = lanes, Output = DecoderOutput.Codeword });
        var results = new CircuitCoder(codec).Decode(words.Select(word => (word, Array.Empty<int>()))).ToList();

        Assert.Equal(words.Length, results.Count);
        foreach (var (word, result) in words.Zip(results))
        {
            var near = Array.Find(codewords, codeword => Distance(codeword, word) <= code.T);
            Assert.Equal(near is null, result.Status == DecodeStatus.Failed);
            Assert.Equal(near is null ? 0 : Distance(near, word), result.Corrected);
            Assert.Equal(near ?? result.Symbols, result.Symbols);
        }
    }

    [Theory]
    [InlineData(4, DecodeStatus.Corrected)]
    [InlineData(5, DecodeStatus.Failed)]
    public void Rs15Of11FillsFourErasuresAndFlagsFive(int erased, DecodeStatus status)
    {
        var code = CodeCatalog.Parse("rs:15,11");
        var word = code.Encode([.. Enumerable.Range(1, 11)]);
        Array.Clear(word, 0, erased);
        var coder = new CircuitCoder(CoreCatalog.Build("dut", code, new() { Erasures = true }));
        Assert.Equal(status, coder.Decode([(word, [.. Enumerable.Range(0, erased)])]).Single().Status);
    }

    [Theory]
    [InlineData("bch:k=128,t=2", 1)]
    [InlineData("bch:k=128,t=2", 7)]
    [InlineData("bch:k=128,t=2", 8)]
    [InlineData("bch:k=128,t=2", 128)]
    [InlineData("nand-bch:bytes=1024,t=24", 16)]
    [InlineData("nand-bch:bytes=1024,t=40", 8)]
    [InlineData("dvb-s2-bch:frame=short,rate=1/2", 16)]
    [InlineData("ccsds:interleave=2", 3)]
    public void WideCoresTakeFramesBackToBack(string spec, int lanes)
    {
        var codec = CoreCatalog.Build("dut", CodeCatalog.Parse(spec), new() { Parallel = lanes });
        CrossCheck.Run(
            codec, new() { Frames = 8, Simulator = module => Simulators.Create(module, 20L * codec.Decoder.CyclesPerFrame) });
        Assert.Equal(codec.Decoder.Input.BeatsFor(codec.Code.N), codec.Decoder.CyclesPerFrame);
    }

    [Fact]
    public void Kp4At32SymbolsABeatTakes17CyclesAFrame() =>
        Assert.Equal(17, CoreCatalog.Build("dut", CodeCatalog.Parse("kp4"), new() { Parallel = 32 }).Decoder.CyclesPerFrame);

    [Fact]
    public void AnEncoderWiredStraightToItsDecoderLosesNothingUnderStalls()
    {
        var codec = CoreCatalog.Build("dut", CodeCatalog.Parse("rs:15,11"), new());
        Interpreter encoder = new(codec.Encoder.Module), decoder = new(codec.Decoder.Module);
        var random = new Random(3);
        int[] sent = [.. Enumerable.Range(0, 20 * 11).Select(_ => random.Next(16))];
        List<int> received = [];
        encoder.Reset();
        decoder.Reset();

        var (next, offering) = (0, false);
        for (var cycle = 0; cycle < 2000; cycle++)
        {
            offering |= next < sent.Length && random.Next(3) > 0;
            encoder.Set("s_axis_tvalid", offering ? 1 : 0);
            encoder.Set("s_axis_tdata", sent[next % sent.Length]);
            encoder.Set("s_axis_tlast", next % 11 == 10 ? 1 : 0);
            encoder.Set("m_axis_tready", decoder.Get("s_axis_tready"));
            foreach (var port in new[] { "tvalid", "tdata", "tlast" })
            {
                decoder.Write(decoder.Find($"s_axis_{port}"), encoder.Read(encoder.Find($"m_axis_{port}")));
            }

            var ready = random.Next(2);
            decoder.Set("m_axis_tready", ready);
            if (ready == 1 && decoder.Get("m_axis_tvalid") == 1)
            {
                received.Add((int)decoder.Get("m_axis_tdata"));
            }

            (next, offering) = offering && encoder.Get("s_axis_tready") == 1 ? (next + 1, false) : (next, offering);
            encoder.Tick();
            decoder.Tick();
        }

        Assert.Equal(sent, received);
    }

    [Fact]
    public void RandomCoresAreLintClean() => HdlLint.Check(
    [
        .. Enumerable.Range(0, 6).Select(RandomCores.ReedSolomon).Concat(Enumerable.Range(6, 3).Select(RandomCores.Bch))
            .SelectMany(codec => new Module[] { codec.Encoder.Module, codec.Decoder.Module }),
    ]);

    [Theory]
    [InlineData("bch:15,7 --erasures", "--erasures is for Reed-Solomon")]
    [InlineData("bch:15,7 --variable-parity", "--variable-parity is for Reed-Solomon")]
    [InlineData("rs:15,11 --variable-length --framing count", "needs tlast")]
    [InlineData("rs:15,11 --detect-only --erasures", "filling an erasure")]
    [InlineData("rs:15,11 --bit-order msb", "one-bit symbols")]
    [InlineData("rs:15,11,puncture=1 --variable-length", "puncturing")]
    [InlineData("rs:15,11,puncture=1 --detect-only", "punctured")]
    [InlineData("j83b --variable-length", "extended code")]
    [InlineData("nand-bch --variable-length", "parity mask")]
    [InlineData("nand-bch --parallel 12", "multiple of 8")]
    [InlineData("rs:15,11 --parallel 0", "--parallel")]
    public void OptionsThatCannotGoTogetherAreRefusedWithTheReason(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' ')]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }

    private static IEnumerable<int[]> Words(Code code, int length) => Enumerable.Range(0, 1 << (length * code.SymbolBits))
        .Select(bits =>
            Enumerable.Range(0, length).Select(place => (bits >> (place * code.SymbolBits)) & (code.AlphabetSize - 1)).ToArray());

    private static int Distance(int[] a, int[] b) => a.Where((symbol, place) => symbol != b[place]).Count();
}
