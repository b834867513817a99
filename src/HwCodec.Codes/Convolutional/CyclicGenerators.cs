using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Convolutional;

/// <summary>Generators of convolutional codes that are made from cyclic codes, or are cyclic themselves.</summary>
internal static class CyclicGenerators
{
    // Any longer one makes too many states, however many outputs it is dealt to.
    private const int LongestGenerator = 20 * Trellis.MaxOutputs;

    /// <summary>
    /// Massey, Costello and Justesen: the generator of a cyclic code of odd length, dealt out to an even number of outputs.
    /// The free distance is at least the smaller of the code's distance and twice its dual's.
    /// </summary>
    public static Generators FromCyclicCode(CodeArguments arguments)
    {
        var field = arguments.SymbolField();
        var n = arguments.Int("n", 3, CodeArguments.MaxFrameLength) ?? throw arguments.Missing("n");
        var g = arguments.Polynomial("g", field) ?? throw arguments.Missing("g");
        var outputs = arguments.Int("outputs", 2, Trellis.MaxOutputs) ?? 2;
        var fault = field.Characteristic != 2 ? $"q must be a power of 2, not {field.Order}"
            : n % 2 == 0 ? $"n must be odd, not {n}"
            : outputs % 2 != 0 ? $"outputs must be even, not {outputs}"
            : g.Degree is < 1 or > LongestGenerator || !Polynomial.Monomial(field, 1).PowerMod(n, g).Equals(new(field, 1))
                ? $"g must divide x^{n}-1, and be short enough for a trellis"
            : null;
        return fault is not null ? throw arguments.Error(fault) : new([Dealt(field, g.Coefficients, outputs)]);
    }

    /// <summary>
    /// Justesen: two generators with a third of the field's powers each as roots, which gives the largest free distance.
    /// </summary>
    public static Generators Justesen(CodeArguments arguments)
    {
        var field = arguments.SymbolField();
        var count = field.Order / 3;
        return field.Order is < 4 or > 13 ? throw arguments.Error($"q must be from 4 to 13, not {field.Order}")
            : new([[Roots(1), Roots(1 + count)]]);

        Polynomial Roots(int first) =>
            Polynomial.FromRoots(field, Enumerable.Range(first, count).Select(power => field.Exp(power)));
    }

    /// <summary>Piret: each given row, and all that come of it when block j is rotated by p^j places again and again.</summary>
    public static Generators Piret(CodeArguments arguments)
    {
        var text = arguments.Text("g") ?? throw arguments.Missing("g");
        var seeds = (text is ['[', .. var inside, ']'] ? inside : text).Split('/').Select(row => row.Split(',')).ToArray();
        var (n, blocks) = (seeds[0][0].Length, seeds.Max(seed => seed.Length));
        if (n is < 2 or > Trellis.MaxOutputs
            || seeds.SelectMany(seed => seed).Any(block => block.Length != n || block.AsSpan().ContainsAnyExcept('0', '1')))
        {
            throw arguments.Error(
                $"g is rows of binary blocks of one length, 2 to {Trellis.MaxOutputs}, as in {arguments.Entry.Example}");
        }

        var p = NumberTheory.Mod(arguments.Int("p", -n, n) ?? throw arguments.Missing("p"), n);
        if (NumberTheory.Gcd(p, n) != 1)
        {
            throw arguments.Error($"p must have no factor in common with the {n} bits of a block");
        }

        var binary = GaloisField.Of(2);
        var rotations = seeds.SelectMany(seed => Enumerable.Range(0, n).Select(turns => Rotated(seed, turns)));
        var rows = Matrix.FromRows(binary, rotations).IndependentRows();
        return rows.RowCount is 0 || rows.RowCount >= n
            ? throw arguments.Error($"the rotations of g make {rows.RowCount} rows; there must be from 1 to {n - 1}")
            : new([.. rows.Rows.Select(row => Dealt(binary, row, n))]);

        IEnumerable<int> Rotated(string[] seed, int turns)
        {
            for (int delay = 0, shift = turns; delay < blocks; delay++, shift = shift * p % n)
            {
                for (var output = 0; output < n; output++)
                {
                    yield return delay < seed.Length ? seed[delay][NumberTheory.Mod(output - shift, n)] - '0' : 0;
                }
            }
        }
    }

    /// <summary>The generators whose impulse response is these symbols.</summary>
    private static Polynomial[] Dealt(GaloisField field, IReadOnlyList<int> symbols, int outputs) =>
        [.. Enumerable.Range(0, outputs)
            .Select(output => new Polynomial(field, symbols.Where((_, at) => at % outputs == output)))];
}
