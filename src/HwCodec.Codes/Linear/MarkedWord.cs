using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>A received word with null for each erased symbol, so that a piece of it brings its erasures along.</summary>
internal sealed class MarkedWord(IEnumerable<int?> symbols)
{
    public int?[] Symbols { get; } = [.. symbols];

    public int Length => Symbols.Length;

    /// <summary>The symbols, with 0 for an erased one.</summary>
    public int[] Filled => [.. Symbols.Select(symbol => symbol ?? 0)];

    public int[] Erasures => [.. Enumerable.Range(0, Length).Where(position => Symbols[position] is null)];

    public static MarkedWord Of(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        var word = new MarkedWord(received.ToArray().Select(symbol => (int?)symbol));
        foreach (var position in erasures)
        {
            word.Symbols[position] = null;
        }

        return word;
    }

    public MarkedWord Slice(int start, int length) => new(Symbols.Skip(start).Take(length));

    public MarkedWord Minus(MarkedWord other, GaloisField field) =>
        new(Symbols.Zip(other.Symbols, (a, b) => a is null || b is null ? (int?)null : field.Subtract(a.Value, b.Value)));

    /// <summary>2·errors + erasures, if that codeword was sent.</summary>
    public int CostOf(int[] codeword) =>
        Symbols.Zip(codeword, (symbol, sent) => symbol is null ? 1 : symbol == sent ? 0 : 2).Sum();

    /// <summary>What a code's decoder makes of it; nothing if that fails.</summary>
    public IEnumerable<DecodeResult> DecodedBy(Code code) =>
        code.Decode(Filled, Erasures) is { Status: not DecodeStatus.Failed } result ? [result] : [];
}
