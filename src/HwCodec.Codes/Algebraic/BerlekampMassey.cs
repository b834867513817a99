using System.Runtime.CompilerServices;
using HwCodec.Algebra;

namespace HwCodec.Codes.Algebraic;

/// <summary>Massey's algorithm as the textbooks give it, with a division in each step. The circuits use another form.</summary>
internal static class BerlekampMassey
{
    /// <summary>Finds the shortest register that makes the syndromes and has the erasure locator as a factor.</summary>
    /// <param name="field">The field of the syndromes.</param>
    /// <param name="syndromes">S_0, S_1, ...; at least as many as there are erasures.</param>
    /// <param name="erasureLocators">The locator X of each erased position.</param>
    /// <param name="discrepancies">If given, receives the discrepancy of each step.</param>
    /// <returns>
    /// The product of 1 - X·z over errors and erasures, lowest degree first, with one coefficient more than the register's
    /// length. The last can be 0, and then the polynomial has too few roots.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Locator(
        GaloisField field, ReadOnlySpan<int> syndromes, ReadOnlySpan<int> erasureLocators = default, int[]? discrepancies = null)
    {
        var erased = erasureLocators.Length;
        int[] locator = new int[syndromes.Length + 1], previous = new int[locator.Length], spare = new int[locator.Length];
        locator[0] = previous[0] = 1;
        for (var i = 0; i < erased; i++)
        {
            field.AddScaled(locator.AsSpan(1), previous.AsSpan(0, i + 1), field.Negate(erasureLocators[i]));
            locator.CopyTo(previous, 0);
        }

        var (length, previousLength, previousDiscrepancy, shift) = (erased, erased, 1, 1);
        for (var step = erased; step < syndromes.Length; step++, shift++)
        {
            var discrepancy = 0;
            for (var i = 0; i <= length; i++)
            {
                discrepancy = field.Add(discrepancy, field.Multiply(locator[i], syndromes[step - i]));
            }

            discrepancies?[step] = discrepancy;
            if (discrepancy == 0)
            {
                continue;
            }

            locator.AsSpan(0, length + 1).CopyTo(spare);
            var factor = field.Negate(field.Divide(discrepancy, previousDiscrepancy));
            field.AddScaled(locator.AsSpan(shift), previous.AsSpan(0, previousLength + 1), factor);
            if (2 * length <= step + erased)
            {
                (previous, spare) = (spare, previous);
                (length, previousLength, previousDiscrepancy, shift) = (step + 1 + erased - length, length, discrepancy, 0);
            }
        }

        return locator[..(length + 1)];
    }
}
