using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Alternant;
using HwCodec.Codes.Linear;
using HwCodec.Cores;
using HwCodec.Tests.Cores;
using HwCodec.Tests.Support;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Alternant;

public class AlternantTests
{
    private static readonly string[] InHardware =
    [
        "goppa:m=4,t=2", "goppa:m=5,t=3,seed=7", "goppa:m=5,t=2,n=24", "goppa:m=4,t=1", "goppa:m=6,t=4,seed=1", "grs:8,4,m=3",
        "grs:6,3,m=3,support=5/0/3/1/7/2,multipliers=3/1/4/1/5/2", "grs:12,11", "gbch:n=15,m=4,p=x,g=x^4",
    ];

    [Theory]
    [InlineData("goppa:m=4,t=2")]
    [InlineData("goppa:m=4,g=x^2+1")]
    [InlineData("goppa:q=3,m=2,t=2")]
    [InlineData("alternant:m=4,r=4")]
    [InlineData("grs:7,3,q=7")]
    [InlineData("grs:8,4,m=3,multipliers=3/1/4/1/5/2/6/5")]
    [InlineData("srivastava:m=4,w=0/1,t=2")]
    [InlineData("gbch:n=15,m=4,p=x,g=x^4")]
    public void DecodingIsStrictAndTheNameParsesBack(string spec)
    {
        var code = (LinearBlockCode)CodeCatalog.Parse(spec);
        new BruteForce(code).CheckSamples(300);
        Assert.Equal(code.GeneratorMatrix, ((LinearBlockCode)CodeCatalog.Parse(code.Spec)).GeneratorMatrix);
    }

    [Fact]
    public void GoppaWordsMeetTheirDefinition()
    {
        var code = (AlternantCode)CodeCatalog.Parse("goppa:m=4,g=x^2+x+8");
        var (field, g) = (code.Checks.Field, new Polynomial(code.Checks.Field, 8, 1, 1));
        foreach (var word in code.GeneratorMatrix.Rows)
        {
            // The sum of 1 / (z - a) is the derivative of the product of z - a, over that product.
            Assert.True(
                (Polynomial.FromRoots(field, code.Checks.Locators.Where((_, i) => word[i] == 1)).Derivative() % g).IsZero);
        }
    }

    [Fact]
    public void GeneralizedReedSolomonWordsAreScaledValuesOfPolynomials()
    {
        var code = CodeCatalog.Parse("grs:5,2,q=7,support=6/0/2/3/5,multipliers=1/2/3/4/5");
        int[] support = [6, 0, 2, 3, 5];
        int[] word = [.. support.Select((a, i) => (i + 1) * ((3 * a) + 4) % 7)];
        Assert.Equal(word, code.Encode(word.AsSpan(0, 2)));
    }

    [Fact]
    public void ASeededPolynomialNeverChanges() =>
        Assert.Equal("goppa:q=2,m=6,poly=0x43,n=64,g=x^4+38x^3+12x^2+25x+22", CodeCatalog.Parse("goppa:m=6,t=4,seed=1").Spec);

    [Theory]
    [InlineData("goppa:m=4,t=2")]
    [InlineData("goppa:m=4,t=3,seed=2")]
    [InlineData("grs:8,4,m=3")]
    [InlineData("gbch:n=15,m=4,p=x^2,g=x^4")]
    public void TheCircuitAgreesWithTheEngineOnEverySyndrome(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var (codec, bits) = (CoreCatalog.Build("dut", code, new() { Parallel = 3 }), code.SymbolBits);
        var words = Enumerable.Range(0, 1 << ((code.N - code.K) * bits)).Select(parity => Enumerable.Range(-code.K, code.N)
            .Select(place => place < 0 ? 0 : (parity >> (place * bits)) & (code.AlphabetSize - 1)).ToArray());
        var oracle = new Oracle(codec);
        Assert.Contains(codec.Decoder.Module.Submodules, module => module.Name == "search");
        CrossCheck.Run(
            codec, CoreRole.Decoder, words.Select(word => oracle.Decoding("syndrome", word)), new() { StallPercent = 0 });
    }

    [Fact]
    public void CoresAgreeWithTheEngineUnderRandomOptions() => RandomCores.Check(Random, from: 0, count: 45);

    [Fact]
    public void CoresAreLintClean() =>
        HdlLint.Check(
            [.. Enumerable.Range(6, 4).Select(Random).SelectMany(codec => new[] { codec.Encoder.Module, codec.Decoder.Module })]);

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("goppa:m=6,t=4,seed=1")]
    [InlineData("grs:16,10,m=4 --parallel 3")]
    public void TestbenchesPassInEverySimulator(string arguments)
    {
        using var core = new Generated(arguments);
        core.Verify("all").Succeeded();
    }

    private static Codec Random(int seed)
    {
        var (code, options) = (CodeCatalog.Parse(InHardware[seed % InHardware.Length]), RandomCores.Options(new(seed)));
        return CoreCatalog.Build($"core{seed}", code, code.N == code.AlphabetSize ? options with { Output = default } : options);
    }
}
