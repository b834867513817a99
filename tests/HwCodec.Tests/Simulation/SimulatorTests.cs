using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

/// <summary>What every <see cref="ISimulator"/> does, against values worked by hand.</summary>
public class SimulatorTests
{
    public static TheoryData<bool> Engines => [false, true];

    [Theory]
    [InlineData(false, ResetKind.High, 1)]
    [InlineData(false, ResetKind.Low, 1)]
    [InlineData(false, ResetKind.AsyncLow, 3)]
    [InlineData(true, ResetKind.High, 1)]
    [InlineData(true, ResetKind.Low, 1)]
    [InlineData(true, ResetKind.AsyncLow, 3)]
    public void ResetBeatsTheEnableWhichBeatsTheUpdates(bool compiled, ResetKind reset, int beforeTheEdge)
    {
        var simulator = Start(compiled, SmallDesigns.Counter(reset));
        simulator.Reset();
        (int Enable, int Clear, int Count)[] steps =
            [(1, 0, 4), (0, 0, 4), (0, 1, 4), (1, 0, 5), (1, 1, 0), (1, 0, 1), (0, 0, 1)];
        foreach (var (enable, clear, count) in steps)
        {
            simulator.Step(("enable", enable), ("clear", clear));
            Assert.Equal(count, simulator.Get("count"));
        }

        simulator.SetReset(true);
        Assert.Equal(beforeTheEdge, simulator.Get("count"));
        simulator.Tick();
        Assert.Equal((3, 9), ((int)simulator.Get("count"), simulator.Cycle));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void ARamGivesItsWordACycleLaterAndHoldsIt(bool compiled)
    {
        var simulator = Start(compiled, SmallDesigns.Memory());
        simulator.Step(("write", 1), ("write_address", 4), ("data", 0xa5), ("read", 0), ("read_address", 4));
        simulator.Step(("write_address", 0), ("data", 0x3c), ("read", 1));
        simulator.Step(("write", 0), ("data", 0), ("read", 0), ("read_address", 0));
        simulator.Set("read", 1);
        Assert.Equal(0xa5, simulator.Get("word"));
        simulator.Tick();
        Assert.Equal(0x3c, simulator.Get("word"));
    }

    [Theory]
    [InlineData(2, 2, "is read at address 2 while that word is written")]
    [InlineData(5, 0, "is written at address 5, past its 5 words")]
    [InlineData(0, 7, "is read at address 7, past its 5 words")]
    public void TheInterpreterNamesAMisusedRam(int write, int read, string fault)
    {
        var simulator = new Interpreter(SmallDesigns.Memory());
        simulator.Step(("write", 0), ("write_address", write), ("read", 0), ("read_address", read));
        var error = Assert.Throws<SimulationException>(() => simulator.Step(("write", 1), ("read", 1)));
        Assert.Equal($"cycle 1: RAM store {fault}", error.Message);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void AMisusedPortIsRefused(bool compiled)
    {
        var simulator = Start(compiled, SmallDesigns.Memory());
        Assert.Equal(
            "256 does not fit in the 8 bits of data", Assert.Throws<ArgumentException>(() => simulator.Set("data", 256)).Message);
        Assert.Throws<ArgumentException>(() => simulator.Write(simulator.Find("data"), [0, 1]));
        Assert.Equal("word is an output", Assert.Throws<ArgumentException>(() => simulator.Set("word", 0)).Message);
        Assert.Throws<ArgumentException>(() => simulator.WriteUnknown(simulator.Find("word")));
        Assert.StartsWith("memory has no port 'clk'", Assert.Throws<ArgumentException>(() => simulator.Find("clk")).Message);
    }

    [Fact]
    public void TheCompiledSimulatorDrivesJunkThatFitsForUnknown()
    {
        var simulator = new CompiledSimulator(SmallDesigns.Memory());
        var seen = Enumerable.Range(0, 100).Select(_ =>
        {
            simulator.WriteUnknown(simulator.Find("read_address"));
            return (int)simulator.Get("read_address");
        });
        Assert.Equal(Enumerable.Range(0, 8), seen.Distinct().Order());
    }

    [Fact]
    public void OnlyALongRunIsCompiled()
    {
        var design = SmallDesigns.Counter(ResetKind.High);
        Assert.IsType<Interpreter>(Simulators.Create(design, 20_000));
        Assert.IsType<CompiledSimulator>(Simulators.Create(design, long.MaxValue));
    }

    [Fact]
    public void RegistersThatFeedEachOtherSwapAtTheEdge()
    {
        var top = new Circuit("ring", "Rotates, with one enable for some stages and another for the rest.");
        var (go, mode, data) = (top.Input("go", 1), top.Input("mode", 6), top.Input("data", 3));
        Register[] ring = [.. Enumerable.Range(0, 9).Select(stage => top.Register($"stage{stage}", 3, reset: stage % 8))];
        foreach (var (index, stage) in ring.Index())
        {
            var shift = index < 5 ? go : mode[index % 2];
            var source = index < 5 ? ring[(index + 1) % 5] : ring[5 + (index % 4)];
            top.Output(stage.When(mode.IsBelow(4 + (index / 4)), index % 4 == 0 ? data : ~source).When(shift, source));
        }

        Assert.InRange(SimulatorAgreement.Check(top.Build(), ["go", "mode"], [64], 300, 100), 0.99, 1);
    }

    [Fact]
    public void AConditionThatIsConstantOnlyBehindAWireIsObeyed()
    {
        var top = new Circuit("tied", "Has conditions that folding cannot see to be constant.");
        var (go, data, zero) = (top.Input("go", 1), top.Input("data", 2), top.Wire("zero", 1));
        zero.Drive(Signal.Low);
        foreach (var (index, tied) in new[] { go & zero, ~(go & zero), zero | ~zero, ~(zero | ~zero) }.Index())
        {
            top.Output(top.Register($"word{index}", 1, reset: 0).When(tied, go));
            top.Output(top.Register($"plane{index}", 2, reset: 0).When(go, Signal.Mux(tied, ~data, data)));
        }

        Assert.InRange(SimulatorAgreement.Check(top.Build(), ["go"], [64], 100, 50), 0.9, 1);
    }

    [Fact]
    public void LogicThatTwoGuardsShareRunsWhenAnotherBlockAlsoComputesTheirOr()
    {
        var top = new Circuit("either", "Stores the OR of two conditions under a third.");
        var (mode, data) = (top.Input("mode", 5), top.Input("data", 4));
        var (first, second, sum) = (mode[0] & mode[1], mode[2] & mode[3], data + 5);
        top.Output(top.Register("one", 4, reset: 0).When(first, sum));
        top.Output(top.Register("other", 4, reset: 0).When(second, sum));
        top.Output(top.Register("any", 1, reset: 0).When(mode[4], first | second));
        Assert.InRange(SimulatorAgreement.Check(top.Build(), ["mode"], [64], 100, 50), 0.9, 1);
    }

    private static ISimulator Start(bool compiled, Module design) =>
        compiled ? new CompiledSimulator(design) : new Interpreter(design);
}
