namespace HwCodec.Codes.Analysis.Searches;

/// <summary>The positions of a word's nonzero symbols, ascending. Two such lists compare by their contents.</summary>
internal sealed class Supports : IEqualityComparer<int[]>
{
    private const double MostPositions = 1 << 28;

    public static Supports Comparer { get; } = new();

    public static int[] Of(int[] word) => [.. Enumerable.Range(0, word.Length).Where(position => word[position] != 0)];

    /// <summary>Every word's, once it is clear that they fit in memory.</summary>
    public static IEnumerable<int[]> OfAll(WordSet code, Meter meter) =>
        code.Walk(meter.Fit((double)code.Size, Math.Min(WordSet.MostKept, MostPositions / code.N), "words")).Select(Of);

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] obj) => obj.Aggregate(0, HashCode.Combine);
}
