using System.Text;
using HwCodec.Simulation.Lowering;
using HwCodec.Simulation.Scheduling;

namespace HwCodec.Simulation.Kernels;

/// <summary>Writes a routine as a chain of short methods, as the JIT stops optimizing long ones.</summary>
internal static class RoutineWriter
{
    private const int StepsPerMethod = 500;

    public static string Write(string name, List<Block> blocks, LoweredDesign design, int registers, IEnumerable<string> ending)
    {
        var scopes = Cut(blocks);
        var writer = new ScopeWriter(scopes, design.Layout, registers);
        List<List<string>> methods =
            [.. scopes.GroupBy(scope => scope.Method, (_, parts) => parts.SelectMany(writer.Write).ToList()).DefaultIfEmpty([])];
        methods[0].AddRange([.. Enumerable.Range(1, methods.Count - 1).Select(part => $"{name}{part}(s, v);"), .. ending]);

        var text = new StringBuilder();
        foreach (var (part, lines) in methods.Index())
        {
            var pointers = design.Windows
                .Where(window => lines.Any(line => line.Contains($"{window.Pointer}[", StringComparison.Ordinal)))
                .Select(window => window.Declaration);
            text.Append("\n    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]\n")
                .Append(part == 0 ? $"    public static void {name}" : $"    private static void {name}{part}")
                .Append("(ulong* s, V* v)\n    {\n        unchecked\n        {\n")
                .AppendJoin("", pointers.Concat(lines).Select(line => $"            {line}\n"))
                .Append("        }\n    }\n");
        }

        return text.ToString();
    }

    private static List<Scope> Cut(List<Block> blocks)
    {
        List<Scope> scopes = [];
        var (method, size) = (0, 0);
        foreach (var block in blocks)
        {
            var parts = (block.Steps.Count + StepsPerMethod - 1) / StepsPerMethod;
            foreach (var steps in block.Steps.Chunk((block.Steps.Count + parts - 1) / parts))
            {
                size += steps.Length;
                (method, size) = size > StepsPerMethod ? (method + 1, steps.Length) : (method, size);
                scopes.Add(new(method, block.Condition, steps));
            }
        }

        return scopes;
    }
}

/// <summary>The part of a block that lies in one method.</summary>
internal sealed record Scope(int Method, Term? Condition, Step[] Steps);
