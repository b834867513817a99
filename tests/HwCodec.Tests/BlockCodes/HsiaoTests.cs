using System.Security.Cryptography;
using System.Text;
using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Memory;

namespace HwCodec.Tests.BlockCodes;

public class HsiaoTests
{
    private static readonly Lazy<(int K, int R, int[] Columns)[]> EveryWidth = new(() =>
        [.. Enumerable.Range(1, 1024).Select(k => (k, Hsiao.CheckCount(k), Hsiao.Columns(Hsiao.CheckCount(k), k)))]);

    [Fact]
    public void EveryWidthHasTheLightestDistinctOddColumnsAndBalancedRows()
    {
        foreach (var (k, r, columns) in EveryWidth.Value)
        {
            var lightest = Enumerable.Range(3, r - 2).Where(weight => weight % 2 == 1)
                .SelectMany(weight => Enumerable.Repeat(weight, (int)NumberTheory.Binomial(r, weight))).Take(k);
            int[] rows = [.. Enumerable.Range(0, r).Select(row => columns.Count(column => ((column >> row) & 1) != 0))];

            Assert.True(k + r <= 1 << (r - 1) && k + r - 1 > 1 << (r - 2), $"{r} is not the fewest check bits for {k}");
            Assert.Equal(lightest, columns.Select(int.PopCount));
            Assert.Equal(k, columns.Distinct().Count());
            Assert.InRange(rows.Max() - rows.Min(), 0, 1);
        }
    }

    // People store data with these matrices: if this fails, undo the change.
    [Fact]
    public void TheMatricesAndInversionsNeverChange()
    {
        var text = string.Join(
            '\n', EveryWidth.Value.Select(code => $"{string.Join(' ', code.Columns)} {Hsiao.Inversion(code.R, code.Columns)}"));

        Assert.Equal("26c4f51d0bbab5c4", Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(text)))[..16]);
        Assert.Equal(
            "0x1592cb7 0x12a8555b 0x24329a6d 0x48c4e38e 0x8f0703f0 0xf007fc00 0xfff80000",
            CodeCatalog.Parse("secded:k=32").Facts.Single(fact => fact.Key == "check_masks").Text);
    }

    [Fact]
    public void TheInvertedFormFlagsAStuckBusAtEveryWidth()
    {
        foreach (var k in Enumerable.Range(1, 64).Concat([119, 120, 246]))
        {
            var code = CodeCatalog.Parse($"secded:k={k},inverted=true");

            Assert.Equal((k, DecodeStatus.Failed), (k, code.Decode(new int[code.N]).Status));
            Assert.Equal((k, DecodeStatus.Failed), (k, code.Decode([.. Enumerable.Repeat(1, code.N)]).Status));
        }
    }
}
