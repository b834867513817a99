using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.ReedSolomon;

/// <summary>Reads the key <c>g</c>, which gives a Reed-Solomon code by its generator, and finds the run of its roots.</summary>
internal static class RootsOfGenerator
{
    // Up to this size, a generator that does not fit is tried in every other field, for a hint.
    private const int LargestSearchedField = 1 << 10;

    /// <summary>The coefficients, highest degree first, if they are listed in brackets.</summary>
    public static int[]? ListedCoefficients(CodeArguments arguments) => Entries(arguments)?.Select(entry =>
        NumberText.Parse(entry) is { Sign: >= 0 } value && value < GaloisField.MaxOrder ? (int)value : throw arguments.Error(
            $"{CodeText.Quote(entry)} in g is no coefficient; they are decimal, or hex after 0x, as in rs:7,3,g=[1,3,1,2,3]"))
        .ToArray();

    /// <summary>The first root and the smallest step that give the generator.</summary>
    /// <param name="arguments">The name.</param>
    /// <param name="field">The field of the symbols.</param>
    /// <param name="n">The length, within which no locator may repeat.</param>
    /// <param name="degree">The degree that n and k ask for.</param>
    public static (int First, int Step) Read(CodeArguments arguments, GaloisField field, int n, int degree)
    {
        var coefficients = ListedCoefficients(arguments) ?? [.. arguments.Polynomial("g", field)!.Coefficients.Reverse()];
        var fault = arguments switch
        {
            _ when arguments.Has("fcr") || arguments.Has("step") || arguments.Has("alpha") =>
                "g takes the place of fcr, step and alpha",
            _ when coefficients.Length - 1 != degree || degree is < 1 or > ReedSolomonCode.MaxParityCount =>
                $"g has degree {coefficients.Length - 1}, and n and k leave {degree} parity symbols for it",
            _ when coefficients.Max() >= field.Order => $"g has the coefficient {coefficients.Max()}, which is not in {field}",
            _ when coefficients[0] != 1 => "g must start with 1, the coefficient of its highest degree"
                + (coefficients[^1] == 1 ? "; this one ends with 1, so write it the other way round" : ""),
            _ => null,
        };
        return fault is not null ? throw arguments.Error(fault) : Find(coefficients, field, n) ?? throw arguments.Error(
            $"the roots of g are no run of powers in {field} with poly={PolynomialText.ModulusOf(field)}"
            + Hint(arguments, coefficients, field, n));
    }

    private static string[]? Entries(CodeArguments arguments) =>
        arguments.Text("g") is ['[', .. var inside, ']'] ? inside.Split(',', '/') : null;

    private static (int First, int Step)? Find(int[] coefficients, GaloisField field, int n)
    {
        var period = field.Order - 1;
        var generator = new Polynomial(field, Enumerable.Reverse(coefficients));
        HashSet<int> logs = [.. Enumerable.Range(0, period).Where(log => generator.Evaluate(field.Exp(log)) == 0)];
        if (logs.Count != generator.Degree)
        {
            return null;
        }

        // Any root has a neighbour in the run, a step above or below it.
        var some = logs.First();
        var steps = logs.SelectMany(log => new[] { log - some, some - log }).Select(step => NumberTheory.Mod(step, period));
        foreach (var step in steps.Append(1).Where(step => period / NumberTheory.Gcd(period, step) >= n).Distinct().Order())
        {
            // A run has one root with none before it, and the name of a code gives that as a multiple of the step.
            var starts = logs.Where(log => !logs.Contains(NumberTheory.Mod(log - step, period))).Take(2).ToArray();
            if (starts is [var start] && start % NumberTheory.Gcd(period, step) == 0)
            {
                return (Enumerable.Range(0, period).First(first => (long)first * step % period == start), step);
            }
        }

        return null;
    }

    private static string Hint(CodeArguments arguments, int[] coefficients, GaloisField field, int n)
    {
        var asHex = Entries(arguments)?.Select(entry => NumberText.Parse(entry, 16) ?? field.Order).ToArray();
        if (asHex is not null && asHex.Max() < field.Order && Find([.. asHex.Select(value => (int)value)], field, n) is not null)
        {
            return "; they are if the coefficients are hex, so write 0x before each";
        }

        var p = field.Characteristic;
        var other = Enumerable.Range(field.Order, field.Order <= LargestSearchedField ? field.Order : 0)
            .Where(modulus => GaloisField.IsPrimitive(p, modulus)).Select(modulus => GaloisField.WithModulus(p, modulus))
            .FirstOrDefault(candidate => Find(coefficients, candidate, n) is not null);
        return other is null ? "" : $"; use poly={PolynomialText.ModulusOf(other)}";
    }
}
