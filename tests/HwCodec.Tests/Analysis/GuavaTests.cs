using HwCodec.Codes.Analysis;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Analysis;

[Trait("Category", "Guava")]
public class GuavaTests
{
    private const int CodesOfAField = 50;

    // Over GF(4), GAP's table of coset leaders can have holes, at which CoveringRadius stops with an error.
    private const string FurthestCoset = """
        CallFuncList(c -> Maximum(List(
            VectorSpace(GF(4), BaseSteinitzVectors(IdentityMat(WordLength(c), GF(4)), GeneratorMat(c)).factorspace),
            word -> MinimumDistance(c, Codeword(word, GF(4))))), [make()])
        """;

    [Theory]
    [InlineData(2, 14, 9)]
    [InlineData(3, 8, 6)]
    [InlineData(4, 6, 4)]
    [InlineData(5, 6, 4)]
    public void RandomCodesHaveGuavasFigures(int q, int mostRows, int mostChecks)
    {
        var random = new Random(q);
        var codes = Enumerable.Range(0, CodesOfAField).Select(_ => random.Next(2, mostRows + 1))
            .Select(k => SmallCodes.Random(random, q, k + random.Next(2, mostChecks + 1), k)).ToList();

        var radius = q == 4 ? FurthestCoset : "CoveringRadius(make())";

        // Each figure gets a fresh code, so that GUAVA derives none from another.
        var theirs = Guava.Run(codes.Select(code => $"""
            make := function() return {Guava.CodeOf(code.GeneratorMatrix)}; end;;
            Print(JoinStringsWithSeparator(List(Concatenation(
                [WordLength(make()), Dimension(make()), MinimumDistance(make()), {radius}],
                WeightDistribution(make()), WeightDistribution(DualCode(make()))), String), " "), "\n");
            """));
        var ours =
            from code in codes
            let analysis = new CodeAnalysis(code)
            select $"{code.N} {code.K} {analysis.MinimumDistance().Value} {analysis.CoveringRadius().Value} "
                + string.Join(' ', analysis.Weights().Numerators.Concat(analysis.DualDistances().Numerators));

        Assert.Equal(theirs, ours);
    }
}
