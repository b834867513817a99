using HwCodec.Algebra;
using HwCodec.Codes.Golay;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Golay;

/// <summary>
/// The arithmetic decoder of the extended Golay code. One half of the word has at most one of three errors, and each half
/// has a syndrome that shows the other's errors as they are: so 26 tests of weight replace a table.
/// </summary>
internal sealed class GolayLogic(GolayCode code) : LinearLogic(code)
{
    private readonly Matrix checks = code.ExtendedChecks;

    public override string Summary => "Golay decoder: finds up to three errors from the weights of two syndromes, with no table.";

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        // The code of length 23 gets the bit that makes the word odd, which leaves 1 or 3 errors.
        var isPerfect = syndrome.Width < GolayCode.MessageBits;
        var s = circuit.Wire("odd_syndrome", isPerfect ? Signal.Pack(syndrome, ~syndrome.Parity()) : syndrome);
        var t = Vectors.Multiply(circuit, "mirror", checks.Transpose(), s);
        var inParity = Search(circuit, "parity", s, checks);
        var inMessage = Search(circuit, "data", t, checks.Transpose());

        var errors = Signal.Pack(inParity.Lone | inMessage.Errors, inMessage.Lone | inParity.Errors).Slice(0, Code.N);
        var error = circuit.Wire("error", errors);
        var failed = isPerfect ? Signal.Low : ~(inParity.Found | inMessage.Found);
        return new(received ^ error, Count(circuit, error), failed);
    }

    /// <summary>Tries the syndrome as the errors of one half: alone, and with each single error in the other half.</summary>
    private (Signal Found, Signal Errors, Signal Lone) Search(Circuit circuit, string half, Signal syndrome, Matrix columns)
    {
        // Bit i of trial b is bit b of the syndrome plus column i, so the twelve trials run side by side.
        Signal[] trials = [.. columns.Rows.Select(Vectors.Constant).Select((row, bit) => Signal.Mux(syndrome[bit], ~row, row))];
        var lone = IsLight(circuit, $"{half}_and_one", trials, 2);
        var found = circuit.Wire($"{half}_found", IsLight(circuit, $"{half}_only", syndrome.Split(1), 3) | lone.Any());
        var errors = syndrome.OnlyIf(found) ^ Vectors.Multiply(circuit, $"{half}_column", columns, lone);
        return (found, errors, lone);
    }

    /// <summary>High, bit by bit, where at most <paramref name="most"/> of twelve signals are; that is 2 or 3.</summary>
    private static Signal IsLight(Circuit circuit, string name, Signal[] inputs, int most)
    {
        var adders = inputs.Chunk(3).Select(Weights.FullAdder).ToList();
        var ones = circuit.Wire($"{name}_ones", Signal.Pack(adders.Select(adder => adder[0]))).Split(inputs[0].Width);
        var twos = circuit.Wire($"{name}_twos", Signal.Pack(adders.Select(adder => adder[1]))).Split(inputs[0].Width);
        Signal Heavy(int carries) => Weights.AtLeast(carries + 1, twos) | Weights.AtLeast(most + 1 - (2 * carries), ones);
        return circuit.Wire(name, ~(Heavy(0) & Heavy(1)));
    }

    /// <summary>The weight of an error of at most three bits, where at most one adder of a level can carry.</summary>
    private static Signal Count(Circuit circuit, Signal error)
    {
        var (ones, hasTwo) = (error, Signal.Low);
        for (var level = 1; ones.Width > 1; level++)
        {
            var groups = ones.Split(1).Chunk(4).ToList();
            ones = circuit.Wire($"count_ones_{level}", Signal.Pack(groups.Select(group => Signal.Pack(group).Parity())));
            hasTwo |= circuit.Wire($"count_twos_{level}", Signal.Pack(groups.Select(group => Weights.AtLeast(2, group)))).Any();
        }

        return Signal.Pack(ones, hasTwo);
    }
}
