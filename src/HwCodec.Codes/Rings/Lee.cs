using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Rings;

/// <summary>The Lee metric, in which the symbols stand on a circle. On bits it is the Hamming metric.</summary>
internal static class Lee
{
    private const int MostSymbolsWalked = 1 << 24;
    private const int MostErrorsKept = 1 << 18;

    /// <summary>The steps between two symbols, the shorter way round.</summary>
    public static int Between(int a, int b, int modulus) => Math.Min(Math.Abs(a - b), modulus - Math.Abs(a - b));

    public static int Between(int[] a, int[] b, int modulus, int enough = int.MaxValue)
    {
        var sum = 0;
        for (var i = 0; i < a.Length && sum < enough; i++)
        {
            sum += Between(a[i], b[i], modulus);
        }

        return sum;
    }

    /// <summary>How many words lie within the radius of one.</summary>
    public static double BallVolume(int length, int radius, int modulus)
    {
        double[] shells = [1, .. new double[radius]];
        for (var position = 0; position < length; position++)
        {
            for (var weight = radius; weight > 0; weight--)
            {
                for (var step = 1; step <= Math.Min(weight, modulus / 2); step++)
                {
                    shells[weight] += shells[weight - step] * (2 * step == modulus ? 1 : 2);
                }
            }
        }

        return shells.Sum();
    }

    /// <summary>Every error of exactly that weight, with its syndrome.</summary>
    public static IEnumerable<(SymbolError[] Errors, int[] Syndrome)> Errors(RingSpan span, int weight)
    {
        var q = span.Modulus;
        return Extend([], new int[span.Checks.Length], 0, weight);

        IEnumerable<(SymbolError[], int[])> Extend(SymbolError[] errors, int[] syndrome, int start, int left) => left == 0
            ? [(errors, syndrome)]
            : from position in Enumerable.Range(start, span.Length - start)
              from step in Enumerable.Range(1, Math.Min(left, q / 2))
              from value in 2 * step == q ? new[] { step } : [step, q - step]
              from found in Extend(
                  [.. errors, new(position, value)],
                  [.. syndrome.Select((sum, row) => (sum + (value * span.Checks[row][position])) % q)],
                  position + 1,
                  left - step)
              select found;
    }

    /// <summary>A syndrome as the key of a table.</summary>
    public static string Key(int[] syndrome) => new([.. syndrome.Select(symbol => (char)symbol)]);

    /// <summary>The least weight of a nonzero word: from all words, or from the lightest errors with one syndrome.</summary>
    public static Distance MinimumOf(RingSpan span, int known = 1)
    {
        if (span.Size * span.Length <= MostSymbolsWalked)
        {
            var zero = new int[span.Length];
            return new(span.Words().Skip(1).Min(word => Between(word, zero, span.Modulus)), IsExact: true);
        }

        var (seen, weight) = (new Dictionary<string, int>(), 0);
        for (; BallVolume(span.Length, weight, span.Modulus) * (1 + (span.Checks.Length / 32)) <= MostErrorsKept; weight++)
        {
            var least = int.MaxValue;
            foreach (var key in Errors(span, weight).Select(error => Key(error.Syndrome)))
            {
                least = seen.TryAdd(key, weight) ? least : Math.Min(least, weight + seen[key]);
            }

            if (least < int.MaxValue)
            {
                return new(least, IsExact: true);
            }
        }

        return new(Math.Max(known, (2 * weight) - 1), IsExact: false);
    }

    /// <summary>
    /// The codeword with 2·(Lee distance elsewhere) + ⌈q/2⌉·erasures below <paramref name="distance"/>, or null. Erased symbols
    /// are filled with 0 and then with the opposite symbol: one of the two leaves the word within the decoder's reach.
    /// </summary>
    public static int[]? AroundErasures(int[] received, int[] erasures, int modulus, int distance, Func<int[], int[]?> decode)
    {
        var budget = distance - ((modulus + 1) / 2 * erasures.Length);
        return erasures is [] ? decode(received) : Attempt(0) ?? Attempt(modulus / 2);

        int[]? Attempt(int fill) =>
            decode(Filled(received, fill)) is { } found && 2 * Between(Filled(found, 0), Filled(received, 0), modulus) < budget
                ? found
                : null;

        int[] Filled(int[] word, int fill)
        {
            int[] filled = [.. word];
            Array.ForEach(erasures, position => filled[position] = fill);
            return filled;
        }
    }
}
