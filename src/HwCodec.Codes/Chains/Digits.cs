using HwCodec.Algebra;

namespace HwCodec.Codes.Chains;

/// <summary>Symbols as digits in the prime of their alphabet, the highest first: bits, where that is a power of two.</summary>
internal static class Digits
{
    /// <summary>An alphabet that is no prime power has symbols of one digit.</summary>
    public static (int Radix, int Count) Of(Code code) => NumberTheory.AsPrimePower(code.AlphabetSize) ?? (code.AlphabetSize, 1);

    /// <summary>The same run of digits, cut into the symbols of another code.</summary>
    public static int[] Regroup(int[] symbols, Code from, Code to)
    {
        if (from.AlphabetSize == to.AlphabetSize)
        {
            return symbols;
        }

        var ((radix, had), (_, has)) = (Of(from), Of(to));
        var regrouped = new int[symbols.Length * had / has];
        for (var (at, place) = (0, 1); at < symbols.Length * had; at++)
        {
            place = (at % had == 0 ? from.AlphabetSize : place) / radix;
            regrouped[at / has] = (regrouped[at / has] * radix) + (symbols[at / had] / place % radix);
        }

        return regrouped;
    }
}
