using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Bch;

/// <summary>A systematic BCH code over GF(q) for q above 2, message first, shortened as needed.</summary>
internal sealed class NonBinaryBchCode(BchDesign design, int k) : LinearBlockCode
{
    public override GaloisField SymbolField => design.Fields.Subfield;

    public override string Spec => design.Spec(K);

    public override int N => K + design.Generator.Degree;

    public override int K { get; } = design.CheckedMessageLength(k);

    public override Distance Distance => design.Distance();

    public override IReadOnlyList<CodeFact> Facts => design.Facts(K);

    internal override int BoundedDistanceWords => 1;

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return SystematicEncoder.Encode(design.Generator, message);
    }

    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        int[] word = [.. received];
        var syndromes = design.Roots.Syndromes([.. word.Select(design.Fields.Embed)]);
        return design.Correct(word, design.Roots.FindErrors(syndromes, N, erasures))
            ? DecodeResult.Success(received, word, word[..K])
            : DecodeResult.Failure(received, word[..K]);
    }
}
