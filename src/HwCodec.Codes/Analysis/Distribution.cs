using System.Numerics;
using HwCodec.Algebra;

namespace HwCodec.Codes.Analysis;

/// <summary>
/// An exact count for each weight from 0 to <see cref="Length"/>. Averages over a nonlinear code are fractions.
/// </summary>
public sealed class Distribution
{
    private readonly BigInteger[] numerators;
    private readonly BigInteger denominator;

    /// <summary>Makes a distribution from the counts of the weights 0, 1, 2 and so on, each over one denominator.</summary>
    public Distribution(IEnumerable<BigInteger> counts, BigInteger? denominator = null)
    {
        (numerators, this.denominator) = ([.. counts], denominator ?? 1);
        if (!this.denominator.IsOne && numerators.All(count => (count % this.denominator).IsZero))
        {
            (numerators, this.denominator) = ([.. numerators.Select(count => count / this.denominator)], 1);
        }
    }

    /// <summary>The highest weight that there could be.</summary>
    public int Length => numerators.Length - 1;

    /// <summary>The weights that occur, ascending.</summary>
    public IEnumerable<int> Weights => Enumerable.Range(0, numerators.Length).Where(weight => !numerators[weight].IsZero);

    internal IReadOnlyList<BigInteger> Numerators => numerators;

    /// <summary>The count of a weight.</summary>
    public Rational this[int weight] => new(numerators[weight], denominator);

    /// <summary>The MacWilliams transform over q symbols: of a linear code's weights, those of its dual.</summary>
    public Distribution MacWilliams(int q) => MacWilliams(q, () => { });

    /// <summary>
    /// The probability that the error is one of the counted patterns, when each symbol is wrong with probability
    /// <paramref name="p"/> and then takes any of the other q - 1 values alike.
    /// </summary>
    public double ChanceAt(double p, int q = 2) =>
        Weights.Sum(w => Math.Exp(this[w].Log + LogChances.Power(p / (q - 1), w) + LogChances.Power(1 - p, Length - w)));

    /// <summary>Such as "0:1 3:7 4:7 7:1".</summary>
    public override string ToString() => string.Join(' ', Weights.Select(weight => $"{weight}:{this[weight]}"));

    internal static Distribution Of(IEnumerable<long> counts, long denominator = 1) =>
        new(counts.Select(count => (BigInteger)count), denominator);

    internal Distribution MacWilliams(int q, Action afterEach)
    {
        var sums = new List<BigInteger>();
        foreach (var sum in Krawtchouk.Transform(numerators, q))
        {
            sums.Add(sum);
            afterEach();
        }

        return new(sums, sums[0]);
    }
}
