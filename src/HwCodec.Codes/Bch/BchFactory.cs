using HwCodec.Algebra;
using HwCodec.Codes.Algebraic;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Bch;

/// <summary>Works out a BCH code from any two of its length, message length and strength.</summary>
internal static class BchFactory
{
    public static Code Build(CodeArguments arguments)
    {
        var (n, k) = arguments.Size();
        var rootCount = RootCount(arguments);
        if (new[] { n, k, rootCount }.Count(given => given is not null) < 2)
        {
            throw arguments.Error("give two of n, k and t, as in bch:255,223 or bch:k=4096,t=8");
        }

        var symbols = arguments.Field() ?? GaloisField.Of(2);
        var firstRoot = arguments.Int("fcr", -GaloisField.MaxOrder, GaloisField.MaxOrder) ?? 1;
        int[] ParityCounts(int order) =>
            [.. BchDesign.ParityCounts(symbols.Order, order - 1, firstRoot).Take(rootCount ?? int.MaxValue)];
        bool Fits(int order) =>
            n is not null ? n < order : ParityCounts(order) is var counts && counts.Length == rootCount && k + counts[^1] < order;
        bool GivesTheSize(int order) => n is null || k is null || ParityCounts(order).Contains(n.Value - k.Value);

        var field = Field(arguments, symbols, Fits, GivesTheSize);
        var parities = ParityCounts(field.Order);
        if (n >= field.Order)
        {
            throw arguments.Error(
                $"n is at most {field.Order - 1} over {field}, not {n}; leave out m and poly to get a field that fits");
        }

        if (rootCount is not null && (parities.Length < rootCount || parities[^1] >= (n ?? field.Order - 1)))
        {
            var most = parities.Count(parity => parity < (n ?? field.Order - 1)) / 2;
            throw arguments.Error($"that many errors leave no room for a message; here t is at most {most}");
        }

        var design =
            new BchDesign(field.Over(symbols), firstRoot, rootCount ?? RootCountFor(arguments, n!.Value, k!.Value, parities));
        var parity = design.Generator.Degree;
        if (n is not null && k is not null && n - k != parity)
        {
            throw arguments.Error(
                $"that strength takes {parity} parity symbols over {field}, so n = {n} needs k = {n - parity}, not {k}");
        }

        var length = design.CheckedMessageLength(k ?? (n!.Value - parity));
        return symbols.Order > 2 ? new NonBinaryBchCode(design, length) : new BchCode(
            design, length, Mask(arguments, design, length),
            Enum.Parse<BchLayout>(arguments.Choice("layout", "bits", "bytes", "nand") ?? "bits", ignoreCase: true));
    }

    private static int? RootCount(CodeArguments arguments) =>
        (arguments.Int("t", 1, BchDesign.MaxRootCount / 2), arguments.Int("d", 2, BchDesign.MaxRootCount + 1)) switch
        {
            ({ } t, { } d) when t != (d - 1) / 2 => throw arguments.Error($"d = {d} gives t = {(d - 1) / 2}, not {t}"),
            var (t, d) => (d - 1) ?? (2 * t),
        };

    /// <summary>The most consecutive roots that n - k parity symbols give.</summary>
    private static int RootCountFor(CodeArguments arguments, int n, int k, int[] parities)
    {
        if (Array.LastIndexOf(parities, n - k) is >= 0 and var index)
        {
            return index + 1;
        }

        var fewer = parities.LastOrDefault(parity => parity < n - k);
        var nearest = new[] { fewer, parities.FirstOrDefault(parity => parity > n - k) }
            .Where(parity => parity > 0 && parity < n).OrderBy(parity => Math.Abs(n - parity - k))
            .Select(parity => $"k = {n - parity} (t = {(Array.LastIndexOf(parities, parity) + 1) / 2})").ToList();
        throw arguments.Error($"no code has n = {n} and k = {k}; " + nearest switch
        {
            [var one, var other] => $"the nearest are {one} and {other}",
            [var only] => $"the nearest is {only}",
            _ => "n is too small",
        });
    }

    private static GaloisField Field(CodeArguments arguments, GaloisField symbols, Func<int, bool> fits, Func<int, bool> admits)
    {
        int[] orders = [.. Enumerable.Range(1, 16).Select(m => Math.Pow(symbols.Order, m))
            .Where(order => order <= GaloisField.MaxOrder).Select(order => (int)order)];
        int? named = arguments.Int("m", symbols.Order == 2 ? 2 : 1, orders.Length) is { } m ? orders[m - 1] : null;
        var smallest = named ?? orders.Cast<int?>().FirstOrDefault(order => fits(order!.Value))
            ?? throw arguments.Error($"the code is too long: message and parity have at most {orders[^1] - 1} symbols");
        var rules = new FieldRules(symbols.Characteristic, named)
        {
            LeastOrder = smallest,
            Admits = order => orders.Contains(order) && admits(order),
        };
        var field = rules.Read(arguments, "poly") ?? GaloisField.Of(smallest);
        return orders.Contains(field.Order)
            ? field
            : throw arguments.Error($"poly gives {field}, which does not contain {symbols}");
    }

    private static int[]? Mask(CodeArguments arguments, BchDesign design, int k)
    {
        var bits = design.Generator.Degree;
        if (arguments.Text("mask") == "erased")
        {
            // An erased flash page reads as all ones, and this mask makes that a codeword.
            return [.. SystematicEncoder.Encode(design.Generator, [.. Enumerable.Repeat(1, k)])[k..].Select(bit => bit ^ 1)];
        }

        return arguments.Number("mask") is not { } mask ? null
            : mask.Sign >= 0 && mask.GetBitLength() <= bits
                ? [.. Enumerable.Range(1, bits).Select(i => (mask >> (bits - i)).IsEven ? 0 : 1)]
            : throw arguments.Error($"mask is 'erased' or a number of at most {bits} bits");
    }
}
