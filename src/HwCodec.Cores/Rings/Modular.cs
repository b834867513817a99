using System.Numerics;
using HwCodec.Rtl;

namespace HwCodec.Cores.Rings;

/// <summary>Arithmetic modulo q with no clock. Where q is a power of 2, the adders wrap by themselves.</summary>
internal sealed class Modular(int modulus)
{
    public int Bits { get; } = Signal.BitsFor(modulus - 1);

    /// <summary>Joins the terms in pairs, keeping their order, with a wire at each level.</summary>
    public static Signal Fold(Circuit circuit, string name, Signal[] terms, Func<Signal, Signal, Signal> join)
    {
        for (var span = 2; terms.Length > 2; span *= 2)
        {
            var pairs = Signal.Pack(terms.Chunk(2).Select(pair => pair.Aggregate(join)));
            terms = circuit.Wire($"{name}_by_{span}", pairs).Split(terms[0].Width);
        }

        return terms.Aggregate(join);
    }

    public Signal Add(Signal left, Signal right)
    {
        if (int.IsPow2(modulus))
        {
            return left + right;
        }

        var sum = left.ZeroExtend(Bits + 1) + right.ZeroExtend(Bits + 1);
        return Signal.Mux(sum.IsBelow(modulus), sum.Slice(0, Bits), sum.Slice(0, Bits) - modulus);
    }

    public Signal Times(Signal symbol, int factor) => (modulus, factor) switch
    {
        (_, 0) => Signal.Constant(0, Bits),
        (4, 2) => Signal.Pack(Signal.Low, symbol[0]),
        (4, 3) => Signal.Pack(symbol[0], symbol[1] ^ symbol[0]),
        _ => Table(symbol, $"times_{factor}", value => value * factor % modulus),
    };

    /// <summary>Any function of one symbol. Bits that spell no symbol give some symbol all the same.</summary>
    public Signal Table(Signal symbol, string name, Func<int, int> image) =>
        Enumerable.Range(0, modulus).All(value => image(value) == value) ? symbol
        : symbol.LookUp(name, Bits, Enumerable.Range(0, 1 << Bits).Select(value => (BigInteger)image(value % modulus)));

    /// <summary>The matrix times the vector. A row that only copies a symbol costs no logic.</summary>
    public Signal[] Multiply(Circuit circuit, string name, IEnumerable<int[]> rows, Signal[] symbols) =>
    [
        .. rows.Select((row, index) => Terms(row, symbols) switch
        {
            [] => Signal.Constant(0, Bits),
            [var only] => only,
            var terms => circuit.Wire($"{name}_{index}", Fold(circuit, $"{name}_{index}", terms, Add)),
        }),
    ];

    private Signal[] Terms(int[] factors, Signal[] symbols) =>
        [.. symbols.Zip(factors).Where(term => term.Second != 0).Select(term => Times(term.First, term.Second))];
}
