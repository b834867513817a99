using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Rings;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.CheckDigits;

internal static class CheckDigitCatalog
{
    private const int MostDigits = 256;

    private static readonly int[][] VerhoeffCycles = [[0, 1, 5, 8, 9, 4, 2, 7], [3, 6]];

    public static CatalogEntry[] Entries =>
    [
        Family("check-digit", "A weighted sum modulo q", "check-digit:weights=11/7/5/3,q=26,offset=1", "weights q offset",
            Weighted),
        Family("luhn", "The check digit of payment cards and IMEIs", "luhn:k=15", "k", Luhn),
        Family("verhoeff", "A decimal check digit that also finds every swap of neighbours", "verhoeff:k=11", "k", Verhoeff),
        Preset("isbn10", "ISBN-10, with X written a", "check-digit:weights=1/2/3/4/5/6/7/8/9,q=11"),
        Preset("isbn13", "ISBN-13, which is EAN-13", "check-digit:weights=9/7/9/7/9/7/9/7/9/7/9/7,q=10"),
        Preset("issn", "ISSN, with X written a", "check-digit:weights=3/4/5/6/7/8/9,q=11"),
        Preset("upc", "UPC-A", "check-digit:weights=7/9/7/9/7/9/7/9/7/9/7,q=10"),
    ];

    private static CheckDigitCode Weighted(CodeArguments arguments)
    {
        var q = arguments.Int("q", 2, RingArguments.MostValues) ?? 10;
        var weights = arguments.Ints("weights", 1, q - 1) ?? throw arguments.Missing("weights");
        var offset = arguments.Int("offset", 0, q - 1) ?? 0;
        if (weights.Length > MostDigits)
        {
            throw arguments.Error($"there are at most {MostDigits} weights");
        }

        if (Array.Find(weights, weight => NumberTheory.Gcd(weight, q) > 1) is > 0 and var blind)
        {
            throw arguments.Error($"the weight {blind} shares a factor with q={q}, so some wrong digits would not show");
        }

        var terms = Terms(weights.Length, q, (left, digit) => left == 0 ? offset + q - digit : weights[^left] * digit);
        return new($"check-digit:weights={string.Join('/', weights)},q={q},offset={offset}", terms);
    }

    private static CheckDigitCode Luhn(CodeArguments arguments)
    {
        var k = MessageLength(arguments);
        return new($"luhn:k={k}", Terms(k, 10, (left, digit) => left % 2 == 0 ? digit : (2 * digit) + (digit / 5)));
    }

    private static CheckDigitCode Verhoeff(CodeArguments arguments)
    {
        var k = MessageLength(arguments);
        return new($"verhoeff:k={k}", Terms(k, 10, Permuted), isDihedral: true);

        static int Permuted(int times, int digit)
        {
            var cycle = VerhoeffCycles.First(cycle => cycle.Contains(digit));
            return cycle[(Array.IndexOf(cycle, digit) + times) % cycle.Length];
        }
    }

    private static int MessageLength(CodeArguments arguments) =>
        arguments.Bare("k").Int("k", 1, MostDigits) ?? throw arguments.Missing("k");

    /// <summary>The term of a digit depends on how many positions are left after it.</summary>
    private static int[][] Terms(int k, int q, Func<int, int, int> term) =>
        [.. Enumerable.Range(0, k + 1).Select(i => Enumerable.Range(0, q).Select(digit => term(k - i, digit) % q).ToArray())];
}
