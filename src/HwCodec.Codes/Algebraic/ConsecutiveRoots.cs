using System.Runtime.CompilerServices;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Algebraic;

/// <summary>
/// The roots alpha^(Step·(First+i)) for i below Count, and the strict decoder of the words that vanish on them. A word's
/// first symbol is its coefficient of highest degree.
/// </summary>
internal sealed record ConsecutiveRoots(GaloisField Field, int First, int Step, int Count)
{
    public int this[int i] => Field.Exp((long)Step * (First + i));

    public IEnumerable<int> All => Enumerable.Range(0, Count).Select(i => this[i]);

    /// <summary>The locator X of the symbol that is the coefficient of x^degree.</summary>
    public int Locator(int degree) => Field.Exp((long)Step * degree);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Syndromes(ReadOnlySpan<int> word)
    {
        int[] roots = [.. All], syndromes = new int[Count];
        foreach (var symbol in word)
        {
            for (var i = 0; i < roots.Length; i++)
            {
                syndromes[i] = Field.Add(Field.Multiply(syndromes[i], roots[i]), symbol);
            }
        }

        return syndromes;
    }

    /// <summary>
    /// The errors with these syndromes and 2·errors + erasures ≤ Count, by ascending position; null if there are none.
    /// </summary>
    public SymbolError[]? FindErrors(int[] syndromes, int length, ReadOnlySpan<int> erasures, ShuffleChien? fastSearch = null)
    {
        if (erasures.Length > Count)
        {
            return null;
        }

        if (!syndromes.AsSpan().ContainsAnyExcept(0))
        {
            return [];
        }

        var coefficients =
            BerlekampMassey.Locator(Field, syndromes, [.. erasures.ToArray().Select(i => Locator(length - 1 - i))]);
        var (locator, errata) = (new Polynomial(Field, coefficients), coefficients.Length - 1);
        if ((2 * errata) - erasures.Length > Count)
        {
            return null;
        }

        var positions = fastSearch?.Search(locator, length) ?? ChienSearch(locator, length);
        if (positions.Count != errata)
        {
            return null;
        }

        var evaluator = new Polynomial(Field, (new Polynomial(Field, syndromes) * locator).Coefficients.Take(Count));
        var derivative = locator.Derivative();
        int Forney(int x) => Field.Multiply(
            Field.Negate(Field.Power(x, 1 - First)),
            Field.Divide(evaluator.Evaluate(Field.Inverse(x)), derivative.Evaluate(Field.Inverse(x))));

        SymbolError[] errors =
            [.. positions.Select(i => new SymbolError(i, Forney(Locator(length - 1 - i)))).Where(error => error.Value != 0)];
        return Syndromes(errors, length).SequenceEqual(syndromes) ? errors : null;
    }

    /// <summary>The syndromes of an error alone. A position below 0 lies in the part that shortening removed.</summary>
    public int[] Syndromes(SymbolError[] errors, int length)
    {
        var syndromes = new int[Count];
        foreach (var (position, value) in errors)
        {
            var x = Locator(length - 1 - position);
            Field.AddGeometric(syndromes, Field.Multiply(value, Field.Power(x, First)), x);
        }

        return syndromes;
    }

    /// <summary>Takes errors out of a word; false if there are none to be had.</summary>
    public bool Subtract(Span<int> word, SymbolError[]? errors)
    {
        foreach (var (position, value) in errors ?? [])
        {
            word[position] = Field.Subtract(word[position], value);
        }

        return errors is not null;
    }

    public override string ToString() =>
        Step == 1 ? $"alpha^{First} to alpha^{First + Count - 1}" : $"alpha^({Step}*i) for i from {First} to {First + Count - 1}";

    /// <summary>Adds term j of the locator at 1/X, for the X of a degree and of each one below it.</summary>
    public void AddTerm(Span<int> values, Polynomial locator, int j, int degree) =>
        Field.AddGeometric(values, Field.Multiply(locator[j], Field.Power(Locator(-degree), j)), Locator(j));

    /// <summary>The positions, ascending, whose 1/X is a root of the locator.</summary>
    public List<int> ChienSearch(Polynomial locator, int length)
    {
        const int Batch = 512;
        var (positions, values) = (new List<int>(), new int[Math.Min(Batch, length)]);
        for (var start = 0; start < length && positions.Count < locator.Degree; start += Batch)
        {
            Array.Clear(values);
            for (var j = 0; j <= locator.Degree; j++)
            {
                AddTerm(values, locator, j, length - 1 - start);
            }

            for (var i = Array.IndexOf(values, 0); i >= 0 && start + i < length; i = Array.IndexOf(values, 0, i + 1))
            {
                positions.Add(start + i);
            }
        }

        return positions;
    }
}
