using HwCodec.Algebra;
using HwCodec.Codes.Convolutional;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>The encoder proper, which the decoder also has to count what it corrected, and the checker to check.</summary>
internal sealed class ShiftRegister
{
    private readonly Circuit circuit;
    private readonly Generators generators;
    private readonly Register state;

    public ShiftRegister(Circuit circuit, Generators generators, string name = "state")
    {
        this.circuit = circuit;
        this.generators = generators;
        state = circuit.Register(name, generators.Memory * DigitBits, reset: 0, "The latest inputs, the newest highest");
    }

    /// <summary>The digit that leaves the register in this step.</summary>
    public Signal Oldest => state.Slice(0, DigitBits);

    private int SymbolBits => generators.Field.Degree;

    private int DigitBits => generators.Inputs * SymbolBits;

    /// <summary>
    /// The message for the digits that entered the register of an encoder. A recursive one divided by its feedback, so this
    /// multiplies by it.
    /// </summary>
    /// <param name="circuit">Where it goes.</param>
    /// <param name="generators">The encoder.</param>
    /// <param name="valid">There is a digit.</param>
    /// <param name="digit">That digit.</param>
    /// <param name="last">It ends its frame.</param>
    public static Signal MessageFor(Circuit circuit, Generators generators, Signal valid, Signal digit, Signal last)
    {
        if (!generators.IsRecursive)
        {
            return digit;
        }

        var history = new ShiftRegister(circuit, generators, "history");
        history.Shift(valid, Signal.Pack(history.state, digit), clears: last);
        return circuit.Wire("message", digit ^ history.Feedback());
    }

    /// <summary>The state with a digit on top of it.</summary>
    public Signal Branch(Signal digit) => circuit.Wire("branch", Signal.Pack(state, digit));

    /// <summary>Drops the oldest digit of the branch, or empties the register if <paramref name="clears"/> is high.</summary>
    public void Shift(Signal valid, Signal branch, Signal clears) =>
        state.When(valid & clears, 0).When(valid, branch.Slice(DigitBits, state.Width));

    /// <summary>The outputs of a branch, with none inverted.</summary>
    public Signal Outputs(Signal branch) => Filter("coded", "taps", branch, generators.Outputs, Tap);

    /// <summary>The outputs of this step if its digit is zero.</summary>
    public Signal OutputsForZero() => Filter("coded_for_zero", "taps", state, generators.Outputs, Tap);

    /// <summary>What a recursive encoder adds to its input.</summary>
    public Signal Feedback() => Filter("feedback", "feedback_taps", state, generators.Inputs,
        (input, output) => input == output ? generators.Feedback[input] : new(generators.Field));

    private Polynomial Tap(int input, int output) => generators.Rows[input][output];

    /// <summary>Sums of the digits of a state or a branch, by a polynomial in the delay for each input and output.</summary>
    private Signal Filter(string name, string matrixName, Signal digits, int outputs, Func<int, int, Polynomial> taps)
    {
        var matrix = BitMatrix.FromColumns(digits.Width, outputs * SymbolBits, bit =>
        {
            var symbol = 1 << (bit % SymbolBits);
            var input = bit % DigitBits / SymbolBits;
            var delay = generators.Memory - (bit / DigitBits);
            return Enumerable.Range(0, outputs)
                .Sum(output => (long)generators.Field.Multiply(symbol, taps(input, output)[delay]) << (output * SymbolBits));
        });
        return circuit.Wire(name, digits.Map(matrixName, matrix));
    }
}
