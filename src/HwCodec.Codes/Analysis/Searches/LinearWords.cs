using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Cyclic;
using HwCodec.Codes.Linear;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Codes.Analysis.Searches;

/// <summary>A linear code. Whichever of it and its dual has fewer words is the one that is walked through.</summary>
internal sealed class LinearWords(LinearBlockCode code, WorkLimit limit)
    : WordSet(code.N, code.AlphabetSize, BigInteger.Pow(code.AlphabetSize, code.K), limit)
{
    private readonly Lazy<CyclicCode?> asPolynomials = new(() => PolynomialForm.Of(code));

    public LinearBlockCode Code => code;

    public GaloisField Field => code.SymbolField;

    public int K => code.K;

    public int Checks => N - K;

    /// <summary>The same words as the multiples of a polynomial, if they are such.</summary>
    public CyclicCode? AsPolynomials => asPolynomials.Value;

    public Matrix Generator => Fitting(K).Code.GeneratorMatrix;

    /// <summary>A long polynomial code has no generator matrix to derive this from, but it has remainders.</summary>
    public Matrix Check => field ??= (long)K * N > 1 << 16 && Fitting(Checks).AsPolynomials is { } form
        ? Matrix.FromRows(Field, Enumerable.Reverse(form.Generator.Powers(0, N))).Transpose()
        : Fitting(Math.Max(K, Checks)).Code.CheckMatrix;

    public bool IsSelfOrthogonal => K <= Checks && Generator.Rows.All(row => !Generator.Apply(row).AsSpan().ContainsAnyExcept(0));

    public override Distribution Weights => field ??= IsStatedMds ? Mds(Checks + 1) : K <= Checks ? Counted : Transform(Counted);

    public override Distribution Distances => Weights;

    public override Distribution DualDistances => field ??= IsStatedMds ? Mds(K + 1) : K <= Checks ? Transform(Counted) : Counted;

    /// <summary>The steps that <see cref="DistanceFromWeights"/> takes.</summary>
    public double CountingCost => WeightCount.Cost(Q, Math.Min(K, Checks), N);

    protected override Distance Stated => code.Distance;

    /// <summary>A Reed-Solomon code lies in one of distance n - k, whose other words are that far from it.</summary>
    protected override Bracket StatedCovering => new(code is ReedSolomonCode ? Checks : 0, Checks);

    protected override IEnumerable<int[]> All => Enumeration.Codewords(Generator);

    private bool IsStatedMds => Stated.Value == Checks + 1;

    private Matrix Smaller => K <= Checks ? Generator : Check;

    private Distribution Counted => field ??= WeightCount.Of(new Meter("weights", Limit).Plan(CountingCost), Smaller);

    /// <summary>The words of the code or of its dual, whichever are fewer.</summary>
    public IEnumerable<int[]> WalkSmaller(Meter meter)
    {
        var count = Math.Pow(Q, Math.Min(K, Checks));
        return Walk(meter.Fit(count, MostKept, "words"), () => Enumeration.Codewords(Smaller), count);
    }

    /// <summary>Of the MacWilliams transform, only the first terms are needed.</summary>
    public int DistanceFromWeights() =>
        (K <= Checks ? Counted.Numerators : Krawtchouk.Transform(Counted.Numerators, Q))
            .Skip(1).TakeWhile(count => count.IsZero).Count() + 1;

    public override IReadOnlyList<int[]> Nearest(IReadOnlyList<int> word) =>
    [
        .. base.Nearest([.. word.Select(code.ToField).Zip(code.Offset, Field.Subtract)])
            .Select(nearest => nearest.Zip(code.Offset, Field.Add).Select(code.ToSymbol).ToArray()),
    ];

    protected override Bracket FindDistance() =>
        Stated.IsExact ? Bracket.Exactly(Stated.Value)
        : code is CyclicCode { IsExtended: true } extended
            && new LinearWords(extended.Plain, Limit).Distance is var (lower, upper)
            ? new(lower + (lower % 2), upper + (upper % 2))
        : DistanceSearch.Run(this, Stated.Value);

    protected override CosetTable MakeCosets() => CosetTable.Of(this);

    private LinearWords Fitting(int rows)
    {
        new Meter("code's matrix", Limit).Fit((double)rows * N, LinearBlockCode.MaxMatrixEntries, "entries");
        return this;
    }

    /// <summary>A_i is C(n,i)·(q-1)·S_i, where S_d = 1 and S_(i+1) = (q-1)·S_i ± C(i-1, d-2).</summary>
    private Distribution Mds(int d)
    {
        FitCounts(new("weights", Limit)).Plan(TransformCost(Math.Max(1, N / 256)));
        var counts = new BigInteger[N + 1];
        var (supports, sum, term) = (NumberTheory.Binomial(N, d), BigInteger.One, (BigInteger)(1 - d));
        counts[0] = 1;
        for (var i = d; i <= N; i++)
        {
            counts[i] = supports * (Q - 1) * sum;
            (supports, sum, term) = (supports * (N - i) / (i + 1), (sum * (Q - 1)) + term, -term * i / (i + 2 - d));
        }

        return new(counts);
    }
}
