using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>With the chance <paramref name="p"/>, turns one of <paramref name="q"/> symbols into 0 and flags it.</summary>
internal sealed class ErasureChannel(double p, int q) : Channel
{
    public override double BitErrorRate => p * SharesOfOnes(q).Average();

    public override double? Capacity => 1 - p;

    public override double MoreThan(int hits, int symbols) => Probability.MoreThan(hits, symbols, p);

    public override void Damage(SymbolPlanes words, SymbolPlanes? erased, int group, Dice dice)
    {
        ArgumentNullException.ThrowIfNull(erased);
        var coins = new Coins(p, ref dice);
        for (var symbol = 0; symbol < words.Symbols; symbol++)
        {
            var hits = erased[symbol, 0, group] = coins.Toss(ref dice);
            for (var bit = 0; bit < words.Bits; bit++)
            {
                words[symbol, bit, group] &= ~hits;
            }
        }
    }
}
