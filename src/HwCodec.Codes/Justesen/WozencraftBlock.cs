using System.Numerics;
using HwCodec.Algebra;
using HwCodec.Codes.Linear;

namespace HwCodec.Codes.Justesen;

/// <summary>The inner code (a, c·a) as bits, lowest first, without the last <paramref name="Dropped"/>.</summary>
internal sealed record WozencraftBlock(GaloisField Field, int C, int Dropped = 0)
{
    public int Length => (2 * Field.Degree) - Dropped;

    public int Distance => Enumerable.Range(1, Field.Order - 1).Min(a => BitOperations.PopCount(Packed(a)));

    public IEnumerable<int> Bits(int a) => Enumerable.Range(0, Length).Select(bit => (int)(Packed(a) >> bit) & 1);

    /// <summary>The symbol whose word is nearest, and 2·errors + erasures if it was sent.</summary>
    public (int Symbol, int Cost) Nearest(MarkedWord block)
    {
        uint Mask(Func<int?, bool> test) => (uint)block.Symbols.Select((bit, i) => test(bit) ? 1L << i : 0).Sum();
        var (ones, erased) = (Mask(bit => bit == 1), Mask(bit => bit is null));
        return Enumerable.Range(0, Field.Order)
            .Select(a => (a, Cost: (2 * BitOperations.PopCount((Packed(a) ^ ones) & ~erased)) + BitOperations.PopCount(erased)))
            .MinBy(candidate => candidate.Cost);
    }

    private uint Packed(int a) => (uint)a | ((uint)(Field.Multiply(C, a) & ((Field.Order - 1) >> Dropped)) << Field.Degree);
}
