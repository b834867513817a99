using HwCodec.Codes.Constructions;
using HwCodec.Codes.Nonlinear;

namespace HwCodec.Codes.Rings;

/// <summary>The constructions that make a linear code modulo q from others.</summary>
internal static class RingConstructions
{
    public static bool Suit(Parts parts) =>
        parts.Codes.All(code => code is RingCode && code.AlphabetSize == parts.Codes[0].AlphabetSize);

    public static Code Dual(Parts parts) => new RingCode(parts.Spec, Span(parts, 0).Dual);

    public static Code Extend(Parts parts)
    {
        var span = Span(parts, 0);
        return Spanned(parts, span.Length + 1, span.Rows.Select(row => WordLists.Extended(row, span.Modulus)));
    }

    public static Code Puncture(Parts parts)
    {
        var span = Without(Span(parts, 0), parts.Positions(fromEnd: true));
        return new RingCode(parts.Spec, span);
    }

    public static Code Shorten(Parts parts)
    {
        var span = Without(Span(parts, 0).Dual, parts.Positions(fromEnd: false)).Dual;
        return new RingCode(parts.Spec, span);
    }

    public static Code DirectSum(Parts parts)
    {
        var n = parts.Codes.Sum(code => code.N);
        return Spanned(
            parts,
            n,
            from part in Enumerable.Range(0, parts.Codes.Length)
            let before = parts.Codes[..part].Sum(code => code.N)
            from row in Span(parts, part).Rows
            select (int[])[.. new int[before], .. row, .. new int[n - before - row.Length]]);
    }

    public static Code Plotkin(Parts parts) => Spanned(
        parts,
        2 * parts.CommonLength(),
        Span(parts, 0).Rows.Select(int[] (u) => [.. u, .. u])
            .Concat(Span(parts, 1).Rows.Select(int[] (v) => [.. new int[v.Length], .. v])));

    private static RingSpan Span(Parts parts, int part) => ((RingCode)parts.Codes[part]).Span;

    private static RingSpan Without(RingSpan span, int[] positions) =>
        RingSpan.Of(span.Modulus, span.Length - positions.Length, span.Rows.Punctured(positions));

    private static RingCode Spanned(Parts parts, int n, IEnumerable<int[]> rows) => n <= RingCode.MostSymbols
        ? new(parts.Spec, RingSpan.Of(Span(parts, 0).Modulus, n, rows))
        : throw parts.Arguments.Error($"a code modulo q has at most {RingCode.MostSymbols} symbols, not {n}");
}
