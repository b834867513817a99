namespace HwCodec.Codes.Arithmetic;

/// <summary>What <c>info</c> says of an arithmetic code.</summary>
internal static class AnFacts
{
    public static IEnumerable<CodeFact> Of(AnCode code)
    {
        var (ring, shown) = (code.Ring, code.Shown ?? code.Ring.A);
        yield return new("radix", ring.Radix);
        yield return new("a", $"{ring.A}");
        yield return new("b", $"{ring.B}");
        yield return new("mode", AnCatalog.NameOf(ring.Mode));
        if (ring.Modulus is { } modulus)
        {
            yield return new("modulus", $"{modulus}");
            yield return new("perfect_single_error", ring.IsPerfect ? "yes" : "no");
        }

        if (code.Weights is { } weights)
        {
            var counts = string.Join(' ', weights.Select(entry => $"{entry.Key}:{entry.Value}"));
            yield return new(ring.Modulus is null ? "arithmetic_weights" : "modular_weights", counts);
        }

        yield return new("forms_of", $"{shown}");
        yield return new("naf", string.Join(' ', ArithmeticWeight.Naf(shown, ring.Radix)));
        yield return new("arithmetic_weight", ArithmeticWeight.Of(shown, ring.Radix));
        if (ring.Mode == AnMode.Cyclic)
        {
            var forms = ArithmeticWeight.Cnafs(shown, ring.Radix, ring.Length);
            yield return new("cnaf", string.Join(" or ", forms.Select(form => string.Join(' ', form))));
        }

        if (ring.Modulus is not null)
        {
            yield return new("modular_weight", ring.Weight(shown));
        }
    }
}
