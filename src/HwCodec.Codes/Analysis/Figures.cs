namespace HwCodec.Codes.Analysis;

/// <summary>A whole number that is known to lie between two bounds, both included.</summary>
/// <param name="Lower">It is at least this.</param>
/// <param name="Upper">It is at most this.</param>
public readonly record struct Bracket(int Lower, int Upper)
{
    /// <summary>Whether the bounds meet.</summary>
    public bool IsExact => Lower == Upper;

    /// <summary>The number itself.</summary>
    /// <exception cref="WorkLimitException">The bounds do not meet.</exception>
    public int Value => IsExact ? Lower : throw new WorkLimitException($"it needs a figure that is only known to be {this}");

    /// <summary>Such as "7 (exact)" or "from 9 to 12".</summary>
    public override string ToString() => IsExact ? $"{Lower} (exact)" : $"from {Lower} to {Upper}";

    internal static Bracket Exactly(int value) => new(value, value);
}

/// <summary>A probability, or an upper bound on it.</summary>
/// <param name="Value">From 0 to 1.</param>
/// <param name="IsExact">False when <paramref name="Value"/> is only an upper bound.</param>
public readonly record struct Chance(double Value, bool IsExact)
{
    /// <summary>Such as "1.5e-09 (exact)".</summary>
    public override string ToString() => $"{Value:0.###e+00} ({(IsExact ? "exact" : "upper bound")})";
}

/// <summary>What becomes of a frame on a symmetric channel, averaged over the codewords.</summary>
/// <param name="Undetected">It arrives as another codeword, so that not even a checker notices.</param>
/// <param name="Uncorrected">It has more errors than the decoder corrects. Null unless that is a bounded-distance one.</param>
/// <param name="Miscorrected">The decoder puts out another codeword and calls it good. Null likewise.</param>
public sealed record ErrorChances(Chance Undetected, Chance? Uncorrected, Chance? Miscorrected);

/// <summary>How the spheres of radius e = (d - 1) / 2 around the codewords fill the space.</summary>
/// <param name="IsPerfect">They leave nothing out.</param>
/// <param name="IsNearlyPerfect">A binary code that is not perfect meets Johnson's bound.</param>
/// <param name="Multiplicities">
/// If the covering radius is e + 1: each number of codewords that a word at distance e or more has at distance e or e + 1.
/// </param>
public sealed record Packing(bool IsPerfect, bool IsNearlyPerfect, IReadOnlyList<int> Multiplicities)
{
    /// <summary>Whether the covering radius is e + 1.</summary>
    public bool IsQuasiPerfect => Multiplicities.Count > 0;

    /// <summary>Whether there is just one multiplicity, the parameter r.</summary>
    public bool IsUniformlyPacked => Multiplicities.Count == 1;
}

/// <summary>The supports of the codewords of one weight, of which exactly Lambda contain any Strength positions.</summary>
/// <param name="Weight">The size of a block.</param>
/// <param name="Blocks">How many different supports there are.</param>
/// <param name="Strength">The largest t for which they are a t-design; 0 if they are none.</param>
/// <param name="Lambda">The blocks through any t positions.</param>
/// <param name="IsExact">False when the limit was reached, so that the strength may be higher.</param>
public sealed record BlockDesign(int Weight, int Blocks, int Strength, int Lambda, bool IsExact);
