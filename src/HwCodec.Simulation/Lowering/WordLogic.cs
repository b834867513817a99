using System.Diagnostics;
using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation.Lowering;

/// <summary>Expressions that all lanes share, as operations on 64-bit words.</summary>
internal sealed class WordLogic(Terms terms, WordGates gates, Tables tables)
{
    private const int MaxIndexBits = 8;

    public Bit[] Lower(Signal expression, Bit[][] operands)
    {
        var (a, b) = (operands[0], operands[^1]);
        IEnumerable<Term> words = expression switch
        {
            Binary binary => Calculate(binary.Operator, gates.GatherWords(a), gates.GatherWords(b)),
            Reduction reduction => [Reduce(reduction.Operator, a)],
            Multiplexer => gates.GatherWords(operands[1]).Zip(gates.GatherWords(b), (high, low) => Choose(a[0], high, low)),
            LinearMap map => map.Matrix.Rows.Chunk(64).Select(rows => Map(rows, a)),
            MatrixProduct => Enumerable.Range(0, Words.For(expression.Width)).Select(word =>
                Combine([.. a.Chunk(expression.Width).Select(column => column.Skip(64 * word).Take(64).ToArray())], b)),
            Lookup lookup => Enumerable.Range(0, Words.For(lookup.Width)).Select(word =>
                tables.LookUp(
                    [.. lookup.Table.Select(entry => (ulong)((entry >> (64 * word)) & ulong.MaxValue))], gates.Gather(a))),
            _ => throw new UnreachableException(expression.GetType().Name),
        };
        return [.. words.SelectMany(word => Bit.Of(word, 64)).Take(expression.Width)];
    }

    private Term Choose(Bit condition, Term high, Term low) =>
        condition.IsInverted ? Choose(~condition, low, high) : gates.Mux(gates.Gather(condition), high, low);

    private IEnumerable<Term> Calculate(BinaryOperator op, Term[] a, Term[] b) => op switch
    {
        BinaryOperator.And => a.Zip(b, gates.And),
        BinaryOperator.Or => a.Zip(b, gates.Or),
        BinaryOperator.Xor => a.Zip(b, gates.Xor),
        BinaryOperator.Add => Add(a, b),
        BinaryOperator.Subtract => a.Zip(b, Borrows(a, b)).Select(word => Less(Less(word.First, word.Second), word.Third)),
        BinaryOperator.Equal => [a.Zip(b, (x, y) => gates.Compare(x, "==", y)).Aggregate(gates.And)],
        _ => [Borrows(a, b).Last()],
    };

    private Term Plus(Term a, Term b) => b == gates.Zero ? a : terms.Word(Math.Max(a.Bits, b.Bits) + 1, "{0} + {1}", a, b);

    private Term Less(Term a, Term b) => b == gates.Zero ? a : terms.Word(64, "{0} - {1}", a, b);

    private IEnumerable<Term> Add(Term[] a, Term[] b)
    {
        var carry = gates.Zero;
        foreach (var (x, y) in a.Zip(b))
        {
            var sum = Plus(Plus(x, y), carry);
            yield return sum;
            carry = gates.Or(gates.Compare(sum, "<", x), gates.And(gates.Compare(sum, "==", x), carry));
        }
    }

    /// <summary>The borrow into each word of a - b, and then the one out of the last.</summary>
    private IEnumerable<Term> Borrows(Term[] a, Term[] b)
    {
        var borrow = gates.Zero;
        yield return borrow;
        foreach (var (x, y) in a.Zip(b))
        {
            yield return borrow = gates.Or(gates.Compare(x, "<", y), gates.And(gates.Compare(x, "==", y), borrow));
        }
    }

    private Term Reduce(BinaryOperator op, Bit[] bits) => op switch
    {
        BinaryOperator.And =>
            gates.Compare(gates.GatherWords([.. bits.Select(bit => ~bit)]).Aggregate(gates.Or), "==", gates.Zero),
        BinaryOperator.Or => gates.Compare(gates.GatherWords(bits).Aggregate(gates.Or), "!=", gates.Zero),
        _ => terms.Word(7, "ulong.PopCount({0})", gates.GatherWords(bits).Aggregate(gates.Xor)),
    };

    // One table for each few input bits holds every sum of their columns.
    private Term Map(BigInteger[] rows, Bit[] input)
    {
        var columns = new ulong[input.Length];
        foreach (var (index, row) in rows.Index())
        {
            var words = Words.From(row, input.Length);
            for (var column = 0; column < columns.Length; column++)
            {
                columns[column] |= Words.Bit(words, column) ? 1UL << index : 0;
            }
        }

        var tableCount = (input.Length + MaxIndexBits - 1) / MaxIndexBits;
        var size = (input.Length + tableCount - 1) / tableCount;
        return columns.Chunk(size)
            .Zip(input.Chunk(size), (part, bits) => tables.Sum(part, gates.Gather(bits))).Aggregate(gates.Xor);
    }

    // As many columns as fit share a word. One mask picks among them, and folding the word in halves adds them up.
    private Term Combine(Bit[][] columns, Bit[] vector)
    {
        var width = columns[0].Length;
        var group = 1 << BitOperations.Log2((uint)Math.Min(Math.Min(MaxIndexBits, vector.Length), 64 / width));
        var sum = columns.Chunk(group).Zip(vector.Chunk(group), (part, bits) => gates.And(
                gates.Gather([.. part.SelectMany(column => column)]),
                group == 1
                    ? gates.AllIf(gates.Gather(bits))
                    : tables.Sum([.. bits.Select((_, index) => Words.Mask(width) << (index * width))], gates.Gather(bits))))
            .Aggregate(gates.Xor);
        for (var half = group / 2; half > 0; half /= 2)
        {
            sum = gates.Xor(sum, gates.Field(sum, half * width, 64));
        }

        return sum;
    }
}
