using System.Numerics;
using HwCodec.Codes.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Linear;

/// <summary>The decoder of Hamming, SECDED and other binary codes with t = 1: it flips the bit whose column is the syndrome.</summary>
internal sealed class SingleBitLogic(LinearBlockCode code) : LinearLogic(code)
{
    public const int MostChecks = 16;

    // A data bit and three parts of the syndrome fill one LUT.
    private static readonly string[] Parts = ["low", "middle", "high"];

    private readonly int[] columns = [.. code.CheckMatrix.Transpose().Rows.Select(column => column.Select((bit, row) => bit << row).Sum())];

    public override string Summary => "Corrects the one bit whose column of the check matrix equals the syndrome, and flags any other syndrome.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var matches = columns.Select(_ => Signal.High).ToArray();
        for (var part = 0; part < Parts.Length; part++)
        {
            var (from, to) = (part * syndrome.Width / Parts.Length, (part + 1) * syndrome.Width / Parts.Length);
            if (to > from)
            {
                var values = Enumerable.Range(0, 1 << (to - from)).Select(syndrome.Slice(from, to - from).Is);
                var oneHot = circuit.Wire($"{Parts[part]}_is", Signal.Pack(values), $"Bit v says that syndrome bits {from} to {to - 1} are v");
                matches = [.. matches.Zip(columns, (match, column) => match & oneHot[(column >> from) % oneHot.Width])];
            }
        }

        var verdict = Verdict(circuit, syndrome);
        return new(circuit.Wire("repaired", received ^ Signal.Pack(matches)), verdict[0], verdict[1]);
    }

    /// <summary>
    /// Whether the syndrome is a column (bit 0), or neither that nor zero (bit 1). The values of each half fall into a few
    /// classes that act alike, such as those of one weight, which is far less logic than an OR over all columns.
    /// </summary>
    private Signal Verdict(Circuit circuit, Signal syndrome)
    {
        HashSet<int> known = [.. columns];
        var (lowBits, highBits) = (syndrome.Width / 2, (syndrome.Width + 1) / 2);
        int VerdictOf(int low, int high) => (low | (high << lowBits)) is var value && known.Contains(value) ? 1 : value == 0 ? 0 : 2;

        var (lowClass, lows) = Classify(circuit, "low", syndrome.Slice(0, lowBits), highBits, VerdictOf);
        var (highClass, highs) = Classify(circuit, "high", syndrome.Slice(lowBits, highBits), lowBits, (high, low) => VerdictOf(low, high));
        var table =
            from high in Enumerable.Range(0, 1 << highClass.Width)
            from low in Enumerable.Range(0, 1 << lowClass.Width)
            select (BigInteger)VerdictOf(lows[Math.Min(low, lows.Count - 1)], highs[Math.Min(high, highs.Count - 1)]);
        return circuit.Wire("verdict", Signal.Pack(lowClass, highClass).LookUp("verdict_of", 2, table), "1: one error; 2: more");
    }

    /// <returns>The class of a half, and a value from each class.</returns>
    private static (Signal Class, List<int> Members) Classify(Circuit circuit, string name, Signal half, int otherBits, Func<int, int, int> verdict)
    {
        string[] effects =
        [
            .. Enumerable.Range(0, 1 << half.Width)
                .Select(value => string.Concat(Enumerable.Range(0, 1 << otherBits).Select(other => verdict(value, other)))),
        ];
        List<string> classes = [.. effects.Distinct()];
        var index = half.LookUp($"{name}_class_of", Signal.BitsFor(classes.Count - 1), effects.Select(effect => (BigInteger)classes.IndexOf(effect)));
        return (circuit.Wire($"{name}_class", index), [.. classes.Select(effect => Array.IndexOf(effects, effect))]);
    }
}
