using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Tests.Simulation;

/// <summary>The examples of docs/circuit-language.md and docs/simulation.md give what their comments say.</summary>
public class ManualTests
{
    [Fact]
    public void TheChecksumWrapsAround()
    {
        var circuit = new Circuit("checksum", "Adds up bytes.");
        var (valid, data) = (circuit.Input("valid", 1), circuit.Input("data", 8));
        var sum = circuit.Register("sum", 8, reset: 0);
        circuit.Output(sum.When(valid, sum + data));

        var simulator = new Interpreter(circuit.Build());
        simulator.Reset();
        simulator.Step(("valid", 1), ("data", 200));
        simulator.Tick();
        Assert.Equal(144, simulator.Get("sum"));
    }

    [Fact]
    public void AnIdleDecoderIsReadyAndItsSyndromesAreUnknown()
    {
        var simulator = new Interpreter(CoreCatalog.Build("dvb", CodeCatalog.Parse("dvb-t"), new()).Decoder.Module);
        simulator.Reset();
        simulator.Step(("s_axis_tvalid", 0), ("m_axis_tready", 1));
        Assert.Equal(1, simulator.Get("s_axis_tready"));
        Assert.Equal("xxxxxxxx", simulator.Peek("u_syndromes.sum_0"));
    }
}
