using HwCodec.Algebra;
using HwCodec.Codes.Linear;
using HwCodec.Codes.Naming;
using static HwCodec.Codes.Naming.CatalogEntry;

namespace HwCodec.Codes.Memory;

internal static class MemoryCatalog
{
    public const int LongestMessage = 2048;
    private const int MostCopies = 1024;

    public static CatalogEntry[] Entries =>
    [
        Family("parity", "One check symbol; odd=true for odd parity", "parity:k=8", "n k odd q poly", Parity),
        Family("repetition", "One symbol, n times", "repetition:3", "n k q poly", Repetition),
        Family("hamming", "Hamming, shortened or extended as the size asks", "hamming:7,4", "n k r extended order q poly",
            HammingCode),
        Family("secded", "Hsiao SECDED with balanced rows", "secded:k=32", "n k inverted invert masks", SecdedFactory.Build),
        Preset("opentitan", "OpenTitan's SECDED for 16, 32 or 64 bits", "opentitan:k=32", "k inverted", SecdedFactory.OpenTitan),
    ];

    private static CheckSymbolCode Parity(CodeArguments arguments)
    {
        var (field, n) = (arguments.SymbolField(), arguments.Bare("n", "k").Int("n", 2, LongestMessage + 1));
        var k = arguments.Int("k", 1, LongestMessage) ?? n - 1 ?? throw arguments.Missing("k");
        var isOdd = field.Order == 2 && arguments.Flag("odd") == true;
        var spec = $"parity:{k + 1},{k}{(isOdd ? ",odd=true" : "")}{LinearCatalog.FieldKeys(field)}";
        return (n ?? k + 1) == k + 1
            ? new(new(field, 1, k, (_, _) => 1), spec, new(2, IsExact: true), isOdd ? 1 : 0)
            : throw arguments.Error($"with k={k}, n is {k + 1}, not {n}");
    }

    private static RepetitionCode Repetition(CodeArguments arguments)
    {
        var field = arguments.SymbolField();
        var n = arguments.Bare("n", "k").Int("n", 2, MostCopies) ?? throw arguments.Missing("n");
        return arguments.Size().K is null or 1
            ? new(field, n, $"repetition:{n},1{LinearCatalog.FieldKeys(field)}")
            : throw arguments.Error("k is 1: a word is one symbol, repeated");
    }

    private static LinearCode HammingCode(CodeArguments arguments)
    {
        var (field, n) = (arguments.SymbolField(), arguments.Size().N);
        var (q, extended) = (field.Order, field.Order == 2 ? arguments.Flag("extended") : false);
        var k = arguments.Int("k", 1, LongestMessage) ?? FullMessageLength(arguments, field);
        var r = Hamming.CheckCount(q, k);
        var isExtended = extended ?? n == k + r + 1;
        var length = k + r + (isExtended ? 1 : 0);
        if ((n ?? length) != length)
        {
            throw arguments.Error($"with k={k}, n is {k + r}{(q == 2 ? $", or {k + r + 1} when extended" : "")}, not {n}");
        }

        var spec = $"hamming:{length},{k}{LinearCatalog.FieldKeys(field)}";
        var distance = new Distance(isExtended ? 4 : 3, IsExact: true);
        if (arguments.Choice("order", "systematic", "textbook") == "textbook")
        {
            return q == 2
                ? Hamming.InTextbookOrder(r, k, isExtended, $"{spec},order=textbook", distance)
                : throw arguments.Error("order=textbook is for binary codes");
        }

        var checks = Hamming.Checks(field, r, k);
        return new CheckSymbolCode(isExtended ? Hamming.Extended(checks) : checks, spec, distance);
    }

    private static int FullMessageLength(CodeArguments arguments, GaloisField field)
    {
        var most = Hamming.CheckCount(field.Order, LongestMessage + 1) - 1;
        var r = (most >= 2 ? arguments.Int("r", 2, most) : null) ?? throw arguments.Missing("k");
        return (int)Hamming.Length(field.Order, r) - r;
    }
}
