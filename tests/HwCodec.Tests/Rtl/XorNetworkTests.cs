using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Rtl;

public sealed class XorNetworkTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ANetworkComputesItsMatrixWithinTheDepthLimit(int slack)
    {
        var random = new Random(slack);
        for (var trial = 0; trial < 25; trial++)
        {
            var width = random.Next(1, 100);
            var matrix = new BitMatrix(
                width, [.. Enumerable.Range(0, random.Next(1, 100)).Select(_ => RandomNetlist.Value(random, width))]);

            var network = XorNetwork.Share(matrix, slack);

            List<(BigInteger Mask, int Level)> operands =
                [.. Enumerable.Range(0, width).Select(bit => (BigInteger.One << bit, 0))];
            foreach (var term in network.Terms)
            {
                Assert.InRange(term.Length, 2, 4);
                operands.Add((Sum(term), term.Max(operand => operands[operand].Level) + 1));
            }

            Assert.Equal(matrix.Rows, network.Rows.Select(Sum));
            Assert.Equal(operands.Select(operand => operand.Level), network.Levels);
            int[] lengths = [.. matrix.Rows.Select(row => (int)BigInteger.PopCount(row))];
            var limit = Depth(Enumerable.Repeat(0, lengths.Max())) + slack;
            Assert.All(network.Rows, row => Assert.InRange(Depth(row.Select(operand => operands[operand].Level)), 0, limit));

            BigInteger Sum(int[] parts) => parts.Aggregate(BigInteger.Zero, (sum, operand) => sum ^ operands[operand].Mask);
        }
    }

    [Fact]
    public void FourInputsThatEveryRowSumsBecomeOneLut()
    {
        var network = XorNetwork.Share(new(7, [0b0011111, 0b0101111, 0b1001111]));

        Assert.Equal([0, 1, 2, 3], Assert.Single(network.Terms));
        Assert.Equal([[4, 7], [5, 7], [6, 7]], network.Rows.ToArray());
    }

    [Fact]
    public void ARowThatFillsItsTreeSharesOnlyWithSlack()
    {
        var matrix = new BitMatrix(12, Enumerable.Range(3, 9).Select(bit => (BigInteger)(0b111 | (1 << bit))));

        Assert.Empty(XorNetwork.Share(matrix).Terms);
        Assert.Equal([0, 1, 2], Assert.Single(XorNetwork.Share(matrix, slack: 1).Terms));
    }

    /// <summary>The levels of the shallowest tree of four-input gates, built a level at a time.</summary>
    private static int Depth(IEnumerable<int> levels)
    {
        var (all, level, waiting) = (levels.ToArray(), 0, 0);
        for (; (waiting += all.Count(other => other == level)) > 1 || all.Any(other => other > level); level++)
        {
            waiting = (waiting + 3) / 4;
        }

        return level;
    }
}
