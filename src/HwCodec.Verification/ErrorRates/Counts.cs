namespace HwCodec.Verification.ErrorRates;

/// <summary>The raw counts of some frames.</summary>
/// <param name="Frames">Frames that were decoded.</param>
/// <param name="FrameErrors">Those that were flagged failed, or came out wrong.</param>
/// <param name="Flagged">Those that were flagged failed.</param>
/// <param name="BitErrors">Wrong bits at the decoder's output, in flagged frames too.</param>
/// <param name="BitErrorSquares">The sum over the frames of the square of their wrong bits.</param>
internal sealed record Counts(long Frames, long FrameErrors, long Flagged, long BitErrors, Int128 BitErrorSquares)
{
    public static Counts None { get; } = new(0, 0, 0, 0, 0);

    public static Counts operator +(Counts left, Counts right) => new(
        left.Frames + right.Frames,
        left.FrameErrors + right.FrameErrors,
        left.Flagged + right.Flagged,
        left.BitErrors + right.BitErrors,
        left.BitErrorSquares + right.BitErrorSquares);

    public Rate FrameErrorRate() => Rate.Wilson((double)FrameErrors / Frames, Frames);

    /// <summary>
    /// Wrong bits come in clumps, so they say less than as many independent ones would. The interval is that of the
    /// number of independent bits that would show the same spread between frames.
    /// </summary>
    public Rate BitErrorRate(int frameBits)
    {
        var rate = (double)BitErrors / Frames / frameBits;
        var variance = ((double)BitErrorSquares / Frames / frameBits / frameBits) - (rate * rate);
        return Rate.Wilson(rate, Frames * (variance > 0 ? Math.Clamp(rate * (1 - rate) / variance, 1, frameBits) : 1));
    }
}

/// <summary>A measured chance with its 95% confidence interval.</summary>
internal readonly record struct Rate(double Value, double Low, double High)
{
    private const double Z = 1.959963984540054;

    /// <summary>Wilson's score interval.</summary>
    public static Rate Wilson(double rate, double trials)
    {
        var shift = Z * Z / trials;
        var reach = Math.Sqrt((shift * rate * (1 - rate)) + (shift * shift / 4));
        var high = Math.Min(1, (rate + (shift / 2) + reach) / (1 + shift));

        // The two ends multiply to this, and the difference that gives the lower one would lose its digits.
        return new(rate, Math.Min(rate, rate * rate / (1 + shift) / high), Math.Max(rate, high));
    }
}
