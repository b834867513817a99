using System.Numerics;

namespace HwCodec.Rtl.Netlist;

/// <summary>Makes expression nodes: checks their widths, and leaves out logic that constants make needless.</summary>
internal static class Folding
{
    public static Signal Not(Signal value) => value switch
    {
        Constant constant => new Constant(constant.Value ^ Constant.AllOnes(value.Width), value.Width),
        Inversion inversion => inversion.Operand,
        _ => new Inversion(value),
    };

    public static Signal Binary(BinaryOperator op, Signal left, Signal right)
    {
        right.RequireWidth(left.Width, $"the right side of {op}");
        return (op, left, right) switch
        {
            (_, Constant a, Constant b) => Evaluate(op, a, b),
            (not (BinaryOperator.Subtract or BinaryOperator.Below), Constant, _) => Binary(op, right, left),
            (BinaryOperator.And, _, Constant { IsZero: true }) or (BinaryOperator.Or, _, Constant { IsAllOnes: true }) => right,
            (BinaryOperator.And, _, Constant { IsAllOnes: true }) => left,
            (BinaryOperator.Xor, _, Constant { IsAllOnes: true }) => ~left,
            (BinaryOperator.Equal, { Width: 1 }, Constant bit) => bit.IsZero ? ~left : left,
            (BinaryOperator.Below, _, Constant { IsZero: true }) or (BinaryOperator.Below, Constant { IsAllOnes: true }, _) =>
                Signal.Low,
            (not BinaryOperator.Equal, _, Constant { IsZero: true }) => left,
            (BinaryOperator.And or BinaryOperator.Or, _, _) when left == right => left,
            _ => new Binary(op, left, right),
        };
    }

    public static Signal Reduce(BinaryOperator op, Signal value) => value switch
    {
        { Width: 1 } => value,
        Constant => value.Split(1).Aggregate((left, right) => Binary(op, left, right)),
        _ => new Reduction(op, value),
    };

    public static Signal Mux(Signal condition, Signal whenHigh, Signal whenLow)
    {
        condition.RequireWidth(1, "a condition");
        whenLow.RequireWidth(whenHigh.Width, "the second choice of a multiplexer");
        return (condition, whenHigh, whenLow) switch
        {
            (Constant constant, _, _) => constant.IsZero ? whenLow : whenHigh,
            _ when whenHigh == whenLow => whenHigh,
            (_, Constant a, Constant b) when a.Value == b.Value => a,
            (_, _, Constant { Width: 1 } bit) => bit.IsZero ? condition & whenHigh : ~condition | whenHigh,
            (_, Constant { Width: 1 } bit, _) => bit.IsZero ? ~condition & whenLow : condition | whenLow,
            (Inversion inverted, _, _) => new Multiplexer(inverted.Operand, whenLow, whenHigh),
            _ => new Multiplexer(condition, whenHigh, whenLow),
        };
    }

    public static Signal Slice(Signal source, int offset, int width)
    {
        if (offset < 0 || width < 1 || offset + width > source.Width)
        {
            throw new CircuitException($"{width} bits from bit {offset} lie outside a signal of {source.Width} bits");
        }

        return source switch
        {
            _ when width == source.Width => source,
            Constant constant => new Constant((constant.Value >> offset) & Constant.AllOnes(width), width),
            Slice slice => new Slice(slice.Source, slice.Offset + offset, width),
            Concatenation concatenation => Pack([.. PartsWithin(concatenation, offset, offset + width)]),
            _ => new Slice(source, offset, width),
        };
    }

    public static Signal Pack(Signal[] parts)
    {
        List<Signal> joined = [];
        foreach (var part in parts.SelectMany(part => part is Concatenation inner ? inner.Parts : [part]))
        {
            if (joined.Count > 0 && Join(joined[^1], part) is { } both)
            {
                joined[^1] = both;
            }
            else
            {
                joined.Add(part);
            }
        }

        return joined.Count == 1 ? joined[0] : new Concatenation([.. joined]);
    }

    public static Signal Map(string name, BitMatrix matrix, Signal value)
    {
        value.RequireWidth(matrix.InputWidth, $"the input of {name}");
        return value switch
        {
            Constant constant => new Constant(matrix.Apply(constant.Value), matrix.OutputWidth),
            _ when matrix.Rows.All(row => row.IsZero) => new Constant(0, matrix.OutputWidth),
            _ when matrix.Rows.SequenceEqual(Enumerable.Range(0, value.Width).Select(bit => BigInteger.One << bit)) => value,
            _ => new LinearMap(name, matrix, value),
        };
    }

    private static Signal? Join(Signal low, Signal high) => (low, high) switch
    {
        (Constant a, Constant b) => new Constant(a.Value | (b.Value << a.Width), a.Width + b.Width),
        (Slice a, Slice b) when a.Source == b.Source && a.Offset + a.Width == b.Offset =>
            Slice(a.Source, a.Offset, a.Width + b.Width),
        _ => null,
    };

    private static IEnumerable<Signal> PartsWithin(Concatenation concatenation, int from, int to)
    {
        var start = 0;
        foreach (var part in concatenation.Parts)
        {
            var (low, high) = (Math.Max(from, start), Math.Min(to, start + part.Width));
            if (low < high)
            {
                yield return Slice(part, low - start, high - low);
            }

            start += part.Width;
        }
    }

    private static Signal Evaluate(BinaryOperator op, Constant left, Constant right) => op switch
    {
        BinaryOperator.And => new Constant(left.Value & right.Value, left.Width),
        BinaryOperator.Or => new Constant(left.Value | right.Value, left.Width),
        BinaryOperator.Xor => new Constant(left.Value ^ right.Value, left.Width),
        BinaryOperator.Add => new Constant((left.Value + right.Value) & Constant.AllOnes(left.Width), left.Width),
        BinaryOperator.Subtract => new Constant((left.Value - right.Value) & Constant.AllOnes(left.Width), left.Width),
        BinaryOperator.Equal => left.Value == right.Value ? Signal.High : Signal.Low,
        _ => left.Value < right.Value ? Signal.High : Signal.Low,
    };
}
