using HwCodec.Hdl.Naming;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>Gives a wire to each unnamed expression that is sliced, shared or nested too deeply to stand inline.</summary>
internal sealed class Temporaries
{
    private const int MaxDepth = 48;

    // Repeating a condition of this many terms reads better than a made-up name.
    private const int MaxRepeatedTerms = 3;

    private readonly NetNames names;
    private readonly Dictionary<Signal, int> readers = [];
    private readonly HashSet<Signal> sliced = [];
    private readonly Dictionary<Signal, Use> pinned = [];
    private readonly Dictionary<Signal, (int Depth, int Terms)> sizes = [];

    private Temporaries(NetNames names) => this.names = names;

    /// <summary>The statements, each after the assignments of the wires that it is the first to need.</summary>
    public static List<Statement> Insert(IReadOnlyList<Statement> statements, NetNames names)
    {
        var temporaries = new Temporaries(names);
        temporaries.Count([.. statements.SelectMany(statement => statement.Uses)]);
        return [.. statements.SelectMany(statement => statement.Uses.SelectMany(temporaries.WiresFor).Append(statement))];
    }

    private void Count(Use[] uses)
    {
        var nodes = Graph.Reachable(uses.Select(use => use.Value), signal => signal.Operands);
        foreach (var read in nodes.SelectMany(node => node.Operands.Distinct()).Concat(uses.Select(use => use.Value)))
        {
            readers[read] = readers.GetValueOrDefault(read) + 1;
        }

        // An operand that one node reads twice is written twice, just as one that two nodes read.
        foreach (var twice in nodes.SelectMany(node => node.Operands.CountBy(operand => operand)).Where(read => read.Value > 1))
        {
            readers[twice.Key]++;
        }

        sliced.UnionWith(nodes.OfType<Slice>().Select(slice => slice.Source));
        foreach (var use in uses.Where(use => use is { NeedsName: true, Value: not Slice }))
        {
            pinned.TryAdd(use.Value, use);
        }
    }

    private IEnumerable<Statement> WiresFor(Use use)
    {
        Stack<Signal> pending = new([use.Value]);
        while (pending.TryPeek(out var node))
        {
            Signal[] unseen = sizes.ContainsKey(node) ? [] : [.. node.Operands.Where(operand => !sizes.ContainsKey(operand))];
            foreach (var operand in unseen.Reverse())
            {
                pending.Push(operand);
            }

            if (unseen is [] && !sizes.ContainsKey(pending.Pop()) && Settle(node, use))
            {
                yield return new Assignment(node, node);
            }
        }
    }

    /// <summary>Decides on a node whose operands are settled, and says whether it got a wire.</summary>
    private bool Settle(Signal node, Use use)
    {
        sizes[node] = (0, node is Constant ? 0 : 1);
        if (node is Constant or Slice || names[node] is not null)
        {
            return false;
        }

        var isPlain = node is Inversion or Concatenation or Reduction
            or Binary { Operator: not (BinaryOperator.Add or BinaryOperator.Subtract) };
        var depth = 1 + node.Operands.Max(operand => sizes[operand].Depth);
        var terms = node.Operands.Sum(operand => sizes[operand].Terms) + (isPlain ? 0 : MaxRepeatedTerms + 1);
        var isRepeatable = terms <= (node.Width == 1 ? MaxRepeatedTerms : 1);
        if (!sliced.Contains(node) && !pinned.ContainsKey(node) && depth <= MaxDepth && (readers[node] == 1 || isRepeatable))
        {
            sizes[node] = (depth, terms);
            return false;
        }

        var role = node == use.Value ? use.Role : Descriptions.Noun(node);
        names.Give(node, pinned.TryGetValue(node, out var pin)
            ? names.Scope.Take($"{pin.Owner}_{pin.Role}", $"{pin.Owner}_{pin.Role}_in")
            : names.Scope.Take(Descriptions.Spell(node, names), $"{use.Owner}_{role}"));
        return true;
    }
}
