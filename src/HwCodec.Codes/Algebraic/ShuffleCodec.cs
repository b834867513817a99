using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Algebraic;

/// <summary>
/// Reed-Solomon over GF(2^m), m ≤ 8, with AVX2. Parity, syndromes and the Chien search are each a product with a constant
/// matrix, and Euclid's algorithm solves the key equation on whole vectors.
/// </summary>
internal sealed class ShuffleCodec : CyclicCodec
{
    private const int Lanes = 32;

    private readonly GaloisField field;
    private readonly Vector256<byte>[] tables;
    private readonly int longest;
    private readonly int count;

    // Rows run from the highest degree down, so a shortened word uses the last ones.
    private readonly ShuffleMatrix parityRows;
    private readonly ShuffleMatrix syndromeRows;

    // Row j, column d: X^-j for the locator X of degree d.
    private readonly ShuffleMatrix chienRows;

    // By degree, the logarithms that Forney's formula needs: those of X^-First and of the powers of 1/X.
    private readonly (int Factor, int[] Powers)[] logarithms;

    public ShuffleCodec(ConsecutiveRoots roots, Polynomial generator) : base(roots, generator)
    {
        (field, count, longest) = (roots.Field, roots.Count, roots.Field.Order - 1);
        tables = ShuffleMatrix.ProductTables(field);
        var remainders = new Polynomial[longest - count];
        for (var i = 0; i < remainders.Length; i++)
        {
            remainders[i] = (i == 0 ? Polynomial.Monomial(field, count) : remainders[i - 1] << 1) % generator;
        }

        parityRows = new(field, remainders.Length, count, (row, i) => remainders[^(row + 1)][count - 1 - i]);
        syndromeRows = new(field, longest, count, (row, i) => field.Power(roots[i], longest - 1 - row));
        chienRows = new(field, (count / 2) + 1, longest, (j, degree) => roots.Locator(-j * degree));
        int Log(int degree) => field.Log(roots.Locator(-degree));
        logarithms = [.. Enumerable.Range(0, longest).Select(degree =>
            (Log(degree * roots.First), Enumerable.Range(0, (count / 2) + 1).Select(j => Log(degree * j)).ToArray()))];
    }

    public override int[] Encode(ReadOnlySpan<int> message)
    {
        Span<byte> parity = stackalloc byte[ShuffleMatrix.Padded(count)];
        parityRows.AddRows(message, longest - count - message.Length, parity);
        var word = new int[message.Length + count];
        message.CopyTo(word);
        Widen(parity[..count], word.AsSpan(message.Length));
        return word;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override SymbolError[]? FindErrors(ReadOnlySpan<int> word, ReadOnlySpan<int> erasures)
    {
        Span<byte> syndromes = stackalloc byte[ShuffleMatrix.Padded(count)];
        syndromeRows.AddRows(word, longest - word.Length, syndromes);
        if (!erasures.IsEmpty)
        {
            return Roots.FindErrors(Widen(syndromes[..count], new int[count]).ToArray(), word.Length, erasures);
        }

        if (!syndromes.ContainsAnyExcept((byte)0))
        {
            return [];
        }

        Span<int> locator = stackalloc int[(count / 2) + 1], evaluator = stackalloc int[(count / 2) + 1];
        var errors = SolveKeyEquation(syndromes[..count], locator, evaluator);
        if (Locate(locator[..(errors + 1)], evaluator[..errors], word.Length) is not { } found)
        {
            return null;
        }

        // The check that makes the decoder strict, whatever went before: the errors must cancel the syndromes.
        foreach (var (position, value) in found)
        {
            syndromeRows.AddRow(value, longest - word.Length + position, syndromes);
        }

        return syndromes.ContainsAnyExcept((byte)0) ? null : found;
    }

    private static Span<int> Widen(ReadOnlySpan<byte> bytes, Span<int> symbols)
    {
        for (var i = 0; i < bytes.Length; i++)
        {
            symbols[i] = bytes[i];
        }

        return symbols;
    }

    /// <summary>Euclid on z^count and S(z), until the remainder is small enough. Returns the degree of the locator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SolveKeyEquation(ReadOnlySpan<byte> syndromes, Span<int> locator, Span<int> evaluator)
    {
        // A row is a remainder and then its cofactor, so one shifted addition serves both. Zeros in front shift in.
        var (start, cofactor) = (count, (2 * count) + 1);
        var width = (count + 1 + locator.Length + Lanes - 1) / Lanes * Lanes;
        Span<byte> dividend = stackalloc byte[start + width], divisor = stackalloc byte[start + width];
        dividend[start + count] = divisor[cofactor] = 1;
        syndromes.CopyTo(divisor[start..]);

        var (high, low) = (count, syndromes.LastIndexOfAnyExcept((byte)0));
        while (low >= count - (count / 2))
        {
            var lead = divisor[start + low];
            for (; high >= low; high--)
            {
                AddScaled(dividend[start..], divisor[(start - (high - low))..], field.Divide(dividend[start + high], lead));
            }

            while (high >= 0 && dividend[start + high] == 0)
            {
                high--;
            }

            var remainder = dividend;
            dividend = divisor;
            divisor = remainder;
            (high, low) = (low, high);
        }

        Widen(divisor.Slice(start, evaluator.Length), evaluator);
        Widen(divisor.Slice(cofactor, locator.Length), locator);
        return count - high;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddScaled(Span<byte> target, ReadOnlySpan<byte> source, int factor)
    {
        var (low, high) = (Vector256.Create(tables[factor].GetLower()), Vector256.Create(tables[factor].GetUpper()));
        for (var i = 0; i < target.Length; i += Lanes)
        {
            var bytes = Vector256.Create(source[i..]);
            var product = Avx2.Shuffle(low, bytes & Vector256.Create((byte)15)) ^ Avx2.Shuffle(high, bytes >>> 4);
            (Vector256.Create<byte>(target[i..]) ^ product).CopyTo(target[i..]);
        }
    }

    /// <summary>Chien and Forney; null unless the locator has as many roots in the word as its degree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SymbolError[]? Locate(ReadOnlySpan<int> locator, ReadOnlySpan<int> evaluator, int length)
    {
        Span<byte> values = stackalloc byte[ShuffleMatrix.Padded(length)];
        chienRows.AddRows(locator, 0, values);
        if (values[..length].Count((byte)0) != evaluator.Length)
        {
            return null;
        }

        var errors = new SymbolError[evaluator.Length];
        for (int i = 0, degree = length; i < errors.Length; i++)
        {
            // In characteristic 2, z times the derivative is the odd terms.
            degree = values[..degree].LastIndexOf((byte)0);
            var (factor, powers) = logarithms[degree];
            int numerator = 0, oddTerms = 0;
            for (var j = 0; j < evaluator.Length; j++)
            {
                numerator ^= field.MultiplyByPower(evaluator[j], powers[j]);
            }

            for (var j = 1; j < locator.Length; j += 2)
            {
                oddTerms ^= field.MultiplyByPower(locator[j], powers[j]);
            }

            errors[i] = new(length - 1 - degree, field.Divide(field.MultiplyByPower(numerator, factor), oddTerms));
        }

        return errors;
    }
}
