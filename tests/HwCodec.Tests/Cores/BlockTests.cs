using HwCodec.Cores.Blocks;
using HwCodec.Rtl;
using HwCodec.Simulation;
using Counter = HwCodec.Cores.Blocks.Counter;

namespace HwCodec.Tests.Cores;

public class BlockTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(11)]
    public void ACountersFlagsMatchItsValue(int modulus)
    {
        var circuit = new Circuit("counting", "");
        var counter = new Counter(circuit, "count", modulus, circuit.Input("step", 1));
        circuit.Output("is", Signal.Pack(Enumerable.Range(0, modulus + 1).Select(counter.Is)));
        circuit.Output("below", Signal.Pack(Enumerable.Range(0, modulus + 1).Select(counter.IsBelow)));

        var (simulator, random, count) = (new Interpreter(circuit.Build()), new Random(modulus), 0);
        simulator.Reset();
        for (var cycle = 0; cycle < 100; cycle++)
        {
            Assert.Equal(1 << count, simulator.Get("is"));
            Assert.Equal((2 << modulus) - (2 << count), simulator.Get("below"));
            var step = random.Next(2);
            simulator.Set("step", step);
            simulator.Tick();
            count = (count + step) % modulus;
        }
    }

    // The wide one is too big to round up to a power of two, so its addresses wrap by comparison.
    [Theory]
    [InlineData(5, 8)]
    [InlineData(70, 100)]
    public void ADelayLineGivesItsWordsBackInOrder(int depth, int width)
    {
        var circuit = new Circuit("queueing", "");
        circuit.Output(
            "head", DelayLine.Queue(
                circuit, "line", depth, circuit.Input("write", 1), circuit.Input("word", width), circuit.Input("read", 1)));

        var (simulator, random, model) = (new Interpreter(circuit.Build()), new Random(depth), new Queue<int>());
        simulator.Set("write", 0);
        simulator.Set("read", 0);
        simulator.Reset();
        for (var cycle = 0; cycle < 1000; cycle++)
        {
            var (write, read) = (model.Count < depth - 1 && random.Next(4) > 0, model.Count > 0 && random.Next(2) > 0);
            simulator.Set("word", cycle % 256);
            simulator.Set("write", write ? 1 : 0);
            simulator.Set("read", read ? 1 : 0);
            simulator.Tick();
            if (read)
            {
                Assert.Equal(model.Dequeue(), simulator.Get("head"));
            }

            if (write)
            {
                model.Enqueue(cycle % 256);
            }
        }
    }
}
