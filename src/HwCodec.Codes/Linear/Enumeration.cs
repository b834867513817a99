using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>One wrong symbol: the received one is the sent one plus <paramref name="Value"/>.</summary>
internal readonly record struct SymbolError(int Position, int Value);

/// <summary>Walks through codewords and error patterns.</summary>
internal static class Enumeration
{
    /// <summary>Every combination of the rows, zero first. The array is reused: copy it to keep it.</summary>
    public static IEnumerable<int[]> Codewords(Matrix generator)
    {
        var (field, p) = (generator.Field, generator.Field.Characteristic);
        var word = new int[generator.ColumnCount];
        var count = (long)BigInteger.Pow(field.Order, generator.RowCount);
        yield return word;

        // A Gray code over GF(p): each step adds one row times one basis element of the field.
        for (var step = 1L; step < count; step++)
        {
            var digit = 0;
            for (var rest = step; rest % p == 0; rest /= p)
            {
                digit++;
            }

            field.AddScaled(
                word, generator.Row(digit / field.Degree), field.Degree == 1 ? 1 : (int)Math.Pow(p, digit % field.Degree));
            yield return word;
        }
    }

    /// <summary>Every error of exactly that weight on the given positions, with its syndrome.</summary>
    public static IEnumerable<(SymbolError[] Errors, int[] Syndrome)> Errors(
        Matrix check, int weight, IReadOnlyList<int> positions)
    {
        var columns = check.Transpose();
        return Extend([], new int[check.RowCount], 0);

        IEnumerable<(SymbolError[], int[])> Extend(SymbolError[] errors, int[] syndrome, int start) => errors.Length == weight
            ? [(errors, syndrome)]
            : Enumerable.Range(start, positions.Count - start)
                .SelectMany(i => Enumerable.Range(1, check.Field.Order - 1).SelectMany(value =>
            {
                int[] sum = [.. syndrome];
                check.Field.AddScaled(sum, columns.Row(positions[i]), value);
                return Extend([.. errors, new(positions[i], value)], sum, i + 1);
            }));
    }

    /// <summary>A syndrome as one number, symbol 0 in the lowest bits.</summary>
    public static BigInteger Pack(ReadOnlySpan<int> syndrome, GaloisField field)
    {
        var bits = BitOperations.Log2((uint)field.Order - 1) + 1;
        var bytes = new byte[(syndrome.Length * bits / 8) + 3];
        for (var i = 0; i < syndrome.Length; i++)
        {
            for (int at = i * bits / 8, rest = syndrome[i] << (i * bits % 8); rest != 0; at++, rest >>= 8)
            {
                bytes[at] |= (byte)rest;
            }
        }

        return new(bytes, isUnsigned: true);
    }
}
