using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Memory;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Golay;

/// <summary>The binary Golay code of length 23, or of 24 with an even parity bit last.</summary>
internal sealed class GolayCode(Polynomial generator, bool isExtended) : CheckSymbolCode(
    ChecksOf(generator, isExtended),
    $"golay:{(isExtended ? 24 : 23)},12,g={PolynomialText.Format(generator)}",
    new(isExtended ? 8 : 7, IsExact: true))
{
    public const int MessageBits = 12;

    /// <summary>The matrix P' of the extended code's check matrix (P'|I). Its inverse is its transpose.</summary>
    public Matrix ExtendedChecks => ChecksOf(generator, isExtended: true);

    public override IReadOnlyList<CodeFact> Facts =>
        [.. CodeFact.OfField(SymbolField), CodeFact.OfPolynomial("generator", generator)];

    /// <summary>The decoder has a case for each way that three errors can fall on the two halves.</summary>
    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        var maker = new TestWordMaker(this, random);
        var splits =
            from inMessage in Enumerable.Range(0, 5)
            from inParity in Enumerable.Range(0, 5 - inMessage)
            select maker.Damaged(
                $"{inMessage} in the message and {inParity} in the parity",
                [.. maker.Positions(inMessage, 0, K), .. maker.Positions(inParity, K, N)]);
        return base.DirectedWords(random, withErasures).Concat(splits);
    }

    private static Matrix ChecksOf(Polynomial generator, bool isExtended)
    {
        var units = Matrix.Identity(generator.Field, MessageBits).Rows;
        var checks =
            Matrix.FromRows(generator.Field, units.Select(unit => SystematicEncoder.Encode(generator, unit)[MessageBits..]));
        return isExtended ? Hamming.Extended(checks.Transpose()) : checks.Transpose();
    }
}
