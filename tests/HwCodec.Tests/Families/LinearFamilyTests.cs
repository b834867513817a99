using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Families;

public class LinearFamilyTests
{
    [Theory]
    [InlineData("simplex:k=3,q=4", 21, 3, 16)]
    [InlineData("macdonald:k=5,u=3", 24, 5, 12)]
    [InlineData("macdonald:k=3,u=1,q=4", 20, 3, 15)]
    [InlineData("macdonald:k=6,u=1/2/2", 56, 6, 27)]
    [InlineData("lexicode:n=23,d=7", 23, 12, 7)]
    [InlineData("lexicode:n=17,d=5", 17, 9, 5)]
    [InlineData("lexicode:k=5,d=2", 6, 5, 2)]
    [InlineData("hexacode", 6, 3, 4)]
    [InlineData("golay-mog", 24, 12, 8)]
    [InlineData("pless:12", 12, 6, 6)]
    [InlineData("pless:24", 24, 12, 9)]
    [InlineData("pless:36", 36, 18, 12)]
    [InlineData("double-circulant:k=8,c=0x17", 16, 8, 5)]
    [InlineData("double-circulant:24,12,c=0x23b,bordered=true", 24, 12, 8)]
    [InlineData("wozencraft:m=8,c=0x39,poly=0x139", 16, 8, 5)]
    [InlineData("elias:m=2,factors=2", 32, 4, 16)]
    [InlineData("grm:r=2,m=5", 32, 16, 8)]
    [InlineData("grm:r=3,m=1,q=8", 8, 4, 5)]
    [InlineData("grm:r=5,m=2,q=5", 25, 19, 4)]
    [InlineData("grm:r=1,m=3,q=3,cyclic=true", 26, 3, 18)]
    [InlineData("power-residue:31,e=3", 31, 21, 5)]
    [InlineData("power-residue:43,e=3", 43, 29, 6)]
    [InlineData("cyclic:n=4,q=3,g=x^2+x+2,constant=-1", 4, 2, 3)]
    public void AFamilyHasItsPublishedParameters(string name, int n, int k, int d)
    {
        var code = Named(name);
        Assert.Equal((n, k, d, d), (code.N, code.K, code.Distance.Value, Searched(code).MinimumDistance().Value));
        Assert.Equal(code.GeneratorMatrix, Named(code.Spec).GeneratorMatrix);
    }

    [Theory]
    [InlineData(3, 9)]
    [InlineData(4, 11)]
    [InlineData(5, 12)]
    [InlineData(6, 13)]
    public void ALexicodeIsWhatTheGreedyScanKeeps(int d, int n)
    {
        List<int> kept = [];
        for (var word = 0; word < 1 << n; word++)
        {
            kept.AddRange(kept.All(other => int.PopCount(word ^ other) >= d) ? [word] : []);
        }

        var words = Enumeration.Codewords(Named($"lexicode:n={n},d={d}").GeneratorMatrix);
        Assert.Equal(kept, words.Select(word => word.Select((bit, i) => bit << i).Sum()).Order());
    }

    [Theory]
    [InlineData("pless:48")]
    [InlineData("pless:252")]
    [InlineData("golay-mog")]
    [InlineData("grm:r=1,m=1,q=4")]
    [InlineData("grm:r=4,m=3,q=4")]
    public void ACodeIsSelfDual(string name) => Assert.True(Searched(Named(name)).IsSelfDual);

    [Fact]
    public void EachFactorOfAnEliasCodeIsTwiceAsLong()
    {
        var code = Named("elias:m=3,factors=3");
        Assert.Equal((8 * 16 * 32, 4 * 11 * 26, 4 * 4 * 4), (code.N, code.K, code.Distance.Value));
    }

    [Fact]
    public void ARepeatedRootCodeIsAPlotkinSum() => Assert.True(
        Searched(Named("cyclic:n=14,g=0x27")).IsEquivalentTo(Searched(Named("plotkin(cyclic(n=7,g=0x3),cyclic(n=7,g=0x1d))"))));

    [Theory]
    [InlineData("justesen:m=2,outer=1")]
    [InlineData("justesen:m=3,outer=2")]
    [InlineData("justesen:m=4,outer=2,drop=1,poly=0x1f")]
    [InlineData("justesen:m=4,outer=1,drop=3")]
    [InlineData("grm:r=2,m=2,q=3")]
    [InlineData("grm:r=1,m=2,q=4")]
    [InlineData("grm:r=0,m=2,q=3")]
    [InlineData("grm:r=3,m=2,q=3")]
    [InlineData("grm:r=2,m=4")]
    public void ADecoderAgreesWithASearchOfAllWords(string name)
    {
        Designs.CheckGuesses(name, samples: 90);
        Assert.InRange(((DesignedCode)Named(name)).Designed.Value, 1, Searched(Named(name)).MinimumDistance().Value);
    }

    [Theory]
    [InlineData("justesen:m=6,outer=20,poly=x^6+x^3+1")]
    [InlineData("pless:36")]
    [InlineData("grm:r=3,m=4,q=3")]
    [InlineData("grm:r=5,m=2,q=9,poly=x^2+2x+2")]
    public void ALargeCodeDecodesToItsDistance(string name) => Designs.CheckAtTheLimit(Named(name));

    [Fact]
    [Trait("Category", "Long")]
    public void InformationSetsReachThePlessCodeOfLength48() => Designs.CheckAtTheLimit(Named("pless:48"));

    [Theory]
    [InlineData("golay:24,12")]
    [InlineData("golay:11,6")]
    [InlineData("bch:31,6")]
    [InlineData("hermitian:8,3")]
    [InlineData("direct-sum(repetition:7,bch:15,5)")]
    public void InformationSetsAgreeWithASearchOfAllWords(string name)
    {
        var (code, random) = (Named(name), new Random(1));
        var (maker, search, d) = (new TestWordMaker(code, random), new StrictDecoder(code), code.Distance.Value);
        for (var i = 0; i < 100; i++)
        {
            var erased = i % 2 * random.Next(d);
            var radius = (d - 1 - erased) / 2;
            var positions = maker.Positions(erased + radius + (i % 3 / 2));
            var word = maker.Damaged("", positions, positions.Take(erased));
            Assert.Equal(
                search.Decode(word.Received, word.Erasures),
                new InformationSetDecoder(code.GeneratorMatrix, radius, word.Erasures, 1 << 20).Decode(word.Received));
        }
    }

    [Theory]
    [InlineData("lexicode:d=3", "k is missing")]
    [InlineData("lexicode:n=4,d=5", "at least d")]
    [InlineData("lexicode:7,3,d=3", "k is 4")]
    [InlineData("lexicode:k=510,d=3", "512 bits")]
    [InlineData("macdonald:k=4,u=3/2", "sum to at most k")]
    [InlineData("macdonald:k=2,u=1/1", "too few columns")]
    [InlineData("pless:20", "12, 24, 36, 48, 60, 84")]
    [InlineData("power-residue:13,e=3", "q among them")]
    [InlineData("power-residue:109,e=3", "a field of over")]
    [InlineData("hexacode:6,3", "too many")]
    [InlineData("grm:r=1,m=7,q=3", "q^m")]
    [InlineData("grm:r=4,m=2,q=3", "from 0 to 3")]
    [InlineData("double-circulant:k=4,c=0x1f", "degree below 4")]
    [InlineData("wozencraft:m=4,c=3,poly=0x11", "irreducible")]
    [InlineData("justesen:m=3,outer=7", "from 1 to 6")]
    public void ABadNameIsRefused(string name, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => CodeCatalog.Parse(name)).Message);

    private static LinearBlockCode Named(string name) => (LinearBlockCode)CodeCatalog.Parse(name);

    private static CodeAnalysis Searched(LinearBlockCode code) => new(new LinearCode(code.GeneratorMatrix));
}
