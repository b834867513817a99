using HwCodec.Verification.Batching;

namespace HwCodec.Verification.Channels;

/// <summary>
/// SplitMix64: each number is a hash of a key and a counter, so any stream can be made without those before it.
/// Stored error rates resume and merge only while these numbers, and the order of the draws, stay as they are.
/// </summary>
internal struct Dice(ulong key)
{
    private ulong state = key;

    /// <summary>A key for a stream of its own within the stream of <paramref name="key"/>.</summary>
    public static ulong Key(ulong key, ulong stream) => Mix(Mix(key) + stream);

    public ulong Next() => Mix(state += 0x9e3779b97f4a7c15);

    /// <summary>Above 0 and below 1.</summary>
    public double NextFraction() => ((long)(Next() >> 12) + 0.5) / (1L << 52);

    /// <summary>Gives some lanes of a group a new symbol, each equally likely.</summary>
    /// <param name="planes">The words.</param>
    /// <param name="place">Which symbol, in which group.</param>
    /// <param name="lanes">The lanes to change.</param>
    /// <param name="alphabetSize">The symbols run from 0 to one below it.</param>
    /// <param name="mustDiffer">Whether the old symbol is left out of the draw.</param>
    public void Redraw(SymbolPlanes planes, (int Symbol, int Group) place, ulong lanes, int alphabetSize, bool mustDiffer)
    {
        Span<ulong> drawn = stackalloc ulong[planes.Bits];
        while (lanes != 0)
        {
            ulong tooLarge = 0, differs = mustDiffer ? 0 : ulong.MaxValue;
            for (var bit = 0; bit < drawn.Length; bit++)
            {
                drawn[bit] = Next();
                tooLarge = (((alphabetSize - 1) >> bit) & 1) == 1 ? tooLarge & drawn[bit] : tooLarge | drawn[bit];
                differs |= drawn[bit] ^ planes[place.Symbol, bit, place.Group];
            }

            var settled = lanes & differs & ~tooLarge;
            for (var bit = 0; bit < drawn.Length; bit++)
            {
                ref var plane = ref planes[place.Symbol, bit, place.Group];
                plane ^= (plane ^ drawn[bit]) & settled;
            }

            lanes &= ~settled;
        }
    }

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
        return value ^ (value >> 31);
    }
}
