using System.Runtime.InteropServices;

namespace HwCodec.Verification.Proofs.Logic;

internal enum NodeKind
{
    Variable,
    And,
    Xor,
}

/// <summary>
/// Boolean functions of free variables, each made once. Every XOR is known by the set of terms that it adds up, so equal
/// sums are one node however they were grouped, and a message bit that is added twice is gone. That takes the message
/// out of a syndrome, which a SAT solver cannot do in any useful time.
/// </summary>
/// <param name="longestSum">A sum of more terms counts as one new term. That saves memory and finds fewer equalities.</param>
internal sealed class LogicGraph(int longestSum = int.MaxValue)
{
    // A gigabyte or so.
    private const long MostWords = 1L << 28;
    private const int WordsInNode = 32;

    private readonly List<(NodeKind Kind, Bit[] Operands, int[] Terms)> nodes = [(NodeKind.Variable, [], [])];
    private readonly Dictionary<(NodeKind, int, int), Bit> pairs = [];
    private readonly Dictionary<int[], Bit> sums = new(new SameTerms());
    private readonly HashSet<int> messageBits = [];
    private long words;

    public int Count => nodes.Count;

    public NodeKind KindOf(int node) => nodes[node].Kind;

    /// <summary>They are all earlier nodes.</summary>
    public Bit[] OperandsOf(int node) => nodes[node].Operands;

    public Bit Variable() => Add(NodeKind.Variable, []);

    public Bit[] Variables(int count) => [.. Enumerable.Range(0, count).Select(_ => Variable())];

    /// <summary>Variables that leave no trace in a sum from which they cancel.</summary>
    public Bit[] Message(int count)
    {
        var bits = Variables(count);
        messageBits.UnionWith(bits.Select(bit => bit.Node));
        return bits;
    }

    public Bit And(Bit a, Bit b)
    {
        (a, b) = a.Code < b.Code ? (a, b) : (b, a);
        return a == Bit.False || a == ~b ? Bit.False : a == Bit.True || a == b ? b : Pair(NodeKind.And, a, b);
    }

    public Bit Or(Bit a, Bit b) => ~And(~a, ~b);

    public Bit Xor(Bit a, Bit b)
    {
        var (low, high) = (Math.Min(a.Node, b.Node), Math.Max(a.Node, b.Node));
        var sum = low == high ? Bit.False : low == 0 ? Bit.OfNode(high) : Sum(low, high);
        return sum.InvertedIf(a.IsInverted != b.IsInverted);
    }

    public Bit Mux(Bit condition, Bit ifSet, Bit ifClear) =>
        condition.IsInverted ? Mux(~condition, ifClear, ifSet)
        : condition == Bit.False || ifSet == ifClear ? ifClear
        : ifSet.IsConstant ? And(~condition, ifClear.InvertedIf(ifSet.IsInverted)).InvertedIf(ifSet.IsInverted)
        : ifClear.IsConstant ? And(condition, ifSet.InvertedIf(ifClear.IsInverted)).InvertedIf(ifClear.IsInverted)
        // Terms that both choices have stay outside the choice, where they can still cancel.
        : nodes[ifSet.Node].Terms.AsSpan().ContainsAny(nodes[ifClear.Node].Terms)
            ? Xor(ifClear, And(condition, Xor(ifSet, ifClear)))
        : Or(And(condition, ifSet), And(~condition, ifClear));

    public Bit All(params IEnumerable<Bit> bits) => bits.Aggregate(Bit.True, And);

    public Bit Any(params IEnumerable<Bit> bits) => bits.Aggregate(Bit.False, Or);

    public Bit[] Xor(Bit[] a, Bit[] b) =>
        a.Length == b.Length ? [.. a.Zip(b, Xor)] : throw new ArgumentException("the widths differ", nameof(b));

    public Bit Same(Bit[] a, Bit[] b) => ~Any(Xor(a, b));

    /// <summary>Element i says that exactly i of the bits are set.</summary>
    public Bit[] Weights(IEnumerable<Bit> bits, int most)
    {
        var atLeast = Bit.Number(1, most + 2);
        foreach (var bit in bits)
        {
            for (var count = most + 1; count > 0; count--)
            {
                atLeast[count] = Or(atLeast[count], And(atLeast[count - 1], bit));
            }
        }

        return [.. atLeast.Zip(atLeast[1..], (enough, tooMany) => And(enough, ~tooMany))];
    }

    private Bit Sum(int low, int high)
    {
        var (terms, losesMessage) = Merge(nodes[low].Terms, nodes[high].Terms);
        if (terms.Length > longestSum)
        {
            return Pair(NodeKind.Xor, Bit.OfNode(low), Bit.OfNode(high));
        }

        if (terms is [var only])
        {
            return Bit.OfNode(only);
        }

        // A node built on its two operands suits the solver best, but still seems to depend on what has cancelled.
        return sums.TryGetValue(terms, out var known) ? known
            : sums[terms] = Add(NodeKind.Xor, Array.ConvertAll(losesMessage ? terms : [low, high], Bit.OfNode), terms);
    }

    /// <summary>The terms that just one of two ascending lists has.</summary>
    private (int[] Terms, bool LosesMessage) Merge(int[] a, int[] b)
    {
        var terms = new int[a.Length + b.Length];
        var (i, j, count, losesMessage) = (0, 0, 0, false);
        while (i < a.Length || j < b.Length)
        {
            if (i < a.Length && j < b.Length && a[i] == b[j])
            {
                losesMessage = losesMessage || messageBits.Contains(a[i]);
                (i, j) = (i + 1, j + 1);
            }
            else
            {
                terms[count++] = j == b.Length || (i < a.Length && a[i] < b[j]) ? a[i++] : b[j++];
            }
        }

        Array.Resize(ref terms, count);
        return (terms, losesMessage);
    }

    private Bit Pair(NodeKind kind, Bit a, Bit b) =>
        pairs.TryGetValue((kind, a.Code, b.Code), out var known) ? known : pairs[(kind, a.Code, b.Code)] = Add(kind, [a, b]);

    private Bit Add(NodeKind kind, Bit[] operands, int[]? terms = null)
    {
        words += WordsInNode + operands.Length + (terms?.Length ?? 0);
        if (words > MostWords)
        {
            throw new CheckFailedException("the unrolled logic grew past a gigabyte");
        }

        nodes.Add((kind, operands, terms ?? [nodes.Count]));
        return Bit.OfNode(nodes.Count - 1);
    }

    private sealed class SameTerms : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
