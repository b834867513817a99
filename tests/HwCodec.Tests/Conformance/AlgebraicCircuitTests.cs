using HwCodec.Codes;

namespace HwCodec.Tests.Conformance;

public sealed class AlgebraicCircuitTests
{
    private const int LongestQuickFrame = 600;
    private static readonly int[] Widths = [1, 2, 3, 8];

    /// <summary>Each file of short frames at one of the widths, in turn.</summary>
    public static TheoryData<string, int> Quick => Cases(quick: true);

    public static TheoryData<string, int> TheRest => Cases(quick: false);

    [Theory]
    [MemberData(nameof(Quick))]
    public void TheCircuitsAgreeWithOtherImplementations(string name, int parallel) => Check(name, parallel);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(TheRest))]
    public void TheCircuitsAgreeAtEveryWidthAndLength(string name, int parallel) => Check(name, parallel);

    private static void Check(string name, int parallel) => VectorFile.Load(name).CheckCircuits(new() { Parallel = parallel });

    private static TheoryData<string, int> Cases(bool quick)
    {
        TheoryData<string, int> cases = [];
        foreach (var (index, name) in VectorFile.Of("reed-solomon", "reed-solomon-extended", "bch").Index<string>())
        {
            var isShort = CodeCatalog.Parse(VectorFile.Load(name).Specs[0]).N <= LongestQuickFrame;
            foreach (var width in Widths.Where(width => (isShort && width == Widths[index % Widths.Length]) == quick))
            {
                cases.Add(name, width);
            }
        }

        return cases;
    }
}
