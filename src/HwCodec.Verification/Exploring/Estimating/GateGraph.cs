namespace HwCodec.Verification.Exploring.Estimating;

/// <summary>
/// One-bit gates, each made once and after its inputs, with constants folded away. A bit is twice the number of its gate,
/// plus one if it is inverted.
/// </summary>
internal sealed class GateGraph
{
    public const int Zero = 0;
    public const int One = 1;

    private readonly List<int[]> inputs = [[]];
    private readonly Dictionary<(int, int, int), int> made = [];

    /// <summary>The gates that each gate reads; none for a source.</summary>
    public IReadOnlyList<int[]> Inputs => inputs;

    public static int Not(int bit) => bit ^ 1;

    public static int GateOf(int bit) => bit >> 1;

    /// <summary>Joins bits four at a time, as LUTs will.</summary>
    public static int Tree(IEnumerable<int> bits, Func<int, int, int> join, int ofNone)
    {
        Queue<int> open = new(bits);
        while (open.Count > 1)
        {
            int[] group = [.. Enumerable.Range(0, Math.Min(open.Count, LutCover.LutInputs)).Select(_ => open.Dequeue())];
            open.Enqueue(group.Aggregate(join));
        }

        return open.Count == 0 ? ofNone : open.Peek();
    }

    /// <summary>A bit that no LUT computes: an input, a flip-flop or a carry.</summary>
    public int Source() => Add([]);

    public int And(int a, int b) =>
        a > b ? And(b, a) : a == Zero || a == Not(b) ? Zero : a == One || a == b ? b : Gate((-1, a, b), a, b);

    public int Or(int a, int b) => Not(And(Not(a), Not(b)));

    public int Xor(int a, int b) =>
        a > b ? Xor(b, a) : a <= One || GateOf(a) == GateOf(b) ? a ^ b : Gate((-2, a & ~1, b & ~1), a, b) ^ ((a ^ b) & 1);

    public int Mux(int condition, int high, int low) =>
        high == low ? low
        : high == Not(low) ? Xor(condition, low)
        : condition <= One || high <= One || low <= One
            ? high == One ? Or(condition, low)
            : low == One ? Or(Not(condition), high)
            : Or(And(condition, high), And(Not(condition), low))
        : Gate((condition, high, low), condition, high, low);

    private int Gate((int, int, int) key, params int[] bits) =>
        made.TryGetValue(key, out var known) ? known : made[key] = Add(Array.ConvertAll(bits, GateOf));

    private int Add(int[] gates)
    {
        inputs.Add(gates);
        return 2 * (inputs.Count - 1);
    }
}
