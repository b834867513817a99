using System.Runtime.CompilerServices;
using HwCodec.Verification.Vectors;
using MathNet.Numerics;

namespace HwCodec.Verification.Channels;

/// <summary>Tosses 64 independent biased coins at a time.</summary>
internal struct Coins
{
    // Below this chance it is cheaper to draw the gaps between the hits than to toss every coin.
    private const double Sparse = 1.0 / 64;
    private const double Never = 1e18;

    private readonly ulong threshold;
    private readonly double meanGap;
    private long gap;

    public Coins(double chance, ref Dice dice)
    {
        if (chance >= Sparse)
        {
            threshold = ulong.CreateSaturating(Math.ScaleB(chance, 64));
            return;
        }

        meanGap = 1 / Math.Abs(SpecialFunctions.Log1p(-chance));
        gap = NextGap(ref dice);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Toss(ref Dice dice)
    {
        if (gap < 64)
        {
            return threshold != 0 ? TossAll(ref dice) : Skip(ref dice);
        }

        gap -= 64;
        return 0;
    }

    /// <summary>Compares 64 uniform numbers with the threshold, from the top bit down until all are decided.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly ulong TossAll(ref Dice dice)
    {
        ulong hits = 0, open = ulong.MaxValue;
        for (var rest = threshold; open != 0 && rest != 0; rest <<= 1)
        {
            var decided = open & dice.Next();
            hits |= decided & (ulong)((long)rest >> 63);
            open ^= decided;
        }

        return hits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Skip(ref Dice dice)
    {
        var hits = 0UL;
        for (; gap < 64; gap += 1 + NextGap(ref dice))
        {
            hits |= 1UL << (int)gap;
        }

        gap -= 64;
        return hits;
    }

    private readonly long NextGap(ref Dice dice) => (long)Math.Min(-Math.Log(dice.NextFraction()) * meanGap, Never);
}
