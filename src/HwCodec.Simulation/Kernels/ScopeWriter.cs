using System.Globalization;
using HwCodec.Simulation.Lowering;

namespace HwCodec.Simulation.Kernels;

/// <summary>
/// Writes the scopes of a routine in order. A value is a local where its scope allows, and otherwise passes through a
/// spare element of the state. No more planes are locals at once than there are vector registers: the one needed last
/// gives way, which the JIT would do worse, and through its unaligned stack.
/// </summary>
internal sealed class ScopeWriter
{
    private const int SpillCost = 3;

    private readonly Layout layout;
    private readonly int registers;
    private readonly Dictionary<Term, Scope> homes = [];
    private readonly HashSet<Term> neededElsewhere = [];
    private readonly Dictionary<Term, int> usesLeft = [];
    private readonly Dictionary<Term, string> spares = [];
    private readonly Stack<string> freeWords = [];
    private readonly Stack<string> freePlanes = [];
    private readonly Dictionary<Term, string> inRegisters = [];
    private Dictionary<Term, Queue<int>> nextUses = [];
    private List<string> lines = [];
    private int loads;

    public ScopeWriter(List<Scope> scopes, Layout layout, int registers)
    {
        (this.layout, this.registers) = (layout, registers);
        foreach (var scope in scopes)
        {
            scope.Steps.Where(step => !step.IsStore).ToList().ForEach(step => homes[step.Term] = scope);
            var uses = scope.Steps.SelectMany(step => step.Operands).Append(scope.Condition).OfType<Term>();
            foreach (var term in uses.Where(term => !term.IsLeaf))
            {
                usesLeft[term] = usesLeft.GetValueOrDefault(term) + 1;
                neededElsewhere.UnionWith(IsVisible(term, scope) ? [] : [term]);
            }
        }
    }

    public IEnumerable<string> Write(Scope scope)
    {
        lines = [];
        nextUses = scope.Steps.Index()
            .SelectMany(step => step.Item.Operands.Where(operand => operand.IsPlane).Select(operand => (operand, step.Index)))
            .GroupBy(use => use.operand, use => use.Index).ToDictionary(uses => uses.Key, uses => new Queue<int>(uses));
        var condition = scope.Condition is null ? null : NameOf(scope.Condition, scope);
        Release(scope.Condition is null ? [] : [scope.Condition]);
        foreach (var (index, (term, operands, isStore)) in scope.Steps.Index())
        {
            Array.ForEach(operands, operand => LoadIfWorthwhile(operand, index, scope));
            object[] names = [.. operands.Select(operand => NameOf(operand, scope))];
            var expression = string.Format(CultureInfo.InvariantCulture, term.Format, names);
            Release(operands);
            lines.Add(isStore ? $"{expression} = {names[^1]};"
                : neededElsewhere.Contains(term) ? $"var t{term.Id} = {Spare(term)} = {expression};"
                : $"var t{term.Id} = {expression};");
            if (!isStore && nextUses.ContainsKey(term))
            {
                Keep(term, $"t{term.Id}", index);
            }
        }

        return condition is null ? lines : [$"if ({condition} != 0)", "{", .. lines.Select(line => $"    {line}"), "}"];
    }

    private bool IsVisible(Term term, Scope scope) => ReferenceEquals(homes[term], scope)
        || (!term.IsPlane && homes[term].Method == scope.Method && homes[term].Condition is null);

    private string NameOf(Term term, Scope scope) => inRegisters.TryGetValue(term, out var local) ? local
        : term.IsLeaf ? term.Format
        : !term.IsPlane && IsVisible(term, scope) ? $"t{term.Id}"
        : spares[term];

    private string Spare(Term term) => spares[term] = (term.IsPlane ? freePlanes : freeWords).TryPop(out var free) ? free
        : term.IsPlane ? $"v[{layout.AddPlanes(1)}]" : $"s[{layout.AddWords(1)}]";

    private void Release(Term[] operands)
    {
        foreach (var operand in operands)
        {
            if (nextUses.TryGetValue(operand, out var uses) && uses.TryDequeue(out _) && uses.Count == 0)
            {
                inRegisters.Remove(operand);
            }

            if (!operand.IsLeaf && --usesLeft[operand] == 0 && spares.Remove(operand, out var spare))
            {
                (operand.IsPlane ? freePlanes : freeWords).Push(spare);
            }
        }
    }

    /// <summary>How little a plane deserves its register. One that memory does not hold yet costs a store as well.</summary>
    private int Idleness(Term term, int now) =>
        (nextUses[term].Peek() - now) * (term.IsLeaf || spares.ContainsKey(term) ? SpillCost : 1);

    private void LoadIfWorthwhile(Term term, int now, Scope scope)
    {
        if (!term.IsPlane || inRegisters.ContainsKey(term) || nextUses[term].Count < 2)
        {
            return;
        }

        // An instruction can take one operand from memory, so a load must win clearly to push another plane out.
        var idleness = SpillCost * (nextUses[term].ElementAt(1) - now);
        if (inRegisters.Count < registers || inRegisters.Keys.Any(other => Idleness(other, now) > 2 * idleness))
        {
            lines.Add($"var r{++loads} = {NameOf(term, scope)};");
            Keep(term, $"r{loads}", now);
        }
    }

    private void Keep(Term term, string local, int now)
    {
        inRegisters[term] = local;
        if (inRegisters.Count > registers && inRegisters.MaxBy(entry => Idleness(entry.Key, now)) is var (evicted, name))
        {
            inRegisters.Remove(evicted);
            if (!evicted.IsLeaf && !spares.ContainsKey(evicted))
            {
                lines.Add($"{Spare(evicted)} = {name};");
            }
        }
    }
}
