using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Cores.Fields;

/// <summary>Pipelined inversion in GF(2^m). Zero gives zero.</summary>
internal static class Inverter
{
    // Past this a table takes more than three of the smallest block RAMs.
    private const int LargestTableBits = 10;

    public static (Element Inverse, int Latency) Build(Circuit circuit, Element value) =>
        value.Field.Bits <= LargestTableBits ? (Table(circuit, value), 1) : ItohTsujii(circuit, value);

    private static Element Table(Circuit circuit, Element value)
    {
        var field = value.Field;
        var inverses = Enumerable.Range(0, field.Math.Order)
            .Select(wires => (BigInteger)(wires == 0 ? 0 : field.WiresOf(field.Math.Inverse(field.ValueOf(wires)))));
        return circuit.Delay("inverse", field.Of(value.Bits.LookUp("gf_inverse", field.Bits, inverses)), "A ROM");
    }

    // The inverse is the square of a^(2^(m-1) - 1), whose exponent of all ones grows by doubling its length or adding one.
    private static (Element Inverse, int Latency) ItohTsujii(Circuit circuit, Element value)
    {
        var length = value.Field.Bits - 1;
        var (power, ones, latency) = (value, 1, 0);
        for (var bit = BitOperations.Log2((uint)length) - 1; bit >= 0; bit--)
        {
            Append(ones, power);
            if (((length >> bit) & 1) != 0)
            {
                Append(1, value);
            }
        }

        return (power.Squared(1), latency);

        void Append(int count, Element tail)
        {
            (ones, latency) = (ones + count, latency + 1);
            power = circuit.Delay($"power_of_{ones}_ones", tail * power.Squared(count), $"The divisor to the power 2^{ones} - 1");
            value = circuit.Delay($"divisor_d{latency}", value);
        }
    }
}
