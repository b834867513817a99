using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

public class InterpreterTests
{
    [Fact]
    public void UnknownBitsSpreadOnlyWhereTheyCanMatter()
    {
        var circuit = new Circuit("gates", "Gates with one side unknown.");
        var (known, open) = (circuit.Input("known", 2), circuit.Input("open", 2));
        var mixed = Signal.Pack(known, open);
        (Signal Value, string Expected)[] cases =
        [
            (known & open, "0x"), (known | open, "x1"), (known ^ open, "xx"), (~mixed, "xx10"), (known + open, "xx"),
            (known.Is(open), "x"), (known.IsBelow(open), "x"), (mixed.Any(), "1"), (mixed.All(), "0"), (mixed.Parity(), "x"),
            (Signal.Pack(known[1], open).Any(), "x"), (Signal.Pack(known[0], open).All(), "x"),
            (Signal.Mux(known[0], known, open), "01"), (Signal.Mux(open[0], known, ~known), "xx"),
            (mixed.Map("map", new(4, [0b0011, 0b0101])), "x1"), (open.LookUp("table", 1, [0, 0, 0, 0]), "x"),
            (known.Combine("product", mixed), "01"), (open.Combine("product", Signal.Pack(known, known)), "0x"),
        ];
        foreach (var (index, entry) in cases.Index())
        {
            circuit.Output($"y{index}", entry.Value);
        }

        var simulator = new Interpreter(circuit.Build());
        simulator.Set("known", 0b01);
        Assert.Equal(cases.Select(entry => entry.Expected), cases.Select((_, index) => simulator.Peek($"y{index}")));
    }

    [Theory]
    [InlineData("enable")]
    [InlineData("clear")]
    [InlineData("rst")]
    public void AnUnknownControlMakesARegisterUnknown(string input)
    {
        var simulator = new Interpreter(SmallDesigns.Counter(ResetKind.High));
        Assert.Equal("xxxx", simulator.Peek("u_core.count"));
        simulator.Reset();
        Assert.Equal("0011", simulator.Peek("core.count"));
        simulator.Set("enable", 1);
        simulator.Set("clear", 0);
        simulator.WriteUnknown(simulator.Find(input));
        simulator.Tick();
        Assert.Equal("cycle 2: count is unknown", Assert.Throws<SimulationException>(() => simulator.Get("count")).Message);
    }

    [Fact]
    public void AWriteThatMayHappenMakesItsWordUnknown()
    {
        var simulator = new Interpreter(SmallDesigns.Memory());
        simulator.Step(("write", 1), ("write_address", 1), ("data", 9), ("read", 1), ("read_address", 2));
        Assert.False(simulator.IsKnown("word"));
        simulator.Step(("write_address", 2), ("read_address", 1));
        simulator.WriteUnknown(simulator.Find("write"));
        simulator.Step();
        Assert.Equal(9, simulator.Get("word"));
        simulator.Step(("write", 0), ("read_address", 2));
        Assert.False(simulator.IsKnown("word"));
        simulator.WriteUnknown(simulator.Find("write_address"));
        simulator.Step(("write", 1), ("read_address", 1));
        Assert.False(simulator.IsKnown("word"));
    }

    [Fact]
    public void PeekingAtAMissingNetListsTheChoices()
    {
        var simulator = new Interpreter(SmallDesigns.Counter(ResetKind.High));
        var error = Assert.Throws<ArgumentException>(() => simulator.Peek("core.cuont"));
        Assert.Equal("core has no 'cuont'; it has enable, clear, count", error.Message);
    }

    [Fact]
    public void MostOutputsOfRandomNetlistsBecomeKnown()
    {
        var (known, all) = (0, 0);
        for (var seed = 0; seed < 30; seed++)
        {
            var (random, simulator) = (new Random(seed), new Interpreter(RandomNetlist.Build(seed)));
            var ports = simulator.Design.Ports.Where(port => port.Name is not ("clk" or "rst" or "rst_n"))
                .ToLookup(port => port.Direction);
            for (var cycle = 0; cycle < 100; cycle++)
            {
                simulator.SetReset(cycle % 40 == 0);
                ports[PortDirection.Input].ToList()
                    .ForEach(port => simulator.Set(port.Name, RandomNetlist.Value(random, port.Width)));
                simulator.Tick();
            }

            known += ports[PortDirection.Output].Count(port => simulator.IsKnown(port.Name));
            all += ports[PortDirection.Output].Count();
        }

        Assert.InRange(known, all / 2, all);
    }
}
