using HwCodec.Algebra;

namespace HwCodec.Codes.Cyclic;

/// <summary>What bursts the multiples of a generator can tell apart.</summary>
internal static class Bursts
{
    private const double MaxWork = 2e10;

    /// <summary>The longest burst that the code of that length corrects. Reiger's bound is half the degree.</summary>
    public static int Longest(Polynomial generator, int length) =>
        Enumerable.Range(1, generator.Degree / 2).TakeWhile(burst => AreCorrected(generator, length, burst)).Count();

    /// <summary>Whether no codeword is the sum of two bursts. One of them can be taken to lie in the lowest degrees.</summary>
    /// <exception cref="InputException">The test would take too long.</exception>
    public static bool AreCorrected(Polynomial generator, int length, int burst)
    {
        if (2 * burst > generator.Degree)
        {
            return false;
        }

        if ((double)length * burst * burst * generator.Degree > MaxWork)
        {
            throw new InputException($"checking bursts of {burst} in words of {length} would take too long; use a smaller n");
        }

        var window = new Queue<int[]>();
        foreach (var column in generator.Shifts(generator.XTo(burst)).Take(length - burst))
        {
            window.Enqueue(column[burst..]);
            if (window.Count == burst)
            {
                if (Matrix.FromRows(generator.Field, window).Rank() < burst)
                {
                    return false;
                }

                window.Dequeue();
            }
        }

        return true;
    }
}
