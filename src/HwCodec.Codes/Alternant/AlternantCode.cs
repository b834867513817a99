using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Alternant;

/// <summary>
/// An alternant code: Goppa, Srivastava, generalized BCH, or over the locators' own field generalized Reed-Solomon.
/// </summary>
internal sealed class AlternantCode(AlternantChecks checks, string spec, params CodeFact[] facts) : LinearCode(
    SystematicGenerator(checks.OverSubfield()), spec, new Distance(checks.Rows + 1, IsExact: checks.Fields.Degree == 1))
{
    public AlternantChecks Checks { get; } = checks;

    public override IReadOnlyList<CodeFact> Facts => [.. CodeFact.OfField(Checks.Field), .. facts];

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return Checks.Decode([.. received], [.. erasures]) is { } codeword
            ? DecodeResult.Success(received, codeword, MessageOf(codeword))
            : DecodeResult.Failure(received, MessageOf(received));
    }

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        var (maker, zero) = (new TestWordMaker(this, random), Array.IndexOf(Checks.Locators, 0));
        var atZero = new[] { 1, T, T + 1 }.Distinct().Where(count => zero >= 0 && count > 0).Select(count =>
            maker.Damaged($"locator-zero-of-{count}", maker.Positions(count).Prepend(zero).Distinct().Take(count)));
        return base.DirectedWords(random, withErasures).Concat(atZero);
    }
}
