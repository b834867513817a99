using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Chains;

/// <summary>A chain of two linear block codes, which is one itself: over their common field, or else the prime field.</summary>
public sealed class ConcatenatedCode : LinearBlockCode
{
    internal ConcatenatedCode(ChainCode chain, GaloisField field) => (Chain, SymbolField) = (chain, field);

    /// <summary>The outer and the inner code, as they encode and decode.</summary>
    public ChainCode Chain { get; }

    /// <inheritdoc/>
    public override string Spec =>
        CodeText.Construction("concatenate", Chain.Stages.Select(stage => stage.Code), $"words={Chain.Stages[0].Words}");

    /// <inheritdoc/>
    public override GaloisField SymbolField { get; }

    /// <inheritdoc/>
    public override int N => Chain.N;

    /// <inheritdoc/>
    public override int K => Chain.K;

    /// <inheritdoc/>
    public override Distance Distance => Chain.Distance;

    /// <inheritdoc cref="ChainCode.T"/>
    public override int T => Chain.T;

    /// <inheritdoc/>
    public override int SoftBits => Chain.SoftBits;

    /// <inheritdoc/>
    public override bool IsByteOriented => Chain.IsByteOriented;

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts => [.. base.Facts, .. Chain.Facts];

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message) => Chain.Encode(message);

    /// <inheritdoc/>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default) =>
        Chain.Decode(received, erasures);

    /// <inheritdoc/>
    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default) =>
        Chain.DecodeSoft(confidences, erasures);

    /// <inheritdoc/>
    public override int[] MessageOf(ReadOnlySpan<int> word) => Chain.MessageOf(word);

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures) =>
        Chain.DirectedWords(random, withErasures);
}
