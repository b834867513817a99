using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Alternant;

/// <summary>The words with Σ c_i / (z - a_i) = 0 modulo g(z).</summary>
internal static class Goppa
{
    private const int LargestSeededDegree = 64;

    public static AlternantCode Build(CodeArguments arguments)
    {
        var keys = AlternantKeys.OverSubfield(arguments);
        var (field, mostChecks) = (keys.Fields.Field, Math.Min(keys.Fields.Field.Order, AlternantKeys.MostPositions));
        var g = keys.CheckPolynomial(mostChecks) ?? Seeded(
            field,
            arguments.Int("t", 1, Math.Min(LargestSeededDegree, mostChecks - 1)) ?? throw arguments.Missing("t"),
            arguments.Int("seed", 0, int.MaxValue) ?? 1);

        var checks = Checks(keys.Fields, keys.Support(excluded: element => g.Evaluate(element) == 0), g);
        if (!arguments.Has("support"))
        {
            checks = Checks(keys.Fields, MessageFirst(checks), g);
        }

        return new(checks, $"goppa:{keys.Text},g={PolynomialText.Format(g)}", CodeFact.OfPolynomial("goppa_polynomial", g));
    }

    // For a binary code, the square of a squarefree g gives the same words and twice the syndromes.
    private static AlternantChecks Checks(FieldExtension fields, int[] support, Polynomial g)
    {
        var doubles = fields.Subfield.Order == 2 && Polynomial.Gcd(g, g.Derivative()).Degree == 0;
        var divisor = doubles ? g * g : g;
        int[] multipliers = [.. support.Select(a => fields.Field.Inverse(divisor.Evaluate(a)))];
        return new(fields, support, multipliers, divisor.Degree) { ErrorsAreOnes = doubles };
    }

    // The last positions that can be solved for become the parity, and move behind the others.
    private static int[] MessageFirst(AlternantChecks checks)
    {
        int[] backwards = [.. Enumerable.Range(0, checks.Locators.Length).Reverse()];
        HashSet<int> parity =
            [.. checks.OverSubfield().SelectColumns(backwards).RowReduce().Pivots.Select(pivot => backwards[pivot])];
        return [.. checks.Locators.Index().OrderBy(entry => parity.Contains(entry.Index)).Select(entry => entry.Item)];
    }

    // People store data with these codes, so this generator and the order of its draws must never change.
    private static Polynomial Seeded(GaloisField field, int degree, int seed)
    {
        var state = (ulong)seed;
        while (true)
        {
            var g = new Polynomial(field, [.. Enumerable.Range(0, degree).Select(_ => Draw()), 1]);
            if (g.IsIrreducible())
            {
                return g;
            }
        }

        int Draw()
        {
            state = (state * 6364136223846793005) + 1442695040888963407;
            return (int)(state >> 33) % field.Order;
        }
    }
}
