using HwCodec.Algebra;
using HwCodec.Codes.Memory;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Golay;

internal static class GolayCatalog
{
    private const int UsualGenerator = 0xc75;
    private const int OtherGenerator = 0xae3;

    public static CatalogEntry[] Entries =>
    [
        Family("golay", "Golay: binary 23 and 24, ternary 11 and 12", "golay:24,12", "n k q g", Build),
    ];

    private static Code Build(CodeArguments arguments)
    {
        var (n, k) = arguments.Size();
        return (n ?? throw arguments.Missing("n"), k, arguments.Field()?.Order) switch
        {
            (23 or 24, null or 12, null or 2) => new GolayCode(Generator(arguments), n == 24),
            (11 or 12, null or 6, null or 3) => Ternary(n.Value),
            _ => throw arguments.Error("the codes are golay:23,12, golay:24,12, golay:11,6,q=3 and golay:12,6,q=3"),
        };
    }

    private static Polynomial Generator(CodeArguments arguments)
    {
        var generator = arguments.Polynomial("g", GaloisField.Of(2)) ?? Polynomial.FromDigits(GaloisField.Of(2), UsualGenerator);
        return generator.ToDigits() == UsualGenerator || generator.ToDigits() == OtherGenerator
            ? generator
            : throw arguments.Error($"g is 0x{UsualGenerator:x} or 0x{OtherGenerator:x}, the factors of x^23+1 of degree 11");
    }

    /// <summary>
    /// The generator is (I|B), with B a row of ones above the Paley matrix of GF(5). Extended, a word sums to zero.
    /// </summary>
    private static CheckSymbolCode Ternary(int n)
    {
        var field = GaloisField.Of(3);
        int[] character = [0, 1, 2, 2, 1];
        var parity = new Matrix(field, 6, 5, (row, column) => row == 0 ? 1 : character[NumberTheory.Mod(row - 1 - column, 5)]);
        var checks = new Matrix(field, n - 6, 6, (check, row) =>
            check < 5 ? field.Negate(parity[row, check]) : (1 + parity.Row(row).ToArray().Sum()) % 3);
        return new(checks, $"golay:{n},6,q=3", new(n - 6, IsExact: true));
    }
}
