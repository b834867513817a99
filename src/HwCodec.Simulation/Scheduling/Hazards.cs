using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Scheduling;

/// <summary>
/// Lets registers be updated in place. Whatever reads a place runs before the store to it, and only where reads and
/// stores form a circle is the old value kept in a snapshot.
/// </summary>
internal static class Hazards
{
    private const int PlaneCost = 4;

    /// <summary>Adds the blocks that store to those that do not, the first of which always runs.</summary>
    public static void Append(List<Block> blocks, (Guard Guard, Block Block)[] writers, Terms terms)
    {
        var readers = writers.Index()
            .SelectMany(writer => Reads(writer.Item.Block).Distinct().Select(place => (place, writer.Index)))
            .ToLookup(read => read.place, read => read.Index);

        // For each block: the places that it stores to, and the other blocks that may read them in the same cycle.
        var clashes = writers.Select((writer, index) => writer.Block.Steps.Where(step => step.IsStore)
            .SelectMany(store => readers[store.Term].Select(reader => (Place: store.Term, Reader: reader)))
            .Where(clash => clash.Reader != index && !writer.Guard.Excludes(writers[clash.Reader].Guard)).ToList()).ToArray();

        // The cost of running a block now: the snapshots for its readers that still wait. It is negative once it has run.
        var costs = clashes.Select(list => list.Sum(clash => Cost(clash.Place))).ToArray();
        var clashesOfReader = clashes.Index()
            .SelectMany(list => list.Item.Select(clash => (clash.Reader, clash.Place, Writer: list.Index)))
            .ToLookup(clash => clash.Reader);

        List<int> waiting = [.. Enumerable.Range(0, writers.Length)];
        List<Block> ordered = [];
        Dictionary<Term, Term> wordSnapshots = [];
        while (waiting.Count > 0)
        {
            var next = waiting.MinBy(index => costs[index]);
            waiting.Remove(next);
            var block = writers[next].Block;
            var late = clashesOfReader[next].Where(clash => costs[clash.Writer] < 0).Select(clash => clash.Place).ToHashSet();
            blocks.Add(new(block.Condition, []));
            ReadSnapshots(block, late, wordSnapshots, blocks[0], blocks[^1], terms);
            foreach (var clash in clashesOfReader[next])
            {
                costs[clash.Writer] -= Cost(clash.Place);
            }

            costs[next] = -1;
            ordered.Add(block with { Steps = DelayStores(block, terms) });
        }

        blocks.AddRange(ordered);
    }

    private static int Cost(Term place) => place.IsPlane ? PlaneCost : 1;

    private static IEnumerable<Term> Reads(Block block) =>
        block.Steps.SelectMany(step => step.Operands).Where(operand => operand.IsPlace);

    private static void ReadSnapshots(
        Block reader, HashSet<Term> places, Dictionary<Term, Term> words, Block start, Block guarded, Terms terms)
    {
        Dictionary<Term, Term> planes = [];
        foreach (var operands in reader.Steps.Select(step => step.Operands))
        {
            foreach (var (index, place) in operands.Index().Where(operand => places.Contains(operand.Item)))
            {
                var (snapshots, early) = place.IsPlane ? (planes, guarded) : (words, start);
                if (!snapshots.TryGetValue(place, out var snapshot))
                {
                    snapshots[place] = snapshot = terms.Snapshot(place);
                    early.Steps.Add(Step.Compute(snapshot));
                }

                operands[index] = snapshot;
            }
        }
    }

    /// <summary>Holds each store back until the last read of its place within the block.</summary>
    private static List<Step> DelayStores(Block block, Terms terms)
    {
        var readsLeft = Reads(block).CountBy(place => place).ToDictionary();
        Dictionary<Term, Step> held = [];
        List<Step> steps = [];
        foreach (var step in block.Steps)
        {
            if (step.IsStore && readsLeft.GetValueOrDefault(step.Term) > 0)
            {
                held[step.Term] = step;
            }
            else
            {
                Run(step);
            }
        }

        // What is still held are copies that go round in a circle.
        foreach (var copy in block.Steps.Where(step => step.IsStore && held.ContainsKey(step.Term) && step.Operands[^1].IsPlace))
        {
            copy.Operands[^1] = terms.Snapshot(copy.Operands[^1]);
            Run(Step.Compute(copy.Operands[^1]));
        }

        return steps;

        void Run(Step first)
        {
            Stack<Step> ready = new([first]);
            while (ready.TryPop(out var step))
            {
                steps.Add(step);
                foreach (var place in step.Operands.Where(operand => operand.IsPlace))
                {
                    if (--readsLeft[place] == 0 && held.Remove(place, out var store))
                    {
                        ready.Push(store);
                    }
                }
            }
        }
    }
}
