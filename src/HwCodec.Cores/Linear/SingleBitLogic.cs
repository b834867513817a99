using System.Numerics;
using HwCodec.Codes.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>
/// The decoder of Hamming, SECDED and other binary codes with t = 1: it flips the bit whose column is the syndrome.
/// </summary>
internal sealed class SingleBitLogic(LinearBlockCode code) : LinearLogic(code)
{
    public const int MostChecks = 16;

    // A LUT takes the data bit, one decoded half of the syndrome, and two bits more.
    private const int MostLooseBits = 2;

    private readonly int[] columns =
        [.. code.CheckMatrix.Transpose().Rows.Select(column => column.Select((bit, row) => bit << row).Sum())];

    public override string Summary =>
        "Corrects the bit whose column of the check matrix is the syndrome, and flags other syndromes.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var (lowBits, highBits) = (syndrome.Width / 2, (syndrome.Width + 1) / 2);
        var (low, high) =
            (new Half(circuit, "low", syndrome, 0, lowBits), new Half(circuit, "high", syndrome, lowBits, highBits));
        var errors = columns.Select(column =>
            int.PopCount(low.Of(column)) > int.PopCount(high.Of(column)) ? Match(column, low, high) : Match(column, high, low));
        var verdict = Verdict(circuit, low, high);
        return new(circuit.Wire("repaired", received ^ Signal.Pack(errors)), verdict[0], verdict[1]);
    }

    /// <summary>Tells a column from all others. Of its lighter half, the ones alone are often enough.</summary>
    private Signal Match(int column, Half heavy, Half light)
    {
        var ones = light.Of(column);
        var hasRival =
            columns.Any(other => other != column && heavy.Of(other) == heavy.Of(column) && (light.Of(other) & ones) == ones);
        return hasRival || int.PopCount(ones) > MostLooseBits
            ? heavy.Is(column) & light.Is(column)
            : light.Bits.Split(1)
                .Where((_, bit) => ((ones >> bit) & 1) != 0).Aggregate(heavy.Is(column), (all, bit) => all & bit);
    }

    /// <summary>
    /// Whether the syndrome is a column (bit 0), or neither that nor zero (bit 1). The values of each half fall into a few
    /// classes that act alike, such as those of one weight, which is far less logic than an OR over all columns.
    /// </summary>
    private Signal Verdict(Circuit circuit, Half low, Half high)
    {
        HashSet<int> known = [.. columns];
        int VerdictOf(int syndrome) => known.Contains(syndrome) ? 1 : syndrome == 0 ? 0 : 2;

        var (lowClass, lows) = low.Classify(value => string.Concat(high.Values.Select(other => VerdictOf(value | other))));
        var (highClass, highs) = high.Classify(value => string.Concat(low.Values.Select(other => VerdictOf(value | other))));
        var table = highs.SelectMany(highValue => lows.Select(lowValue => (BigInteger)VerdictOf(highValue | lowValue)));
        return circuit.Wire("verdict", Signal.Pack(lowClass, highClass).LookUp("verdict_of", 2, table), "1: one error; 2: more");
    }

    /// <summary>Some neighbouring bits of the syndrome.</summary>
    private sealed class Half(Circuit circuit, string name, Signal syndrome, int offset, int width)
    {
        private readonly Dictionary<int, Signal> decoded = [];

        public Signal Bits { get; } = syndrome.Slice(offset, width);

        /// <summary>Every syndrome that is zero in the other half.</summary>
        public IEnumerable<int> Values => Enumerable.Range(0, 1 << width).Select(value => value << offset);

        public int Of(int column) => (column >> offset) & ((1 << width) - 1);

        /// <summary>High when this half is that of a column.</summary>
        public Signal Is(int column) => Of(column) is var value && decoded.TryGetValue(value, out var wire)
            ? wire
            : decoded[value] = circuit.Wire($"{name}_is_{value}", Bits.Is(value));

        /// <returns>A number that is the same for values of the same effect, and a value for each number.</returns>
        public (Signal Class, int[] Members) Classify(Func<int, string> effectOf)
        {
            string[] effects = [.. Values.Select(effectOf)];
            List<string> classes = [.. effects.Distinct()];
            var numbers = effects.Select(effect => (BigInteger)classes.IndexOf(effect));
            var index =
                circuit.Wire($"{name}_class", Bits.LookUp($"{name}_class_of", Signal.BitsFor(classes.Count - 1), numbers));
            var members = Enumerable.Range(0, 1 << index.Width).Select(number => classes[Math.Min(number, classes.Count - 1)]);
            return (index, [.. members.Select(effect => Array.IndexOf(effects, effect) << offset)]);
        }
    }
}
