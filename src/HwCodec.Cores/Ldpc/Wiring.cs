using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Cores.Ldpc;

/// <summary>Small pieces that the LDPC circuits share.</summary>
internal static class Wiring
{
    /// <summary>A table that is 0 past its last entry.</summary>
    public static Signal Table(this Signal address, string name, int width, IEnumerable<BigInteger> entries) =>
        address.LookUp(
            name, width, entries.Concat(Enumerable.Repeat(BigInteger.Zero, 1 << address.Width)).Take(1 << address.Width));

    public static Signal SignExtend(this Signal value, int width) =>
        Signal.Pack([value, .. Enumerable.Repeat(value[^1], width - value.Width)]);

    /// <summary>The highest bit of each of so many equal parts.</summary>
    public static Signal Signs(this Signal values, int count) =>
        Signal.Pack(values.Split(values.Width / count).Select(value => value[^1]));

    /// <summary>
    /// A barrel shifter: lane i takes lane (i + amount) mod <paramref name="lanes"/>. No amount is as large as that.
    /// </summary>
    public static Signal Rotate(this Circuit circuit, string name, Signal values, int lanes, Signal amount) =>
        Enumerable.Range(0, amount.Width).Where(bit => 1 << bit < lanes).Aggregate(values, (turned, bit) =>
        {
            var cut = (values.Width / lanes) << bit;
            var further = Signal.Pack(turned.Slice(cut, values.Width - cut), turned.Slice(0, cut));
            return circuit.Wire($"{name}_by_{1 << bit}", Signal.Mux(amount[bit], further, turned));
        });
}
