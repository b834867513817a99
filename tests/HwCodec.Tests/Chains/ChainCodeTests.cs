using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Chains;

public sealed class ChainCodeTests
{
    public static TheoryData<string> Small =>
    [
        "concatenate(rs(3,1),parity(k=2))",
        "concatenate(rs(7,3),hamming(6,3))",
        "concatenate(rs(7,5),hamming(7,5,q=8))",
        "concatenate(repetition(3,q=9),hamming(4,2,q=3))",
        "concatenate(repetition(3),rs(7,3))",
        "chain(rs(7,1),hamming(5,2))",
        "chain(hamming(7,4),interleaver(2,7,m=1),repetition(3))",
        "chain(rs(7,1),forney(2,1,m=3),conv(g=7/5))",
        "product(hamming(7,4),repetition(3))",
        "product(rs(3,1),rs(3,1),passes=2)",
        "product(rs(7,4),rs(7,4),erase=true)",
        "product(hamming(8,4),hamming(8,4),erase=false)",
        "product(product(parity(k=2),parity(k=2)),repetition(3))",
    ];

    [Fact]
    public void ABlockInterleaverSendsColumns() =>
        Assert.Equal([1, 4, 2, 5, 3, 6], CodeCatalog.Parse("interleaver:2,3").Encode([1, 2, 3, 4, 5, 6]));

    [Fact]
    public void AForneyInterleaverIsItsShiftRegisters()
    {
        var code = CodeCatalog.Parse("forney:3,2,length=20");
        int[] message = [.. Enumerable.Range(1, 20)];
        Queue<int>[] branches = [new(), new(new int[2]), new(new int[4])];
        int[] sent = [.. message.Concat(new int[12]).Select((symbol, at) =>
        {
            branches[at % 3].Enqueue(symbol);
            return branches[at % 3].Dequeue();
        })];

        Assert.Equal(sent, code.Encode(message));
        Assert.Equal(message, code.Decode(sent).Message);
    }

    [Fact]
    public void DvbSIsItsThreeCodesAndOutlastsALongBurst()
    {
        var (code, random) = (CodeCatalog.Parse("dvb-s:soft=0"), new Random(1));
        var packets = random.GetItems<int>([.. Enumerable.Range(0, 256)], 8 * 188);
        int[] outer = [.. packets.Chunk(188).SelectMany(packet => CodeCatalog.Parse("dvb-t").Encode(packet))];
        var inner = Bits(Encode("dvb-interleaver:flush=true", outer));
        var word = code.Encode(Bits(packets));
        Assert.Equal(Encode("dvb-conv", inner), word);

        // Twelve branches spread 80 bytes over as many packets, where one packet alone could lose only 8.
        random.GetItems([0, 1], word.AsSpan(30_000, 80 * 16));
        Assert.Equal(Bits(packets), code.Decode(word).Message);

        static int[] Encode(string spec, int[] message) =>
            CodeCatalog.Parse(spec).ForMessageLength(message.Length)!.Encode(message);
        static int[] Bits(int[] bytes) => [.. bytes.SelectMany(value => $"{value:b8}").Select(bit => bit - '0')];
    }

    [Theory]
    [MemberData(nameof(Small))]
    public void TheStatedDistanceAndRadiusHold(string spec)
    {
        var (code, random) = (CodeCatalog.Parse(spec), new Random(1));
        Assert.Equal(code.Spec, CodeCatalog.Parse(code.Spec).Spec);
        for (var trial = 0; trial < 200; trial++)
        {
            int[] message =
                [.. Enumerable.Range(0, code.K).Select(_ => random.Next(4) == 0 ? random.Next(code.AlphabetSize) : 0)];
            var word = code.Encode(message);
            Assert.True(message.All(symbol => symbol == 0) || word.Count(symbol => symbol != 0) >= code.Distance.Value);
            Assert.All((code as LinearBlockCode)?.Syndrome(word) ?? [], check => Assert.Equal(0, check));

            var start = random.Next(code.N);
            foreach (var at in Enumerable.Range(start, 2 * code.T).OrderBy(_ => random.Next()).Take(code.T))
            {
                word[at % code.N] = (word[at % code.N] + random.Next(1, code.AlphabetSize)) % code.AlphabetSize;
            }

            Assert.Equal(message, code.Decode(word).Message);
        }
    }

    [Theory]
    [InlineData("product(parity(k=3),parity(k=3))", 1)]
    [InlineData("product(parity(k=3),parity(k=3),erase=false)", 0)]
    [InlineData("product(repetition(4),parity(k=2))", 2)]
    [InlineData("product(parity(k=2),repetition(4))", 3)]
    [InlineData("product(repetition(4),repetition(4))", 5)]
    [InlineData("product(repetition(4),repetition(4),erase=false)", 3)]
    public void AProductCorrectsEveryPatternUpToItsRadiusAndNoFurther(string spec, int t)
    {
        var code = CodeCatalog.Parse(spec);
        var lightestLoss = Enumerable.Range(0, 1 << code.N).OrderBy(int.PopCount).First(errors =>
            code.Decode([.. Enumerable.Range(0, code.N).Select(at => (errors >> at) & 1)]) is var result
            && (result.Status == DecodeStatus.Failed || result.Codeword.Contains(1)));

        Assert.Equal((t, t + 1), (code.T, int.PopCount(lightestLoss)));
    }

    [Theory]
    [InlineData("concatenate(repetition(3,q=9),hamming(4,2,q=3))", 12, 2, 9)]
    [InlineData("concatenate(rs(7,3),rm(r=1,m=2))", 28, 9, 10)]
    [InlineData("product(hamming(7,4),parity(k=2))", 21, 8, 6)]
    public void DistancesMultiply(string spec, int n, int k, int d)
    {
        var code = CodeCatalog.Parse(spec);
        Assert.Equal((n, k, d), (code.N, code.K, code.Distance.Value));
        Assert.Equal(d, new CodeAnalysis(code).MinimumDistance().Value);
    }

    [Theory]
    [InlineData("chain(rs(7,3))", "2 to 8 codes")]
    [InlineData("chain(rs(7,3),dvb-interleaver)", "flush=true")]
    [InlineData("chain(rm(r=1,m=3,soft=3),hamming(7,4))", "only the last")]
    [InlineData("chain(golay(11,6,q=3),hamming(7,4))", "powers of one prime")]
    [InlineData("chain(hamming(7,4),hamming(7,4),words=3)", "the fewest that do not are 4")]
    [InlineData("chain(dvb-t,dvb-conv,words=60000)", "more than")]
    [InlineData("concatenate(dvb-t,dvb-conv)", "chain joins any")]
    [InlineData("concatenate(dvb-t,ccsds)", "one polynomial")]
    [InlineData("product(rs(7,3),hamming(7,4))", "one field")]
    [InlineData("product(parity(k=2),ldpc(n=24),erase=true)", "bounded-distance")]
    [InlineData("interleaver:2000,2000", "more than")]
    public void BadNamesAreRefusedWithTheReason(string spec, string reason)
    {
        var outcome = CommandLine.Run("info", spec);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }
}
