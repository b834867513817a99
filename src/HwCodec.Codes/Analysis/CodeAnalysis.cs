using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Analysis.Searches;
using HwCodec.Codes.Linear;
using HwCodec.Codes.ReedSolomon;
using HwCodec.Codes.Rings;

namespace HwCodec.Codes.Analysis;

/// <summary>
/// What a block code can do. A <see cref="Bracket"/> or a <see cref="Chance"/> says whether it is exact. All else is exact,
/// or throws <see cref="WorkLimitException"/>. A code that inverts symbols counts as the linear code that it is a coset of.
/// An analysis keeps what it has found, and is for one thread at a time.
/// </summary>
public sealed class CodeAnalysis
{
    private readonly Code? code;
    private readonly WordSet words;

    /// <summary>Makes the analysis of a code. No search starts until a figure is asked for.</summary>
    public CodeAnalysis(Code code, WorkLimit? limit = null) => (this.code, words) = (code, code is LinearBlockCode linear
        ? new LinearWords(linear, limit ?? WorkLimit.Default)
        : ListedWords.Of(code, limit ?? WorkLimit.Default));

    private CodeAnalysis(WordSet words) => this.words = words;

    /// <summary>Symbols in a word.</summary>
    public int N => words.N;

    /// <summary>How many values a symbol can take.</summary>
    public int AlphabetSize => words.Q;

    /// <summary>The number of codewords.</summary>
    public BigInteger Size => words.Size;

    /// <summary>Whether the code is linear and lies within its dual.</summary>
    public bool IsSelfOrthogonal => code is RingCode ring
        ? ring.Span.IsSelfOrthogonal
        : words is LinearWords { IsSelfOrthogonal: true } or ListedWords { IsSelfOrthogonal: true };

    /// <summary>Whether the code is linear and is its own dual.</summary>
    public bool IsSelfDual => Size * Size == BigInteger.Pow(AlphabetSize, N) && IsSelfOrthogonal;

    /// <summary>Makes the analysis of two or more different words of one length, with symbols from 0 to q - 1.</summary>
    /// <exception cref="InputException">The words are not such.</exception>
    public static CodeAnalysis OfWords(IEnumerable<IEnumerable<int>> words, int q = 2, WorkLimit? limit = null) =>
        new(ListedWords.Of([.. words.Select(word => word.ToArray())], q, limit ?? WorkLimit.Default));

    /// <summary>The least distance between two codewords.</summary>
    public Bracket MinimumDistance() => words.Distance;

    /// <summary>How many codewords have each number of nonzero symbols.</summary>
    public Distribution Weights() => words.Weights;

    /// <summary>How many codewords have each Lee weight, where a symbol a counts as the lesser of a and q - a.</summary>
    /// <exception cref="InputException">The symbols are elements of a field that is not the integers modulo q.</exception>
    public Distribution LeeWeights() =>
        words is LinearWords { Field.Degree: > 1 } linear ? throw new InputException($"{linear.Field} has no Lee weight")
        : words.LeeWeights;

    /// <summary>How many codewords lie at each distance from a codeword, on average. In a linear code, the weights.</summary>
    public Distribution Distances() => words.Distances;

    /// <summary>The MacWilliams transform of <see cref="Distances"/>. For a linear code, the weights of its dual.</summary>
    public Distribution DualDistances() => words.DualDistances;

    /// <summary>The furthest that a word can be from the code.</summary>
    public Bracket CoveringRadius() => words.CoveringRadius;

    /// <summary>
    /// How many coset leaders have each weight: the words at each distance from the code, over the number of codewords.
    /// </summary>
    public Distribution CosetLeaderWeights() => words.Cosets.LeaderWeights;

    /// <summary>All codewords that are nearest to a word. Taking them from the word leaves the leaders of its coset.</summary>
    /// <exception cref="InputException">The word does not have N symbols of the alphabet.</exception>
    public IReadOnlyList<int[]> Nearest(IReadOnlyList<int> word) =>
        word.Count == N && word.All(symbol => symbol >= 0 && symbol < AlphabetSize)
            ? words.Nearest(word)
            : throw new InputException($"a word has {N} symbols from 0 to {AlphabetSize - 1}");

    /// <summary>Whether the code meets the Singleton bound.</summary>
    public bool IsMds() =>
        BigInteger.Pow(AlphabetSize, N + 1 - words.Distance.Upper) == Size
        && BigInteger.Pow(AlphabetSize, N + 1 - words.Distance.Value) == Size;

    /// <summary>Whether the code is perfect, nearly perfect or uniformly packed.</summary>
    public Packing Packing()
    {
        var (lower, upper) = words.Distance;
        var (e, space) = (new Bracket((lower - 1) / 2, (upper - 1) / 2), BigInteger.Pow(AlphabetSize, N));
        BigInteger Covered(int radius) => Size * NumberTheory.SphereVolume(N, radius, AlphabetSize);
        if (Covered(e.Lower) == space || Covered(e.Upper + 1) < space || words.CoveringRadius.Lower > e.Upper + 1)
        {
            return new(IsPerfect: Covered(e.Lower) == space, IsNearlyPerfect: false, []);
        }

        var counts = words.Cosets.Multiplicities(e.Value);
        return new(
            IsPerfect: false,
            AlphabetSize == 2 && counts is [var r] && r == N / (e.Value + 1) && (N + 1) % (e.Value + 1) != 0,
            counts);
    }

    /// <summary>The design that the codewords of each weight hold, from weight 1 to N - 1.</summary>
    public IReadOnlyList<BlockDesign> Designs() => DesignSearch.In(words);

    /// <summary>How many permutations of the positions leave a binary code as it is.</summary>
    /// <exception cref="InputException">The code is not binary.</exception>
    public BigInteger AutomorphismCount() => Symmetries.Count(words);

    /// <summary>Whether permuting positions and inverting some of them turns this binary code into another.</summary>
    /// <exception cref="InputException">The codes are not binary.</exception>
    public bool IsEquivalentTo(CodeAnalysis other) =>
        (N, AlphabetSize, Size) == (other.N, other.AlphabetSize, other.Size) && Symmetries.AreEquivalent(words, other.words);

    /// <summary>The longest burst of symbols that a linear code can correct.</summary>
    /// <param name="wraps">Whether a burst may run from the end of the word round to its start.</param>
    /// <exception cref="InputException">The code is not linear.</exception>
    public Bracket BurstLength(bool wraps = false) => ColumnSearch.LongestBurst(Linear("bursts"), wraps);

    /// <summary>How many sets of erased positions of each size a linear code can fill in.</summary>
    /// <exception cref="InputException">The code is not linear.</exception>
    public Distribution RecoverableErasures() => ColumnSearch.IndependentSets(Linear("erasure patterns"));

    /// <summary>
    /// The probabilities of an undetected error and of a miscorrection, when each symbol is wrong with probability
    /// <paramref name="p"/> and then takes any other value alike. They are upper bounds if the weights are out of reach.
    /// </summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public ErrorChances ErrorChances(double p)
    {
        if (p is not (>= 0 and <= 1))
        {
            throw new InputException($"a probability is from 0 to 1, not {p}");
        }

        var (word, count) = code is ReedSolomonCode { Interleave: > 1 } frame
            ? (new LinearWords(frame.OneCodeword(), words.Limit), frame.Interleave)
            : (words, 1);
        var distances = Meter.Within(() => word.Distances);
        var radius = code is null ? (word.Distance.Lower - 1) / 2 : code.BoundedDistanceWords == count ? code.T : (int?)null;
        var d = distances?.Weights.ElementAt(1) ?? word.DistanceSoFar;
        return new SymmetricErrors(word.N, AlphabetSize, p).Of(distances, d, radius, count);
    }

    private LinearWords Linear(string what) =>
        words as LinearWords ?? (code is null or Nonlinear.ListedCode ? ((ListedWords)words).AsLinear() : null)
            ?? throw new InputException($"{what} are found for linear block codes only");
}
