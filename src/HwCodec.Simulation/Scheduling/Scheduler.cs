using System.Numerics;
using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Scheduling;

/// <summary>
/// Orders a routine. First come the guards and the words that several of them share; then the shared planes, each
/// computed if any guard that needs it holds; and then one block a guard, with its stores and the logic that only they need.
/// </summary>
internal static class Scheduler
{
    // The users of a term are a set of bits: this one for the start of the routine, and then one for each guard.
    private static readonly BigInteger Start = BigInteger.One;

    public static List<Block> Order(List<Store> stores, Terms terms, WordGates gates)
    {
        var groups = stores.GroupBy(store => store.Guard).ToArray();
        Term[] conditions = [.. groups.Select(group => group.Key.Condition).Select(term => term.IsPlace ? terms.Snapshot(term) : term)];
        HashSet<Term> seen = [];
        var users = new BigInteger[terms.Count];
        List<Step> steps = [];
        foreach (var condition in conditions)
        {
            users[condition.Id] = Start;
            steps.AddRange(Needed(condition, seen));
        }

        Dictionary<Step, BigInteger> owners = new(ReferenceEqualityComparer.Instance);
        foreach (var (index, group) in groups.Index())
        {
            foreach (var store in group.Select(Step.Write))
            {
                steps.AddRange([.. store.Operands.SelectMany(operand => Needed(operand, seen)), store]);
                owners[store] = Start << (index + 1);
            }
        }

        foreach (var step in Enumerable.Reverse(steps))
        {
            var set = step.IsStore ? owners[step] : users[step.Term.Id];
            owners[step] = set = !set.IsEven || (!set.IsPowerOfTwo && !step.Term.IsPlane) ? Start : set;
            Array.ForEach(step.Operands, operand => users[operand.Id] |= set);
        }

        var stepsOf = steps.ToLookup(step => owners[step]);
        List<Block> blocks = [new(null, [.. stepsOf[Start]])];
        foreach (var shared in stepsOf.Where(group => !group.Key.IsPowerOfTwo).OrderByDescending(group => BigInteger.PopCount(group.Key)))
        {
            Term[] any = [.. conditions.Where((_, index) => !(shared.Key >> (index + 1)).IsEven)];
            var condition = any.Any(term => term.Constant is not null) ? null : any.Aggregate(gates.Or);
            blocks[0].Steps.AddRange(condition is null ? [] : Needed(condition, seen));
            blocks.Add(new(condition, [.. shared]));
        }

        var writers = groups.Select((group, index) =>
            (group.Key, new Block(conditions[index].Constant is null ? conditions[index] : null, [.. stepsOf[Start << (index + 1)]])));
        Hazards.Append(blocks, [.. writers], terms);
        return blocks.FindAll(block => block.Steps.Count > 0);
    }

    /// <summary>The terms that a term needs and that are not seen yet, depth first, which keeps few values alive.</summary>
    private static List<Step> Needed(Term root, HashSet<Term> seen)
    {
        List<Step> steps = [];
        Stack<(Term Term, bool IsReady)> pending = new([(root, false)]);
        while (pending.TryPop(out var next))
        {
            if (next.IsReady)
            {
                steps.Add(Step.Compute(next.Term));
            }
            else if (!next.Term.IsLeaf && seen.Add(next.Term))
            {
                pending.Push((next.Term, true));
                for (var index = next.Term.Operands.Length - 1; index >= 0; index--)
                {
                    pending.Push((next.Term.Operands[index], false));
                }
            }
        }

        return steps;
    }
}
