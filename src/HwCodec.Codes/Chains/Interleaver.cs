namespace HwCodec.Codes.Chains;

/// <summary>Reorders symbols, so that a burst on the channel is spread over many words. It corrects nothing.</summary>
public abstract class Interleaver : Code
{
    private protected Interleaver(int symbolBits) => AlphabetSize = 1 << symbolBits;

    /// <inheritdoc/>
    public sealed override int AlphabetSize { get; }

    /// <inheritdoc/>
    public override Distance Distance => new(1, IsExact: true);

    /// <summary>Puts the symbols back in order. Only an erasure, which nothing here can fill, makes that fail.</summary>
    public sealed override DecodeResult Decode(ReadOnlySpan<int> received, ReadOnlySpan<int> erasures = default)
    {
        CheckWord(received, erasures);
        return new(erasures.IsEmpty ? DecodeStatus.Ok : DecodeStatus.Failed, MessageOf(received), [.. received], []);
    }

    /// <summary>So many symbols, each from the place that <paramref name="sourceOf"/> names; 0 if that lies outside.</summary>
    private protected static int[] Gather(ReadOnlySpan<int> symbols, int count, Func<int, int> sourceOf)
    {
        var gathered = new int[count];
        for (var at = 0; at < count; at++)
        {
            gathered[at] = sourceOf(at) is >= 0 and var source && source < symbols.Length ? symbols[source] : 0;
        }

        return gathered;
    }
}
