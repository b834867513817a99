using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Constructions;

public class ConstructionTests
{
    private const string Ternary = "linear(g=[1.0.1.1/0.1.1.2],q=3)";
    private const string Other = "linear(g=[1.1.1.0],q=3)";

    [Theory]
    [InlineData("dual(hamming:15,11)", 15, 4, 8)]
    [InlineData("extend(golay:23,12)", 24, 12, 8)]
    [InlineData("extend(golay:11,6)", 12, 6, 6)]
    [InlineData("extend(rs:7,3)", 8, 3, 6)]
    [InlineData("puncture(golay:24,12,at=5)", 23, 12, 7)]
    [InlineData("puncture(hamming:7,4,count=4)", 3, 3, 1)]
    [InlineData("shorten(golay:24,12,count=6)", 18, 6, 8)]
    [InlineData("residual(golay:24,12)", 16, 11, 4)]
    [InlineData("residual(simplex:13,3,q=3)", 4, 2, 3)]
    [InlineData("direct-sum(hamming:7,4,repetition:5,hamming:8,4)", 20, 9, 3)]
    [InlineData("juxtapose(simplex:7,3,simplex:7,3)", 14, 3, 8)]
    [InlineData("plotkin(plotkin(parity:4,3,repetition:4),repetition:8)", 16, 5, 8)]
    [InlineData("turyn(extend(cyclic:n=7,g=0xb),extend(cyclic:n=7,g=0xd))", 24, 12, 8)]
    [InlineData("construction-x(bch:15,11,bch:15,7,parity:5,4)", 20, 11, 5)]
    [InlineData("matrix-product(parity:8,7,hamming:8,4,a=[11/01])", 16, 11, 4)]
    [InlineData("subfield-subcode(rs:15,11)", 15, 7, 5)]
    [InlineData("subfield-subcode(rs:15,9,to=4)", 15, 6, 7)]
    [InlineData("trace(rs:15,2)", 15, 5, 7)]
    [InlineData("binary-image(rs:3,2)", 6, 4, 2)]
    public void AConstructionHasItsTextbookParameters(string name, int n, int k, int d)
    {
        var code = (DesignedCode)CodeCatalog.Parse(name);
        Assert.Equal((n, k, new Distance(d, IsExact: true)), (code.N, code.K, code.Distance));
        Assert.Equal(d, new BruteForce(code).Distance);
        Assert.InRange(code.Designed.Value, 1, d);
        Assert.Equal(code.GeneratorMatrix, ((LinearBlockCode)CodeCatalog.Parse(code.Spec)).GeneratorMatrix);
    }

    [Fact]
    public void TheWordsAreThoseOfTheDefinitions()
    {
        var (us, vs) = (Words(Ternary), Words(Other));
        static int[] Sum(int[] a, int[] b, int factor = 1) => [.. a.Zip(b, (x, y) => (x + (factor * y)) % 3)];

        Same($"dual({Other})", BruteForce.AllWords(4, 3).Where(word => vs.All(v => v.Zip(word, (a, b) => a * b).Sum() % 3 == 0)));
        Same($"extend({Ternary})", us.Select(int[] (u) => [.. u, 2 * u.Sum() % 3]));
        Same($"puncture({Ternary})", us.Select(u => u[..^1]));
        Same($"shorten({Ternary},at=2)", us.Where(u => u[2] == 0).Select(int[] (u) => [u[0], u[1], u[3]]));
        Same($"residual({Ternary},word=[1.0.1.1])", us.Select(u => u[1..2]));
        Same($"direct-sum({Ternary},{Other})", us.SelectMany(_ => vs, int[] (u, v) => [.. u, .. v]));
        Same($"juxtapose({Ternary},{Ternary})", us.Select(int[] (u) => [.. u, .. u]));
        Same($"plotkin({Ternary},{Other})", us.SelectMany(_ => vs, int[] (u, v) => [.. u, .. Sum(u, v)]));
        Same(
            $"matrix-product({Ternary},{Other},a=[1.1/1.2])",
            us.SelectMany(_ => vs, int[] (u, v) => [.. Sum(u, v), .. Sum(u, v, 2)]));
        Same(
            $"turyn({Other},{Ternary})",
            from a in vs from b in vs from x in us select (int[])[.. Sum(a, x), .. Sum(b, x), .. Sum(Sum(a, b), x)]);
    }

    [Theory]
    [InlineData("shorten(rs:15,11,count=3)", "rs:12,8")]
    [InlineData("extend(hamming:7,4)", "hamming:8,4")]
    [InlineData("puncture(golay:24,12)", "golay:23,12")]
    [InlineData("dual(dual(bch:31,21))", "bch:31,21")]
    [InlineData("subfield-subcode(rs:31,25)", "bch:31,16")]
    [InlineData("dual(trace(rs:15,3))", "subfield-subcode(dual(rs:15,3))")]
    public void TwoWaysGiveOneEncoder(string name, string other) => Assert.Equal(
        ((LinearBlockCode)CodeCatalog.Parse(other)).GeneratorMatrix, ((LinearBlockCode)CodeCatalog.Parse(name)).GeneratorMatrix);

    [Theory]
    [InlineData("extend(bch:15,5)")]
    [InlineData("extend(rs:4,2,q=5)")]
    [InlineData("puncture(bch:15,5,at=1/7)")]
    [InlineData("shorten(bch:15,7,at=2/14)")]
    [InlineData("direct-sum(bch:15,5,repetition:5)")]
    [InlineData("juxtapose(simplex:7,3,hamming:7,4,parity:4,3)")]
    [InlineData($"plotkin({Ternary},repetition:4,q=3)")]
    [InlineData("plotkin(hamming:7,4,repetition:7)")]
    [InlineData("construction-x(bch:15,7,bch:15,5,parity:3,2)")]
    [InlineData("subfield-subcode(rs:15,9)")]
    [InlineData("binary-image(rs:7,3)")]
    public void ThePartsDecodeStrictlyToTheDesignedDistance(string name) => Designs.CheckGuesses(name, samples: 150);

    [Theory]
    [InlineData("extend(bch:255,215)", 12)]
    [InlineData("puncture(shorten(rs:255,239,count=100),count=4)", 13)]
    [InlineData("plotkin(bch:63,45,bch:63,24)", 14)]
    [InlineData("binary-image(rs:31,21)", 11)]
    public void ALargeCodeDecodesThroughItsParts(string name, int d)
    {
        var code = CodeCatalog.Parse(name);
        Assert.Equal(d, code.Distance.Value);
        Designs.CheckAtTheLimit(code);
    }

    [Theory]
    [InlineData("dual(conv:g=7/5)", "no linear block code")]
    [InlineData("dual(ccsds)", "dual basis")]
    [InlineData("dual(ccsds-tc)", "inverts or masks")]
    [InlineData("dual(mariner:soft=3)", "soft input")]
    [InlineData("dual(linear:g=[10/01])", "no word but zero")]
    [InlineData("dual(bch:8191,8178)", "up to 4096 symbols")]
    [InlineData("shorten(hamming:7,4,count=4)", "no word but zero")]
    [InlineData("shorten(hamming:7,4,at=1/1)", "twice")]
    [InlineData("shorten(hamming:7,4,at=1,count=1)", "count does not go")]
    [InlineData("puncture(hamming:7,4,at=7)", "from 0 to 6")]
    [InlineData("residual(hamming:7,4,word=[1000000])", "one nonzero codeword")]
    [InlineData("residual(repetition:3)", "no word but zero")]
    [InlineData("residual(bch:63,45)", "give word=")]
    [InlineData("plotkin(hamming:7,4)", "takes 2 codes")]
    [InlineData("plotkin(hamming:7,4,hamming:8,4)", "one length")]
    [InlineData("direct-sum(hamming:7,4,rs:7,3)", "one field")]
    [InlineData("matrix-product(parity:3,2,repetition:3,a=[11/11])", "independent")]
    [InlineData("construction-x(bch:15,7,bch:15,11,parity:5,4)", "inside the first")]
    [InlineData("construction-x(bch:15,11,bch:15,7,parity:4,3)", "k = 11 - 7")]
    [InlineData("trace(rs:7,3,to=4)", "no subfield")]
    [InlineData("binary-image(golay:11,6)", "GF(2^m)")]
    public void ABadConstructionIsRefused(string name, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => CodeCatalog.Parse(name)).Message);

    private static int[][] Words(string name) =>
        CodeCatalog.Parse(name) is var code ? [.. BruteForce.AllWords(code.K, 3).Select(message => code.Encode(message))] : [];

    private static void Same(string name, IEnumerable<int[]> expected) =>
        Assert.Equal(
            expected.Select(word => string.Concat(word)).Distinct().Order(),
            Words(name).Select(word => string.Concat(word)).Order());
}
