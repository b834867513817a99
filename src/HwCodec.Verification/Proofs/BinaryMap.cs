using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Linear;
using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Verification.Proofs;

/// <summary>A function of the math engine that is affine in the bits of its symbols, found by trying each bit alone.</summary>
internal sealed class BinaryMap
{
    private readonly bool[] offset;
    private readonly bool[][] rows;

    private BinaryMap(int symbols, int size, Func<int[], int[]> function)
    {
        offset = BitsOf(new int[symbols]);
        rows = [.. Enumerable.Range(0, symbols * size).Select(bit =>
        {
            var unit = new int[symbols];
            unit[bit / size] = 1 << (bit % size);
            return BitsOf(unit).Zip(offset, (a, b) => a != b).ToArray();
        })];

        bool[] BitsOf(int[] input) =>
            [.. function(input).SelectMany(_ => Enumerable.Range(0, size), (symbol, bit) => ((symbol >> bit) & 1) == 1)];
    }

    /// <summary>Whether encoding and the syndrome are such functions.</summary>
    public static bool Suits(Code code) => code is LinearBlockCode && int.IsPow2(code.AlphabetSize);

    public static BinaryMap Encoding(Code code) => new(code.K, code.SymbolBits, message => code.Encode(message));

    public static BinaryMap Syndrome(Code code) => new(code.N, code.SymbolBits, word => ((IHasSyndrome)code).Syndrome(word));

    public Bit[] Apply(LogicGraph graph, Bit[] input) =>
        [.. offset.Select((isSet, bit) => input.Where((_, at) => rows[at][bit]).Aggregate(Bit.Of(isSet), graph.Xor))];

    /// <summary>The output bits outside an information set. Their patterns lie one in each coset of the image.</summary>
    public int[] CheckBits()
    {
        var matrix = new Matrix(GaloisField.Of(2), rows.Length, offset.Length, (at, bit) => rows[at][bit] ? 1 : 0);
        return [.. Enumerable.Range(0, offset.Length).Except(matrix.RowReduce().Pivots)];
    }
}
