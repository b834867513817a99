using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Kernels;

/// <summary>
/// Clocks a RAM whose lanes differ in address or enable. Among 64 lanes, those that share an address move together.
/// </summary>
internal static class LaneRams
{
    public static void Clock(LaneRam ram, Span<ulong> planes, int planeWords)
    {
        var width = ram.Output.Width;
        for (var group = 0; group < planeWords; group++)
        {
            var lanes = planes[group..];
            for (var waiting = lanes[ram.ReadEnable.Offset * planeWords]; waiting != 0;)
            {
                var (address, same) = TakeNext(lanes, planeWords, ram.ReadAddress, ref waiting);
                Copy(lanes, planeWords, ram.Words.Offset + (address * width), ram.Output.Offset, width, same);
            }

            for (var waiting = lanes[ram.WriteEnable.Offset * planeWords]; waiting != 0;)
            {
                var (address, same) = TakeNext(lanes, planeWords, ram.WriteAddress, ref waiting);
                Copy(lanes, planeWords, ram.WriteData.Offset, ram.Words.Offset + (address * width), width, same);
            }
        }
    }

    /// <summary>The address of the first waiting lane, and all waiting lanes that have it.</summary>
    private static (int Address, ulong Lanes) TakeNext(Span<ulong> lanes, int stride, Location port, ref ulong waiting)
    {
        var (first, address, same) = ((int)ulong.TrailingZeroCount(waiting), 0, waiting);
        for (var bit = 0; bit < port.Width; bit++)
        {
            var plane = lanes[(port.Offset + bit) * stride];
            var level = (plane >> first) & 1;
            address |= (int)level << bit;
            same &= plane ^ (level - 1);
        }

        waiting ^= same;
        return (address, same);
    }

    private static void Copy(Span<ulong> lanes, int stride, int from, int to, int width, ulong mask)
    {
        for (var bit = 0; bit < width; bit++)
        {
            ref var target = ref lanes[(to + bit) * stride];
            target ^= (target ^ lanes[(from + bit) * stride]) & mask;
        }
    }
}
