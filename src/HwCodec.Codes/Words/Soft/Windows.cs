using HwCodec.Algebra;
using HwCodec.Codes.Convolutional;

namespace HwCodec.Codes.Words.Soft;

/// <summary>
/// Cuts a frame of a convolutional code that is too long to hold into windows that overlap. Each is decoded as a frame of its
/// own, and its margins are dropped: the first lets the survivors forget the wrong start, and the second keeps the wrong end
/// away. Windows start where both the puncturing and the tracebacks do, so the decisions are those on the whole frame.
/// </summary>
internal sealed class Windows
{
    private const int FewestBodySteps = 1 << 17;
    private const int DepthsInAMargin = 16;
    private const int BitsInAByte = 8;

    private readonly ConvolutionalDesign design;
    private readonly int marginSteps;
    private readonly int bodySteps;

    public Windows(ConvolutionalCode code)
    {
        design = code.Design;
        var unit = new[] { design.Puncturing.Period, design.Viterbi.Block, BitsInAByte }.Aggregate(NumberTheory.Lcm);
        marginSteps = RoundUp(DepthsInAMargin * design.Viterbi.Depth, unit);
        bodySteps = RoundUp(Math.Max(FewestBodySteps, marginSteps), unit);
    }

    /// <summary>The symbols of a window.</summary>
    public int Length => Symbols(marginSteps + bodySteps + marginSteps);

    /// <summary>The symbols from the start of one window to that of the next.</summary>
    public int Stride => Symbols(bodySteps);

    /// <param name="index">The number of windows before this one.</param>
    /// <param name="isLast">Whether it reaches the end of the frame.</param>
    public WindowPart Part(long index, bool isLast)
    {
        var first = index == 0 ? 0 : marginSteps;
        var end = marginSteps + bodySteps;
        return new(
            (first * design.Inputs)..(isLast ? Index.End : end * design.Inputs),
            Symbols(first)..(isLast ? Index.End : Symbols(end)),
            index * Stride,
            isLast);
    }

    private static int RoundUp(int value, int unit) => (value + unit - 1) / unit * unit;

    private int Symbols(int steps) => design.Puncturing.SymbolsIn(steps);
}
