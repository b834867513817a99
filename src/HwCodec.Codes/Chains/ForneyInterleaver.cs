namespace HwCodec.Codes.Chains;

/// <summary>
/// Deals symbols out to branches in turn, of which branch j holds j times the depth in cells. Each frame starts at
/// branch 0, with zeros in all cells.
/// </summary>
public sealed class ForneyInterleaver : Interleaver, IShortenable
{
    internal ForneyInterleaver(int branches, int depth, int symbolBits, bool isFlushed, int length) : base(symbolBits) =>
        (Branches, Depth, IsFlushed, K) = (branches, depth, isFlushed, length);

    /// <summary>The number of branches.</summary>
    public int Branches { get; }

    /// <summary>The cells that each branch has more than the one before.</summary>
    public int Depth { get; }

    /// <summary>
    /// Whether zeros push a frame's last symbols out of the cells. If not, a word is as long as its message, and
    /// decodes to that message <see cref="Delay"/> symbols late.
    /// </summary>
    public bool IsFlushed { get; }

    /// <summary>The symbols by which the interleaver and its inverse together delay a stream.</summary>
    public int Delay => Branches * (Branches - 1) * Depth;

    /// <inheritdoc/>
    public override string Spec =>
        $"forney:branches={Branches},depth={Depth},m={SymbolBits},flush={(IsFlushed ? "true" : "false")},length={K}";

    /// <inheritdoc/>
    public override int N => K + Flush;

    /// <inheritdoc/>
    public override int K { get; }

    /// <summary>0 without a flush, since a frame's last symbols are then never sent.</summary>
    public override Distance Distance => new(IsFlushed ? 1 : 0, IsExact: IsFlushed || K > 1);

    /// <inheritdoc/>
    public override bool HasSetLength => false;

    /// <inheritdoc/>
    public override IReadOnlyList<CodeFact> Facts =>
    [
        new("branches", Branches),
        new("cell_depth", Depth),
        new("delay", Delay),
        new("flush", IsFlushed ? $"{Delay} zeros follow each message" : $"none, so messages come back {Delay} symbols late"),
        new("length", "any; n and k are for one frame, and the key length sets another"),
    ];

    private int Flush => IsFlushed ? Delay : 0;

    /// <inheritdoc/>
    public override int[] Encode(ReadOnlySpan<int> message)
    {
        CheckMessage(message);
        return Gather(message, N, at => at - DelayAt(at));
    }

    /// <inheritdoc/>
    public override int[] MessageOf(ReadOnlySpan<int> word) => Gather(word, K, at => at + Flush - (Delay - DelayAt(at)));

    /// <inheritdoc/>
    public override Code? ForMessageLength(int k) =>
        k == K ? this : k > 0 ? new ForneyInterleaver(Branches, Depth, SymbolBits, IsFlushed, k) : null;

    /// <inheritdoc/>
    public override Code? ForWordLength(int n) => ForMessageLength(n - Flush);

    /// <summary>The same interleaver with <paramref name="k"/> symbols in a message, which may be more than its own.</summary>
    public Code WithMessageLength(int k) =>
        ForMessageLength(k) ?? throw new InputException($"a message has one symbol or more, not {k}");

    private int DelayAt(int position) => position % Branches * Branches * Depth;
}
