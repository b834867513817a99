namespace HwCodec.Simulation.Lowering;

/// <summary>Makes terms, each distinct one once, so that common subexpressions are shared.</summary>
internal sealed class Terms
{
    private readonly Dictionary<(string, Term?, Term?, Term?), Term> known = [];

    public int Count { get; private set; }

    public Term Constant(ulong value) => Make(64 - (int)ulong.LeadingZeroCount(value | 1), $"0x{value:x}UL", [], value);

    public Term Word(int bits, string format, params Term[] operands) => Make(Math.Clamp(bits, 1, 64), format, operands);

    public Term Plane(string format, params Term[] operands) => Make(0, format, operands);

    /// <summary>The value that a place has when this term is computed, whatever is stored there later.</summary>
    public Term Snapshot(Term place) => new(Count++, place.Bits, "{0}", [place]);

    /// <summary>The OR of two conditions. It is not shared with equal logic, which may run too late or not at all.</summary>
    public Term Either(Term a, Term b) => new(Count++, 1, "{0} | {1}", [a, b]);

    private Term Make(int bits, string format, Term[] operands, ulong? constant = null)
    {
        var key = (format, operands.Length > 0 ? operands[0] : null, operands.Length > 1 ? operands[1] : null,
            operands.Length > 2 ? operands[2] : null);
        if (!known.TryGetValue(key, out var term))
        {
            known[key] = term = new(Count++, bits, format, operands) { Constant = constant };
        }

        return term;
    }
}
