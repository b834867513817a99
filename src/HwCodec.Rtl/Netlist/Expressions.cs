using System.Collections.Immutable;
using System.Numerics;

namespace HwCodec.Rtl.Netlist;

internal sealed class Constant : Signal
{
    public Constant(BigInteger value, int width) : base(width) => Value = value.Sign >= 0 && value.GetBitLength() <= width
        ? value
        : throw new CircuitException($"{value} does not fit in {width} bits");

    public BigInteger Value { get; }

    public bool IsZero => Value.IsZero;

    public bool IsAllOnes => Value == AllOnes(Width);

    public static BigInteger AllOnes(int width) => (BigInteger.One << width) - 1;
}

internal sealed class Slice(Signal source, int offset, int width) : Signal(width)
{
    public Signal Source => source;

    public int Offset => offset;

    internal override IReadOnlyList<Signal> Operands => [source];
}

/// <summary>Two or more signals side by side, the first in the lowest bits.</summary>
internal sealed class Concatenation(ImmutableArray<Signal> parts) : Signal(parts.Sum(part => part.Width))
{
    public ImmutableArray<Signal> Parts => parts;

    internal override IReadOnlyList<Signal> Operands => parts;
}

internal sealed class Inversion(Signal operand) : Signal(operand.Width)
{
    public Signal Operand => operand;

    internal override IReadOnlyList<Signal> Operands => [operand];
}

internal enum BinaryOperator
{
    And,
    Or,
    Xor,
    Add,
    Subtract,
    Equal,
    Below,
}

internal sealed class Binary(BinaryOperator op, Signal left, Signal right)
    : Signal(op is BinaryOperator.Equal or BinaryOperator.Below ? 1 : left.Width)
{
    public BinaryOperator Operator => op;

    public Signal Left => left;

    public Signal Right => right;

    internal override IReadOnlyList<Signal> Operands => [left, right];
}

/// <summary>The AND, OR or XOR of all bits of a signal.</summary>
internal sealed class Reduction(BinaryOperator op, Signal operand) : Signal(1)
{
    public BinaryOperator Operator => op;

    public Signal Operand => operand;

    internal override IReadOnlyList<Signal> Operands => [operand];
}

internal sealed class Multiplexer(Signal condition, Signal whenHigh, Signal whenLow) : Signal(whenHigh.Width)
{
    public Signal Condition => condition;

    public Signal WhenHigh => whenHigh;

    public Signal WhenLow => whenLow;

    internal override IReadOnlyList<Signal> Operands => [condition, whenHigh, whenLow];
}

/// <summary>A fixed GF(2)-linear map. It keeps its matrix so that each back end can choose the best form.</summary>
internal sealed class LinearMap(string name, BitMatrix matrix, Signal operand) : Signal(matrix.OutputWidth)
{
    public string Name => name;

    public BitMatrix Matrix => matrix;

    public Signal Operand => operand;

    internal override IReadOnlyList<Signal> Operands => [operand];
}

/// <summary>The XOR of those columns, packed lowest first, whose bit is set in the vector.</summary>
internal sealed class MatrixProduct(string name, Signal columns, Signal vector) : Signal(ColumnWidth(columns, vector))
{
    public string Name => name;

    public Signal Columns => columns;

    public Signal Vector => vector;

    internal override IReadOnlyList<Signal> Operands => [columns, vector];

    private static int ColumnWidth(Signal columns, Signal vector) => columns.Width % vector.Width == 0
        ? columns.Width / vector.Width
        : throw new CircuitException($"{columns.Width} bits do not make {vector.Width} columns");
}

internal sealed class Lookup : Signal
{
    public const int MaxAddressBits = 20;

    public Lookup(string name, int width, ImmutableArray<BigInteger> table, Signal address) : base(width)
    {
        if (address.Width > MaxAddressBits || table.Length != 1 << address.Width)
        {
            throw new CircuitException(
                $"table {name} needs one entry for each value of an address of at most {MaxAddressBits} bits");
        }

        if (table.Any(entry => entry.Sign < 0 || entry.GetBitLength() > width))
        {
            throw new CircuitException($"an entry of table {name} does not fit in {width} bits");
        }

        (Name, Table, Address) = (name, table, address);
    }

    public string Name { get; }

    public ImmutableArray<BigInteger> Table { get; }

    public Signal Address { get; }

    internal override IReadOnlyList<Signal> Operands => [Address];
}
