using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis;
using static HwCodec.Codes.Bounds.SizeFormulas;

namespace HwCodec.Codes.Bounds;

/// <summary>One bound on the number of codewords.</summary>
/// <param name="Name">In snake_case, as in the JSON of <c>hwcodec bounds</c>.</param>
/// <param name="IsLower">Whether a code of that size exists; otherwise none is larger.</param>
/// <param name="Value">The number of words; null where the bound does not apply or was not found.</param>
/// <param name="OnlyFor">The codes that an upper bound is about, unless it is about all.</param>
/// <param name="Note">Why there is no value.</param>
public sealed record SizeBound(string Name, bool IsLower, BigInteger? Value, string? OnlyFor = null, string? Note = null);

/// <summary>
/// The bounds on A(n, d): the most words of n symbols, each one of q, that differ in d places or more. Each takes the best of
/// its forms, with A(n, d) ≤ q·A(n - 1, d), and for binary codes of odd d with A(n, d) = A(n + 1, d + 1).
/// </summary>
public sealed class SizeBounds
{
    /// <summary>The greatest n.</summary>
    public const int MaxLength = 1 << 14;

    private const int Shortenings = 4;
    private const int LongestForBassalygo = 1024;
    private const int LongestForCaps = 64;

    /// <summary>Works out every bound.</summary>
    /// <param name="n">The length.</param>
    /// <param name="d">The distance, from 1 to n.</param>
    /// <param name="q">The size of the alphabet, from 2 to 65,536.</param>
    /// <param name="burst">The burst length for Reiger's bound; by default (d - 1) / 2, which every such code corrects.</param>
    /// <param name="limit">The limit of the linear programs.</param>
    /// <exception cref="InputException">A number is out of range.</exception>
    public SizeBounds(int n, int d, int q = 2, int? burst = null, WorkLimit? limit = null)
    {
        var objection = n is < 1 or > MaxLength ? $"n is from 1 to {MaxLength}, not {n}"
            : d < 1 || d > n ? $"d is from 1 to n = {n}, not {d}"
            : q is < 2 or > GaloisField.MaxOrder ? $"q is from 2 to {GaloisField.MaxOrder}, not {q}"
            : burst < 0 || burst > n / 2 ? $"burst is from 0 to n / 2 = {n / 2}, not {burst}"
            : null;
        (N, D, Q) = objection is null ? (n, d, q) : throw new InputException(objection);

        // For binary codes, the twins of odd and of even distance.
        var (isBinary, isField) = (q == 2, NumberTheory.AsPrimePower(q) is not null);
        var (odd, even) = isBinary
            ? ((N: n - 1 + (d % 2), D: d - 1 + (d % 2)), (N: n + (d % 2), D: d + (d % 2)))
            : ((N: n, D: d), (N: n, D: d));
        var plotkinLength = (int)Math.Min(even.N, (long)even.D * q / (q - 1));
        burst ??= (d - 1) / 2;
        All =
        [
            new("repetition", IsLower: true, BigInteger.Pow(q, n / d)),
            new("gilbert", IsLower: true, Gilbert(odd.N, odd.D, q)),
            new("varshamov", IsLower: true, isField ? BigInteger.Pow(q, VarshamovDimension(odd.N, odd.D, q)) : null),
            Above("singleton", Singleton(n, d, q)),
            Above("hamming", Hamming(odd.N, odd.D, q)),
            Above("plotkin", Shortened(even, plotkinLength, m => isBinary ? RefinedPlotkin(m, even.D) : Plotkin(m, d, q))),
            Above("elias", new[] { odd, even }.Distinct().Min(twin => Shortened(twin, twin.N, m => Elias(m, twin.D, q)))),
            Above("johnson", isBinary ? Shortened(odd, odd.N, m => Johnson(m, odd.D)) : null),
            Above("bassalygo", isBinary && n <= LongestForBassalygo ? Bassalygo(even.N, even.D) : null),
            Program("delsarte", true, () => Delsarte.Solve(even.N, even.D, q, limit ?? DefaultLimit).Size),
            Program("delsarte_johnson", isBinary && n <= LongestForCaps, () =>
                Delsarte.Solve(even.N, even.D, q, limit ?? DefaultLimit, weight => ConstantWeight(even.N, even.D, weight)).Size),
            Above("griesmer", isField ? BigInteger.Pow(q, GriesmerDimension(even.N, even.D, q)) : null, "linear codes"),
            Above("grey", isBinary ? Grey(n, d) : null, "codes that hold each word's complement"),
            Above("reiger", BigInteger.Pow(q, n - (2 * burst.Value)), $"codes that correct bursts of {burst}"),
        ];
    }

    /// <summary>Some seconds for each linear program.</summary>
    public static WorkLimit DefaultLimit { get; } = new(1e10);

    /// <summary>The length.</summary>
    public int N { get; }

    /// <summary>The distance.</summary>
    public int D { get; }

    /// <summary>The size of the alphabet.</summary>
    public int Q { get; }

    /// <summary>Every bound, the lower ones first.</summary>
    public IReadOnlyList<SizeBound> All { get; }

    /// <summary>A code of this size exists.</summary>
    public BigInteger Lower => All.Where(bound => bound.IsLower).Max(bound => bound.Value)!.Value;

    /// <summary>No code is larger.</summary>
    public BigInteger Upper => All.Where(bound => bound is { IsLower: false, OnlyFor: null }).Min(bound => bound.Value)!.Value;

    /// <summary>The greatest dimension of a linear code; null unless q is a prime power.</summary>
    public Bracket? LinearDimension =>
        (this["varshamov"], this["repetition"], this["griesmer"]) is ({ } some, { } plain, { } most)
        ? new(FloorLog(BigInteger.Max(some, plain), Q), FloorLog(BigInteger.Min(Upper, most), Q))
        : null;

    /// <summary>The value of the bound of that name.</summary>
    public BigInteger? this[string name] => All.Single(bound => bound.Name == name).Value;

    /// <summary>
    /// The whole numbers from 1 to n at which Lloyd's polynomial vanishes. A perfect code that corrects e errors needs e of them.
    /// </summary>
    public static IReadOnlyList<int> LloydZeros(int n, int e, int q = 2) =>
        [.. Enumerable.Range(1, n).Where(x => Krawtchouk.At(x - 1, n - 1, q).ElementAtOrDefault(e).IsZero)];

    private static SizeBound Above(string name, BigInteger? value, string? onlyFor = null) =>
        new(name, IsLower: false, value, onlyFor);

    private static SizeBound Program(string name, bool applies, Func<Rational> solve)
    {
        try
        {
            return Above(name, applies ? solve().Floor : null);
        }
        catch (WorkLimitException stopped)
        {
            return new(name, IsLower: false, null, Note: stopped.Message);
        }
    }

    /// <summary>The best of a formula at the last few lengths up to the longest, times q for each symbol less.</summary>
    private BigInteger? Shortened((int N, int D) code, int longest, Func<int, BigInteger?> formula) =>
        Enumerable.Range(longest - Shortenings, Shortenings + 1).Where(length => length >= code.D)
            .Min(length => formula(length) * BigInteger.Pow(Q, code.N - length));
}
