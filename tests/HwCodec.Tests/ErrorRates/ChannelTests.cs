using System.Numerics;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Vectors;
using static HwCodec.Tests.ErrorRates.Experiments;

namespace HwCodec.Tests.ErrorRates;

public class ChannelTests
{
    [Fact]
    public void DiceGiveThePublishedNumbersOfSplitMix64()
    {
        var dice = new Dice(0);
        Assert.Equal((0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4UL), (dice.Next(), dice.Next()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    [InlineData(0.015)]
    [InlineData(0.016)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    [InlineData(1)]
    public void CoinsAreIndependentAndEvenOverTheLanes(double chance)
    {
        const int Tosses = 200_000;
        var dice = new Dice(5);
        var coins = new Coins(chance, ref dice);
        long all = 0, lowest = 0, highest = 0, neighbours = 0;
        for (var toss = 0; toss < Tosses; toss++)
        {
            var hits = coins.Toss(ref dice);
            all += BitOperations.PopCount(hits);
            (lowest, highest) = (lowest + (long)(hits & 1), highest + (long)(hits >> 63));
            neighbours += BitOperations.PopCount(hits & (hits >> 1) & 0x5555555555555555);
        }

        AssertLikely(all, 64.0 * Tosses, chance);
        AssertLikely(lowest, Tosses, chance);
        AssertLikely(highest, Tosses, chance);
        AssertLikely(neighbours, 32.0 * Tosses, chance * chance);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(8)]
    public void TheSymmetricChannelTurnsASymbolIntoEachOtherAlike(int q)
    {
        var (channel, words) = (new SymmetricChannel(0.3, q), new SymbolPlanes(500, int.Log2(q - 1) + 1, 64));
        words.Pack(0, words.Symbols, [.. Enumerable.Repeat(Enumerable.Repeat(1, words.Symbols).ToArray(), 64)]);
        channel.Damage(words, null, 0, new(9));
        var counts = Values(words).CountBy(value => value).ToDictionary();
        Assert.Equal(Enumerable.Range(0, q), counts.Keys.Order());
        Assert.All(counts, count => AssertLikely(count.Value, 64 * words.Symbols, count.Key == 1 ? 0.7 : 0.3 / (q - 1)));

        var pairs = Enumerable.Range(0, q).SelectMany(_ => Enumerable.Range(0, q), (sent, got) => int.PopCount(sent ^ got));
        Assert.Equal(0.3 * pairs.Sum() / (q * (q - 1)) / words.Bits, channel.BitErrorRate, 12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void SoftLevelsComeAsOftenAsQuantisedGaussianSamples(int sent)
    {
        const double Sigma = 0.8, Step = 0.4;
        SymbolPlanes words = new(2000, 1, 64), levels = new(2000, 3, 64);
        Array.Fill(words.Words, sent == 1 ? ulong.MaxValue : 0);
        new SoftGaussianChannel(Sigma, 3, Step).Soften(words, levels, null, 0, new(3));

        // Box and Muller's transform owes nothing to the error function that the channel uses.
        var random = new Random(1);
        var sampled = Values(levels)
            .Select(_ => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble()))
            .CountBy(noise => Math.Clamp((int)Math.Floor(((2 * sent) - 1 + (Sigma * noise)) / Step) + 4, 0, 7)).ToDictionary();
        var drawn = Values(levels).CountBy(level => level).ToDictionary();
        Assert.All(Enumerable.Range(0, 8), level => Assert.InRange(
            drawn[level] - sampled[level], -4 * Math.Sqrt(2 * sampled[level]), 4 * Math.Sqrt(2 * sampled[level])));
    }

    [Fact]
    public void TheClosedFormOfBurstsIsTheSumOverEveryPathAndPattern()
    {
        // Three symbols of two bits. The chain is bad a fifth of the time: it enters with 1/16 and leaves with 1/4.
        var expected = 0.0;
        for (var path = 0; path < 64; path++)
        {
            for (var flips = 0; flips < 64; flips++)
            {
                var chance = int.PopCount((flips | (flips >> 1)) & 0b010101) > 1 ? 1.0 : 0;
                for (var bit = 0; bit < 6; bit++)
                {
                    var toBad = bit == 0 ? 0.2 : IsSet(path, bit - 1) ? 0.75 : 0.0625;
                    var flip = IsSet(path, bit) ? 0.5 : 0.01;
                    chance *= (IsSet(path, bit) ? toBad : 1 - toBad) * (IsSet(flips, bit) ? flip : 1 - flip);
                }

                expected += chance;
            }
        }

        Assert.Equal(expected, new BurstChannel((0.2 * 0.5) + (0.8 * 0.01), new(4, 0.5, 0.01), 2).MoreThan(1, 3), 12);

        static bool IsSet(int bits, int bit) => ((bits >> bit) & 1) == 1;
    }

    [Fact]
    public void ShannonLimitsAtRateOneHalfAreTheTextbookOnes()
    {
        Assert.Equal(0.187, Limit(new(ChannelKind.Awgn), softBits: 8), 0.002);
        Assert.Equal(1.772, Limit(new(ChannelKind.Awgn), softBits: 0), 0.002);
        Assert.Equal(1.772, Limit(new(ChannelKind.Awgn, IsHard: true), softBits: 8), 0.002);
        Assert.InRange(Limit(new(ChannelKind.Awgn), softBits: 3), 0.25, 0.44);
        Assert.Equal(0.110028, Limit(new(ChannelKind.Bsc), softBits: 0), 6);
        Assert.Equal(0.110028, Limit(new(ChannelKind.Qsc), softBits: 0), 6);
        Assert.Equal(0.5, Limit(new(ChannelKind.Erasure), softBits: 0), 6);

        static double Limit(ChannelModel model, int softBits) => model.ShannonLimit(new(2, 0.5, softBits)) ?? double.NaN;
    }

    [Theory]
    [InlineData(16, 4, 4, 2.879e-4)]
    [InlineData(64, 13, 4, 1.613e-7)]
    [InlineData(64, 16, 6, 1.068e-7)]
    public void TheChanceOfTooManyErrorsIsTheTextbookOne(int n, int t, int bits, double expected) =>
        Assert.Equal(1, new BinarySymmetricChannel(0.01, bits).MoreThan(t, n) / expected, 0.0005);

    [Fact]
    public void TinyChancesKeepTheirDigits() => Assert.Equal(1, new BinarySymmetricChannel(1e-18, 8).MoreThan(1, 2) / 64e-36, 9);

    private static IEnumerable<int> Values(SymbolPlanes planes) =>
        Enumerable.Range(0, planes.Symbols).SelectMany(_ => Enumerable.Range(0, 64), planes.ValueAt);
}
