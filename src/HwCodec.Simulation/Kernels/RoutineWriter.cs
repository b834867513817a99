using System.Globalization;
using System.Text;
using HwCodec.Simulation.Lowering;
using HwCodec.Simulation.Scheduling;

namespace HwCodec.Simulation.Kernels;

/// <summary>
/// Writes one routine as a chain of short methods, as the JIT stops optimizing long ones. A value is a local where its
/// scope allows, and otherwise passes through a spare element of the state, which is used again once it is free.
/// </summary>
internal sealed class RoutineWriter(StringBuilder text, Layout layout)
{
    private const int StepsPerMethod = 400;

    private readonly Dictionary<Term, Scope> homes = [];
    private readonly Dictionary<Term, int> farUses = [];
    private readonly Dictionary<Term, string> spilled = [];
    private readonly Stack<string> freeWords = [];
    private readonly Stack<string> freePlanes = [];

    public void Write(string name, List<Block> blocks)
    {
        var scopes = Cut(blocks);
        foreach (var scope in scopes)
        {
            scope.Steps.Where(step => !step.IsStore).ToList().ForEach(step => homes[step.Term] = scope);
            foreach (var term in scope.Steps.SelectMany(step => step.Operands).Append(scope.Condition).OfType<Term>())
            {
                if (!term.IsLeaf && !IsVisible(term, scope))
                {
                    farUses[term] = farUses.GetValueOrDefault(term) + 1;
                }
            }
        }

        var methods = scopes.GroupBy(scope => scope.Method).ToArray();
        WriteMethod($"public static void {name}", () =>
        {
            methods.FirstOrDefault()?.ToList().ForEach(WriteScope);
            text.AppendJoin("", methods.Skip(1).Select(method => $"        {name}{method.Key}(s, v);\n"));
        });
        foreach (var method in methods.Skip(1))
        {
            WriteMethod($"private static void {name}{method.Key}", () => method.ToList().ForEach(WriteScope));
        }
    }

    private static List<Scope> Cut(List<Block> blocks)
    {
        List<Scope> scopes = [];
        var (method, size) = (0, 0);
        foreach (var block in blocks)
        {
            foreach (var steps in block.Steps.Chunk(StepsPerMethod))
            {
                (method, size) = size + steps.Length > StepsPerMethod ? (method + 1, steps.Length) : (method, size + steps.Length);
                scopes.Add(new(method, block.Condition, steps));
            }
        }

        return scopes;
    }

    private bool IsVisible(Term term, Scope scope) =>
        homes[term] == scope || (homes[term].Method == scope.Method && homes[term].Condition is null);

    private void WriteMethod(string head, Action body)
    {
        text.Append("\n    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]\n");
        text.Append("    ").Append(head).Append("(ulong* s, V* v)\n    {\n");
        body();
        text.Append("    }\n");
    }

    private void WriteScope(Scope scope)
    {
        var indent = new string(' ', scope.Condition is null ? 8 : 12);
        text.Append(scope.Condition is null ? "" : $"        if ({Use(scope.Condition, scope)} != 0)\n        {{\n");
        foreach (var (term, operands, isStore) in scope.Steps)
        {
            object[] names = [.. operands.Select(operand => Use(operand, scope))];
            var expression = string.Format(CultureInfo.InvariantCulture, term.Format, names);
            expression = operands.All(operand => operand.Constant is not null) && !isStore ? $"unchecked({expression})" : expression;
            text.Append(indent).Append(isStore ? $"{expression} = {names[^1]}" : $"var t{term.Id} = {Spill(term)}{expression}").Append(";\n");
        }

        text.Append(scope.Condition is null ? "" : "        }\n");
    }

    private string Spill(Term term)
    {
        if (!farUses.ContainsKey(term))
        {
            return "";
        }

        spilled[term] = (term.IsPlane ? freePlanes : freeWords).TryPop(out var free) ? free
            : term.IsPlane ? $"v[{layout.AddPlanes(1)}]" : $"s[{layout.AddWords(1)}]";
        return $"{spilled[term]} = ";
    }

    private string Use(Term term, Scope scope)
    {
        if (term.IsLeaf || IsVisible(term, scope))
        {
            return term.IsLeaf ? term.Format : $"t{term.Id}";
        }

        if (--farUses[term] == 0)
        {
            (term.IsPlane ? freePlanes : freeWords).Push(spilled[term]);
        }

        return spilled[term];
    }

    private sealed class Scope(int method, Term? condition, Step[] steps)
    {
        public int Method => method;

        public Term? Condition => condition;

        public Step[] Steps => steps;
    }
}
