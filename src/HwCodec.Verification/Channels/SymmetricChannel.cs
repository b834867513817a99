using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>With the chance <paramref name="p"/>, turns a symbol into any of the <paramref name="q"/> - 1 others.</summary>
internal sealed class SymmetricChannel(double p, int q) : Channel
{
    public override double BitErrorRate => p * SharesOfOnes(q).Average(ones => 2 * ones * (1 - ones)) * q / (q - 1);

    public override double? Capacity => 1 - ((Probability.Entropy(p, 1 - p) + (p * Math.Log2(q - 1))) / Math.Log2(q));

    public override double MoreThan(int hits, int symbols) => Probability.MoreThan(hits, symbols, p);

    public override void Damage(SymbolPlanes words, SymbolPlanes? erased, int group, Dice dice)
    {
        var coins = new Coins(p, ref dice);
        for (var symbol = 0; symbol < words.Symbols; symbol++)
        {
            if (coins.Toss(ref dice) is not 0 and var hits)
            {
                words.Redraw((symbol, group), hits, q, mustDiffer: true, ref dice);
            }
        }
    }
}
