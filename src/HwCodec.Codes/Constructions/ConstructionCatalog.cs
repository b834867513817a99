using HwCodec.Codes.Naming;
using HwCodec.Codes.Nonlinear;
using HwCodec.Codes.Rings;

namespace HwCodec.Codes.Constructions;

internal static class ConstructionCatalog
{
    private const int MostParts = 16;

    public static CatalogEntry[] Entries =>
    [
        Of("dual(hamming(7,4))", "The words orthogonal to a code", "", 1, 1, Modifications.Dual, RingConstructions.Dual),
        Of("extend(bch(15,7))", "One more symbol, which makes each word sum to zero", "", 1, 1,
            Modifications.Extend, RingConstructions.Extend, ListedConstructions.Extend),
        Of("puncture(bch(15,5),count=2)", "Without the last symbols, or those at given positions", "count at", 1, 1,
            Modifications.Puncture, RingConstructions.Puncture, ListedConstructions.Puncture),
        Of("shorten(bch(15,7),count=2)", "The words that start with zeros, without those", "count at", 1, 1,
            Modifications.Shorten, RingConstructions.Shorten, ListedConstructions.Shorten),
        Of("residual(golay(24,12))", "The positions where one codeword is zero", "word radix", 1, 1, Modifications.Residual),
        Of("direct-sum(hamming(7,4),repetition(3))", "A word of each code, side by side", "", 2, MostParts,
            Combinations.DirectSum, RingConstructions.DirectSum, ListedConstructions.DirectSum),
        Of("juxtapose(hamming(7,4),parity(5,4))", "One message in each code, side by side", "", 2, MostParts,
            Combinations.Juxtapose, listed: ListedConstructions.Juxtapose),
        Of("plotkin(parity(4,3),repetition(4))", "The (u|u+v) construction", "", 2, 2,
            Combinations.Plotkin, RingConstructions.Plotkin, ListedConstructions.Plotkin),
        Of("turyn(extend(cyclic(n=7,g=0xb)),extend(cyclic(n=7,g=0xd)))", "Turyn's (a+x|b+x|a+b+x)", "", 2, 2, Combinations.Turyn),
        Of("construction-x(bch(15,11),bch(15,7),parity(5,4))", "A code, with a tail that names the coset of a subcode", "", 3, 3,
            Combinations.ConstructionX),
        Of("matrix-product(parity(4,3,q=3),repetition(4,q=3),a=[1.1/1.2])", "Blocks that mix a word of each code by a matrix",
            "a radix", 1, MostParts, Combinations.MatrixProduct),
        Of("subfield-subcode(rs(15,11))", "The words that lie in a smaller field", "to", 1, 1, Subfields.Subcode),
        Of("trace(rs(15,2))", "The trace of each symbol, to a smaller field", "to", 1, 1, Subfields.Trace),
        Of("binary-image(rs(7,5))", "Each symbol as bits, lowest first", "", 1, 1, Subfields.BinaryImage),
    ];

    /// <summary>A construction of so many codes, whose name is the start of its example.</summary>
    private static CatalogEntry Of(
        string example, string summary, string keys, int fewest, int most, Func<Parts, Blueprint> linear,
        Func<Parts, Code>? ring = null, Func<Parts, Code>? listed = null) =>
        CatalogEntry.Construction(example[..example.IndexOf('(', StringComparison.Ordinal)], summary, example, keys, arguments =>
        {
            var parts = new Parts(arguments, arguments.Codes(fewest, most));
            return ring is not null && RingConstructions.Suit(parts) ? ring(parts)
                : listed is not null && ListedConstructions.Suit(parts) ? listed(parts)
                : parts.Build(linear(parts));
        });
}
