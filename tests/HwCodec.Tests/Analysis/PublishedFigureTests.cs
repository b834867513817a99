using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Bounds;
using HwCodec.Codes.Linear;
using HwCodec.Verification.Channels;
using static HwCodec.Tests.Analysis.SmallCodes;

namespace HwCodec.Tests.Analysis;

public class PublishedFigureTests
{
    // GL(3,2), AGL(3,2), M23, M24, AGL(5,2), PSL(2,17), GL(6,2) and the symmetric group.
    [Theory]
    [InlineData("hamming:7,4", 168)]
    [InlineData("hamming:8,4", 1344)]
    [InlineData("golay:23,12", 10200960)]
    [InlineData("golay:24,12", 244823040)]
    [InlineData("rm:r=2,m=5", 319979520)]
    [InlineData("qr:17,extend=true", 2448)]
    [InlineData("hamming:63,57", 20158709760)]
    [InlineData("parity:k=11", 479001600)]
    public void GroupsHaveTheirOrders(string name, long order) => Assert.Equal(order, Analysed(name).AutomorphismCount());

    [Fact]
    public void TwoCodesWithTheSameWeightsCanDiffer()
    {
        var (residues, reedMuller) = (Analysed("qr:31,extend=true"), Analysed("rm:r=2,m=5"));

        Assert.Equal($"{residues.Weights()}", $"{reedMuller.Weights()}");
        Assert.False(residues.IsEquivalentTo(reedMuller));
        Assert.True(Analysed("golay:23,12,g=0xae3").IsEquivalentTo(Analysed("golay:23,12")));
    }

    [Theory]
    [InlineData("hamming:7,4", 3, 7, 2, 1)]
    [InlineData("golay:24,12", 8, 759, 5, 1)]
    [InlineData("golay:12,6,q=3", 6, 132, 5, 1)]
    [InlineData("rm:r=1,m=4", 8, 30, 3, 3)]
    [InlineData("linear:g=[110/001]", 2, 1, 0, 1)]
    public void CodewordsHoldTheirDesigns(string name, int weight, int blocks, int t, int lambda) =>
        Assert.Contains(new(weight, blocks, t, lambda, IsExact: true), Analysed(name).Designs());

    [Theory]
    [InlineData("golay:11,6,q=3", "perfect")]
    [InlineData("hamming:14,10", "quasi nearly uniformly")]
    [InlineData("bch:31,21", "quasi uniformly")]
    [InlineData("golay:24,12", "quasi self-dual")]
    [InlineData("rs:7,3", "mds")]
    [InlineData("dvb-t", "mds")]
    [InlineData("rm:r=1,m=4", "")]
    public void CodesHaveTheirProperties(string name, string expected)
    {
        var code = Analysed(name);
        var packing = code.Packing();
        (string Name, bool Holds)[] all =
        [
            ("perfect", packing.IsPerfect), ("quasi", packing.IsQuasiPerfect), ("nearly", packing.IsNearlyPerfect),
            ("uniformly", packing.IsUniformlyPacked), ("mds", code.IsMds()), ("self-dual", code.IsSelfDual),
        ];

        Assert.Equal(expected, string.Join(' ', all.Where(each => each.Holds).Select(each => each.Name)));
    }

    [Theory]
    [InlineData("qr:89", 17)]
    [InlineData("qr:23,q=3", 8)]
    [InlineData("bch:255,223", 9)]
    [InlineData("bch:127,64", 21)]
    public void BigCodesHaveTheirDistances(string name, int d) => Assert.Equal(d, Analysed(name).MinimumDistance().Value);

    [Fact]
    public void ALongCodeOfHighRateGetsItsDistanceFromSyndromes()
    {
        // Five checks a copy, so that neither the dual nor the messages of weight 3 are in reach.
        var hamming = (LinearBlockCode)CodeCatalog.Parse("hamming:16,11");
        var code = new LinearCode(Matrix.Identity(hamming.SymbolField, 12).Kronecker(hamming.GeneratorMatrix));
        var words = new Codes.Analysis.Searches.LinearWords(code, new(1.5e7));

        Assert.Equal(4, Codes.Analysis.Searches.DistanceSearch.Run(words, 1).Value);
    }

    [Fact]
    public void FactorsAreFoundWithoutTheirField()
    {
        var cyclic = CyclicAnalysis.Of(CodeCatalog.Parse("qr:47"));
        var squares = Enumerable.Range(1, 23).Select(i => i * i % 47).Order().ToList();

        Assert.Null(cyclic.RootField);
        Assert.Equal([1, 23, 23], CyclicAnalysis.Factor(GaloisField.Of(2), 47).Select(factor => factor.Degree));
        Assert.Equal(squares, cyclic.Zeros.Select(j => cyclic.Zeros[0] == 1 ? j : 47 - j).Order());
    }

    [Fact]
    public void HartmannAndTzengBeatTheBchBoundAtLength17() =>
        Assert.Equal(new(4, 5, 5, 5, IsComplete: true), CyclicAnalysis.Of(CodeCatalog.Parse("qr:17")).Bounds());

    [Theory]
    [InlineData(5, 3, 2, 4)]
    [InlineData(8, 3, 2, 20)]
    [InlineData(10, 4, 2, 40)]
    [InlineData(16, 6, 2, 256)]
    [InlineData(23, 7, 2, 4096)]
    [InlineData(24, 8, 2, 4096)]
    [InlineData(11, 5, 3, 729)]
    [InlineData(6, 3, 3, 38)]
    [InlineData(6, 4, 4, 64)]
    [InlineData(4, 3, 6, 34)]
    public void TheBoundsHoldTheKnownOptimum(int n, int d, int q, int best) =>
        Assert.InRange(best, new SizeBounds(n, d, q).Lower, new SizeBounds(n, d, q).Upper);

    [Theory]
    [InlineData(2, 20)]
    [InlineData(3, 9)]
    [InlineData(6, 6)]
    public void TheBoundsNeverCrossAndMeetAtTheEnds(int q, int longest)
    {
        foreach (var bounds in Enumerable.Range(1, longest)
            .SelectMany(n => Enumerable.Range(1, n), (n, d) => new SizeBounds(n, d, q)))
        {
            Assert.All(
                bounds.All.Where(bound => bound is { IsLower: false, Name: not "grey" }),
                bound => Assert.False(bound.Value < bounds.Lower));
            if (bounds.D == 1 || bounds.D == bounds.N)
            {
                Assert.Equal(BigInteger.Pow(q, bounds.N + 1 - bounds.D), bounds.Lower);
                Assert.Equal(bounds.Lower, bounds.Upper);
            }
        }
    }

    [Theory]
    [InlineData(GaussianLink.Gaussian, 0)]
    [InlineData(GaussianLink.Bpsk, 0.187)]
    [InlineData(GaussianLink.Hard, 1.772)]
    public void ShannonsLimitsAtRateOneHalf(GaussianLink link, double ebn0) =>
        Assert.Equal(ebn0, GaussianChannel.LeastEbN0(link, 0.5), 1e-3);

    [Fact]
    public void TheZChannelHasItsCapacity()
    {
        var (lower, upper) = new DiscreteChannel([[1, 0], [0.5, 0.5]]).Capacity();

        Assert.InRange(Math.Log2(1.25), lower - 1e-12, upper + 1e-12);
        Assert.Equal(lower, upper, 1e-8);
    }
}
