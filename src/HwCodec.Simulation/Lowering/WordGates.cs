namespace HwCodec.Simulation.Lowering;

/// <summary>The smallest operations on words.</summary>
internal sealed class WordGates(Terms terms)
{
    public Term Zero { get; } = terms.Constant(0);

    /// <summary>Gathers up to 64 bits in one word, a run at a time. Planes count as 0.</summary>
    public Term Gather(params ReadOnlySpan<Bit> bits)
    {
        var (word, inverted) = (Zero, 0UL);
        for (var (start, end) = (0, 1); start < bits.Length; start = end++)
        {
            if (bits[start] is { Term: { IsPlane: false } source, Index: var first })
            {
                while (end < bits.Length && bits[end].Term == source && bits[end].Index == first + end - start)
                {
                    end++;
                }

                word = Or(word, ShiftLeft(Field(source, first, end - start), start));
            }
        }

        for (var index = 0; index < bits.Length; index++)
        {
            inverted |= bits[index].IsInverted ? 1UL << index : 0;
        }

        return Xor(word, terms.Constant(inverted));
    }

    public Term[] GatherWords(Bit[] bits) => [.. bits.Chunk(64).Select(chunk => Gather(chunk))];

    public Term Field(Term word, int offset, int bits)
    {
        var shifted =
            offset == 0 ? word : offset >= word.Bits ? Zero : terms.Word(word.Bits - offset, $"{{0}} >> {offset}", word);
        return shifted.Bits <= bits ? shifted : And(shifted, terms.Constant(Words.Mask(bits)));
    }

    public Term And(Term a, Term b) => a == Zero || b == Zero ? Zero
        : a == b || Covers(b, a) ? a
        : Covers(a, b) ? b
        : Commutative(Math.Min(a.Bits, b.Bits), "{0} & {1}", a, b);

    public Term Or(Term a, Term b) =>
        a == Zero ? b : b == Zero || a == b ? a : Commutative(Math.Max(a.Bits, b.Bits), "{0} | {1}", a, b);

    public Term Xor(Term a, Term b) => a == Zero ? b : b == Zero ? a : Commutative(Math.Max(a.Bits, b.Bits), "{0} ^ {1}", a, b);

    public Term Mux(Term condition, Term high, Term low) => high == low ? high
        : low == Zero ? And(high, AllIf(condition))
        : high == Zero ? And(low, terms.Word(64, "{0} - 1", condition))
        : terms.Word(Math.Max(high.Bits, low.Bits), "{0} != 0 ? {1} : {2}", condition, high, low);

    public Term AllIf(Term condition) => terms.Word(64, "0 - {0}", condition);

    /// <summary>1 if the C# comparison holds, else 0.</summary>
    public Term Compare(Term a, string relation, Term b) => terms.Word(1, $"{{0}} {relation} {{1}} ? 1UL : 0UL", a, b);

    private static bool Covers(Term mask, Term word) => (~mask.Constant & Words.Mask(word.Bits)) == 0;

    private Term ShiftLeft(Term word, int bits) => bits == 0 ? word : terms.Word(word.Bits + bits, $"{{0}} << {bits}", word);

    private Term Commutative(int bits, string format, Term a, Term b) =>
        a.Id < b.Id ? terms.Word(bits, format, a, b) : terms.Word(bits, format, b, a);
}
