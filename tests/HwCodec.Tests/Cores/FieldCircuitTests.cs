using HwCodec.Algebra;
using HwCodec.Cores.Fields;
using HwCodec.Rtl;
using HwCodec.Simulation;

namespace HwCodec.Tests.Cores;

public class FieldCircuitTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(16)]
    public void MultipliersAgreeWithShiftAndAdd(int m)
    {
        var field = new SymbolField(GaloisField.Binary(m));
        var circuit = new Circuit("products", "");
        var (a, b) = (field.Of(circuit.Input("a", m)), field.Of(circuit.Input("b", m)));
        var kept = new FactorRegister(circuit, "kept", field, keepsMatrix: true);
        kept.Bits.Next(kept.Expanded(a));
        circuit.Output("plain", a * b);
        circuit.Output("registered", kept.Factor * b);
        circuit.Output("by_three", a * 3);
        circuit.Output("squared", a.Squared(1));

        var (simulator, random) = (new Interpreter(circuit.Build()), new Random(m));
        for (var trial = 0; trial < 200; trial++)
        {
            var (x, y) = (random.Next(1 << m), random.Next(1 << m));
            simulator.Set("a", x);
            simulator.Set("b", y);
            simulator.Tick();
            Assert.Equal(ShiftAndAdd(field.Math, x, y), simulator.Get("plain"));
            Assert.Equal(ShiftAndAdd(field.Math, x, y), simulator.Get("registered"));
            Assert.Equal(ShiftAndAdd(field.Math, x, 3), simulator.Get("by_three"));
            Assert.Equal(ShiftAndAdd(field.Math, x, x), simulator.Get("squared"));
        }
    }

    [Fact]
    public void AnInverseTimesItsElementIsOneInEveryField()
    {
        for (var m = 2; m <= 16; m++)
        {
            var field = new SymbolField(GaloisField.Binary(m));
            var circuit = new Circuit("inverter", "");
            var (inverse, latency) = Inverter.Build(circuit, field.Of(circuit.Input("a", m)));
            circuit.Output("result", inverse);

            var (simulator, random) = (new Interpreter(circuit.Build()), new Random(m));
            int[] inputs = [.. Enumerable.Range(0, 60).Select(_ => random.Next(1, 1 << m))];
            foreach (var (cycle, input) in inputs.Index())
            {
                simulator.Set("a", input);
                if (cycle >= latency)
                {
                    Assert.Equal(1, ShiftAndAdd(field.Math, inputs[cycle - latency], (int)simulator.Get("result")));
                }

                simulator.Tick();
            }
        }
    }

    private static int ShiftAndAdd(GaloisField field, int a, int b) =>
        Enumerable.Range(0, field.Degree).Reverse().Aggregate(0, (sum, bit) =>
        (sum << 1) ^ (sum >> (field.Degree - 1) != 0 ? field.Modulus : 0) ^ (((b >> bit) & 1) * a));
}
