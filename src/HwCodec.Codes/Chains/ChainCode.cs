using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Chains;

/// <summary>
/// Codes in series, the outermost first. If their symbols differ in size, the chain is a binary code, and each symbol
/// is its bits with the highest first; likewise for any other prime. A word that an inner decoder cannot correct goes on
/// as it came.
/// </summary>
public sealed class ChainCode : Code
{
    private readonly ChainStage[] stages;

    internal ChainCode(ChainStage[] stages)
    {
        this.stages = stages;
        var isMixed = stages.Any(stage => stage.Code.AlphabetSize != Outer.AlphabetSize);
        AlphabetSize = isMixed ? Digits.Of(Outer).Radix : Outer.AlphabetSize;
        N = (int)(stages[^1].SentDigits / Digits.Of(this).Count);
        K = stages[0].Words * Outer.K * SymbolsIn(Outer);
    }

    /// <summary>The stages, in the order of encoding.</summary>
    public IReadOnlyList<ChainStage> Stages => stages;

    /// <inheritdoc/>
    public override string Spec => CodeText.Construction("chain", stages.Select(stage => stage.Code), $"words={stages[0].Words}");

    /// <inheritdoc/>
    public override int N { get; }

    /// <inheritdoc/>
    public override int K { get; }

    /// <inheritdoc/>
    public override int AlphabetSize { get; }

    /// <inheritdoc/>
    public override Distance Distance => new(Multiplied(code => code.Distance.Value), IsExact: false);

    /// <summary>What decoding stage by stage is sure to correct. It corrects far more of most patterns.</summary>
    public override int T => Multiplied(code => code.T + 1) - 1;

    /// <inheritdoc/>
    public override int SoftBits => Inner.SoftBits;

    /// <inheritdoc/>
    public override bool IsByteOriented =>
        (Outer.IsByteOriented && !Outer.HasPresetBitOrder) || (SymbolBits, Outer.SymbolBits) == (1, 8);

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
    [
        .. stages.Select((stage, index) => new CodeFact($"stage_{index + 1}", $"{stage.Words} of {stage.Code.Spec}")),
        .. CodeFact.IfAbove(0, "soft_bits", SoftBits),
    ];

    /// <summary>The stage whose failure is the frame's: the outermost that is no interleaver.</summary>
    internal int Judge => Array.FindIndex(stages, stage => stage.Code is not Interleaver);

    private Code Outer => stages[0].Code;

    private Code Inner => stages[^1].Code;

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        var (symbols, source) = (message.ToArray(), (Code)this);
        foreach (var stage in stages)
        {
            (symbols, source) = (stage.Encode(Digits.Regroup(symbols, source, stage.Code)), stage.Code);
        }

        return Digits.Regroup(symbols, source, this);
    }

    /// <summary>Decodes from the innermost stage, which alone sees the erasures, to the outermost.</summary>
    public override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return Decode([.. received], [.. received], [.. erasures], isSoft: false);
    }

    /// <inheritdoc/>
    public override DecodeResult DecodeSoft(ReadOnlySpan<int> confidences, ReadOnlySpan<int> erasures = default)
    {
        int[] hard = [.. confidences.ToArray().Select(confidence => confidence >> Math.Max(0, SoftBits - 1))];
        CheckWord(hard, erasures);
        return Decode([.. confidences], hard, [.. erasures], isSoft: SoftBits > 0);
    }

    /// <inheritdoc/>
    public override int[] MessageOf(ReadOnlySpan<int> word)
    {
        var (symbols, source) = (word.ToArray(), (Code)this);
        foreach (var (code, _) in stages.Reverse())
        {
            symbols = [.. Digits.Regroup(symbols, source, code).Chunk(code.N).SelectMany(part => code.MessageOf(part))];
            source = code;
        }

        return Digits.Regroup(symbols, source, this);
    }

    internal override IEnumerable<TestWord> DirectedWords(Random random, bool withErasures)
    {
        // Only errors that get past the inner decoder give the outer ones work.
        var maker = new TestWordMaker(this, random);
        int[] shares = [8, 16, 32, 64, 256];
        return base.DirectedWords(random, withErasures).Concat(shares.SelectMany(share => new[]
        {
            maker.Damaged($"one in {share} wrong", Enumerable.Range(0, N).Where(_ => random.Next(share) == 0)),
            maker.Damaged($"burst of 1 in {share}", Enumerable.Range(random.Next(N - (N / share)), N / share)),
        }));
    }

    /// <summary>How many symbols of the chain make one of a stage.</summary>
    private int SymbolsIn(Code code) => Digits.Of(code).Count / Digits.Of(this).Count;

    private DecodeResult Decode(int[] symbols, int[] hard, int[] erasures, bool isSoft)
    {
        if (erasures is not [] && Inner is Interleaver)
        {
            throw new InputException("erasures go to the last code of a chain, and an interleaver has no use for them");
        }

        var (source, changes, failed) = ((Code)this, 0, false);
        erasures = [.. erasures.Select(at => at / SymbolsIn(Inner)).Distinct()];
        foreach (var (index, stage) in stages.Index().Reverse())
        {
            var results = stage.Decode(Digits.Regroup(symbols, source, stage.Code), erasures, isSoft);
            (symbols, source) = ([.. results.SelectMany(result => result.Message)], stage.Code);
            (erasures, isSoft) = ([], false);
            changes += results.Sum(result => result.Corrected);
            failed |= index == Judge && results.Any(result => result.Status == DecodeStatus.Failed);
        }

        var message = Digits.Regroup(symbols, source, this);
        return failed ? DecodeResult.Failure(hard, message) : DecodeResult.Success(hard, Encode(message), message) with
        {
            Status = changes > 0 ? DecodeStatus.Corrected : DecodeStatus.Ok,
            StageChanges = changes,
        };
    }

    /// <summary>
    /// A lower bound on the symbols that must change on the channel, from that for one word of each code. The symbols
    /// that a stage needs changed lie in so many words of the next, at the least.
    /// </summary>
    private int Multiplied(Func<Code, int> ofWord)
    {
        var (symbols, size) = (1, 1);
        foreach (var (code, _) in stages)
        {
            var span = SymbolsIn(code) * (code is Interleaver ? 1 : code.K);
            var touched = ((span + size - 1) / size) + (span % size == 0 || size % span == 0 ? 0 : 1);
            (symbols, size) = ((symbols + touched - 1) / touched * ofWord(code), SymbolsIn(code));
        }

        return symbols;
    }
}
