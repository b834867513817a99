using System.Runtime.CompilerServices;
using HwCodec.Verification.Batching;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Channels;

/// <summary>
/// BPSK, with a 1 sent as +1, over Gaussian noise and through a uniform quantiser. No noise sample is ever made: each
/// level is drawn with its exact chance.
/// </summary>
internal sealed class SoftGaussianChannel : BinarySymmetricChannel
{
    private const int StepsTried = 96;
    private const double WidestRangeInSigmas = 6;

    private readonly double[] levels;
    private readonly (ulong Keep, uint Alias)[] columns;

    /// <param name="sigma">The standard deviation of the noise.</param>
    /// <param name="softBits">Bits in a level.</param>
    /// <param name="step">The width of a level; null for the one with the highest cutoff rate.</param>
    public SoftGaussianChannel(double sigma, int softBits, double? step) : base(Probability.Q(1 / sigma), 1)
    {
        var count = 1 << softBits;
        Step = step ?? Enumerable.Range(1, StepsTried).Select(i => 2 * WidestRangeInSigmas * sigma * i / StepsTried / count)
            .MinBy(tried => Bhattacharyya(LevelsOfZero(sigma, count, tried)));
        levels = LevelsOfZero(sigma, count, Step);
        columns = AliasTable(levels);
    }

    public double Step { get; }

    public override double? Capacity =>
        Probability.Entropy(levels.Select((chance, level) => (chance + levels[^(level + 1)]) / 2)) - Probability.Entropy(levels);

    protected override IReadOnlyList<double> Levels => levels;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Soften(SymbolPlanes words, SymbolPlanes confidences, SymbolPlanes? erased, int group, Dice dice)
    {
        var (table, bits) = (columns, confidences.Bits);
        Span<uint> drawn = stackalloc uint[SymbolPlanes.GroupLanes];
        for (var symbol = 0; symbol < words.Symbols; symbol++)
        {
            foreach (ref var level in drawn)
            {
                var random = dice.Next();
                var column = (uint)(random >> -bits);
                var (keep, alias) = table[column];
                level = alias + ((column - alias) * (random << bits < keep ? 1U : 0));
            }

            // A 1 has the mirror image of the levels of a 0.
            confidences.Pack(symbol, group, drawn);
            for (var bit = 0; bit < bits; bit++)
            {
                confidences[symbol, bit, group] ^= words[symbol, 0, group];
            }
        }
    }

    private static double[] LevelsOfZero(double sigma, int count, double step)
    {
        double[] atLeast =
            [1, .. Enumerable.Range(1, count - 1).Select(i => Probability.Q((((i - (count / 2)) * step) + 1) / sigma)), 0];
        return [.. atLeast.Zip(atLeast.Skip(1), (wide, narrow) => Math.Max(0, wide - narrow))];
    }

    private static double Bhattacharyya(double[] levels) =>
        levels.Select((chance, level) => Math.Sqrt(chance * levels[^(level + 1)])).Sum();

    /// <summary>Walker's alias method: equal columns, each shared by its own level and at most one other.</summary>
    private static (ulong Keep, uint Alias)[] AliasTable(double[] chances)
    {
        double[] heights = [.. chances.Select(chance => chance * chances.Length)];
        var all = Enumerable.Range(0, heights.Length);
        var table = all.Select(level => (ulong.MaxValue, (uint)level)).ToArray();
        Stack<int> low = new(all.Where(level => heights[level] < 1)), high = new(all.Where(level => heights[level] >= 1));
        while (low.TryPop(out var own) && high.TryPop(out var other))
        {
            table[own] = (ulong.CreateSaturating(Math.ScaleB(heights[own], 64)), (uint)other);
            heights[other] -= 1 - heights[own];
            (heights[other] < 1 ? low : high).Push(other);
        }

        return table;
    }
}
