using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Cyclic;

/// <summary>Reads the generator of a cyclic code: as it is, from the check polynomial, or from some of its zeros.</summary>
internal static class CyclicGenerator
{
    private const int LongestByZerosOrCheck = GaloisField.MaxOrder - 1;

    public static void RequireOneKey(CodeArguments arguments)
    {
        string[] keys = ["g", "h", "zeros"];
        if (keys.Count(arguments.Has) != 1)
        {
            throw arguments.Error($"give one of g, h and zeros, as in {arguments.Entry.Example}"
                + (arguments.Has("poly") ? "; poly is for the field of the symbols" : ""));
        }
    }

    /// <param name="arguments">The name.</param>
    /// <param name="field">The field of the symbols.</param>
    /// <param name="length">The n of x^n - c, if it was given.</param>
    /// <param name="constant">The c.</param>
    public static Polynomial Read(CodeArguments arguments, GaloisField field, int? length, int constant)
    {
        if (arguments.Polynomial("g", field) is { } generator)
        {
            return generator;
        }

        if (length is not (<= LongestByZerosOrCheck and int n) || arguments.Flag("shortened") == true)
        {
            throw arguments.Error($"h and zeros need n, the full length of the cyclic code, of at most {LongestByZerosOrCheck}");
        }

        if (arguments.Polynomial("h", field) is not { } check)
        {
            return FromZeros(arguments, field, n);
        }

        var modulus = RootsOfUnity.Cycle(field, n, constant);
        return check.Degree > 0 && check.Degree < n && (modulus % check).IsZero
            ? (modulus / check).Monic()
            : throw arguments.Error($"h must be a proper divisor of {modulus}; check that its leading term is written");
    }

    /// <summary>The product of the minimal polynomials of β^j, where β has the order n and j is each of the zeros.</summary>
    private static Polynomial FromZeros(CodeArguments arguments, GaloisField field, int n)
    {
        if (n < 2 || n % field.Characteristic == 0)
        {
            throw arguments.Error($"zeros needs an n above 1 that is no multiple of {field.Characteristic}; give g instead");
        }

        HashSet<int> zeros = [.. arguments.Ints("zeros", -n, n)!.Select(zero => NumberTheory.Mod(zero, n))];
        try
        {
            var generator = new RootsOfUnity(field, n).Factors.Where(factor => zeros.Overlaps(factor.Coset))
                .Aggregate(new Polynomial(field, 1), (product, factor) => product * factor.Factor);
            return generator.Degree < n
                ? generator
                : throw arguments.Error($"with their conjugates, these are all {n} zeros, which leaves no message");
        }
        catch (WorkLimitException limit)
        {
            throw arguments.Error($"{limit.Message}; give g instead");
        }
    }
}
