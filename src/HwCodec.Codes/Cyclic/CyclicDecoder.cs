using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Cyclic;

/// <summary>Finds the one codeword within the reach of a cyclic code's decoder.</summary>
internal sealed class CyclicDecoder(CyclicCode code)
{
    private const long MaxGuesses = 1 << 25;

    private readonly CyclicDesign design = code.Design;
    private readonly Polynomial generator = code.Generator;
    private readonly GaloisField symbols = code.SymbolField;
    private readonly int radius = code.Burst > 0 ? code.Burst : code.Radius;

    // Entry i is the remainder of x^i.
    private int[][] Columns => field ??= generator.Powers(0, design.Length);

    private StrictDecoder General => field ??= new(code);

    /// <returns>The codeword, or null.</returns>
    public int[]? Correct(int[] received, int[] erasures)
    {
        if (erasures is [] || design.Window > 0)
        {
            return CorrectErrors(received);
        }

        // In a binary word, one of two fillings gets at least half of the erasures right.
        int[]?[] candidates = symbols.Order == 2
            ? [CorrectErrors(Filled(0)), CorrectErrors(Filled(1))]
            : [CorrectInGeneral(received, erasures)];
        return candidates.FirstOrDefault(word => word is not null
            && Enumerable.Range(0, code.N).Except(erasures).Count(at => word[at] != received[at]) is var errors
            && errors <= radius && (2 * errors) + erasures.Length < code.Distance.Value);

        int[] Filled(int bit) => [.. received.Select((symbol, at) => erasures.Contains(at) ? bit : symbol)];
    }

    private int[]? CorrectInGeneral(int[] received, int[] erasures) =>
        General.Decode([.. received.Zip(code.Offset, symbols.Subtract)], erasures)?.Zip(code.Offset, symbols.Add).ToArray();

    private int[]? CorrectErrors(int[] received)
    {
        var remainder = code.RemainderOf(received);
        var errors = remainder.IsZero ? [] : radius == 0 ? null : design.Window > 0 ? Trap(remainder) : Search(remainder);
        if (errors is null)
        {
            return null;
        }

        int[] word = [.. received];
        foreach (var (degree, value) in errors)
        {
            word[design.Length - 1 - degree] = symbols.Subtract(word[design.Length - 1 - degree], value);
        }

        var isLastWrong = design.IsExtended && word.Sum() % 2 == 1;
        word[^1] ^= isLastWrong ? 1 : 0;
        return isLastWrong && errors.Count == radius ? null : word;
    }

    /// <summary>Errors that start at degree i are x^i times a short pattern, which the remainder over x^i then shows.</summary>
    private List<SymbolError>? Trap(Polynomial remainder)
    {
        var highest = design.Length - 1;
        foreach (var (step, pattern) in generator.Shifts(remainder * generator.XTo(-highest)).Take(design.Length).Index())
        {
            var length = pattern.AsSpan().LastIndexOfAnyExcept(0) + 1;
            if (length <= design.Window && Weight(pattern) <= radius && (design.Wraps || length <= step + 1))
            {
                return Placed(Nonzero(pattern), highest - step);
            }
        }

        return null;
    }

    /// <summary>
    /// Guesses the errors in the message; what is left of the remainder is those in the parity. Some rotation of a word has
    /// no more than the message's share of the errors there.
    /// </summary>
    private List<SymbolError>? Search(Polynomial remainder)
    {
        var (n, k) = (design.Length, design.MessageLength);
        var (rotations, guesses) = design.Wraps ? (n, (int)((long)radius * k / n)) : (1, radius);
        if (rotations * NumberTheory.SphereVolume(k, guesses, symbols.Order) > MaxGuesses)
        {
            throw new InputException(
                $"{code.ShortName} is too large to decode {radius} errors; give it a smaller t, or decoder=trapping");
        }

        int[][] sums = [.. Enumerable.Range(0, guesses + 1).Select(_ => new int[design.Degree])];
        foreach (var (step, rotated) in generator.Shifts(remainder * generator.XTo(1 - rotations)).Take(rotations).Index())
        {
            rotated.CopyTo(sums[0], 0);
            if (Guess(0, design.Degree) is { } errors)
            {
                return Placed(errors, rotations - 1 - step);
            }
        }

        return null;

        IEnumerable<SymbolError>? Guess(int made, int from)
        {
            if (made + Weight(sums[made]) <= radius)
            {
                return Nonzero(sums[made]);
            }

            for (var degree = from; made < guesses && degree < n; degree++)
            {
                for (var value = 1; value < symbols.Order; value++)
                {
                    sums[made].CopyTo(sums[made + 1], 0);
                    symbols.AddScaled(sums[made + 1], Columns[degree], symbols.Negate(value));
                    if (Guess(made + 1, degree + 1) is { } rest)
                    {
                        return rest.Append(new(degree, value));
                    }
                }
            }

            return null;
        }
    }

    private static int Weight(int[] pattern) => pattern.Length - pattern.AsSpan().Count(0);

    private static IEnumerable<SymbolError> Nonzero(int[] pattern) =>
        pattern.Select((value, degree) => new SymbolError(degree, value)).Where(error => error.Value != 0);

    /// <summary>The errors times x^shift, where x^n is the code's constant.</summary>
    private List<SymbolError> Placed(IEnumerable<SymbolError> errors, int shift) =>
    [
        .. errors.Select(error => error.Position + shift < design.Length
            ? error with { Position = error.Position + shift }
            : new(error.Position + shift - design.Length, symbols.Multiply(error.Value, design.Constant ?? 1))),
    ];
}
