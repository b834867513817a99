using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>Finds the bits that nothing reads, which Verilog lint wants to see gathered on purpose.</summary>
internal static class UnusedBits
{
    /// <param name="declared">The named signals to look at.</param>
    /// <param name="expressions">All that is written.</param>
    /// <param name="nameOf">Several signals may go by one name.</param>
    public static List<Signal> Of(IEnumerable<Signal> declared, IEnumerable<Signal> expressions, Func<Signal, string?> nameOf)
    {
        Dictionary<string, BigInteger> read = [];
        Graph.Reachable(expressions, signal =>
        {
            var (source, offset) = nameOf(signal) is null && signal is Slice slice ? (slice.Source, slice.Offset) : (signal, 0);
            if (nameOf(source) is not { } name)
            {
                return signal.Operands;
            }

            read[name] = read.GetValueOrDefault(name) | (Constant.AllOnes(signal.Width) << offset);
            return [];
        });
        return [.. declared.SelectMany(signal => Gaps(signal, read.GetValueOrDefault(nameOf(signal) ?? "")))];
    }

    private static IEnumerable<Signal> Gaps(Signal signal, BigInteger read)
    {
        for (var unread = read ^ Constant.AllOnes(signal.Width); !unread.IsZero;)
        {
            var offset = (int)BigInteger.TrailingZeroCount(unread);
            var width = (int)BigInteger.TrailingZeroCount((unread >> offset) + 1);
            yield return width == signal.Width ? signal : new Slice(signal, offset, width);
            unread ^= Constant.AllOnes(width) << offset;
        }
    }
}
