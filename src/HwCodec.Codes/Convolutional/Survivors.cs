using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HwCodec.Codes.Convolutional;

/// <summary>
/// The best path into each state, kept by add-compare-select, with the decisions of the latest steps. Of equal paths,
/// the one that drops the lowest digit survives. Metrics wrap around, and only their differences count.
/// </summary>
internal abstract class Survivors
{
    /// <summary>Survivors that remember <paramref name="rows"/> steps.</summary>
    public static Survivors For(Trellis trellis, int rows) =>
        trellis is { Radix: 2, States: >= 2 * Butterflies.Lanes } && Vector256.IsHardwareAccelerated
            ? new Butterflies(trellis, rows)
            : new AnyRadix(trellis, rows);

    /// <summary>Takes one step, and keeps its decisions in a row.</summary>
    /// <param name="row">Where the decisions go.</param>
    /// <param name="costs">For each output in turn, what each of its values costs.</param>
    /// <param name="dropsZero">Only the branches that drop a zero count.</param>
    public abstract void Step(int row, ReadOnlySpan<int> costs, bool dropsZero);

    /// <summary>The digit that the best path into a state dropped.</summary>
    public abstract int Dropped(int row, int state);

    private sealed class AnyRadix(Trellis trellis, int rows) : Survivors
    {
        private readonly byte[] decisions = new byte[rows * trellis.States];
        private readonly int[] labelCosts = new int[trellis.Labels.Count];
        private int[] metrics = new int[trellis.States];
        private int[] next = new int[trellis.States];

        public override void Step(int row, ReadOnlySpan<int> costs, bool dropsZero)
        {
            var (states, radix, order) = (trellis.States, trellis.Radix, trellis.Generators.Field.Order);
            for (var label = 0; label < labelCosts.Length; label++)
            {
                var symbols = trellis.Labels[label];
                labelCosts[label] = 0;
                for (var output = 0; output < symbols.Length; output++)
                {
                    labelCosts[label] += costs[(output * order) + symbols[output]];
                }
            }

            for (int state = 0, from = 0; state < states; state++, from = from + radix == states ? 0 : from + radix)
            {
                var labels = trellis.LabelOf.Slice(state * radix, radix);
                var (best, dropped) = (metrics[from] + labelCosts[labels[0]], 0);
                for (var digit = 1; digit < radix && !dropsZero; digit++)
                {
                    var metric = metrics[from + digit] + labelCosts[labels[digit]];
                    (best, dropped) = metric - best < 0 ? (metric, digit) : (best, dropped);
                }

                (next[state], decisions[(row * states) + state]) = (best, (byte)dropped);
            }

            (metrics, next) = (next, metrics);
        }

        public override int Dropped(int row, int state) => decisions[(row * trellis.States) + state];
    }

    /// <summary>One binary input, eight states at a time.</summary>
    private sealed class Butterflies(Trellis trellis, int rows) : Survivors
    {
        public const int Lanes = 8;

        private readonly int groups = trellis.States / Lanes;
        private readonly byte[] decisions = new byte[rows * trellis.States / Lanes];

        // For each group, output and dropped bit: all ones in the lanes whose branch sends a 1.
        private readonly Vector256<int>[] ones =
        [
            .. from part in Enumerable.Range(0, trellis.States).Chunk(Lanes)
               from output in Enumerable.Range(0, trellis.Outputs)
               from dropped in Enumerable.Range(0, 2)
               select Vector256.Create(part.Select(state => -trellis.Label((2 * state) + dropped)[output]).ToArray()),
        ];

        private Vector256<int>[] metrics = new Vector256<int>[trellis.States / Lanes];
        private Vector256<int>[] next = new Vector256<int>[trellis.States / Lanes];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Step(int row, ReadOnlySpan<int> costs, bool dropsZero)
        {
            var free = dropsZero ? Vector256<int>.Zero : Vector256<int>.AllBitsSet;
            for (int group = 0, mask = 0; group < groups; group++)
            {
                var from = (2 * group) & (groups - 1);
                var (low, high) = (metrics[from].AsUInt64(), metrics[from + 1].AsUInt64());
                var (even, odd) = (Vector256.Narrow(low, high).AsInt32(), Vector256.Narrow(low >> 32, high >> 32).AsInt32());
                for (var at = 0; at < costs.Length; at += 2, mask += 2)
                {
                    var extra = Vector256.Create(costs[at + 1] - costs[at]);
                    (even, odd) = (even + (ones[mask] & extra), odd + (ones[mask + 1] & extra));
                }

                var oddWins = ((odd - even) >> 31) & free;
                next[group] = Vector256.ConditionalSelect(oddWins, odd, even);
                decisions[(row * groups) + group] = (byte)oddWins.ExtractMostSignificantBits();
            }

            (metrics, next) = (next, metrics);
        }

        public override int Dropped(int row, int state) => (decisions[(row * groups) + (state >> 3)] >> (state & 7)) & 1;
    }
}
