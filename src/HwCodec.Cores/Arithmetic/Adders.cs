using System.Numerics;
using HwCodec.Codes.Arithmetic;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Arithmetic;

/// <summary>Arithmetic with constants of any size, with a named wire after each adder for a pipeline to cut at.</summary>
internal static class Adders
{
    private const int TableBits = 4;

    public static int BitsFor(BigInteger largest) => Math.Max(1, (int)largest.GetBitLength());

    public static Signal IsAbove(this Signal value, BigInteger limit) =>
        BitsFor(limit) > value.Width ? Signal.Low : Signal.Constant(limit, value.Width).IsBelow(value);

    /// <summary>
    /// The product modulo 2^<paramref name="width"/>, with an adder for each nonzero digit of the factor's NAF.
    /// </summary>
    public static Signal Multiply(this Circuit circuit, string name, Signal value, BigInteger factor, int width)
    {
        var terms = ArithmeticWeight.Naf(factor, 2).Take(width).Index().ToLookup(digit => digit.Item, digit => digit.Index);
        return circuit.Wire(name, Sum("plus", terms[1]) - Sum("minus", terms[-1]));

        Signal Sum(string part, IEnumerable<int> shifts) => Tree(
            $"{name}_{part}",
            [.. shifts.Select(Shifted).DefaultIfEmpty(Signal.Constant(0, width))],
            (stem, left, right) => circuit.Wire(stem, left + right));

        Signal Shifted(int by) => by == 0 ? value.Resize(width) : Signal.Pack(Signal.Constant(0, by), value.Resize(width - by));
    }

    /// <summary>A number less the modulus, if it reaches that.</summary>
    public static Signal Wrap(this Circuit circuit, string name, Signal value, BigInteger modulus, int width)
    {
        var wide = Math.Max(value.Width, BitsFor(modulus)) + 1;
        var excess = circuit.Wire($"{name}_excess", value.ZeroExtend(wide) - Signal.Constant(modulus, wide));
        return circuit.Wire(name, Signal.Mux(excess[^1], value.Resize(width), excess.Resize(width)));
    }

    /// <summary>The sum of two numbers that are at most the modulus, wrapped once.</summary>
    public static Signal AddModulo(this Circuit circuit, string name, Signal left, Signal right, BigInteger modulus)
    {
        var width = BitsFor(modulus);
        var total = circuit.Wire($"{name}_total", left.ZeroExtend(width + 1) + right.ZeroExtend(width + 1));
        return circuit.Wrap(name, total, modulus, width);
    }

    /// <summary>The remainder by an odd number: a small table for each group of bits, and a tree of modular adders.</summary>
    public static Signal Residue(this Circuit circuit, string name, Signal value, BigInteger modulus)
    {
        var width = BitsFor(modulus);
        var low = Math.Min(width - 1, value.Width);
        var groups = Enumerable.Range(low, value.Width - low).Chunk(TableBits).Select(bits => circuit.Wire(
            $"{name}_of_bit_{bits[0]}",
            value.Slice(bits[0], bits.Length).LookUp(
                $"{name}_table_{bits[0]}", width,
                    Enumerable.Range(0, 1 << bits.Length).Select(group => ((BigInteger)group << bits[0]) % modulus))));
        return Tree(name, [value.Slice(0, low).ZeroExtend(width), .. groups],
            (stem, left, right) => circuit.AddModulo(stem, left, right, modulus));
    }

    private static Signal Tree(string name, Signal[] terms, Func<string, Signal, Signal, Signal> join) => terms is [var only]
        ? only
        : join(name, Tree($"{name}_0", terms[..(terms.Length / 2)], join), Tree($"{name}_1", terms[(terms.Length / 2)..], join));
}
