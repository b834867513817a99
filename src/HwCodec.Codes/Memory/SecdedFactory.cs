using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Memory;

/// <summary>Reads <c>secded:</c> and <c>opentitan:</c>.</summary>
internal static class SecdedFactory
{
    /// <summary>The masks of lowRISC's prim_secded encoders, and the check bits that their inv forms invert.</summary>
    private static readonly (int N, int K, int Inversion, string Masks)[] OpenTitanCodes =
    [
        (22, 16, 0x2a, "496e f20b 8ed8 7714 aca5 11f3"),
        (39, 32, 0x2a, "2606bd25 deba8050 413d89aa 31234ed1 c2c1323b 2dcc624c 98505586"),
        (72, 64, 0xaa, "b9000000001fffff 5e00000fffe0003f 67003ff003e007c1 cd0fc0f03c207842 "
            + "b671c711c4438884 b5b65926488c9108 cbdaaa4a91152210 7aed348d221a4420"),
    ];

    public static Code Build(CodeArguments arguments)
    {
        var n = arguments.Size().N;
        var k = arguments.Int("k", 1, MemoryCatalog.LongestMessage) ?? throw arguments.Missing("k");
        var own = OwnColumns(arguments, k);
        var mustFindInversion = !arguments.Has("invert") && arguments.Flag("inverted") == true;
        var fewest = Hsiao.CheckCount(k);
        var r = own?.Checks ?? n - k
            ?? (mustFindInversion && Hsiao.Inversion(fewest, Hsiao.Columns(fewest, k)) is null ? fewest + 1 : fewest);
        if (r < fewest || r > Hsiao.MostChecks || (n ?? k + r) != k + r)
        {
            throw arguments.Error(own is null
                ? $"with k={k}, n is from {k + fewest} to {k + Hsiao.MostChecks}, not {n}"
                : $"{r} masks and k={k} make n={k + r}, not {n}");
        }

        var columns = own?.Columns ?? Hsiao.Columns(r, k);
        var inversion = !mustFindInversion ? arguments.Int("invert", 0, (1 << r) - 1) ?? 0
            : Hsiao.Inversion(r, columns)
                ?? throw arguments.Error($"no inversion of {r} check bits flags both all zeros and all ones; add a check bit");
        var checks = new Matrix(GaloisField.Of(2), r, k, (row, column) => (columns[column] >> row) & 1);
        var spec = $"secded:{k + r},{k}"
            + (own is null ? "" : $",masks={string.Join('/', checks.Rows.Select(CheckSymbolCode.MaskText))}")
            + (inversion == 0 ? "" : $",invert={NumberText.Hex(inversion)}");
        return new CheckSymbolCode(checks, spec, new(4, IsExact: columns.Any(column => int.PopCount(column) == 3)), inversion);
    }

    public static string OpenTitan(CodeArguments arguments)
    {
        var (n, k) = arguments.Size();
        var code = Array.Find(OpenTitanCodes, code => (k, n) switch
        {
            (null, null) => code.K == 32,
            (null, _) => code.N == n,
            _ => code.K == k,
        });
        return code.Masks is null ? throw arguments.Error("k is 16, 32 or 64; for other widths use secded:k=...")
            : $"secded:{code.N},{code.K},masks=0x{code.Masks.Replace(" ", "/0x")}"
                + (arguments.Flag("inverted") == true ? $",invert={code.Inversion}" : "");
    }

    private static (int Checks, int[] Columns)? OwnColumns(CodeArguments arguments, int k)
    {
        if (arguments.Text("masks")?.Split('/') is not { } texts)
        {
            return null;
        }

        BigInteger[] masks = texts.Length <= Hsiao.MostChecks
            ? [.. texts.Select(Mask)]
            : throw arguments.Error($"there are at most {Hsiao.MostChecks} masks, not {texts.Length}");
        int[] columns =
            [.. Enumerable.Range(0, k).Select(bit => masks.Select((mask, row) => (int)((mask >> bit) & 1) << row).Sum())];
        foreach (var (bit, column) in columns.Index())
        {
            if (int.PopCount(column) is var weight && (weight < 3 || weight % 2 == 0))
            {
                throw arguments.Error(
                    $"message bit {bit} is in {weight} of the masks; each must be in an odd number, at least 3");
            }

            if (Array.IndexOf(columns, column) is var twin && twin < bit)
            {
                throw arguments.Error($"message bits {twin} and {bit} are in the same masks, so their errors look alike");
            }
        }

        return (masks.Length, columns);

        BigInteger Mask(string text) => NumberText.Parse(text, 10) is { Sign: >= 0 } mask && mask.GetBitLength() <= k
            ? mask
            : throw arguments.Error($"each mask is a number of at most {k} bits, such as 0x1b, not {CodeText.Quote(text)}");
    }
}
