using HwCodec.Rtl;
using HwCodec.Rtl.Pipelining;
using HwCodec.Simulation;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.BlockCodes;

public class PipelinerTests
{
    [Theory]
    [InlineData(0, 12)]
    [InlineData(1, 6)]
    [InlineData(2, 4)]
    [InlineData(3, 3)]
    [InlineData(4, 3)]
    [InlineData(7, 2)]
    [InlineData(11, 1)]
    public void AChainOfTwelveLutsIsCutEvenly(int cuts, int levels)
    {
        var circuit = new Circuit("chain", "Twelve gates in a row.");
        var input = circuit.Input("x", 13);
        circuit.Output("y", Enumerable.Range(1, 12).Aggregate(input[0], (sum, i) => circuit.Wire($"sum_{i}", sum ^ input[i])));
        var pipeliner = new Pipeliner(circuit.Build());

        Assert.Equal((cuts, levels), (pipeliner.Into(cuts).Cuts, pipeliner.Into(cuts).Levels));
        Assert.Equal(11, pipeliner.Into(20).Cuts);
    }

    [Fact]
    public void AStagedCopyOfAnyLogicGivesTheSameOutputsLater()
    {
        foreach (var seed in Enumerable.Range(0, 20))
        {
            var logic = RandomNetlist.Build(seed, clocked: false, maxWidth: 70);
            var cutting = new Pipeliner(logic).Into(seed % 5);
            var top = new Circuit("staged", "A copy in stages.");
            var outputs = StagedCopy.Build(top, logic, cutting, port => top.Input(port.Name, port.Width));
            outputs.ToList().ForEach(output => top.Output($"late_{output.Key}", output.Value));

            var (plain, staged, random) = (new Interpreter(logic), new Interpreter(top.Build()), new Random(seed));
            List<string> early = [], late = [];
            for (var cycle = 0; cycle < 12; cycle++)
            {
                foreach (var port in logic.Ports.Where(port => port.Direction == PortDirection.Input))
                {
                    var value = RandomNetlist.Value(random, port.Width);
                    plain.Set(port.Name, value);
                    staged.Set(port.Name, value);
                }

                early.Add(string.Join(' ', outputs.Keys.Select(name => plain.Peek(name))));
                late.Add(string.Join(' ', outputs.Keys.Select(name => staged.Peek($"late_{name}"))));
                staged.Tick();
            }

            Assert.Equal(early.SkipLast(cutting.Cuts), late.Skip(cutting.Cuts));
        }
    }
}
