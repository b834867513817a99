using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>The shape of the bursts of a Gilbert-Elliott channel.</summary>
/// <param name="Length">The mean number of bits in a stay in the bad state.</param>
/// <param name="BadP">The chance that a bit is flipped in the bad state.</param>
/// <param name="GoodP">The same in the good state.</param>
internal sealed record Bursts(double Length = 16, double BadP = 0.5, double GoodP = 0)
{
    /// <summary>The mean bit error rate when each stay in the good state lasts a single bit.</summary>
    public double HighestMean() => GoodP + ((BadP - GoodP) * Length / (Length + 1));
}

/// <summary>The Gilbert-Elliott channel: a Markov chain of a good and a bad state, which takes a step for each bit.</summary>
internal sealed class BurstChannel : Channel
{
    private readonly Bursts bursts;
    private readonly int symbolBits;
    private readonly double badShare, enter, leave;

    public BurstChannel(double meanBitErrorRate, Bursts bursts, int symbolBits)
    {
        (BitErrorRate, this.bursts, this.symbolBits) = (meanBitErrorRate, bursts, symbolBits);
        badShare = (meanBitErrorRate - bursts.GoodP) / (bursts.BadP - bursts.GoodP);
        leave = 1 / bursts.Length;
        enter = Math.Min(1, leave * badShare / (1 - badShare));
    }

    public override double BitErrorRate { get; }

    public override double? Capacity => null;

    public override bool IsMemoryless => false;

    public override double MoreThan(int hits, int symbols)
    {
        // What one symbol makes of each state: the chances of the next state, with the symbol clean and with it hit.
        var (fromGood, fromBad) = (OneSymbol(new(1, 0)), OneSymbol(new(0, 1)));
        var (byHits, beyond) = (new States[hits + 1], 0.0);
        byHits[0] = new(1 - badShare, badShare);
        for (var symbol = 0; symbol < symbols; symbol++)
        {
            var over = byHits[hits].Then(fromGood.Hit, fromBad.Hit);
            beyond += over.Good + over.Bad;
            for (var count = hits; count >= 0; count--)
            {
                var fewer = count > 0 ? byHits[count - 1] : default;
                byHits[count] = byHits[count].Then(fromGood.Clean, fromBad.Clean) + fewer.Then(fromGood.Hit, fromBad.Hit);
            }
        }

        return Math.Min(beyond, 1);
    }

    public override void Damage(SymbolPlanes words, SymbolPlanes? erased, int group, Dice dice)
    {
        Coins enters = new(enter, ref dice), leaves = new(leave, ref dice);
        Coins badFlips = new(bursts.BadP, ref dice), goodFlips = new(bursts.GoodP, ref dice);
        var (bad, planes, step) = (new Coins(badShare, ref dice).Toss(ref dice), words.Words, words.Groups);
        for (var at = group; at < planes.Length; at += step)
        {
            planes[at] ^= (~bad & goodFlips.Toss(ref dice)) | (bad == 0 ? 0 : bad & badFlips.Toss(ref dice));
            bad = (~bad & enters.Toss(ref dice)) | (bad == 0 ? 0 : bad & ~leaves.Toss(ref dice));
        }
    }

    private (States Clean, States Hit) OneSymbol(States start)
    {
        var (clean, hit) = (start, default(States));
        for (var bit = 0; bit < symbolBits; bit++)
        {
            hit = Step(hit + new States(clean.Good * bursts.GoodP, clean.Bad * bursts.BadP));
            clean = Step(new(clean.Good * (1 - bursts.GoodP), clean.Bad * (1 - bursts.BadP)));
        }

        return (clean, hit);
    }

    private States Step(States states) => states.Then(new(1 - enter, enter), new(leave, 1 - leave));

    private readonly record struct States(double Good, double Bad)
    {
        public static States operator +(States left, States right) => new(left.Good + right.Good, left.Bad + right.Bad);

        public States Then(States fromGood, States fromBad) =>
            new((Good * fromGood.Good) + (Bad * fromBad.Good), (Good * fromGood.Bad) + (Bad * fromBad.Bad));
    }
}
