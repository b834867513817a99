using System.Numerics;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>
/// An unsigned value of a fixed width in a circuit. Operators build logic, and never widen or truncate: both
/// sides must be equally wide. Logic on constants is folded away, so an option that is off costs nothing.
/// </summary>
public abstract class Signal
{
    private protected Signal(int width) =>
        Width = width > 0 ? width : throw new CircuitException($"a signal needs at least one bit, not {width}");

    /// <summary>A single 0.</summary>
    public static Signal Low { get; } = Constant(0, 1);

    /// <summary>A single 1.</summary>
    public static Signal High { get; } = Constant(1, 1);

    /// <summary>The number of bits.</summary>
    public int Width { get; }

    /// <summary>The signals that this one is computed from. A named net has none.</summary>
    internal virtual IReadOnlyList<Signal> Operands => [];

    /// <summary>One bit; bit 0 is the lowest.</summary>
    public Signal this[Index bit] => Slice(bit.GetOffset(Width), 1);

    /// <summary>Inverts every bit.</summary>
    public static Signal operator ~(Signal value) => Folding.Not(value);

    /// <summary>Bitwise AND.</summary>
    public static Signal operator &(Signal left, Signal right) => Folding.Binary(BinaryOperator.And, left, right);

    /// <summary>Bitwise OR.</summary>
    public static Signal operator |(Signal left, Signal right) => Folding.Binary(BinaryOperator.Or, left, right);

    /// <summary>Bitwise XOR.</summary>
    public static Signal operator ^(Signal left, Signal right) => Folding.Binary(BinaryOperator.Xor, left, right);

    /// <summary>The sum modulo 2^Width. Extend both sides first to keep the carry.</summary>
    public static Signal operator +(Signal left, Signal right) => Folding.Binary(BinaryOperator.Add, left, right);

    /// <summary>The difference modulo 2^Width.</summary>
    public static Signal operator -(Signal left, Signal right) => Folding.Binary(BinaryOperator.Subtract, left, right);

    /// <summary>The sum modulo 2^Width with a number that fits the width.</summary>
    public static Signal operator +(Signal left, int right) => left + Constant(right, left.Width);

    /// <summary>The difference modulo 2^Width with a number that fits the width.</summary>
    public static Signal operator -(Signal left, int right) => left - Constant(right, left.Width);

    /// <summary>A fixed value, which must fit the width.</summary>
    public static Signal Constant(BigInteger value, int width) => new Constant(value, width);

    /// <summary>How many bits hold every number from 0 to <paramref name="largest"/>.</summary>
    public static int BitsFor(int largest) => BitOperations.Log2((uint)largest) + 1;

    /// <summary>Joins signals, the first in the lowest bits.</summary>
    public static Signal Pack(params IEnumerable<Signal> parts) => Folding.Pack([.. parts]);

    /// <summary>Chooses between two equally wide signals by one bit.</summary>
    public static Signal Mux(Signal condition, Signal whenHigh, Signal whenLow) => Folding.Mux(condition, whenHigh, whenLow);

    /// <summary><paramref name="width"/> bits from bit <paramref name="offset"/> up.</summary>
    public Signal Slice(int offset, int width) => Folding.Slice(this, offset, width);

    /// <summary>Cuts the signal into parts of equal width, lowest first.</summary>
    public Signal[] Split(int partWidth) => Width % partWidth == 0
        ? [.. Enumerable.Range(0, Width / partWidth).Select(part => Slice(part * partWidth, partWidth))]
        : throw new CircuitException($"{Width} bits do not split into parts of {partWidth}");

    /// <summary>Adds zeros on top.</summary>
    public Signal ZeroExtend(int width) => width == Width ? this
        : width > Width ? Pack(this, Constant(0, width - Width))
        : throw new CircuitException($"cannot extend {Width} bits to {width}; slice to drop bits");

    /// <summary>This value while <paramref name="condition"/> is high, else zero.</summary>
    public Signal OnlyIf(Signal condition) => Mux(condition, this, Constant(0, Width));

    /// <summary>High when both sides are equal.</summary>
    public Signal Is(Signal other) => Folding.Binary(BinaryOperator.Equal, this, other);

    /// <summary>High when the signal has the given value.</summary>
    public Signal Is(int value) => Is(Constant(value, Width));

    /// <summary>High when this is the smaller unsigned number.</summary>
    public Signal IsBelow(Signal other) => Folding.Binary(BinaryOperator.Below, this, other);

    /// <summary>High when this is below a number, which may lie outside the signal's range.</summary>
    public Signal IsBelow(int value) => value <= 0 ? Low : BitsFor(value) > Width ? High : IsBelow(Constant(value, Width));

    /// <summary>High when any bit is.</summary>
    public Signal Any() => Folding.Reduce(BinaryOperator.Or, this);

    /// <summary>High when every bit is.</summary>
    public Signal All() => Folding.Reduce(BinaryOperator.And, this);

    /// <summary>The XOR of all bits.</summary>
    public Signal Parity() => Folding.Reduce(BinaryOperator.Xor, this);

    /// <summary>Applies a fixed GF(2)-linear map, which the HDL shows as a function called <paramref name="name"/>.</summary>
    public Signal Map(string name, BitMatrix matrix) => Folding.Map(name, matrix, this);

    /// <summary>
    /// Multiplies a GF(2) matrix that is itself a signal by this vector: the XOR of the columns, packed lowest first,
    /// whose bit is set here. The HDL shows it as a function called <paramref name="name"/>.
    /// </summary>
    public Signal Combine(string name, Signal columns) => new MatrixProduct(name, columns, this);

    /// <summary>
    /// Reads a table that has an entry for every value of this signal. A register fed by nothing else makes it a
    /// ROM with a registered read, which maps to block RAM.
    /// </summary>
    public Signal LookUp(string name, int width, IEnumerable<BigInteger> table) => new Lookup(name, width, [.. table], this);

    internal void RequireWidth(int width, string role)
    {
        if (Width != width)
        {
            throw new CircuitException($"{role} must be {width} bits wide, but {(this as Net)?.Name ?? "it"} has {Width}");
        }
    }
}
