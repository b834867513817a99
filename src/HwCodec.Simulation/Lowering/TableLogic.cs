using System.Numerics;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation.Lowering;

/// <summary>
/// A table as gates. Each output bit is split on the highest address bit x into f0 ^ (x &amp; (f0 ^ f1)), and equal
/// parts are built once. A function of the last four bits is, where it can be, one gate on two that exist.
/// </summary>
internal sealed class TableLogic(PlaneGates gates, Bit[] address)
{
    private const int SmallBits = 4;

    private static readonly ushort[] Variables = [0xaaaa, 0xcccc, 0xf0f0, 0xff00];

    private readonly Dictionary<(int Bits, BigInteger Truth), Bit> large = [];
    private readonly Dictionary<ushort, Bit> small = [];

    public Bit[] Lower(Lookup lookup)
    {
        Remember(0, Bit.Zero);
        foreach (var (truth, bit) in Variables.Zip(address))
        {
            Remember(truth, bit);
        }

        // A table of fewer than four bits repeats, so that it does not depend on the missing ones.
        var bits = Math.Max(address.Length, SmallBits);
        var truths = Rtl.BitMatrix.FromColumns(1 << bits, lookup.Width, entry => lookup.Table[entry % lookup.Table.Length]);
        return [.. truths.Rows.Select(truth => Build(bits, truth))];
    }

    private Bit Build(int bits, BigInteger truth)
    {
        if (bits == SmallBits)
        {
            return BuildSmall((ushort)truth);
        }

        if (!large.TryGetValue((bits, truth), out var bit))
        {
            var half = 1 << (bits - 1);
            var low = truth & Constant.AllOnes(half);
            bit = gates.Xor(Build(bits - 1, low), gates.And(address[bits - 1], Build(bits - 1, low ^ (truth >> half))));
            large[(bits, truth)] = bit;
        }

        return bit;
    }

    private Bit BuildSmall(int truth)
    {
        if (small.TryGetValue((ushort)truth, out var known))
        {
            return known;
        }

        if ((OneGate(truth) ?? ~OneGate(truth ^ 0xffff)) is { } gate)
        {
            return Remember(truth, gate);
        }

        var top = Enumerable.Range(0, SmallBits).Last(bit => Change(truth, bit) != 0);
        var change = Change(truth, top);
        var gated = Remember(change & Variables[top], gates.And(address[top], BuildSmall(change)));
        return Remember(truth, gates.Xor(BuildSmall(truth ^ (change & Variables[top])), gated));
    }

    /// <summary>Where flipping an address bit flips the function.</summary>
    private static int Change(int truth, int bit)
    {
        var change = (truth ^ (truth >> (1 << bit))) & ~Variables[bit] & 0xffff;
        return change | (change << (1 << bit));
    }

    private Bit? OneGate(int truth)
    {
        List<KeyValuePair<ushort, Bit>> covers = [];
        foreach (var first in small)
        {
            if (small.TryGetValue((ushort)(first.Key ^ truth), out var second))
            {
                return gates.Xor(first.Value, second);
            }

            if ((first.Key & truth) == truth)
            {
                if (covers.FindIndex(other => (other.Key & first.Key) == truth) is >= 0 and var index)
                {
                    return gates.And(first.Value, covers[index].Value);
                }

                covers.Add(first);
            }
        }

        return null;
    }

    private Bit Remember(int truth, Bit bit)
    {
        small.TryAdd((ushort)truth, bit);
        small.TryAdd((ushort)~truth, ~bit);
        return small[(ushort)truth];
    }
}
