using System.Runtime.CompilerServices;

namespace HwCodec.Verification.Proofs.Logic;

/// <summary>The nodes that some bits depend on. It works out their values for 64 cases at once, a case a lane.</summary>
internal sealed class Cone
{
    public const int Lanes = 64;

    private readonly (int Node, bool IsAnd, Bit[] Operands)[] program;
    private readonly ulong[] values;

    public Cone(LogicGraph graph, params IEnumerable<Bit> roots)
    {
        var isNeeded = new bool[graph.Count];
        roots.ToList().ForEach(root => isNeeded[root.Node] = true);
        Stack<int> needed = [];
        for (var node = graph.Count - 1; node > 0; node--)
        {
            if (isNeeded[node])
            {
                needed.Push(node);
                Array.ForEach(graph.OperandsOf(node), operand => isNeeded[operand.Node] = true);
            }
        }

        Variables = [.. needed.Where(node => graph.KindOf(node) == NodeKind.Variable).Select(Bit.OfNode)];
        Gates = [.. needed.Where(node => graph.KindOf(node) != NodeKind.Variable)];
        program = [.. Gates.Select(node => (node, graph.KindOf(node) == NodeKind.And, graph.OperandsOf(node)))];
        values = new ulong[graph.Count];
    }

    public Bit[] Variables { get; }

    /// <summary>Each comes after its operands.</summary>
    public int[] Gates { get; }

    public ulong this[Bit bit] => bit.IsInverted ? ~values[bit.Node] : values[bit.Node];

    public void Set(Bit variable, ulong lanes) => values[variable.Node] = lanes;

    /// <summary>Sets each variable in about one lane of 2^<paramref name="rarity"/>.</summary>
    public void SetAtRandom(Random random, int rarity = 1)
    {
        foreach (var variable in Variables)
        {
            var lanes = ulong.MaxValue;
            for (var draw = 0; draw < rarity; draw++)
            {
                lanes &= ((ulong)random.NextInt64() << 32) ^ (ulong)random.NextInt64();
            }

            Set(variable, lanes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        foreach (var (node, isAnd, operands) in program)
        {
            var value = this[operands[0]];
            for (var next = 1; next < operands.Length; next++)
            {
                value = isAnd ? value & this[operands[next]] : value ^ this[operands[next]];
            }

            values[node] = value;
        }
    }

    /// <summary>The number that some bits make in one lane, lowest first.</summary>
    public int Number(ReadOnlySpan<Bit> bits, int lane)
    {
        var number = 0;
        for (var at = 0; at < bits.Length; at++)
        {
            number |= (int)((this[bits[at]] >> lane) & 1) << at;
        }

        return number;
    }

    /// <summary>What some of its bits become when all variables but the given ones are 0.</summary>
    public Bit[] Restrict(LogicGraph graph, IEnumerable<Bit> kept, Bit[] bits)
    {
        var images = new Bit[values.Length];
        kept.ToList().ForEach(variable => images[variable.Node] = Bit.OfNode(variable.Node));
        foreach (var (node, isAnd, operands) in program)
        {
            images[node] = operands.Select(Image).Aggregate(isAnd ? graph.And : graph.Xor);
        }

        return Array.ConvertAll(bits, Image);

        Bit Image(Bit bit) => images[bit.Node].InvertedIf(bit.IsInverted);
    }

    /// <summary>The variables that are set in one lane.</summary>
    public Bit[] SetIn(int lane) => [.. Variables.Where(variable => Number([variable], lane) == 1)];
}
