using System.Diagnostics;
using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation.Interpreting;

/// <summary>
/// What each kind of expression means. Gates treat unknown bits as Verilog does. Arithmetic, comparisons, tables and
/// the condition of a multiplexer are stricter: one unknown bit makes the whole result unknown.
/// </summary>
internal static class Operations
{
    /// <summary>The step that computes <paramref name="result"/> from the values of the expression's operands.</summary>
    public static Action For(Signal expression, Logic result, Logic[] operands)
    {
        var (a, b) = (operands[0], operands[^1]);
        switch (expression)
        {
            case Slice { Offset: var offset }:
                return () => Slice(result, a, offset);
            case Concatenation:
                return () => Concatenate(result, operands);
            case Inversion:
                return () => Invert(result, a);
            case Binary { Operator: BinaryOperator.And }:
                return () => And(result, a, b);
            case Binary { Operator: BinaryOperator.Or }:
                return () => Or(result, a, b);
            case Binary { Operator: BinaryOperator.Xor }:
                return () => Xor(result, a, b);
            case Binary { Operator: var op }:
                return () => Calculate(op, result, a, b);
            case Reduction { Operator: var op }:
                return () => Reduce(op, result, a);
            case Multiplexer:
                return () => Choose(result, a, operands[1], b);
            case LinearMap map:
                ulong[][] rows = [.. map.Matrix.Rows.Select(row => Words.From(row, a.Width))];
                return () => Map(result, rows, a);
            case MatrixProduct:
                return () => Combine(result, a, b);
            case Lookup lookup:
                ulong[] table = [.. lookup.Table.SelectMany(entry => Words.From(entry, result.Width))];
                return () => LookUp(result, table, a);
            default:
                throw new UnreachableException(expression.GetType().Name);
        }
    }

    private static void Slice(Logic result, Logic source, int offset)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            var (from, bits) = (offset + (64 * word), Math.Min(64, result.Width - (64 * word)));
            result.Bits[word] = Words.Extract(source.Bits, from, bits);
            result.Unknown[word] = Words.Extract(source.Unknown, from, bits);
        }
    }

    private static void Concatenate(Logic result, Logic[] parts)
    {
        var offset = 0;
        foreach (var part in parts)
        {
            Words.Copy(part.Bits, 0, result.Bits, offset, part.Width);
            Words.Copy(part.Unknown, 0, result.Unknown, offset, part.Width);
            offset += part.Width;
        }
    }

    private static void Invert(Logic result, Logic a)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            result.Set(word, ~a.Bits[word], a.Unknown[word]);
        }
    }

    private static void And(Logic result, Logic a, Logic b)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            var ones = a.Bits[word] & b.Bits[word];
            result.Set(word, ones, ~(ones | a.Zeros(word) | b.Zeros(word)));
        }
    }

    private static void Or(Logic result, Logic a, Logic b)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            var ones = a.Bits[word] | b.Bits[word];
            result.Set(word, ones, ~ones & (a.Unknown[word] | b.Unknown[word]));
        }
    }

    private static void Xor(Logic result, Logic a, Logic b)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            result.Set(word, a.Bits[word] ^ b.Bits[word], a.Unknown[word] | b.Unknown[word]);
        }
    }

    private static void Calculate(BinaryOperator op, Logic result, Logic a, Logic b)
    {
        if (!a.IsKnown || !b.IsKnown)
        {
            result.Forget();
        }
        else if (op is BinaryOperator.Equal or BinaryOperator.Below)
        {
            var word = a.Bits.Length - 1;
            while (word > 0 && a.Bits[word] == b.Bits[word])
            {
                word--;
            }

            result.Set(0, (op == BinaryOperator.Equal ? a.Bits[word] == b.Bits[word] : a.Bits[word] < b.Bits[word]) ? 1UL : 0);
        }
        else
        {
            // a - b is a + ~b + 1.
            var (flip, carry) = op == BinaryOperator.Subtract ? (ulong.MaxValue, 1UL) : (0, 0);
            for (var word = 0; word < result.Bits.Length; word++)
            {
                var sum = (UInt128)a.Bits[word] + (b.Bits[word] ^ flip) + carry;
                result.Set(word, (ulong)sum);
                carry = (ulong)(sum >> 64);
            }
        }
    }

    private static void Reduce(BinaryOperator op, Logic result, Logic a)
    {
        var (ones, zeros) = (0, 0);
        for (var word = 0; word < a.Bits.Length; word++)
        {
            ones += BitOperations.PopCount(a.Bits[word]);
            zeros += BitOperations.PopCount(a.Zeros(word));
        }

        var (high, decided) = op switch
        {
            BinaryOperator.And => (zeros == 0, zeros > 0),
            BinaryOperator.Or => (ones > 0, ones > 0),
            _ => (ones % 2 == 1, false),
        };
        result.Set(0, high ? 1UL : 0, decided || ones + zeros == a.Width ? 0 : 1UL);
    }

    private static void Choose(Logic result, Logic condition, Logic whenHigh, Logic whenLow)
    {
        if (condition.IsKnown)
        {
            result.Set(condition.IsHigh ? whenHigh : whenLow);
        }
        else
        {
            result.Forget();
        }
    }

    private static void Map(Logic result, ulong[][] rows, Logic a)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            ulong bits = 0, unknown = 0;
            for (var bit = Math.Min(rows.Length, 64 * (word + 1)) - 1; bit >= 64 * word; bit--)
            {
                var row = rows[bit];
                ulong terms = 0, unknownTerms = 0;
                for (var index = 0; index < row.Length; index++)
                {
                    terms ^= row[index] & a.Bits[index];
                    unknownTerms |= row[index] & a.Unknown[index];
                }

                bits = (bits << 1) | (ulong.PopCount(terms) & 1);
                unknown = (unknown << 1) | (unknownTerms != 0 ? 1UL : 0);
            }

            result.Set(word, bits, unknown);
        }
    }

    private static void Combine(Logic result, Logic columns, Logic vector)
    {
        for (var word = 0; word < result.Bits.Length; word++)
        {
            var count = Math.Min(64, result.Width - (64 * word));
            ulong bits = 0, unknown = 0;
            for (var column = 0; column < vector.Width; column++)
            {
                var offset = (column * result.Width) + (64 * word);
                var (ones, open) = (Words.Extract(columns.Bits, offset, count), Words.Extract(columns.Unknown, offset, count));
                var chosen = 0 - Words.Extract(vector.Bits, column, 1);
                var perhaps = 0 - Words.Extract(vector.Unknown, column, 1);
                bits ^= ones & chosen;
                unknown |= (open & chosen) | ((ones | open) & perhaps);
            }

            result.Set(word, bits, unknown);
        }
    }

    private static void LookUp(Logic result, ulong[] table, Logic address)
    {
        var (first, unknown) = ((int)address.Bits[0] * result.Bits.Length, address.IsKnown ? 0 : ulong.MaxValue);
        for (var word = 0; word < result.Bits.Length; word++)
        {
            result.Set(word, table[first + word], unknown);
        }
    }
}
