using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Chains;

/// <summary>Elias's products of extended Hamming codes, each twice as long as the one before.</summary>
internal static class Elias
{
    public static CatalogEntry Entry => CatalogEntry.Family(
        "elias", "The product of ever longer extended Hamming codes", "elias:m=2,factors=2", "m factors", Build);

    private static Code Build(CodeArguments arguments)
    {
        var m = arguments.Int("m", 2, 9) ?? throw arguments.Missing("m");
        var factors = Enumerable.Range(m, arguments.Int("factors", 2, 5) ?? 2).ToArray();
        return factors.Sum() <= int.Log2(CodeArguments.MaxFrameLength)
            ? CodeCatalog.Parse(factors.Select(r => $"hamming({1 << r},{(1 << r) - r - 1})")
                .Aggregate((a, b) => $"product({a},{b})"))
            : throw arguments.Error($"a word would have 2^{factors.Sum()} bits; the most is {CodeArguments.MaxFrameLength}");
    }
}
