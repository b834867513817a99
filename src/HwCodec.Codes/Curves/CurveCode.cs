using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Curves;

/// <summary>An algebraic-geometry code: the values of a space of functions at the points of a curve.</summary>
internal sealed class CurveCode(Matrix values, string spec, Distance designed, Lazy<VotingDecoder> decoder, CodeFact[] facts)
    : DesignedCode(values.RowReduce().Echelon, spec)
{
    public override Distance Designed => designed;

    public override IReadOnlyList<CodeFact> Facts => [.. base.Facts, .. facts];

    protected override IEnumerable<int[]> Guesses(MarkedWord word) => [decoder.Value.Guess(word.Filled, word.Erasures)];
}
