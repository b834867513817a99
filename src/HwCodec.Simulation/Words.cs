using System.Numerics;
using System.Runtime.InteropServices;

namespace HwCodec.Simulation;

/// <summary>Values of any width as 64-bit words, lowest first.</summary>
internal static class Words
{
    public static int For(int width) => (width + 63) / 64;

    /// <summary>The lowest <paramref name="bits"/> bits, 1 to 64.</summary>
    public static ulong Mask(int bits) => ulong.MaxValue >> (64 - bits);

    /// <summary>The bits of the last word that a value of this width uses.</summary>
    public static ulong TopMask(int width) => Mask(((width - 1) % 64) + 1);

    public static ulong[] From(BigInteger value, int width)
    {
        var words = new ulong[For(width)];
        return value.Sign >= 0 && value.GetBitLength() <= width
            && value.TryWriteBytes(MemoryMarshal.AsBytes(words.AsSpan()), out _, isUnsigned: true)
            ? words
            : throw new ArgumentOutOfRangeException(nameof(value), $"{value} does not fit in {width} bits");
    }

    public static BigInteger ToNumber(ReadOnlySpan<ulong> words) => new(MemoryMarshal.AsBytes(words), isUnsigned: true);

    public static bool Bit(ReadOnlySpan<ulong> words, int bit) => ((words[bit >> 6] >> bit) & 1) != 0;

    /// <summary>Up to 64 bits from any offset.</summary>
    public static ulong Extract(ReadOnlySpan<ulong> words, int offset, int bits)
    {
        var (word, shift) = (offset >> 6, offset & 63);
        var high = shift + bits > 64 ? words[word + 1] << (64 - shift) : 0;
        return ((words[word] >> shift) | high) & Mask(bits);
    }

    /// <summary>Copies a run of bits and leaves the others as they are.</summary>
    public static void Copy(ReadOnlySpan<ulong> source, int from, Span<ulong> target, int to, int bits)
    {
        while (bits > 0)
        {
            var step = Math.Min(bits, 64 - (to & 63));
            target[to >> 6] = (target[to >> 6] & ~(Mask(step) << to)) | (Extract(source, from, step) << to);
            (from, to, bits) = (from + step, to + step, bits - step);
        }
    }
}
