using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using HwCodec.Algebra;

namespace HwCodec.Codes.Algebraic;

/// <summary>
/// The Chien search over any GF(2^m) with AVX2, 32 positions at a time. Each term of the locator is a vector of low bytes
/// and one of high bytes. Its step to the next 32 positions is a constant factor: a byte shuffle for each nibble and half.
/// </summary>
internal sealed class ShuffleChien(ConsecutiveRoots roots)
{
    private const int Lanes = 32;

    private readonly Vector256<byte>[]?[] stepTables = new Vector256<byte>[roots.Count + 1][];

    /// <summary>The same result as <see cref="ConsecutiveRoots.ChienSearch"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Search(Polynomial locator, int length)
    {
        var terms = new (Vector256<byte> Low, Vector256<byte> High, Vector256<byte>[] Step)[locator.Degree + 1];
        for (var j = 0; j < terms.Length; j++)
        {
            var values = new int[Lanes];
            roots.AddTerm(values, locator, j, length - 1);
            terms[j] = (Bytes(values, 0), Bytes(values, 8), stepTables[j] ??= StepTables(roots.Locator(Lanes * j)));
        }

        var (positions, nibble) = (new List<int>(), Vector256.Create((byte)15));
        for (var start = 0; start < length && positions.Count < locator.Degree; start += Lanes)
        {
            Vector256<byte> lowSum = default, highSum = default;
            foreach (ref var term in terms.AsSpan())
            {
                var (low, high, step) = term;
                (lowSum, highSum) = (lowSum ^ low, highSum ^ high);
                Vector256<byte> a = low & nibble, b = low >>> 4, c = high & nibble, d = high >>> 4;
                term.High =
                    Avx2.Shuffle(step[7], d) ^ Avx2.Shuffle(step[6], c) ^ Avx2.Shuffle(step[5], b) ^ Avx2.Shuffle(step[4], a);
                term.Low =
                    Avx2.Shuffle(step[3], d) ^ Avx2.Shuffle(step[2], c) ^ Avx2.Shuffle(step[1], b) ^ Avx2.Shuffle(step[0], a);
            }

            for (var zeros = Vector256.IsZero(lowSum | highSum).ExtractMostSignificantBits(); zeros != 0; zeros &= zeros - 1)
            {
                if (start + BitOperations.TrailingZeroCount(zeros) is var position && position < length)
                {
                    positions.Add(position);
                }
            }
        }

        return positions;
    }

    private static Vector256<byte> Bytes(int[] values, int shift)
    {
        Span<byte> bytes = stackalloc byte[Lanes];
        for (var i = 0; i < Lanes; i++)
        {
            bytes[i] = (byte)(values[i] >> shift);
        }

        return Vector256.Create<byte>(bytes);
    }

    /// <summary>The low bytes of factor times each value of nibbles 0 to 3, and then the high bytes.</summary>
    private Vector256<byte>[] StepTables(int factor)
    {
        var field = roots.Field;
        int[] Products(int nibble) =>
            [.. Enumerable.Range(0, Lanes).Select(i => field.Multiply(factor, ((i % 16) << (4 * nibble)) & (field.Order - 1)))];
        return [.. Enumerable.Range(0, 8).Select(i => Bytes(Products(i % 4), i / 4 * 8))];
    }
}
