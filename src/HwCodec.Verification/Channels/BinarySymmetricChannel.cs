using System.Runtime.CompilerServices;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>Flips each bit with the chance <paramref name="p"/>.</summary>
internal class BinarySymmetricChannel(double p, int symbolBits) : Channel
{
    public override double BitErrorRate => p;

    public override double? Capacity => 1 - Probability.Entropy(p, 1 - p);

    public override double MoreThan(int hits, int symbols) =>
        Probability.MoreThan(hits, symbols, Probability.AnyOf(symbolBits, p));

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
