using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

internal static class Gates
{
    /// <summary>
    /// A choice made of AND and OR. In front of a register, synthesis turns a plain choice into a clock enable or a reset;
    /// one with many loads is then routed as a global net from the edge of the chip, and arrives late.
    /// </summary>
    public static Signal Choose(Signal condition, Signal whenHigh, Signal whenLow) =>
        (whenHigh & Spread(condition, whenHigh.Width)) | (whenLow & ~Spread(condition, whenLow.Width));

    private static Signal Spread(Signal bit, int width) => Signal.Pack(Enumerable.Repeat(bit, width));
}
