using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Rings;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Nonlinear;

public class RingCodeTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void AGaloisRingHasItsUnitsAndItsTwoAdicForm(int m)
    {
        var ring = new GaloisRing(GaloisField.Of(1 << m));
        Assert.Equal(1, ring.Multiply(ring.Exp((1 << m) - 2), ring.Exp(1)));
        Assert.All(Enumerable.Range(0, 1 << (2 * m)), a =>
        {
            var (low, high) = ring.Split(a);
            Assert.Equal(a, GaloisRing.Add(low, ring.Multiply(2, high)));
            Assert.Equal(low, Enumerable.Range(0, m).Aggregate(a, (power, _) => ring.Multiply(power, power)));
            Assert.Equal(0, GaloisRing.Add(a, GaloisRing.Negate(a)));
            Assert.True(low == 0
                ? Record.Exception(() => ring.Inverse(a)) is DivideByZeroException
                : ring.Multiply(a, ring.Inverse(a)) == 1);
        });
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void RandomCodesAgreeWithTheDefinitions(int q)
    {
        var random = new Random(q);
        for (var round = 0; round < (q == 4 ? 40 : 6); round++)
        {
            var n = random.Next(2, q == 4 ? 7 : 5);
            int[] Row(int row) => [.. Enumerable.Range(0, n).Select(i => i + row == 0 ? 1 : random.Next(q) * (row + 1) % q)];
            int[][] rows = [.. Enumerable.Range(0, q == 4 ? random.Next(1, 4) : 1).Select(Row)];
            var words = BruteForce.AllWords(rows.Length, q)
                .Select(factors => rows[0].Select((_, i) => rows.Zip(factors, (row, c) => row[i] * c).Sum() % q).ToArray())
                .DistinctBy(Lee.Key).ToList();
            var code = (RingCode)CodeCatalog.Parse($"lee:g={RingArguments.Format(rows, q)},q={q}");
            var dual = BruteForce.AllWords(n, q).Where(word => rows.All(row => row.Zip(word, (a, b) => a * b).Sum() % q == 0));
            var (listed, analysis) = (CodeAnalysis.OfWords(words, q), new CodeAnalysis(code));

            Assert.Equal(words.Select(Lee.Key).ToHashSet(), code.Span.Words().Select(Lee.Key).ToHashSet());
            Assert.Equal(dual.Select(Lee.Key), code.Span.Dual.Words().Select(Lee.Key).Order(StringComparer.Ordinal));
            Assert.Equal($"{listed.Distances()} {listed.LeeWeights()}", $"{analysis.Distances()} {analysis.LeeWeights()}");
            Assert.Equal(listed.MinimumDistance().Value, code.Distance.Value);
            Assert.Equal(listed.LeeWeights().Weights.ElementAt(1), code.LeeDistance.Value);
            CheckLeeDecoding(code, random);
            if (q == 4)
            {
                new BruteForce(new GrayImage("image", code)).CheckSamples(20);
            }
        }
    }

    [Theory]
    [InlineData("octacode", 8, 4, 6)]
    [InlineData("z4-cyclic:n=7,g=x^3+2x^2+x-1", 7, 4, 4)]
    [InlineData("z4-cyclic:n=17,lift=0x139,extend=true", 18, 9, 8)]
    [InlineData("dual(z4-kerdock(32))", 32, 26, 6)]
    [InlineData("shorten(octacode)", 7, 3, 6)]
    [InlineData("puncture(octacode)", 7, 4, 4)]
    [InlineData("extend(z4-cyclic(7,lift=0xb))", 8, 4, 6)]
    [InlineData("direct-sum(octacode,octacode)", 16, 8, 6)]
    [InlineData("plotkin(z4(h=[1.1.1.1]),z4(g=[1.1.1.1]))", 8, 4, 4)]
    [InlineData("lee:h=[1.5],q=13", 2, 1, 5)]
    [InlineData("lee-negacyclic:q=11,t=2", 5, 3, 5)]
    [InlineData("lee-negacyclic:q=5,m=2,t=2", 12, 8, 5)]
    [InlineData("lee-perfect:q=9,r=2", 40, 38, 3)]
    [InlineData("lee-perfect:q=15,r=1", 7, 6, 3)]
    public void ACodeHasItsLeeDistanceAndCorrectsHalfOfIt(string spec, int n, int k, int d)
    {
        var code = (RingCode)CodeCatalog.Parse(CodeCatalog.Parse(spec).Spec);
        Assert.Equal((n, k, new Distance(d, IsExact: true)), (code.N, code.K, Lee.MinimumOf(code.Span)));

        var sent = new TestWordMaker(code, new(1)).Intact("", new TestWordMaker(code, new(2)).RandomMessage());
        foreach (var (errors, _) in Lee.Errors(code.Span, code.LeeRadius).Take(700))
        {
            int[] word = [.. sent.Received];
            Array.ForEach(errors, error => word[error.Position] = (word[error.Position] + error.Value) % code.AlphabetSize);
            Assert.Equal(sent.Message, code.Decode(word).Message);
        }
    }

    [Fact]
    public void TheKerdockAndPreparataCodesAreExtendedCyclic()
    {
        string[] specs = ["z4-kerdock:32", "z4-preparata:32", "z4-kerdock:8"];
        foreach (var code in specs.Select(CodeCatalog.Parse).Cast<RingCode>())
        {
            var generator = code.Facts.Single(fact => fact.Key == "generator").Text;
            var cyclic = (RingCode)CodeCatalog.Parse($"z4-cyclic:n={code.N - 1},g={generator},extend=true");
            Assert.Equal(code.Span.Rows, cyclic.Span.Rows);
        }

        Assert.Equal([3, 2, 3, 0, 0, 1], ((RingCode)CodeCatalog.Parse("z4-preparata:32")).Generator);
        Assert.Equal(
            "0:1 120:32512 128:510 136:32512 256:1", $"{new CodeAnalysis(CodeCatalog.Parse("kerdock:256")).Distances()}");
    }

    [Theory]
    [InlineData("isbn10", "0306406152", true)]
    [InlineData("isbn13", "9780306406157", false)]
    [InlineData("issn", "03785955", true)]
    [InlineData("upc", "036000291452", false)]
    [InlineData("luhn:10", "79927398713", false)]
    [InlineData("verhoeff:3", "2363", true)]
    [InlineData("verhoeff:12", "1234567890120", true)]
    public void ACheckDigitIsThePublishedOne(string spec, string number, bool detectsSwaps)
    {
        var code = CodeCatalog.Parse(spec);
        int[] digits = [.. number.Select(digit => digit - '0')];

        Assert.Equal(digits, code.Encode(digits.AsSpan(0, code.K)));
        Assert.Equal(digits, code.Decode([digits[0], 9, .. digits[2..]], [1]).Codeword);
        Assert.Equal(detectsSwaps ? "yes" : "no", code.Facts.Single().Text);
    }

    [Theory]
    [InlineData("verhoeff:3")]
    [InlineData("luhn:2")]
    [InlineData("check-digit:weights=1/5/5,q=6,offset=1")]
    public void TheFiguresOfACheckDigitAreThoseOfItsWords(string spec)
    {
        var code = CodeCatalog.Parse(spec);
        var words = BruteForce.AllWords(code.K, code.AlphabetSize).Select(message => code.Encode(message));
        static string Figures(CodeAnalysis of) => $"{of.Weights()}, {of.LeeWeights()}, {of.Distances()}, {of.CoveringRadius()}";

        Assert.Equal(Figures(CodeAnalysis.OfWords(words, code.AlphabetSize)), Figures(new(code)));
        new BruteForce(code).CheckSamples(40);
    }

    /// <summary>By its definition: the codeword with 2·(Lee distance) + ⌈q/2⌉·erasures below d.</summary>
    private static void CheckLeeDecoding(RingCode code, Random random)
    {
        var (q, messages) = (code.AlphabetSize, BruteForce.AllWords(code.K, code.AlphabetSize).ToList());
        foreach (var (_, _, word, erased) in code.DirectedWords(random, withErasures: true))
        {
            var near = messages.SingleOrDefault(message => code.LeeDistance.Value > code.Encode(message).Select((symbol, i) =>
                erased.Contains(i) ? (q + 1) / 2 : 2 * Math.Min((symbol - word[i] + q) % q, (word[i] - symbol + q) % q)).Sum());
            var result = code.Decode(word, erased);
            Assert.Equal(near, result.Status == DecodeStatus.Failed ? null : result.Message);
        }
    }
}
