using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;

namespace HwCodec.Codes.Alternant;

/// <summary>The checks Σ c_i·y_i·a_i^j = 0 for j below <paramref name="Rows"/>, on words over a subfield.</summary>
/// <param name="Fields">The field of the locators over that of the symbols.</param>
/// <param name="Locators">The a_i: distinct, and one may be 0.</param>
/// <param name="Multipliers">The y_i: nonzero.</param>
/// <param name="Rows">The number of checks.</param>
internal sealed record AlternantChecks(FieldExtension Fields, int[] Locators, int[] Multipliers, int Rows)
{
    /// <summary>
    /// Whether any errors that explain the syndromes within the radius are all 1s. That holds for a binary Goppa code
    /// checked by the square of its polynomial.
    /// </summary>
    public bool ErrorsAreOnes { get; init; }

    public GaloisField Field => Fields.Field;

    public int Entry(int row, int position) => Field.Multiply(Multipliers[position], Field.Power(Locators[position], row));

    /// <summary>The checks written out over the field of the symbols. Some rows may depend on others.</summary>
    public Matrix OverSubfield() => Matrix.FromRows(Fields.Subfield, Enumerable.Range(0, Locators.Length).Select(position =>
        Enumerable.Range(0, Rows).SelectMany(row => Fields.Coordinates(Entry(row, position))))).Transpose();

    /// <summary>The one codeword with 2·errors + erasures at most <see cref="Rows"/>, or null.</summary>
    public int[]? Decode(int[] received, int[] erasures)
    {
        if (erasures.Length > Rows)
        {
            return null;
        }

        int[] word = [.. received.Select(Fields.Embed)];
        var syndromes = Syndromes(word);
        var register = BerlekampMassey.Locator(Field, syndromes, [.. erasures.Select(position => Locators[position])]);
        if ((2 * (register.Length - 1)) - erasures.Length > Rows)
        {
            return null;
        }

        var sigma = new Polynomial(Field, register);
        var (omega, slope) = (sigma * new Polynomial(Field, syndromes) % Polynomial.Monomial(Field, Rows), sigma.Derivative());
        foreach (var (position, locator) in Locators.Index().Where(entry => entry.Item != 0))
        {
            var x = Field.Inverse(locator);
            if (sigma.Evaluate(x) == 0 && Field.Multiply(Multipliers[position], slope.Evaluate(x)) is not 0 and var divisor)
            {
                word[position] = Field.Add(word[position], Field.Divide(Field.Multiply(locator, omega.Evaluate(x)), divisor));
            }
        }

        // An error at the locator 0 gives no root. It leaves the register longer than its polynomial, and shows only in S_0.
        if (register[^1] == 0 && Array.IndexOf(Locators, 0) is >= 0 and var zero)
        {
            word[zero] = Field.Subtract(word[zero], Field.Divide(Field.Dot(word, Multipliers), Multipliers[zero]));
        }

        return word.All(Fields.IsInSubfield) && Syndromes(word).All(syndrome => syndrome == 0)
            ? [.. word.Select(Fields.Restrict)]
            : null;
    }

    private int[] Syndromes(int[] word)
    {
        var syndromes = new int[Rows];
        foreach (var (position, symbol) in word.Index())
        {
            for (int row = 0, term = Field.Multiply(symbol, Multipliers[position]); row < Rows && term != 0; row++)
            {
                syndromes[row] = Field.Add(syndromes[row], term);
                term = Field.Multiply(term, Locators[position]);
            }
        }

        return syndromes;
    }
}
