using System.Numerics;
using System.Runtime.CompilerServices;

namespace HwCodec.Rtl.Netlist;

/// <summary>
/// The search behind <see cref="XorNetwork.Share"/>. It grows a term from a much-used operand by adding the operands that
/// most often stand in the same rows, and takes the term that saves the most.
/// </summary>
internal sealed class XorSharing
{
    // The search for one term tries this many starts, or fewer where it would take over so many word operations.
    private const int MaxStarts = 12;
    private const int Effort = 8_000;

    // The search takes quadratic time, so a larger map is searched in slices of its inputs, which share no term.
    private const int MostOnesAtOnce = 64_000;
    private const int MostInputsAtOnce = 1_100;
    private const long OnesInASlice = 8_000;
    private const int NarrowestSlice = 12;
    private const int WidestSlice = 256;

    private const int LutCost = 6;

    private readonly int inputWidth;
    private readonly List<Operand> operands = [];
    private readonly List<int[]> terms = [];
    private readonly int[] lengths;

    // A row fits a tree of d levels when 4^level, summed over its operands, is at most 4^d. This is what is left of that.
    private readonly long[] room;

    public XorSharing(BitMatrix matrix, int slack)
    {
        (inputWidth, lengths) = (matrix.InputWidth, new int[matrix.OutputWidth]);
        operands.AddRange(
            Enumerable.Range(0, inputWidth).Select(bit => new Operand(bit, 0, new ulong[(lengths.Length + 63) / 64])));
        for (var row = 0; row < lengths.Length; row++)
        {
            foreach (var bit in matrix.Terms(row))
            {
                operands[bit].Flip(row, +1);
                lengths[row]++;
            }
        }

        var levels = (BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)lengths.Max())) + 1) / 2;
        room = [.. lengths.Select(length => Weight(levels + slack) - length)];
    }

    public XorNetwork Run()
    {
        var ones = lengths.Sum(length => (long)length);
        var sliceWidth = ones <= MostOnesAtOnce && inputWidth <= MostInputsAtOnce
            ? inputWidth
            : (int)Math.Clamp(OnesInASlice * inputWidth / Math.Max(1, ones), NarrowestSlice, WidestSlice);
        foreach (var slice in operands.Chunk(Math.Max(1, sliceWidth)).ToList())
        {
            ShareAmong([.. slice]);
        }

        return Result();
    }

    private void ShareAmong(List<Operand> live)
    {
        HashSet<Operand> spent = [];
        while (true)
        {
            live.RemoveAll(operand => operand.Uses < 2);
            var starts = live.Where(operand => !spent.Contains(operand)).OrderByDescending(operand => operand.Uses)
                .Take(Math.Clamp(Effort / (1 + (live.Count * operands[0].Rows.Length)), 1, MaxStarts)).ToArray();
            if (starts is [])
            {
                return;
            }

            var candidates = starts.Select(start => Grow(start, live)).ToArray();
            spent.UnionWith(starts.Where((_, index) => candidates[index] is null));
            if (candidates.MaxBy(candidate => candidate?.Gain) is { } best)
            {
                live.Add(Take(best));
            }
        }
    }

    private static long Weight(int level) => 1L << (2 * level);

    private static int Overlap(ulong[] left, ulong[] right)
    {
        var count = 0;
        for (var word = 0; word < left.Length; word++)
        {
            count += BitOperations.PopCount(left[word] & right[word]);
        }

        return count;
    }

    private static IEnumerable<int> Members(ulong[] rows)
    {
        for (var word = 0; word < rows.Length; word++)
        {
            for (var bits = rows[word]; bits != 0; bits &= bits - 1)
            {
                yield return (64 * word) + BitOperations.TrailingZeroCount(bits);
            }
        }
    }

    private static long Growth(Operand[] parts) =>
        Weight(parts.Max(part => part.Level) + 1) - parts.Sum(part => Weight(part.Level));

    /// <summary>
    /// A row's cost in sixths of a LUT: the mean of its whole LUTs and of a third of one for each operand, since a saving
    /// that frees no LUT yet may do so with the next.
    /// </summary>
    private static int Cost(int length) => length + (LutCost / 2 * XorNetwork.LutsFor(length));

    /// <summary>The best term that starts with an operand, if any pays for its LUT.</summary>
    private Candidate? Grow(Operand start, List<Operand> live)
    {
        Candidate? best = null;
        Operand[] parts = [start];
        var common = start.Rows;
        while (parts.Length < XorNetwork.LutInputs && Partner(parts, common, live) is { } partner)
        {
            parts = [.. parts, partner];
            common = [.. common.Zip(partner.Rows, (left, right) => left & right)];
            var (growth, saved) = (Growth(parts), parts.Length - 1);
            int[] rows = [.. Members(common).Where(row => room[row] >= growth)];
            var gain = rows.Sum(row => Cost(lengths[row]) - Cost(lengths[row] - saved)) - LutCost;
            best = gain > (best?.Gain ?? 0) ? new(parts, rows, gain) : best;
        }

        return best;
    }

    /// <summary>The operand that stands in most of some rows; from the same level, as mixing wastes depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Operand? Partner(Operand[] parts, ulong[] common, List<Operand> live)
    {
        var (partner, most) = (default(Operand), 1);
        foreach (var operand in live)
        {
            var overlap = operand.Level == parts[0].Level && operand.Uses > most ? Overlap(common, operand.Rows) : 0;
            if (overlap > most && !parts.Contains(operand))
            {
                (partner, most) = (operand, overlap);
            }
        }

        return partner;
    }

    private Operand Take(Candidate candidate)
    {
        var (parts, rows, _) = candidate;
        var term = new Operand(operands.Count, parts.Max(part => part.Level) + 1, new ulong[parts[0].Rows.Length]);
        foreach (var row in rows)
        {
            Array.ForEach(parts, part => part.Flip(row, -1));
            term.Flip(row, +1);
            lengths[row] -= parts.Length - 1;
            room[row] -= Growth(parts);
        }

        operands.Add(term);
        terms.Add([.. parts.Select(part => part.Number).Order()]);
        return term;
    }

    private XorNetwork Result()
    {
        var rows = operands.OrderBy(operand => operand.Level)
            .SelectMany(operand => Members(operand.Rows), (operand, row) => (row, operand.Number))
            .ToLookup(entry => entry.row, entry => entry.Number);
        return new(
            [.. terms], [.. lengths.Select((_, row) => rows[row].ToArray())], [.. operands.Select(operand => operand.Level)]);
    }

    private sealed record Candidate(Operand[] Parts, int[] Rows, int Gain);

    /// <summary>An input or a term, with the set of rows that sum it.</summary>
    private sealed class Operand(int number, int level, ulong[] rows)
    {
        public int Number => number;

        public int Level => level;

        public ulong[] Rows => rows;

        public int Uses { get; private set; }

        public void Flip(int row, int change)
        {
            rows[row / 64] ^= 1UL << (row % 64);
            Uses += change;
        }
    }
}
