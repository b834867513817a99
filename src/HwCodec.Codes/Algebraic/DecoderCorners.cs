using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Algebraic;

/// <summary>Errors built to take the rare paths of a Reed-Solomon or binary BCH decoder, for one codeword.</summary>
/// <param name="roots">The roots that the decoder uses.</param>
/// <param name="generator">The generator, over the field of the symbols.</param>
/// <param name="length">Symbols in the codeword.</param>
/// <param name="random">The source of positions and values.</param>
internal sealed class DecoderCorners(ConsecutiveRoots roots, Polynomial generator, int length, Random random)
{
    /// <summary>About how many multiplications a search may take.</summary>
    private const long SearchBudget = 100_000_000;

    private readonly GaloisField field = roots.Field;
    private readonly GaloisField symbols = generator.Field;
    private readonly int t = roots.Count / 2;

    private bool IsBinary => symbols.Order == 2;

    public IEnumerable<(string Name, SymbolError[] Errors)> All() =>
        t == 0
            ? []
            : Miscorrections().Concat(ShortenedPart()).Concat(BadLocators()).Concat(LeadingZeros()).Concat(ZeroDiscrepancies());

    /// <summary>The generator is a codeword, so most of it, as an error, leads to the wrong codeword.</summary>
    private IEnumerable<(string, SymbolError[])> Miscorrections()
    {
        var neighbour = AsErrors((generator << random.Next(length - generator.Degree)) * NonZero(symbols));
        random.Shuffle(neighbour);
        yield return ("miscorrection", neighbour[t..]);
        yield return ("undetected: another codeword", neighbour);
    }

    /// <summary>x^degree and its remainder have the same syndromes, and the remainder fits in the parity.</summary>
    private IEnumerable<(string, SymbolError[])> ShortenedPart()
    {
        var fullLength = field.OrderOf(roots.Locator(1));
        SymbolError[] Phantom(int degree) =>
            AsErrors(Polynomial.Monomial(symbols, 1).PowerMod(degree, generator) * NonZero(symbols));
        if (length < fullLength)
        {
            yield return ("root just inside the shortened part", Phantom(length));
            yield return ("root at the far end of the shortened part", Phantom(fullLength - 1));
            yield return ("t-1 errors and a root in the shortened part",
                [.. Phantom(random.Next(length, fullLength)), .. RandomErrors(t - 1)]);
        }
    }

    private IEnumerable<(string, SymbolError[])> BadLocators()
    {
        var fields = field.Over(symbols);
        yield return ("only the first root fails", AsErrors(generator / fields.MinimalPolynomial(roots[0])));
        yield return ("only the last root fails", AsErrors(generator / fields.MinimalPolynomial(roots[roots.Count - 1])));
        if (t < 2)
        {
            yield break;
        }

        if (IsBinary)
        {
            // Binary errors cannot repeat a root, and most patterns just beyond t have too few.
            var failing = Tries(t + 1, 100).Where(errors => roots.FindErrors(Syndromes(errors), length, []) is null);
            foreach (var errors in failing.Take(1))
            {
                yield return ("too few roots", errors);
            }

            yield break;
        }

        var x = roots.Locator(random.Next(length));
        var rootless = Enumerable.Range(1, field.Order - 1).Select(c => new Polynomial(field, c, 1, 1))
            .First(f => f.IsIrreducible());
        yield return ("repeated root", WithLocator(Polynomial.FromRoots(field, [x, x])));
        yield return ("locator with no roots", WithLocator(rootless));
        if (t > 2)
        {
            yield return ("too few roots", WithLocator(rootless * Polynomial.FromRoots(field, [x])));
        }
    }

    /// <summary>
    /// A light codeword of a weaker code starts with zero syndromes, and then the length of the register leaps.
    /// </summary>
    private IEnumerable<(string, SymbolError[])> LeadingZeros()
    {
        foreach (var zeros in (IsBinary ? [2, 4] : new[] { 1, t / 2, t - 1 }).Distinct().Where(zeros => zeros > 0 && zeros < t))
        {
            var weaker = roots with { Count = zeros };
            foreach (var seed in Tries(IsBinary ? (zeros / 2) + 1 : t, tries: 200))
            {
                int[] free = IsBinary ? [] : [.. seed[^zeros..].Select(error => error.Position)];
                var rest = weaker.FindErrors(weaker.Syndromes(seed, length), length, free);
                if (rest is not null && rest.All(error => error.Value < symbols.Order))
                {
                    var negated = rest.Select(error => error with { Value = symbols.Negate(error.Value) });
                    yield return ($"first {zeros} of the syndromes zero", [.. seed, .. negated]);
                    break;
                }
            }
        }
    }

    /// <summary>
    /// For each step of Berlekamp-Massey, errors that make its discrepancy zero. The odd steps of a binary code with first
    /// root 1 are always zero. In step 2j the errors must pass for j others, so the last steps take more than t.
    /// </summary>
    private IEnumerable<(string, SymbolError[])> ZeroDiscrepancies() => Enumerable.Range(0, 2 * t)
        .Where(step => !IsBinary || roots.First != 1 || step % 2 == 0)
        .GroupBy(step => step % 2 == 1 ? t : Math.Max(t, (step / 2) + (IsBinary ? 3 : 2)))
        .SelectMany(steps => Search(steps.Key, [.. steps]));

    private IEnumerable<(string, SymbolError[])> Search(int weight, List<int> wanted)
    {
        var tries = (int)Math.Min(20L * field.Order, SearchBudget / ((roots.Count * (long)roots.Count) + 200));
        var discrepancies = new int[roots.Count];
        foreach (var errors in Tries(weight, tries).TakeWhile(_ => wanted.Count > 0))
        {
            BerlekampMassey.Locator(field, Syndromes(errors), default, discrepancies);
            if (wanted.FindIndex(step => discrepancies[step] == 0) is >= 0 and var hit)
            {
                yield return ($"zero discrepancy in step {wanted[hit]}, {weight} wrong", errors);
                wanted.RemoveAt(hit);
            }
        }
    }

    /// <summary>Parity errors whose syndromes follow the recurrence that has the given characteristic polynomial.</summary>
    private SymbolError[] WithLocator(Polynomial characteristic)
    {
        var (syndromes, order) = (new int[roots.Count], characteristic.Degree);
        syndromes[order - 1] = NonZero(field);
        for (var i = order; i < syndromes.Length; i++)
        {
            syndromes[i] = field.Negate(field.Dot(syndromes.AsSpan(i - order, order), characteristic.ToArray(order)));
        }

        return roots.FindErrors(syndromes, length, [.. Enumerable.Range(length - roots.Count, roots.Count)])!;
    }

    private IEnumerable<SymbolError[]> Tries(int weight, int tries) =>
        Enumerable.Range(0, tries).Select(_ => RandomErrors(weight));

    private SymbolError[] RandomErrors(int weight) =>
        Array.ConvertAll(
            TestWordMaker.Choose(random, weight, 0, length), position => new SymbolError(position, NonZero(symbols)));

    private SymbolError[] AsErrors(Polynomial errors) =>
        [.. errors.Coefficients.Select((value, degree) => new SymbolError(length - 1 - degree, value))
            .Where(error => error.Value != 0)];

    private int[] Syndromes(SymbolError[] errors) => roots.Syndromes(errors, length);

    private int NonZero(GaloisField from) => random.Next(1, from.Order);
}
