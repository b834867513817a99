using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;

namespace HwCodec.Tests.Conformance.KnownAnswers;

internal static class FieldAnswers
{
    private static readonly GaloisField Binary = GaloisField.Of(2);

    [Answers("gf16-table")]
    public static object Powers(JsonNode given) =>
        new { alpha_powers_0_to_14 = Enumerable.Range(0, 15).Select(i => given.Field().Exp(i)) };

    [Answers("gf16-minpolys")]
    public static object MinimalPolynomials(JsonNode given) => new
    {
        minimal_polys = given["exponents"].Ints().Select(i => given.Field().Over(Binary).MinimalPolynomial(given.Field().Exp(i))),
    };

    [Answers("trinomial-irreducible")]
    public static object Trinomials(JsonNode given) => new
    {
        irreducible_m = Enumerable.Range(1, given.Int("even_m_up_to") / 2)
            .Where(half => Polynomial.FromDigits(Binary, (1L << (2 * half)) + (1L << half) + 1).IsIrreducible())
            .Select(half => 2 * half),
    };

    [Answers("cyclotomic-cosets")]
    public static object Cosets(JsonNode given) =>
        new { cosets = given["q_n"].Rows().Select(pair => NumberTheory.CyclotomicCosets(pair[0], pair[1])) };

    [Answers("quadratic-residues")]
    public static object Residues(JsonNode given) =>
        new { residues = given["p"].Ints().Select(p => QuadraticResidues.Of(p).Order()) };
}
