using System.Numerics;
using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Scheduling;

/// <summary>
/// Orders a routine. First come the guards and the words that several of them share; then the shared planes, each
/// computed if any guard that needs it holds; and then one block a guard, with its stores and the logic that only they need.
/// </summary>
internal static class Scheduler
{
    // The users of a step are a set of bits: this one for the start of the routine, and then one for each guard.
    private static readonly BigInteger Start = BigInteger.One;

    public static List<Block> Order(List<Store> stores, Terms terms)
    {
        var groups = stores.GroupBy(store => store.Guard).ToArray();
        Term?[] conditions = [.. groups.Select(group => group.Key.Condition)
            .Select(term => term.Constant == 1 ? null : term.IsLeaf ? terms.Snapshot(term) : term)];

        HashSet<Term> seen = [];
        List<(Step Step, BigInteger Users)> steps =
            [.. conditions.OfType<Term>().SelectMany(condition => Needed(condition, seen)).Select(step => (step, Start))];
        foreach (var (guard, group) in groups.Index())
        {
            foreach (var store in group.Select(Step.Write))
            {
                steps.AddRange(
                    store.Operands.SelectMany(operand => Needed(operand, seen)).Select(step => (step, BigInteger.Zero)));
                steps.Add((store, UserFor(guard)));
            }
        }

        var stepsOf = ByUsers(steps, terms.Count);
        List<Block> blocks = [new(null, [.. stepsOf[Start]])];
        foreach (var shared in stepsOf.Where(set => !set.Key.IsPowerOfTwo).OrderByDescending(set => BigInteger.PopCount(set.Key)))
        {
            Term?[] any = [.. conditions.Where((_, guard) => !(shared.Key & UserFor(guard)).IsZero)];
            var condition = any.Contains(null) ? null : any.OfType<Term>().Aggregate(terms.Either);
            blocks[0].Steps.AddRange(condition is null ? [] : Needed(condition, seen));
            blocks.Add(new(condition, [.. shared]));
        }

        var writers = groups.Select((group, guard) => (group.Key, new Block(conditions[guard], [.. stepsOf[UserFor(guard)]])));
        Hazards.Append(blocks, [.. writers], terms);
        return blocks.FindAll(block => block.Steps.Count > 0);
    }

    private static BigInteger UserFor(int guard) => Start << (guard + 1);

    /// <summary>Hands the users of each step on to its operands. So a larger set of users must run before a smaller.</summary>
    private static ILookup<BigInteger, Step> ByUsers(List<(Step Step, BigInteger Users)> steps, int termCount)
    {
        var usersOf = new BigInteger[termCount];
        for (var index = steps.Count - 1; index >= 0; index--)
        {
            var (step, users) = steps[index];
            users |= step.IsStore ? 0 : usersOf[step.Term.Id];
            users = !users.IsEven || (!users.IsPowerOfTwo && !step.Term.IsPlane) ? Start : users;
            Array.ForEach(step.Operands, operand => usersOf[operand.Id] |= operand.IsLeaf ? 0 : users);
            steps[index] = (step, users);
        }

        return steps.ToLookup(entry => entry.Users, entry => entry.Step);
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
