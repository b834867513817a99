using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>
/// A table of words to measure distances to. Each 64 symbols are one number for each bit of a symbol, so a distance is a
/// few XORs and a count of ones in any alphabet. The searches split a codeword into a head less an entry of the table, and
/// its weight is then the distance between the two: their inner loops need no arithmetic in the field.
/// </summary>
internal sealed class PackedWords(int n, int q)
{
    private const int Tallies = 4;

    private readonly int planes = int.Log2(q - 1) + 1;
    private readonly List<ulong> bits = [];

    /// <summary>Numbers in a word, which is about the steps that a distance takes.</summary>
    public int Stride { get; } = StrideOf(n, q);

    public int Count => bits.Count / Stride;

    public static int StrideOf(int n, int q) => Math.Max(1, (n + 63) / 64) * (int.Log2(q - 1) + 1);

    public void AddRange(IEnumerable<int[]> words)
    {
        foreach (var word in words)
        {
            bits.AddRange(Pack(word));
        }
    }

    public ulong[] WordAt(int index) => [.. CollectionsMarshal.AsSpan(bits).Slice(index * Stride, Stride)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] Pack(ReadOnlySpan<int> word)
    {
        var packed = new ulong[Stride];
        for (var at = 0; at < packed.Length; at++)
        {
            var (start, plane, number) = (at / planes * 64, at % planes, 0UL);
            foreach (var symbol in word[start..Math.Min(start + 64, word.Length)])
            {
                number = (number << 1) | (uint)((symbol >> plane) & 1);
            }

            packed[at] = number;
        }

        return packed;
    }

    /// <summary>The least distance from a word to the entries from an index on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Nearest(ulong[] word, int from)
    {
        var entries = CollectionsMarshal.AsSpan(bits)[(from * Stride)..];
        var least = n;
        if (word is [var single])
        {
            foreach (var entry in entries)
            {
                least = Math.Min(least, BitOperations.PopCount(entry ^ single));
            }

            return least;
        }

        for (var at = 0; at < entries.Length; at += word.Length)
        {
            least = Math.Min(least, Distance(word, entries.Slice(at, word.Length)));
        }

        return least;
    }

    /// <summary>Adds to the counts the distance from each word to each entry. Threads may share the counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tally(IEnumerable<ulong[]> words, long[] counts)
    {
        var tallies = new long[Tallies * Math.Max(65, n + 1)];
        foreach (var word in words)
        {
            var entries = CollectionsMarshal.AsSpan(bits);
            for (var at = word is [var single] ? TallyFours(single, entries, tallies) : 0; at < entries.Length; at += word.Length)
            {
                tallies[Tallies * Distance(word, entries.Slice(at, word.Length))]++;
            }
        }

        for (var at = 0; at < Tallies * (n + 1); at++)
        {
            Interlocked.Add(ref counts[at / Tallies], tallies[at]);
        }
    }

    /// <summary>Neighbours count in different tallies, so that none waits for another. A count of ones is at most 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int TallyFours(ulong word, ReadOnlySpan<ulong> entries, long[] tallies)
    {
        ref var first = ref MemoryMarshal.GetArrayDataReference(tallies);
        var fours = MemoryMarshal.Cast<ulong, Four>(entries);
        foreach (ref readonly var four in fours)
        {
            Unsafe.Add(ref first, (nuint)(Tallies * ulong.PopCount(four.A ^ word)))++;
            Unsafe.Add(ref first, (nuint)(Tallies * ulong.PopCount(four.B ^ word)) + 1)++;
            Unsafe.Add(ref first, (nuint)(Tallies * ulong.PopCount(four.C ^ word)) + 2)++;
            Unsafe.Add(ref first, (nuint)(Tallies * ulong.PopCount(four.D ^ word)) + 3)++;
        }

        return Tallies * fours.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Distance(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        var distance = 0;
        for (var at = 0; at < a.Length;)
        {
            var differs = 0UL;
            for (var end = at + planes; at < end; at++)
            {
                differs |= a[at] ^ b[at];
            }

            distance += BitOperations.PopCount(differs);
        }

        return distance;
    }

    private readonly record struct Four(ulong A, ulong B, ulong C, ulong D);
}
