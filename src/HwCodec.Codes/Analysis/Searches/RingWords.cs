using HwCodec.Codes.Rings;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// A linear code modulo q, or the Gray image of one. Either looks the same from each of its words and obeys MacWilliams, so
/// the code or its dual is counted, whichever has fewer words.
/// </summary>
internal sealed class RingWords(RingSpan span, bool isImage, Func<Distance> stated, WorkLimit limit) : ListedWords(
    isImage ? 2 * span.Length : span.Length,
    isImage ? 2 : span.Modulus,
    span.Size,
    isImage ? span.Words().Select(GrayImage.Map) : span.Words(),
    stated,
    limit)
{
    public override Distribution Weights => field ??= IsSmaller ? base.Weights : Transform(DualDistances);

    public override Distribution Distances => Weights;

    public override Distribution DualDistances => field ??= IsSmaller ? Transform(Weights) : Unstated(span.Dual, isImage).Weights;

    public override Distribution LeeWeights => Q == 4 ? Unstated(span, asImage: true).Weights : base.LeeWeights;

    private bool IsSmaller => (2 * span.FreeRows) + span.HalfRows <= span.Length;

    private RingWords Unstated(RingSpan other, bool asImage) => new(other, asImage, () => new(1, IsExact: false), Limit);
}
