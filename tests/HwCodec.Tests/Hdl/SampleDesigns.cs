using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Tests.Hdl;

internal static class SampleDesigns
{
    /// <summary>A little of everything that a core has.</summary>
    public static Module Tour(ResetKind reset, bool withExtraRegister = false)
    {
        var circuit = new Circuit($"tour_{reset}".ToLowerInvariant(), "Weighs symbols by powers of α, and delays them.", reset);
        var (valid, symbol) = (circuit.Input("valid", 1), circuit.Input("symbol", 3, "One element of GF(8)"));
        var count = circuit.Register("count", 4, reset: 0, "Symbols so far");
        var last = circuit.Wire("last", count.Is(9));
        count.When(valid & last, 0).When(valid, count + 1);

        var pipeline = circuit.EnabledBy(valid);
        var (even, odd) = (Cell(pipeline, "even", symbol, last), Cell(pipeline, "odd", ~symbol, last));
        var inverse = pipeline.Delay("inverse", odd.LookUp("gf_inverse", 3, [0, 1, 5, 6, 7, 2, 3, 4]));
        var buffer = circuit.Ram("buffer", 3, 16, "The symbols of nine beats ago");
        buffer.Write(valid, count + 9, symbol);
        buffer.Read(valid, count);
        circuit.Output("product", inverse.Combine("gf_multiply", Signal.Pack(even, odd, symbol)) ^ buffer);
        circuit.Output("is_early", count.IsBelow(3) & even.Any());
        circuit.Output("high_sum", (count + symbol.ZeroExtend(4)).Slice(2, 2));
        circuit.Output(count);
        if (withExtraRegister)
        {
            circuit.Output("extra", circuit.Delay("extra", valid));
        }

        return circuit.Build();
    }

    /// <summary>The state of a reflected CRC that takes <paramref name="bits"/> bits a beat.</summary>
    public static Module Crc(int width, BigInteger polynomial, int bits)
    {
        var circuit = new Circuit($"crc{width}", "A CRC.");
        var images = new BigInteger[bits];
        for (var (bit, image) = (bits - 1, polynomial); bit >= 0; bit--, image = (image >> 1) ^ (image.IsEven ? 0 : polynomial))
        {
            images[bit] = image;
        }

        var state = circuit.Register("state", width, reset: (BigInteger.One << width) - 1);
        var sum = circuit.Input("data", bits) ^ state.ZeroExtend(bits);
        circuit.Output(state.Next(sum.Map("step", BitMatrix.FromColumns(bits, width, bit => images[bit]))));
        return circuit.Build();
    }

    private static Signal Cell(Circuit parent, string instance, Signal outside, Signal restart)
    {
        var circuit = parent.Submodule("horner", "One step of Horner's rule a clock.", instance);
        var (symbol, first) = (circuit.Input("symbol", outside), circuit.Input("first", restart));
        var sum = circuit.Register("sum", 3);
        return circuit.Output(sum.When(first, symbol).Next(sum.Map("times_alpha", new(3, [0b100, 0b101, 0b010])) ^ symbol));
    }
}
