using HwCodec.Rtl;

namespace HwCodec.Cores.Blocks;

/// <summary>Small pieces of logic on counts and on masks of lanes.</summary>
internal static class Numbers
{
    /// <summary>A constant that is just wide enough.</summary>
    public static Signal Of(int value) => Signal.Constant(value, Signal.BitsFor(value));

    /// <summary>The same number modulo 2^<paramref name="width"/>.</summary>
    public static Signal Resize(this Signal value, int width) =>
        width < value.Width ? value.Slice(0, width) : value.ZeroExtend(width);

    /// <summary>The product with a positive constant, modulo 2^<paramref name="width"/>.</summary>
    public static Signal Times(this Signal value, int factor, int width) =>
        Enumerable.Range(0, Math.Min(width, Signal.BitsFor(factor)))
        .Where(shift => ((factor >> shift) & 1) != 0)
        .Select(shift => shift == 0 ? value.Resize(width) : Signal.Pack(Signal.Constant(0, shift), value.Resize(width - shift)))
        .DefaultIfEmpty(Signal.Constant(0, width))
        .Aggregate((left, right) => left + right);

    /// <summary>How many bits are high, modulo 2^<paramref name="width"/>.</summary>
    public static Signal CountOnes(this Signal bits, int width) =>
        Tree(bits.Split(1).Select(bit => bit.ZeroExtend(width)), (left, right) => left + right);

    /// <summary>A mask of the lanes below <paramref name="count"/>.</summary>
    public static Signal FirstLanes(Signal count, int lanes) =>
        Signal.Pack(Enumerable.Range(0, lanes).Select(lane => ~count.IsBelow(lane + 1)));

    /// <inheritdoc cref="FirstLanes(Signal, int)"/>
    public static Signal FirstLanes(int count, int lanes) => FirstLanes(Of(count), lanes);

    /// <summary>Whether a mask has a low bit below a high one.</summary>
    public static Signal HasGap(Signal mask) =>
        mask.Width == 1 ? Signal.Low : (mask.Slice(1, mask.Width - 1) & ~mask.Slice(0, mask.Width - 1)).Any();

    /// <summary>Zeroes the lanes whose bit in the mask is low.</summary>
    public static Signal OnlyLanes(this Signal symbols, Signal mask) =>
        Signal.Pack(symbols.Split(symbols.Width / mask.Width).Select((symbol, lane) => symbol.OnlyIf(mask[lane])));

    /// <summary>Joins signals four at a time, as many as a small LUT takes, so that the depth is logarithmic.</summary>
    public static Signal Tree(IEnumerable<Signal> signals, Func<Signal, Signal, Signal> join)
    {
        Signal[] level = [.. signals.Chunk(4).Select(group => group.Aggregate(join))];
        return level.Length == 1 ? level[0] : Tree(level, join);
    }

    public static int DivideUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;
}
