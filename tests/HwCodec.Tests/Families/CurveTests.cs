using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Families;

public class CurveTests
{
    private const string KleinForm = "f=x^3y+y^3z+z^3x";

    [Theory]
    [InlineData("hermitian:8", 7)]
    [InlineData("hermitian:27", 5)]
    [InlineData("hermitian:64", 4)]
    public void TheOrderBoundIsTheDistanceOfAHermitianCode(string name, int count)
    {
        var n = CodeCatalog.Parse($"{name},1").N;
        foreach (var k in Enumerable.Range(1, count).SelectMany(k => new[] { k, n - k }))
        {
            var code = (LinearCode)CodeCatalog.Parse($"{name},{k}");
            Assert.Equal(new CodeAnalysis(new LinearCode(code.GeneratorMatrix)).MinimumDistance().Value, code.Distance.Value);
        }
    }

    [Fact]
    public void TheDualOfAHermitianCodeIsOne() => Assert.Equal(
        ((LinearCode)CodeCatalog.Parse("hermitian:27,degree=19")).GeneratorMatrix,
        ((LinearCode)CodeCatalog.Parse("dual(hermitian:27,degree=12)")).GeneratorMatrix);

    // k is C(l+2,2) - C(l-s+2,2), and the distance at least n - l·s.
    [Theory]
    [InlineData($"{KleinForm},q=8,degree=3", 24, 10, 12)]
    [InlineData($"{KleinForm},q=8,degree=5", 24, 18, 4)]
    [InlineData("f=x^5+y^5+z^5,q=16,degree=6", 65, 25, 35)]
    [InlineData("f=y^2*z - x^3 - x z^2 - z^3,q=5,degree=2", 9, 6, 3)]
    [InlineData("f=xz-y^2,q=7,degree=2", 8, 5, 4)]
    [InlineData("f=z,q=9,degree=3", 10, 4, 7)]
    public void APlaneCurveHasBezoutsParameters(string keys, int n, int k, int d)
    {
        var code = (DesignedCode)CodeCatalog.Parse($"plane-curve:{keys}");
        Assert.Equal((n, k, d), (code.N, code.K, code.Designed.Value));
        Assert.Equal(code.GeneratorMatrix, ((LinearCode)CodeCatalog.Parse(code.Spec)).GeneratorMatrix);
    }

    [Theory]
    [InlineData("hermitian:8,2")]
    [InlineData("hermitian:8,5")]
    [InlineData("hermitian:27,3")]
    [InlineData("hermitian:27,22")]
    [InlineData("klein:23,3")]
    [InlineData("klein:23,17")]
    [InlineData($"plane-curve:{KleinForm},q=8,degree=1")]
    [InlineData($"plane-curve:{KleinForm},q=8,degree=5")]
    [InlineData("plane-curve:f=x^3+y^3+z^3,q=4,degree=1")]
    [InlineData("plane-curve:f=x^4+y^4+z^4,q=9,degree=1")]
    [InlineData("plane-curve:f=xz-y^2,q=7,degree=1")]
    [InlineData("plane-curve:f=x+y,q=8,degree=2")]
    public void VotingAgreesWithASearchOfAllWords(string name) => Designs.CheckGuesses(name, samples: 60);

    [Theory]
    [InlineData("hermitian:64,32", 13)]
    [InlineData("hermitian:27,10", 7)]
    [InlineData("klein:23,8", 6)]
    [InlineData($"plane-curve:{KleinForm},q=8,degree=3", 5)]
    [InlineData("plane-curve:f=x^5+y^5+z^5,q=16,degree=6", 17)]
    [InlineData("plane-curve:f=y^2z-x^3-z^3,q=29,degree=4", 8)]
    public void VotingReachesHalfTheDesignedDistance(string name, int t)
    {
        var code = CodeCatalog.Parse(name);
        Assert.Equal(t, code.T);
        Designs.CheckAtTheLimit(code);
        foreach (var word in code.DirectedWords(new(1), withErasures: false))
        {
            var isNear = code.Encode(word.Message).Zip(word.Received).Count(pair => pair.First != pair.Second) <= t;
            Assert.True(!isNear || code.Decode(word.Received).Message.SequenceEqual(word.Message), word.Name);
        }
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("hermitian:27,k=", 1, 26)]
    [InlineData("hermitian:64,k=", 6, 56)]
    [InlineData("hermitian:125,k=", 60, 60)]
    [InlineData("hermitian:512,k=", 256, 256)]
    [InlineData("klein:k=", 1, 22)]
    [InlineData("plane-curve:f=x^5+y^5+z^5,q=16,degree=", 1, 12)]
    [InlineData("plane-curve:f=x^9+y^9+z^9,q=64,degree=", 30, 30)]
    [InlineData("plane-curve:f=x^6+2y^6+z^6+xy^2z^3,q=23,degree=", 1, 2)]
    public void VotingReachesItAtEveryDimension(string start, int first, int last) =>
        Assert.All(Enumerable.Range(first, last - first + 1),
            size => Designs.CheckAtTheLimit(CodeCatalog.Parse($"{start}{size}")));

    [Theory]
    [InlineData("hermitian:60,30", "n = r^3")]
    [InlineData("hermitian:64,30,q=4", "n = r^3")]
    [InlineData("hermitian:k=3", "give n or q")]
    [InlineData("hermitian:q=16", "k is missing")]
    [InlineData("klein:24,8", "n is 23")]
    [InlineData("plane-curve:f=x^2+y,q=4,degree=1", "one degree")]
    [InlineData("plane-curve:f=4x+y,q=4,degree=1", "factors below 4")]
    [InlineData("plane-curve:f=x+x,q=4,degree=1", "different terms")]
    [InlineData("plane-curve:f=x^0,q=4,degree=1", "degree from 1")]
    [InlineData("plane-curve:f=y^2z-x^3,q=7,degree=1", "singular")]
    [InlineData($"plane-curve:{KleinForm},q=7,degree=1", "singular")]
    [InlineData("plane-curve:f=zx^2+zy^2+z^3,q=3,degree=1", "singular")]
    [InlineData($"plane-curve:{KleinForm},degree=1", "has 3 points")]
    [InlineData($"plane-curve:{KleinForm},q=8,degree=6", "from 1 to 5")]
    public void ABadCurveIsRefused(string name, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => CodeCatalog.Parse(name)).Message);
}
