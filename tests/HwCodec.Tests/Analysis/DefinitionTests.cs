using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;
using static HwCodec.Tests.Analysis.SmallCodes;

namespace HwCodec.Tests.Analysis;

/// <summary>Each search against the definition of its figure.</summary>
public class DefinitionTests
{
    [Theory]
    [InlineData(2, 9)]
    [InlineData(3, 6)]
    [InlineData(4, 5)]
    [InlineData(5, 4)]
    [InlineData(9, 3)]
    public void WeightsAndCosetsOfRandomLinearCodes(int q, int n)
    {
        var random = new Random(q);
        foreach (var code in Enumerable.Range(0, 2 * n).Select(i => Random(random, q, n, 1 + (i % n))))
        {
            var (analysis, words) = (new CodeAnalysis(code), Words(code));
            var dual = Space(q, n).Where(word => Weight(code.GeneratorMatrix.Apply(word)) == 0);
            int[] leaders =
                [.. Space(q, n).GroupBy(word => string.Join(' ', code.Syndrome(word))).Select(coset => coset.Min(Weight))];

            Assert.Equal(Tally(words.Select(Weight)), $"{analysis.Weights()}");
            Assert.Equal(Tally(dual.Select(Weight)), $"{analysis.DualDistances()}");
            Assert.Equal(words.Skip(1).Min(Weight), analysis.MinimumDistance().Value);
            Assert.Equal((Tally(leaders), leaders.Max()), ($"{analysis.CosetLeaderWeights()}", analysis.CoveringRadius().Value));
        }
    }

    [Theory]
    [InlineData(2, 64, 10)]
    [InlineData(2, 65, 7)]
    [InlineData(2, 65, 8)]
    [InlineData(2, 200, 14)]
    [InlineData(3, 70, 6)]
    [InlineData(256, 5, 2)]
    public void WeightsOfLongWords(int q, int n, int k)
    {
        var code = Random(new(n), q, n, k);

        Assert.Equal(Tally(Words(code).Select(Weight)), $"{new CodeAnalysis(code).Weights()}");
    }

    [Theory]
    [InlineData(2, 7)]
    [InlineData(4, 4)]
    [InlineData(6, 3)]
    public void DistancesAndCoveringOfRandomLists(int q, int n)
    {
        var random = new Random(q);
        for (var size = 2; size < 20; size += 3)
        {
            int[][] words = [.. Space(q, n).OrderBy(_ => random.Next()).Take(size)];
            var analysis = CodeAnalysis.OfWords(words, q);

            Assert.Equal(Tally(words.SelectMany(_ => words, Apart), size), $"{analysis.Distances()}");
            Assert.Equal(Tally(words.Select(word => word.Sum(a => Math.Min(a, q - a)))), $"{analysis.LeeWeights()}");
            Assert.Equal(
                Tally(Space(q, n).Select(word => words.Min(other => Apart(word, other))), size),
                $"{analysis.CosetLeaderWeights()}");
        }
    }

    [Theory]
    [InlineData(2, 16)]
    [InlineData(3, 9)]
    [InlineData(4, 7)]
    [InlineData(7, 5)]
    public void BrouwerZimmermannAgreesWithCountingAndBracketsTheDistanceWhenStopped(int q, int mostRows)
    {
        var random = new Random(q);
        for (var round = 0; round < 60; round++)
        {
            var k = random.Next(1, mostRows + 1);
            CheckSearch(Random(random, q, k + random.Next(round % 10 == 0 ? 90 : 2 * k), k));
        }
    }

    [Theory]
    [InlineData(2, 1, "7 12 15 17 21 23 31")]
    [InlineData(3, 1, "8 11 13")]
    [InlineData(3, 2, "10 14")]
    [InlineData(4, 1, "5 9 13")]
    [InlineData(4, 2, "5 7")]
    public void EveryCyclicCodeHasItsDistanceBoundsAndIdempotent(int q, int constant, string lengths)
    {
        foreach (var code in lengths.Split(' ').SelectMany(n => CyclicCodes(q, int.Parse(n, null), constant)))
        {
            var (d, cyclic) = (CheckSearch(code), CyclicAnalysis.Of(code));
            var modulus = RootsOfUnity.Cycle(code.SymbolField, code.N, constant);
            Assert.Equal(modulus, cyclic.CheckPolynomial * code.Generator);
            if (!cyclic.HasRepeatedRoots && cyclic.Bounds() is var bounds)
            {
                int[] rising = [2, bounds.Bch, bounds.HartmannTzeng, bounds.Roos, bounds.Ab, d];
                Assert.Equal(rising.Order(), rising);
                Assert.Equal(code.Generator, cyclic.Idempotent * code.Generator % modulus);
                Assert.True((cyclic.Idempotent % code.Generator).IsZero);
            }
        }
    }

    [Fact]
    [Trait("Category", "Long")]
    public void TheBoundsHoldForLongerCyclicCodesAndEachIsSometimesTheBetter()
    {
        var all = new List<CyclicBounds>();
        foreach (var code in Enumerable.Range(16, 13).SelectMany(half => CyclicCodes(2, (2 * half) + 1, 1)))
        {
            all.Add(CyclicAnalysis.Of(code).Bounds());
            Assert.InRange(all[^1].Ab, 2, new CodeAnalysis(code).MinimumDistance().Value);
        }

        Assert.Contains(all, bounds => bounds.HartmannTzeng > bounds.Bch);
        Assert.Contains(all, bounds => bounds.Roos > bounds.HartmannTzeng);
        Assert.Contains(all, bounds => bounds.Ab > bounds.Roos);
    }

    [Theory]
    [InlineData("hamming:7,4", 0.1)]
    [InlineData("hamming:8,4", 1e-4)]
    [InlineData("repetition:4", 1)]
    [InlineData("rs:4,2,q=5", 0.2)]
    [InlineData("rs:3,1,interleave=2", 0.3)]
    [InlineData("crc:crc-3/gsm,k=5", 0.01)]
    public void ErrorChancesAreThoseOfTheDecoder(string name, double p)
    {
        var code = CodeCatalog.Parse(name);
        var (q, found) = (code.AlphabetSize, new CodeAnalysis(code).ErrorChances(p));

        // Not all zeros where a code adds a constant, as this CRC does.
        var sent = code.Encode(new int[code.K]);
        int Wrong(IEnumerable<int> word) => word.Zip(sent).Count(pair => pair.First != pair.Second);
        double Sum(Func<DecodeResult, bool> happens) => Space(q, code.N).Where(word => happens(code.Decode(word)))
            .Sum(word => Math.Pow(p / (q - 1), Wrong(word)) * Math.Pow(1 - p, code.N - Wrong(word)));
        void Check(double expected, Chance? chance) => Assert.Equal(expected, chance!.Value.Value, expected * 1e-9);

        Check(Sum(result => result.Status == DecodeStatus.Ok && Wrong(result.Codeword) > 0), found.Undetected);
        Check(Sum(result => result.Status != DecodeStatus.Failed && Wrong(result.Codeword) > 0), found.Miscorrected);
        Check(Sum(result => result.Status == DecodeStatus.Failed || Wrong(result.Codeword) > 0), found.Uncorrected);
        Assert.True(found.Undetected.IsExact);
    }

    [Fact]
    public void BurstsAndErasuresOfRandomCodes()
    {
        var random = new Random(3);
        foreach (var code in Enumerable.Range(0, 24).Select(i => Random(random, 2, 9, 1 + (i % 3)))
            .Concat<LinearBlockCode>(CyclicCodes(2, 9, 1)))
        {
            var (analysis, words) = (new CodeAnalysis(code), Words(code));
            bool Corrects(int burst, bool wraps) => Space(2, 9)
                .Where(error => Enumerable.Range(0, wraps ? 9 : 10 - burst)
                .Any(start => Enumerable.Range(burst, 9 - burst).All(i => error[(start + i) % 9] == 0)))
                .CountBy(error => string.Concat(code.Syndrome(error))).All(syndrome => syndrome.Value == 1);
            var recoverable =
                Space(2, 9).Where(erased => !words.Skip(1).Any(word => word.Zip(erased).All(pair => pair.First <= pair.Second)));

            Assert.Equal(Enumerable.Range(0, 5).Last(burst => Corrects(burst, wraps: false)), analysis.BurstLength().Value);
            Assert.Equal(
                Enumerable.Range(0, 5).Last(burst => Corrects(burst, wraps: true)), analysis.BurstLength(wraps: true).Value);
            Assert.Equal(Tally(recoverable.Select(Weight)), $"{analysis.RecoverableErasures()}");
        }
    }

    [Fact]
    public void AutomorphismsAndEquivalenceOfRandomCodes()
    {
        int[][] permutations = [.. Space(6, 6).Where(order => order.Distinct().Count() == 6)];
        static ulong Image(int[][] words, int[] order) =>
            words.Aggregate(0UL, (set, word) => set | (1UL << order.Aggregate(0, (bits, at) => (2 * bits) + word[at])));
        var random = new Random(4);
        var codes = Enumerable.Range(0, 24).Select(i => Random(random, 2, 6, 2 + (i % 3)))
            .Select(code => (Analysis: new CodeAnalysis(code), Words: Words(code), Images: permutations.Select(order => Image(
                Words(code), order)).ToList())).ToList();
        foreach (var (analysis, words, images) in codes)
        {
            var moved = CodeAnalysis.OfWords(words.Select(word => word.Select((bit, at) => at == 2 ? 1 - bit : bit).Reverse()));

            Assert.Equal(images.Count(image => image == images[0]), analysis.AutomorphismCount());
            Assert.Equal(analysis.AutomorphismCount(), CodeAnalysis.OfWords(words).AutomorphismCount());
            Assert.All(codes, other => Assert.Equal(images.Contains(other.Images[0]), analysis.IsEquivalentTo(other.Analysis)));
            Assert.All(codes, other => Assert.Equal(images.Contains(other.Images[0]), moved.IsEquivalentTo(other.Analysis)));
        }
    }

    private static IEnumerable<CyclicCode> CyclicCodes(int q, int n, int constant) =>
        CyclicAnalysis.Factor(GaloisField.Of(q), n, constant)
        .Aggregate(
            (Polynomial[])[new(GaloisField.Of(q), 1)],
            (products, factor) => [.. products.Union(products.Select(each => each * factor))])
        .Where(generator => generator.Degree > 0 && generator.Degree < n).Select(generator => new CyclicCode(generator, n));

    private static int CheckSearch(LinearBlockCode code)
    {
        var words = new LinearWords(code, WorkLimit.Default);
        Bracket Search(double steps) =>
            new BrouwerZimmermann(words, new(1, code.N - code.K + 1), new("distance", new(steps))).Run();
        var (d, stopped) = (words.DistanceFromWeights(), Search(90.0 * code.N * code.K));

        Assert.Equal(d, Search(1e10).Value);
        Assert.InRange(d, stopped.Lower, stopped.Upper);
        return d;
    }
}
