using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;
using static HwCodec.Verification.Exploring.Estimating.GateGraph;

namespace HwCodec.Verification.Exploring.Estimating;

/// <summary>The logic of a design as one-bit gates.</summary>
internal sealed class BitLogic
{
    // Up to this width, a comparison takes fewer cells in LUTs than in a carry chain.
    private const int WidestPlainComparison = 4;

    private readonly Dictionary<Signal, int[]> bits = [];
    private readonly Dictionary<BitMatrix, XorNetwork> networks = [];
    private readonly Dictionary<(int, int, int), int> carries = [];

    public BitLogic(Module top) => Graph.InEvaluationOrder(top).ForEach(signal => bits[signal] = Lower(signal));

    public GateGraph Gates { get; } = new();

    /// <summary>What each cell of a carry chain reads, by the gate that stands for it.</summary>
    public Dictionary<int, int[]> CarryInputs { get; } = [];

    public int[] this[Signal signal] => bits[signal];

    private static int[] BitsOf(BigInteger value, int width) =>
        [.. Enumerable.Range(0, width).Select(bit => (value >> bit).IsEven ? Zero : One)];

    private int[] Lower(Signal signal) => signal switch
    {
        Net { Driver: { } driver } => bits[driver],
        Net => [.. Enumerable.Range(0, signal.Width).Select(_ => Gates.Source())],
        Constant constant => BitsOf(constant.Value, signal.Width),
        Slice slice => bits[slice.Source][slice.Offset..(slice.Offset + slice.Width)],
        Concatenation whole => [.. whole.Parts.SelectMany(part => bits[part])],
        Inversion inversion => Array.ConvertAll(bits[inversion.Operand], Not),
        Binary binary => Operate(binary.Operator, bits[binary.Left], bits[binary.Right]),
        Reduction reduction => [Tree(bits[reduction.Operand], Join(reduction.Operator), Zero)],
        Multiplexer choice =>
            [.. bits[choice.WhenHigh].Zip(bits[choice.WhenLow], (high, low) => Gates.Mux(bits[choice.Condition][0], high, low))],
        LinearMap map => Map(map.Matrix, bits[map.Operand]),
        MatrixProduct product => Multiply(bits[product.Columns], bits[product.Vector], signal.Width),
        Lookup lookup => Read(lookup),
        _ => throw new ArgumentOutOfRangeException(nameof(signal), signal.GetType().Name),
    };

    private Func<int, int, int> Join(BinaryOperator op) =>
        op == BinaryOperator.And ? Gates.And : op == BinaryOperator.Or ? Gates.Or : Gates.Xor;

    private int[] Operate(BinaryOperator op, int[] left, int[] right) => op switch
    {
        BinaryOperator.Add => Sum(left, right, Zero)[..^1],
        BinaryOperator.Subtract => Sum(left, Array.ConvertAll(right, Not), One)[..^1],
        BinaryOperator.Equal => [Not(Tree(left.Zip(right, Gates.Xor), Gates.Or, Zero))],
        BinaryOperator.Below when left.Length > WidestPlainComparison && right.Any(bit => bit > One) =>
            [Not(Sum(left, Array.ConvertAll(right, Not), One)[^1])],
        BinaryOperator.Below =>
            [left.Zip(right).Aggregate(Zero, (below, pair) => Gates.Mux(Gates.Xor(pair.First, pair.Second), pair.Second, below))],
        _ => [.. left.Zip(right, Join(op))],
    };

    /// <summary>The bits of a sum, and then its carry.</summary>
    private int[] Sum(int[] left, int[] right, int carry)
    {
        List<int> sum = [];
        foreach (var (a, b) in left.Zip(right))
        {
            sum.Add(Gates.Xor(Gates.Xor(a, b), carry));
            carry = Carry(a, b, carry);
        }

        return [.. sum, carry];
    }

    private int Carry(int a, int b, int before)
    {
        if (new[] { a, b, before }.Count(bit => bit <= One) > 1)
        {
            return Gates.Mux(Gates.Xor(a, b), before, a);
        }

        if (!carries.TryGetValue((a, b, before), out var carry))
        {
            // The chain cannot invert, so an inverted operand takes a LUT.
            carry = carries[(a, b, before)] = Gates.Source();
            CarryInputs[GateOf(carry)] = [Upright(a), Upright(b), before];
        }

        return carry;

        int Upright(int bit) => bit > One && bit % 2 == 1 ? Gates.And(bit, Gates.Source()) : bit;
    }

    private int[] Map(BitMatrix matrix, int[] input)
    {
        var network = networks[matrix] = networks.GetValueOrDefault(matrix) ?? XorNetwork.Share(matrix);
        List<int> operands = [.. input];
        foreach (var term in network.Terms)
        {
            operands.Add(Total(term));
        }

        return [.. network.Rows.Select(Total)];

        int Total(int[] terms) => Tree(terms.Select(term => operands[term]), Gates.Xor, Zero);
    }

    // Two products fill a LUT.
    private int[] Multiply(int[] columns, int[] vector, int width) =>
    [
        .. Enumerable.Range(0, width).Select(row => Tree(
            vector.Select((bit, column) => Gates.And(bit, columns[(column * width) + row])).Chunk(2)
                .Select(pair => pair.Aggregate(Gates.Xor)),
            Gates.Xor, Zero)),
    ];

    private int[] Read(Lookup lookup)
    {
        var (address, entries) = (bits[lookup.Address], lookup.Table.Select(entry => BitsOf(entry, lookup.Width)).ToArray());
        return [.. Enumerable.Range(0, lookup.Width).Select(bit => Choose(bit, 0, address.Length))];

        int Choose(int bit, int first, int open) => open == 0 ? entries[first][bit]
            : Gates.Mux(address[open - 1], Choose(bit, first + (1 << (open - 1)), open - 1), Choose(bit, first, open - 1));
    }
}
