using HwCodec.Verification;
using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Tests.Proofs;

public class LogicGraphTests
{
    // The 64 lanes hold the whole truth table of six variables.
    [Theory]
    [InlineData(2)]
    [InlineData(int.MaxValue)]
    public void SimplifyingNeverChangesATruthTable(int longestSum)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var (graph, random) = (new LogicGraph(longestSum), new Random(seed));
            Bit[] variables = [.. graph.Message(3), .. graph.Variables(3)];
            List<(Bit Bit, ulong Table)> made = [.. variables.Select((variable, at) => (variable, Column(at))), (Bit.False, 0)];
            while (made.Count < 80)
            {
                var ((a, x), (b, y), (c, z)) = (Pick(), Pick(), Pick());
                made.Add(random.Next(6) switch
                {
                    0 => (graph.And(a, b), x & y),
                    1 => (graph.Or(a, b), x | y),
                    2 => (graph.Mux(a, b, c), (x & y) | (~x & z)),
                    _ => (graph.Xor(a, b), x ^ y),
                });
            }

            var cone = new Cone(graph, made.Select(node => node.Bit));
            variables.Index().ToList().ForEach(variable => cone.Set(variable.Item, Column(variable.Index)));
            cone.Run();
            Assert.Equal(made.Select(node => node.Table), made.Select(node => cone[node.Bit]));

            (Bit, ulong) Pick() => made[random.Next(made.Count)] is var (bit, table) && random.Next(2) == 0
                ? (bit, table)
                : (~bit, ~table);
        }
    }

    [Fact]
    public void WeightsCountTheSetBits()
    {
        var graph = new LogicGraph();
        for (var value = 0; value < 64; value++)
        {
            var expected = Enumerable.Range(0, 4).Select(weight => Bit.Of(int.PopCount(value) == weight));
            Assert.Equal(expected, graph.Weights(Bit.Number(value, 6), 3));
        }
    }

    [Fact]
    public void AMessageLeavesNoTraceInItsSyndrome()
    {
        var graph = new LogicGraph();
        var (message, error) = (graph.Message(2), graph.Variables(3));
        var received = graph.Xor([.. message, graph.Xor(message[0], message[1])], error);
        Assert.Equal(error, new Cone(graph, received.Aggregate(graph.Xor)).Variables);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void YosysFindsTheOneCaseThatChanceMisses(bool mergesEqualGates)
    {
        var solver = new Solver(new(), null) { MergesEqualGates = mergesEqualGates };
        var bits = solver.Graph.Variables(70);
        var example = solver.Find(solver.Graph.Same(bits, [.. Bit.Number(0x3abc_def1, 40), .. Bit.Number(0x2fff_1234, 30)]));
        Assert.Equal(("2fff1234003abcdef1", 1), (example?.Hex(bits), solver.Calls));
    }

    [Fact]
    public void AnAssumptionThatCannotBeMetProvesNothing()
    {
        var solver = new Solver(new(), null);
        var weights = solver.Graph.Weights(solver.Graph.Variables(5), 2);
        var failure =
            Assert.Throws<CheckFailedException>(() => solver.Refute(solver.Graph.And(weights[1], weights[2]), Bit.False));
        Assert.Contains("can never be met", failure.Message);
    }

    private static ulong Column(int variable) =>
        Enumerable.Range(0, 64).Aggregate(0UL, (lanes, lane) => lanes | ((ulong)((lane >> variable) & 1) << lane));
}
