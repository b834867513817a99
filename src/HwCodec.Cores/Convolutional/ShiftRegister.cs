using HwCodec.Codes.Convolutional;
using HwCodec.Rtl;

namespace HwCodec.Cores.Convolutional;

/// <summary>The encoder proper, which the decoder also has to count what it corrected.</summary>
/// <param name="Outputs">The outputs of the step, with none inverted.</param>
/// <param name="Oldest">The digit that leaves the register in the step.</param>
internal sealed record ShiftRegister(Signal Outputs, Signal Oldest)
{
    /// <param name="circuit">Where it goes.</param>
    /// <param name="trellis">The taps.</param>
    /// <param name="valid">A step is made.</param>
    /// <param name="digit">Its input.</param>
    /// <param name="clears">The register is empty after it.</param>
    public static ShiftRegister Build(Circuit circuit, Trellis trellis, Signal valid, Signal digit, Signal clears)
    {
        var state = circuit.Register("state", trellis.Memory * digit.Width, reset: 0, "The latest inputs, the newest highest");
        var branch = circuit.Wire("branch", Signal.Pack(state, digit));
        state.When(valid & clears, 0).When(valid, branch.Slice(digit.Width, state.Width));

        var taps = BitMatrix.FromColumns(branch.Width, trellis.Outputs * trellis.SymbolBits, bit => LabelOf(trellis, 1 << bit));
        return new(circuit.Wire("coded", branch.Map("taps", taps)), state.Slice(0, digit.Width));
    }

    /// <summary>The outputs of a branch as a number, the first lowest.</summary>
    private static long LabelOf(Trellis trellis, int branch) =>
        trellis.Label(branch).Select((symbol, output) => (long)symbol << (output * trellis.SymbolBits)).Sum();
}
