using System.Runtime.CompilerServices;
using HwCodec.Simulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Batching;

/// <summary>One word in each lane of a batch, bit-sliced: a plane for each bit of each symbol, lowest bit first.</summary>
internal sealed class SymbolPlanes(int symbols, int bits, int lanes)
{
    /// <summary>The lanes that share a machine word. All random draws are made for such a group.</summary>
    public const int GroupLanes = 64;

    public int Symbols => symbols;

    public int Bits => bits;

    public int Groups { get; } = lanes / GroupLanes;

    /// <summary>Plane after plane, each with one word for each group.</summary>
    public ulong[] Words { get; } = new ulong[checked(symbols * bits * (lanes / GroupLanes))];

    public ref ulong this[int symbol, int bit, int group] => ref Words[(((symbol * bits) + bit) * Groups) + group];

    public Span<ulong> Slice(int firstSymbol, int count) => Words.AsSpan(firstSymbol * bits * Groups, count * bits * Groups);

    /// <summary>The lanes of a group whose bits are set, for lanes from <paramref name="first"/> up to the end.</summary>
    public static ulong LaneMask(long first, long end) => Below(end) & ~Below(first);

    public int ValueAt(int symbol, int lane) => Enumerable.Range(0, bits)
        .Sum(bit => (int)((this[symbol, bit, lane / GroupLanes] >> lane) & 1) << bit);

    /// <summary>Sets one symbol in all lanes of a group.</summary>
    public void Pack(int symbol, int group, ReadOnlySpan<uint> values)
    {
        Span<ulong> planes = stackalloc ulong[bits];
        BitPlanes.Pack(values, planes);
        for (var bit = 0; bit < bits; bit++)
        {
            this[symbol, bit, group] = planes[bit];
        }
    }

    /// <summary>Sets the first symbols of a group from a word for each lane. A word that is null counts as zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pack(int group, int length, ReadOnlySpan<int[]?> words)
    {
        Span<uint> column = stackalloc uint[GroupLanes];
        column.Clear();
        for (var symbol = 0; symbol < length; symbol++)
        {
            for (var lane = 0; lane < words.Length; lane++)
            {
                column[lane] = words[lane] is { } word ? (uint)word[symbol] : 0;
            }

            Pack(symbol, group, column);
        }
    }

    /// <summary>The lanes of a group in which any of the first symbols differs from the other's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Differs(SymbolPlanes other, int group, int length)
    {
        var (ours, theirs, step, differs) = (Words, other.Words, Groups, 0UL);
        for (int at = group, end = length * bits * step; at < end; at += step)
        {
            differs |= ours[at] ^ theirs[at];
        }

        return differs;
    }

    /// <summary>Gives some lanes of a group a new symbol, each equally likely.</summary>
    /// <param name="place">Which symbol, in which group.</param>
    /// <param name="open">The lanes to change.</param>
    /// <param name="alphabetSize">The symbols run from 0 to one below it.</param>
    /// <param name="mustDiffer">Whether the old symbol is left out of the draw.</param>
    /// <param name="dice">The source of the draws.</param>
    public void Redraw((int Symbol, int Group) place, ulong open, int alphabetSize, bool mustDiffer, ref Dice dice)
    {
        Span<ulong> drawn = stackalloc ulong[bits];
        while (open != 0)
        {
            ulong tooLarge = 0, differs = mustDiffer ? 0 : ulong.MaxValue;
            for (var bit = 0; bit < bits; bit++)
            {
                drawn[bit] = dice.Next();
                tooLarge = (((alphabetSize - 1) >> bit) & 1) == 1 ? tooLarge & drawn[bit] : tooLarge | drawn[bit];
                differs |= drawn[bit] ^ this[place.Symbol, bit, place.Group];
            }

            var settled = open & differs & ~tooLarge;
            for (var bit = 0; bit < bits; bit++)
            {
                ref var plane = ref this[place.Symbol, bit, place.Group];
                plane ^= (plane ^ drawn[bit]) & settled;
            }

            open &= ~settled;
        }
    }

    private static ulong Below(long lane) => lane >= GroupLanes ? ulong.MaxValue : lane <= 0 ? 0 : (1UL << (int)lane) - 1;
}
