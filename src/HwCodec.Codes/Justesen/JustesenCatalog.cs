using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Justesen;

/// <summary>Justesen's codes, and the codes of rate 1/2 that are a word beside a multiple of it.</summary>
internal static class JustesenCatalog
{
    private const int LargestCirculant = 512;

    public static CatalogEntry[] Entries =>
    [
        Family("justesen", "Reed-Solomon with another inner code for each symbol", "justesen:m=2,outer=2",
            "m outer drop poly", Justesen),
        Family("wozencraft", "A field element and a multiple of it, as bits", "wozencraft:m=8,c=0x39,poly=0x139",
            "m c poly", Wozencraft),
        Family("double-circulant", "A polynomial and a multiple of it, modulo x^k-1", "double-circulant:k=8,c=0x17",
            "n k c bordered q poly", DoubleCirculant),
    ];

    private static JustesenCode Justesen(CodeArguments arguments)
    {
        var field = BinaryField(arguments, mostBits: 8);
        var terms = arguments.Int("outer", 1, field.Order - 2) ?? throw arguments.Missing("outer");
        var dropped = arguments.Int("drop", 0, field.Degree - 1) ?? 0;
        return new(
            [.. Enumerable.Range(1, field.Order - 1).Select(j => new WozencraftBlock(field, j, dropped))],
            terms,
            $"justesen:m={field.Degree},outer={terms},drop={dropped},poly={PolynomialText.ModulusOf(field)}");
    }

    private static LinearCode Wozencraft(CodeArguments arguments)
    {
        var field = BinaryField(arguments, mostBits: 16);
        var block = new WozencraftBlock(field, arguments.Int("c", 1, field.Order - 1) ?? throw arguments.Missing("c"));
        return new(
            Matrix.FromRows(GaloisField.Of(2), Enumerable.Range(0, field.Degree).Select(bit => block.Bits(1 << bit))),
            $"wozencraft:m={field.Degree},c={NumberText.Hex(block.C)},poly={PolynomialText.ModulusOf(field)}",
            new(block.Distance, IsExact: true));
    }

    private static LinearCode DoubleCirculant(CodeArguments arguments)
    {
        var (field, n) = (arguments.SymbolField(), arguments.Bare("n", "k").Int("n", 4, 2 * LargestCirculant));
        var k = arguments.Int("k", 2, LargestCirculant) ?? n / 2 ?? throw arguments.Missing("k");
        var c = arguments.Polynomial("c", field) ?? throw arguments.Missing("c");
        var border = arguments.Flag("bordered") == true ? 1 : 0;
        if ((n ?? 2 * k) != 2 * k || c.Degree >= k - border)
        {
            throw arguments.Error($"with k={k}, n is {2 * k} and c has a degree below {k - border}");
        }

        var right = new Matrix(field, k, k, (row, column) =>
            Math.Min(row, column) < border ? Math.Sign(row + column) : c[NumberTheory.Mod(row - column, k - border)]);
        return new(
            Matrix.Identity(field, k).Beside(right),
            $"double-circulant:{2 * k},{k},c={PolynomialText.Format(c)}{(border == 1 ? ",bordered=true" : "")}"
                + LinearCatalog.FieldKeys(field));
    }

    // Justesen's explicit moduli are irreducible but not primitive.
    private static GaloisField BinaryField(CodeArguments arguments, int mostBits)
    {
        var m = arguments.Int("m", 2, mostBits) ?? throw arguments.Missing("m");
        return arguments.Polynomial("poly", GaloisField.Of(2)) is not { } modulus ? GaloisField.Binary(m)
            : modulus.Degree == m && modulus.IsIrreducible() ? GaloisField.WithModulus(2, (int)modulus.ToDigits())
            : throw arguments.Error(
                $"poly must be irreducible and of degree {m}, as {PolynomialText.ModulusOf(GaloisField.Binary(m))} is");
    }
}
