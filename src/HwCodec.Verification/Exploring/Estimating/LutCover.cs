using System.Runtime.CompilerServices;

namespace HwCodec.Verification.Exploring.Estimating;

/// <summary>
/// Covers gates with four-input LUTs. Each gate keeps its few cuts of least area flow, which is a LUT plus a fair share
/// of the LUTs behind its leaves.
/// </summary>
internal static class LutCover
{
    public const int LutInputs = 4;
    private const int CutsKept = 3;

    /// <summary>The LUTs that compute the <paramref name="roots"/>.</summary>
    public static int Count(IReadOnlyList<int[]> inputs, IReadOnlyCollection<int> roots)
    {
        var uses = Uses(inputs.Count, roots, gate => inputs[gate]);
        var (cuts, flow) = (new int[inputs.Count][][], new double[inputs.Count]);
        for (var gate = 0; gate < inputs.Count; gate++)
        {
            if (uses[gate] == 0 || inputs[gate] is [])
            {
                cuts[gate] = [[gate]];
                continue;
            }

            var best = inputs[gate].Skip(1).Aggregate(cuts[inputs[gate][0]], (some, input) => Merged(some, cuts[input]));
            cuts[gate] = [.. best.OrderBy(Flow).ThenBy(cut => cut.Length).Take(CutsKept), [gate]];
            flow[gate] = (1 + Flow(cuts[gate][0])) / uses[gate];
        }

        return Uses(inputs.Count, roots, gate => inputs[gate] is [] ? [] : cuts[gate][0])
            .Where((count, gate) => count > 0 && inputs[gate] is not []).Count();

        double Flow(int[] cut) => cut.Sum(leaf => flow[leaf]);
    }

    /// <summary>How often each gate is read, by a root or by a gate that is read itself.</summary>
    private static int[] Uses(int gates, IEnumerable<int> roots, Func<int, int[]> reads)
    {
        var uses = new int[gates];
        foreach (var root in roots)
        {
            uses[root]++;
        }

        for (var gate = gates - 1; gate >= 0; gate--)
        {
            foreach (var input in uses[gate] > 0 ? reads(gate) : [])
            {
                uses[input]++;
            }
        }

        return uses;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[][] Merged(int[][] some, int[][] others)
    {
        List<int[]> merged = [];
        Span<int> leaves = stackalloc int[2 * LutInputs];
        foreach (var one in some)
        {
            foreach (var other in others)
            {
                one.CopyTo(leaves);
                var count = one.Length;
                foreach (var leaf in other)
                {
                    leaves[count] = leaf;
                    count += one.Contains(leaf) ? 0 : 1;
                }

                if (count <= LutInputs)
                {
                    merged.Add([.. leaves[..count]]);
                }
            }
        }

        return [.. merged];
    }
}
