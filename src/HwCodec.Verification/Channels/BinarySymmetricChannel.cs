using System.Runtime.CompilerServices;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>Flips each bit with the chance <paramref name="p"/>.</summary>
internal class BinarySymmetricChannel(double p, int symbolBits) : Channel
{
    public override double BitErrorRate => p;

    public override double? Capacity => 1 - Probability.Entropy(p, 1 - p);

    /// <summary>The chance of each confidence when a 0 is sent.</summary>
    protected virtual IReadOnlyList<double> Levels => [1 - p, p];

    public override double MoreThan(int hits, int symbols) =>
        Probability.MoreThan(hits, symbols, Probability.AnyOf(symbolBits, p));

    /// <summary>The chance that a word at that distance from the sent one looks better, where a tie counts half.</summary>
    public double Confuses(int distance)
    {
        double[] sums = [1];
        for (var bit = 0; bit < distance; bit++)
        {
            var (before, levels) = (sums, Levels);
            sums = [.. Enumerable.Range(0, before.Length + levels.Count - 1).Select(sum =>
                levels.Select((chance, level) => chance * before.ElementAtOrDefault(sum - level)).Sum())];
        }

        return sums.Select((chance, sum) => chance * (1 + Math.Sign((2 * sum) - (sums.Length - 1))) / 2).Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Damage(SymbolPlanes words, SymbolPlanes? erased, int group, Dice dice)
    {
        var (flips, planes, step) = (new Coins(p, ref dice), words.Words, words.Groups);
        for (var at = group; at < planes.Length; at += step)
        {
            planes[at] ^= flips.Toss(ref dice);
        }
    }
}
