using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Rtl;

namespace HwCodec.Cores.Fields;

/// <summary>
/// GF(2^m) as its elements lie on wires. A change of basis is linear, so it folds into every multiplier, and a core
/// for CCSDS works in the dual basis throughout. Constants are always given in the field's own polynomial basis.
/// </summary>
internal sealed class SymbolField(GaloisField math, Func<int, int> toField, Func<int, int> toWires)
{
    private readonly Dictionary<int, BitMatrix> multipliers = [];

    public SymbolField(GaloisField field) : this(field, element => element, element => element)
    {
    }

    public GaloisField Math => math;

    public int Bits => Math.Degree;

    public Element Zero => Constant(0);

    public Element One => Constant(1);

    public Element Constant(int value) => new(this, Signal.Constant(toWires(value), Bits));

    public Element Of(Signal bits) => new(this, bits);

    public Element[] Split(Signal bits) => [.. bits.Split(Bits).Select(Of)];

    /// <summary>The element that a pattern of bits stands for.</summary>
    public int ValueOf(int wires) => toField(wires);

    /// <summary>The pattern of bits that stands for an element.</summary>
    public int WiresOf(int value) => toWires(value);

    /// <summary>The matrix of a GF(2)-linear function from one element to <paramref name="outputs"/> of them.</summary>
    public BitMatrix MatrixOf(int outputs, Func<int, int, int> image) =>
        BitMatrix.FromColumns(Bits, outputs * Bits, bit => Packed(outputs, output => image(output, toField(1 << bit))));

    public BitMatrix MultiplierBy(int constant) => multipliers.TryGetValue(constant, out var matrix)
        ? matrix
        : multipliers[constant] = MatrixOf(1, (_, element) => Math.Multiply(element, constant));

    /// <summary>The sum of symbols times constants, as one linear map. A one-bit symbol is the element 0 or 1.</summary>
    public Element WeightedSum(string name, IEnumerable<(Signal Symbol, int Weight)> terms)
    {
        (Signal Symbol, int Weight)[] used = [.. terms.Where(term => term.Weight != 0)];
        var areElements = used.All(term => term.Symbol.Width == Bits);
        return areElements && (used.Length <= 1 || used.All(term => term.Weight == 1))
            ? Sum(used.Select(term => Of(term.Symbol) * term.Weight))
            : Of(Transform(name, [.. used.Select(term => term.Symbol)], 1, (_, input) => used[input].Weight));
    }

    /// <summary>A constant matrix times a vector of symbols, as one linear map whose outputs can share terms.</summary>
    public Signal Transform(string name, Signal[] symbols, int outputs, Func<int, int, int> weight) =>
        Signal.Pack(symbols).Map(name, MatrixOf(symbols.Length, symbols[0].Width, outputs, weight));

    /// <summary>The bits of a matrix of weights, by output and input, on symbols of the given width.</summary>
    public BitMatrix MatrixOf(int inputs, int width, int outputs, Func<int, int, int> weight) =>
        BitMatrix.FromColumns(inputs * width, outputs * Bits, bit =>
            Packed(outputs, output => Math.Multiply(width == 1 ? 1 : toField(1 << (bit % width)), weight(output, bit / width))));

    public Element Sum(IEnumerable<Element> terms) =>
        Of(Blocks.Numbers.Tree(terms.Select(term => term.Bits).DefaultIfEmpty(Zero.Bits), (left, right) => left ^ right));

    private BigInteger Packed(int count, Func<int, int> element) =>
        Enumerable.Range(0, count).Reverse()
            .Aggregate(BigInteger.Zero, (packed, index) => (packed << Bits) | toWires(element(index)));
}
