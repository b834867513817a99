using System.Diagnostics.CodeAnalysis;

namespace HwCodec.Codes.Tables;

/// <summary>A sequence that can be read once, whose start can be looked at first.</summary>
internal sealed class Lookahead<T>(IEnumerable<T> items) : IDisposable
{
    private readonly IEnumerator<T> source = items.GetEnumerator();
    private readonly List<T> seen = [];

    /// <summary>Gives the item at an index, reading no further than that.</summary>
    public bool TryPeek(int index, [MaybeNullWhen(false)] out T item)
    {
        while (seen.Count <= index && source.MoveNext())
        {
            seen.Add(source.Current);
        }

        item = index < seen.Count ? seen[index] : default;
        return index < seen.Count;
    }

    /// <summary>The items from the start, which stay to be read.</summary>
    public IEnumerable<T> Peek()
    {
        for (var index = 0; TryPeek(index, out var item); index++)
        {
            yield return item;
        }
    }

    /// <summary>Leaves out so many of the items that were looked at.</summary>
    public void Drop(int count) => seen.RemoveRange(0, count);

    /// <summary>All items that were not dropped.</summary>
    public IEnumerable<T> Rest()
    {
        foreach (var item in seen)
        {
            yield return item;
        }

        seen.Clear();
        while (source.MoveNext())
        {
            yield return source.Current;
        }
    }

    public void Dispose() => source.Dispose();
}
