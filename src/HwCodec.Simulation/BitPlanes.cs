using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HwCodec.Simulation;

/// <summary>
/// Transposes between one value a lane and one plane a bit. With L lanes, a multiple of 64, bit b of lane l is bit
/// l % 64 of word b · L / 64 + l / 64. Values are <c>byte</c>, <c>ushort</c>, <c>uint</c> or <c>ulong</c>.
/// </summary>
public static unsafe class BitPlanes
{
    /// <summary>Fills the planes with the lowest bits of the values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pack<T>(ReadOnlySpan<T> values, Span<ulong> planes) where T : unmanaged, IBinaryInteger<T>
    {
        var (stride, bits) = Shape<T>(values.Length, planes.Length);
        var count = Vector256<T>.Count;
        fixed (T* source = values)
        fixed (ulong* target = planes)
        {
            for (nint lane = 0; lane < values.Length; lane += 2 * count)
            {
                var low = Vector256.Load(source + lane) << (BitsIn<T>() - bits);
                var high = Vector256.Load(source + lane + count) << (BitsIn<T>() - bits);
                for (var plane = (byte*)target + ((bits - 1) * stride) + (lane >> 3); plane >= target; plane -= stride)
                {
                    Put<T>(plane, low.ExtractMostSignificantBits(), high.ExtractMostSignificantBits());
                    low += low;
                    high += high;
                }
            }
        }
    }

    /// <summary>Fills the values from the planes, with zeros above the last plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Unpack<T>(ReadOnlySpan<ulong> planes, Span<T> values) where T : unmanaged, IBinaryInteger<T>
    {
        var (stride, bits) = Shape<T>(values.Length, planes.Length);
        var count = Vector256<T>.Count;
        fixed (ulong* source = planes)
        fixed (T* target = values)
        {
            for (nint lane = 0; lane < values.Length; lane += 2 * count)
            {
                var (low, high) = (Vector256<T>.Zero, Vector256<T>.Zero);
                for (var plane = (byte*)source + ((bits - 1) * stride) + (lane >> 3); plane >= source; plane -= stride)
                {
                    low = low + low - Spread<T>(plane, 0);
                    high = high + high - Spread<T>(plane, 1);
                }

                low.Store(target + lane);
                high.Store(target + lane + count);
            }
        }
    }

    internal static int BitsIn<T>() => 8 * Unsafe.SizeOf<T>();

    /// <summary>The bytes in a plane, and the number of planes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (nint Stride, int Bits) Shape<T>(int lanes, int words)
    {
        var bits = lanes > 0 && lanes % 64 == 0 ? words / (lanes / 64) : 0;
        return bits > 0 && bits <= BitsIn<T>() && bits * (lanes / 64) == words
            ? (lanes / 8, bits)
            : throw BadShape(lanes, words, BitsIn<T>());
    }

    private static ArgumentException BadShape(int lanes, int words, int bits) =>
        new($"{words} words are not 1 to {bits} planes of {lanes} lanes, which must be a multiple of 64");

    /// <summary>Stores one bit for each element of two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put<T>(byte* plane, uint low, uint high) where T : unmanaged
    {
        switch (sizeof(T))
        {
            case 1:
                (((uint*)plane)[0], ((uint*)plane)[1]) = (low, high);
                break;
            case 2:
                *(uint*)plane = low | (high << 16);
                break;
            case 4:
                *(ushort*)plane = (ushort)(low | (high << 8));
                break;
            default:
                *plane = (byte)(low | (high << 4));
                break;
        }
    }

    /// <summary>For the first or the second of two vectors: all ones in each element whose bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Spread<T>(byte* plane, int half) where T : unmanaged
    {
        var copies = sizeof(T) switch
        {
            1 => Vector256.Shuffle(
                Vector256.Create(((uint*)plane)[half]).AsByte(),
                Vector256.Create(0, 0x0101010101010101, 0x1212121212121212, 0x1313131313131313).AsByte()),
            2 => Vector256.Create(((ushort*)plane)[half]).AsByte(),
            4 => Vector256.Create(plane[half]),
            _ => Vector256.Create((byte)(*plane >> (4 * half))),
        };
        var own = sizeof(T) switch
        {
            1 => Vector256.Create(0x8040201008040201).AsByte(),
            2 => Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768).AsByte(),
            4 => Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128).AsByte(),
            _ => Vector256.Create(1L, 2, 4, 8).AsByte(),
        };
        return Vector256.Equals((copies & own).As<byte, T>(), own.As<byte, T>());
    }
}
