using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HwCodec.Simulation;

/// <summary>
/// Transposes between one value a lane and one plane a bit. With L lanes, a multiple of 64, bit b of lane l is bit
/// l % 64 of word b · L / 64 + l / 64. Values are <c>byte</c>, <c>ushort</c>, <c>uint</c> or <c>ulong</c>.
/// </summary>
public static class BitPlanes
{
    /// <summary>Fills the planes with the lowest bits of the values.</summary>
    public static void Pack<T>(ReadOnlySpan<T> values, Span<ulong> planes) where T : unmanaged, IBinaryInteger<T>
    {
        var (groups, bits) = Shape<T>(values.Length, planes.Length);
        var vectors = MemoryMarshal.Cast<T, Vector256<T>>(values);
        var (count, next) = (Vector256<T>.Count, 0);
        planes.Clear();
        for (var group = 0; group < groups; group++)
        {
            for (var lane = 0; lane < 64; lane += 2 * count)
            {
                var (low, high) = (vectors[next++] << (BitsIn<T>() - bits), vectors[next++] << (BitsIn<T>() - bits));
                for (var word = ((bits - 1) * groups) + group; word >= 0; word -= groups)
                {
                    planes[word] |= (low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << count)) << lane;
                    low += low;
                    high += high;
                }
            }
        }
    }

    /// <summary>Fills the values from the planes, with zeros above the last plane.</summary>
    public static void Unpack<T>(ReadOnlySpan<ulong> planes, Span<T> values) where T : unmanaged, IBinaryInteger<T>
    {
        var (groups, bits) = Shape<T>(values.Length, planes.Length);
        var vectors = MemoryMarshal.Cast<T, Vector256<T>>(values);
        var (count, next) = (Vector256<T>.Count, 0);
        for (var group = 0; group < groups; group++)
        {
            for (var lane = 0; lane < 64; lane += 2 * count)
            {
                var (low, high) = (Vector256<T>.Zero, Vector256<T>.Zero);
                for (var word = ((bits - 1) * groups) + group; word >= 0; word -= groups)
                {
                    var plane = planes[word] >> lane;
                    low = low + low - Spread<T>((uint)plane);
                    high = high + high - Spread<T>((uint)(plane >> count));
                }

                vectors[next++] = low;
                vectors[next++] = high;
            }
        }
    }

    internal static int BitsIn<T>() => 8 * Unsafe.SizeOf<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Groups, int Bits) Shape<T>(int lanes, int words)
    {
        var groups = lanes / 64;
        return groups > 0 && lanes % 64 == 0 && words % groups == 0 && words / groups <= BitsIn<T>()
            ? (groups, words / groups)
            : throw BadShape(lanes, words, BitsIn<T>());
    }

    private static ArgumentException BadShape(int lanes, int words, int bits) =>
        new($"{words} words are not up to {bits} planes of {lanes} lanes, which must be a multiple of 64");

    /// <summary>All ones in element i where bit i is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Spread<T>(uint bits) where T : unmanaged, IBinaryInteger<T>
    {
        var own = Unsafe.SizeOf<T>() switch
        {
            1 => Vector256.Create(0x8040201008040201).As<ulong, T>(),
            2 => Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768).As<ushort, T>(),
            4 => Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128).As<int, T>(),
            _ => Vector256.Create(1L, 2, 4, 8).As<long, T>(),
        };
        var copies = Unsafe.SizeOf<T>() > 1 ? Vector256.Create(T.CreateTruncating(bits)) : Vector256.Shuffle(
            Vector256.Create(bits).AsByte(),
            Vector256.Create(0, 0x0101010101010101, 0x1212121212121212, 0x1313131313131313).AsByte()).As<byte, T>();
        return Vector256.Equals(copies & own, own);
    }
}
