namespace HwCodec.Simulation.Lowering;

/// <summary>Gates on planes. Inversions move outward, where most of them cancel or become an AND-NOT.</summary>
internal sealed class PlaneGates(Terms terms, WordGates words)
{
    private const string AndFormat = "{0} & {1}";
    private const string AndNotFormat = "{0} & ~{1}";
    private const string OrFormat = "{0} | {1}";
    private const string XorFormat = "{0} ^ {1}";
    private const string MuxFormat = "({0} & {1}) | ({2} & ~{0})";
    private const string BroadcastFormat = "v[{0}]";

    /// <summary>The uniform bit that a term copies to every lane, if that is what it does.</summary>
    public static Term? UniformBitOf(Term term) => term.Format == BroadcastFormat ? term.Operands[0] : null;

    /// <summary>The operands of a gate that can decide its result without the others.</summary>
    public static Term[] Selectors(Term term) => term.Format switch
    {
        AndFormat or AndNotFormat or OrFormat => term.Operands,
        MuxFormat => [term.Operands[0]],
        _ => [],
    };

    public static bool IsGate(Term term) =>
        term.IsPlane && term.Format is AndFormat or AndNotFormat or OrFormat or XorFormat or MuxFormat;

    /// <summary>The same gate on other operands.</summary>
    public Bit Rebuild(Term gate, Bit[] operands) => gate.Format switch
    {
        AndFormat => And(operands[0], operands[1]),
        AndNotFormat => And(operands[0], ~operands[1]),
        OrFormat => Or(operands[0], operands[1]),
        XorFormat => Xor(operands[0], operands[1]),
        _ => Mux(operands[0], operands[1], operands[2]),
    };

    /// <summary>A term with the value of the bit in every lane.</summary>
    public Term Materialize(Bit bit) => bit.Term is null ? terms.Plane(bit.IsInverted ? "v[1]" : "v[0]")
        : bit.IsInverted ? terms.Plane("~{0}", PlaneOf(bit))
        : PlaneOf(bit);

    public Bit And(Bit a, Bit b) => (a.IsInverted, b.IsInverted) switch
    {
        _ when a == Bit.Zero || b == Bit.Zero || a == ~b => Bit.Zero,
        _ when b == Bit.One || a == b => a,
        _ when a == Bit.One => b,
        (false, false) => Commutative(AndFormat, a, b),
        (true, true) => ~Commutative(OrFormat, a, b),
        (false, true) => new(terms.Plane(AndNotFormat, PlaneOf(a), PlaneOf(b))),
        (true, false) => And(b, a),
    };

    public Bit Or(Bit a, Bit b) => ~And(~a, ~b);

    public Bit Xor(Bit a, Bit b) => a.Term is null ? b.InvertedIf(a.IsInverted)
        : b.Term is null ? a.InvertedIf(b.IsInverted)
        : (a == b || a == ~b ? Bit.Zero : Commutative(XorFormat, a, b)).InvertedIf(a.IsInverted != b.IsInverted);

    public Bit Mux(Bit condition, Bit high, Bit low) =>
        condition.IsInverted ? Mux(~condition, low, high)
        : condition == Bit.Zero || high == low ? low
        : high == Bit.One ? Or(condition, low)
        : low == Bit.One ? Or(~condition, high)
        : high.Term is null || low.Term is null || high.IsInverted != low.IsInverted
            ? Or(And(condition, high), And(~condition, low))
        : new(terms.Plane(MuxFormat, PlaneOf(condition), PlaneOf(high), PlaneOf(low)), 0, high.IsInverted);

    /// <summary>The plane of a bit that is not constant, without its inversion.</summary>
    private Term PlaneOf(Bit bit) => bit.IsPlane ? bit.Term! : terms.Plane(BroadcastFormat, words.Field(bit.Term!, bit.Index, 1));

    private Bit Commutative(string format, Bit a, Bit b)
    {
        var (x, y) = (PlaneOf(a), PlaneOf(b));
        return new(x.Id < y.Id ? terms.Plane(format, x, y) : terms.Plane(format, y, x));
    }
}
