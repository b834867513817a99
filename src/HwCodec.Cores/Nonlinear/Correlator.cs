using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Nonlinear;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.Nonlinear;

/// <summary>
/// Measures the distance from a word to every codeword at once. The word is halved down to pieces that fit a LUT, and
/// codewords that agree on a piece share the distance to it.
/// </summary>
/// <param name="code">The code, of which every message is tried.</param>
/// <param name="radius">Under half the minimum distance, so that at most one codeword is so near.</param>
/// <param name="cost">The distance between two symbols.</param>
internal sealed class Correlator(Code code, int radius, Func<int, int, int> cost)
{
    /// <summary>The most bits in all codewords together.</summary>
    public const int MostBits = 1 << 15;

    private const int PieceBits = 4;

    private readonly int[][] messages = [.. WordLists.All(code.K, code.AlphabetSize)];

    /// <summary>The bits in the codewords of all messages.</summary>
    public static BigInteger BitsOf(Code code) => BigInteger.Pow(code.AlphabetSize, code.K) * code.N * code.SymbolBits;

    /// <summary>Why the code is too large; null if it is not.</summary>
    public static string? Objection(Code code) => BitsOf(code) <= MostBits ? null
        : $"a correlator takes at most {MostBits} bits of codewords, "
            + $"and this code has {code.AlphabetSize}^{code.K} words of {code.N * code.SymbolBits} bits";

    /// <summary>Symbols as they lie on wires.</summary>
    public static BigInteger Pack(IEnumerable<int> symbols, int bits) =>
        symbols.Reverse().Aggregate(BigInteger.Zero, (packed, symbol) => (packed << bits) | symbol);

    /// <returns>The message of the codeword within the radius, or zeros; and whether there is one.</returns>
    public (Signal Message, Signal Found) Search(Circuit circuit, string name, Signal word)
    {
        int[][] codewords = [.. messages.Select(message => code.Encode(message))];
        var distances = Distances(circuit, name, word.Split(code.SymbolBits), 0, codewords);
        var near = Signal.Pack(distances.Select(distance => distance.Value.IsBelow(radius + 1)).Chunk(32).Select((flags, group) =>
            circuit.Wire($"{name}_near_{group}", Signal.Pack(flags), group == 0 ? "A flag for each codeword" : null)));
        var bits = BitMatrix.FromColumns(
            messages.Length, code.K * code.SymbolBits, place => Pack(messages[place], code.SymbolBits));
        return (circuit.Wire($"{name}_message", near.Map("message_of", bits)), circuit.Wire($"{name}_found", near.Any()));
    }

    /// <summary>The distance to each pattern. One past the radius stands for any more, which keeps the numbers narrow.</summary>
    private Count[] Distances(Circuit circuit, string name, Signal[] symbols, int start, int[][] patterns)
    {
        var pieceLength = Math.Max(1, PieceBits / code.SymbolBits);
        int[][] distinct = [.. patterns.DistinctBy(WordLists.Key)];
        var counts = symbols.Length > pieceLength ? Halves() : distinct.Select(pattern => Piece(Signal.Pack(symbols), pattern));

        // The distances to whole codewords go straight to their comparisons.
        var stem = $"{name}_{start}to{start + symbols.Length - 1}";
        var named = counts.Select((count, i) => symbols.Length == code.N ? count : Capped(circuit, $"{stem}_{i}", count));
        var byPattern = distinct.Select(WordLists.Key).Zip(named).ToDictionary();
        return [.. patterns.Select(pattern => byPattern[WordLists.Key(pattern)])];

        IEnumerable<Count> Halves()
        {
            var half = Numbers.DivideUp(symbols.Length, 2 * pieceLength) * pieceLength;
            var low = Distances(circuit, name, symbols[..half], start, [.. distinct.Select(pattern => pattern[..half])]);
            var high = Distances(circuit, name, symbols[half..], start + half, [.. distinct.Select(pattern => pattern[half..])]);
            return low.Zip(high, Add);
        }
    }

    private Count Piece(Signal piece, int[] pattern)
    {
        int SymbolAt(int value, int i) => (value >> (i * code.SymbolBits)) % (1 << code.SymbolBits) % code.AlphabetSize;
        int Apart(int value) => Math.Min(radius + 1, pattern.Select((symbol, i) => cost(symbol, SymbolAt(value, i))).Sum());
        int[] table = [.. Enumerable.Range(0, 1 << piece.Width).Select(Apart)];
        var name = $"distance_to_{string.Concat(pattern)}";
        return new(piece.LookUp(name, Signal.BitsFor(table.Max()), table.Select(entry => (BigInteger)entry)), table.Max());
    }

    private Count Add(Count left, Count right)
    {
        var width = Signal.BitsFor(left.Most + right.Most);
        return radius == 0
            ? new(left.Value | right.Value, 1)
            : new(left.Value.ZeroExtend(width) + right.Value.ZeroExtend(width), left.Most + right.Most);
    }

    private Count Capped(Circuit circuit, string name, Count count)
    {
        var width = Signal.BitsFor(radius + 1);
        if (count.Value.Width <= width)
        {
            return count with { Value = circuit.Wire(name, count.Value) };
        }

        var sum = circuit.Wire($"{name}_sum", count.Value);
        return new(circuit.Wire(name, sum.Slice(0, width) | Signal.Pack(Enumerable.Repeat(sum[^1], width))), (1 << width) - 1);
    }

    private sealed record Count(Signal Value, int Most);
}
