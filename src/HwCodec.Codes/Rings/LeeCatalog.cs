using HwCodec.Algebra;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Rings;

internal static class LeeCatalog
{
    public static CatalogEntry[] Entries =>
    [
        Family("lee", "Your own matrix modulo q, in the Lee metric", "lee:h=[1.5],q=13", "g h q radix", Own),
        Family("lee-perfect", "Perfect for one step of error, modulo an odd q", "lee-perfect:q=5,r=2", "q r", Perfect),
        Family("lee-negacyclic", "Berlekamp's codes for t steps of error, modulo a prime", "lee-negacyclic:q=11,t=2", "q m t",
            Negacyclic),
    ];

    /// <summary>The code of the key g or h. Its spec ends in <paramref name="otherKeys"/>.</summary>
    public static RingCode FromMatrix(CodeArguments arguments, int q, string otherKeys)
    {
        var key = arguments.Has("g") != arguments.Has("h")
            ? arguments.Has("g") ? "g" : "h"
            : throw arguments.Error("give either the generator matrix, g=FILE, or the check matrix, h=FILE");
        var rows = arguments.Rows(key, q)!;
        if (Math.Max(rows.Length, rows[0].Length) > RingCode.MostSymbols)
        {
            throw arguments.Error($"{key} has at most {RingCode.MostSymbols} rows and columns");
        }

        var span = RingSpan.Of(q, rows[0].Length, rows);
        return new($"{arguments.Entry.Name}:{key}={RingArguments.Format(rows, q)}{otherKeys}", key == "g" ? span : span.Dual);
    }

    private static int Modulus(CodeArguments arguments) =>
        arguments.Int("q", 3, RingArguments.MostValues) ?? throw arguments.Missing("q");

    private static RingCode Own(CodeArguments arguments)
    {
        var q = Modulus(arguments);
        return FromMatrix(arguments, q, $",q={q}");
    }

    /// <summary>One column of checks from each pair ±v of nonzero vectors, with those of the identity last.</summary>
    private static RingCode Perfect(CodeArguments arguments)
    {
        var (q, r) = (Modulus(arguments), arguments.Int("r", 1, 8) ?? 2);
        var n = q % 2 == 1 ? Length(arguments, q, r, checks: r) : throw arguments.Error($"q must be odd, not {q}");
        var columns = Enumerable.Range(1, 2 * n)
            .Select(value => Enumerable.Range(0, r).Select(digit => value / (int)Math.Pow(q, digit) % q).ToArray())
            .Where(column => 2 * column.Last(entry => entry != 0) < q)
            .OrderBy(column => column.Sum() == 1);
        return new($"lee-perfect:q={q},r={r}", RingSpan.OfColumns(q, [.. columns]).Dual, new(3, IsExact: true));
    }

    /// <summary>The roots are α, α³, ..., α^(2t-1) in GF(q^m).</summary>
    private static RingCode Negacyclic(CodeArguments arguments)
    {
        var (q, m) = (Modulus(arguments), arguments.Int("m", 1, 8) ?? 1);
        var t = NumberTheory.IsPrime(q)
            ? arguments.Int("t", 1, q / 2) ?? throw arguments.Missing("t")
            : throw arguments.Error($"q must be an odd prime, not {q}");
        var n = Length(arguments, q, m, checks: m * t);
        var roots = GaloisField.Of((2 * n) + 1).Over(GaloisField.Of(q));
        int[][] columns =
        [
            .. Enumerable.Range(0, n).Reverse().Select(degree =>
                Enumerable.Range(0, t).SelectMany(j => roots.Coordinates(roots.Field.Exp(((2 * j) + 1) * degree))).ToArray()),
        ];
        return new($"lee-negacyclic:q={q},m={m},t={t}", RingSpan.OfColumns(q, columns).Dual, new((2 * t) + 1, IsExact: false));
    }

    private static int Length(CodeArguments arguments, int q, int power, int checks) =>
        (Math.Pow(q, power) - 1) / 2 is var n && n > checks && n <= RingCode.MostSymbols
            ? (int)n
            : throw arguments.Error(
                $"n would be ({q}^{power}-1)/2; it must be above the {checks} checks, and at most {RingCode.MostSymbols}");
}
