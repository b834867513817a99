using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Arithmetic;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Arithmetic;

/// <summary>
/// The circuits of a binary AN code. The encoder multiplies by A. The decoder adds its operands if it has two, takes the
/// residue, removes the one error ±2^i that leaves such a residue, and divides by multiplying with 1/A.
/// </summary>
internal sealed class AnLogic(AnCode code) : WordLogic(code)
{
    private const int MostBits = 512;

    // The checker, the corrector and the divider share one adder.
    private readonly Dictionary<Signal, Signal> sums = [];

    public static ICoreFamily Family =>
        new WordFamily<AnCode>("multiplier, residue checker, single-error corrector, checked adder", For)
        {
            Codes = code => code.Ring is { Radix: 2, Length: <= MostBits },
        };

    public override string Summary =>
        (code.IsAdder ? "Checked adder: adds the two halves of a word, and " : "Residue decoder: ")
        + (code.T > 0 ? "corrects one arithmetic error by the residue modulo A." : "flags any number that is no multiple of A.");

    public override string? CannotCorrect =>
        code.T > 1 ? $"the circuit corrects one arithmetic error and this code {code.T}; name the code with t=1" : null;

    private AnRing Ring => code.Ring;

    public override Signal Encode(Circuit circuit, Signal message)
    {
        var factor = BigInteger.One << code.K > code.Count ? circuit.Wrap("factor", message, code.Count, code.K) : message;
        return circuit.Multiply("product", factor, Ring.A, Ring.Length).ZeroExtend(code.N);
    }

    public override Signal Syndrome(Circuit circuit, Signal received)
    {
        var value = ValueOf(circuit, received);
        return Signal.Pack(
            circuit.Residue("residue", value, Ring.A), circuit.Wire("too_large", value.IsAbove(code.LargestCodeword)));
    }

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var (value, residue) = (ValueOf(circuit, received), syndrome.Slice(0, syndrome.Width - 1));

        // A plain number gets one more bit, which shows when a correction takes it out of range.
        var wrap = Ring.Modulus ?? BigInteger.One << (value.Width + 1);
        var width = Ring.Modulus is null ? value.Width + 1 : Adders.BitsFor(wrap);
        var errors = code.ErrorsByResidue.Prepend(new(0, 0)).ToArray();
        var matches = circuit.Wire(
            "matches", Signal.Pack(errors.Select(error => residue.Is(Signal.Constant(error.Key, residue.Width)))),
            "Whether the residue is 0, and then whether it is that of each single error");
        var remedy = circuit.Wire("remedy",
            matches.Map("undo_error", BitMatrix.FromColumns(errors.Length, width, at => Digits.Mod(-errors[at].Value, wrap))));
        var mended = Ring.Modulus is null
            ? circuit.Wire("mended", value.ZeroExtend(width) + remedy)
            : circuit.AddModulo("mended", value, remedy, wrap);

        var failed = ~matches.Any() | mended.IsAbove(code.LargestCodeword);
        return new(mended.Resize(Ring.Length).ZeroExtend(code.N), Distance(circuit, value, mended.Resize(value.Width)), failed)
        {
            Message = Quotient(circuit, "quotient", mended),
        };
    }

    public override Signal MessageOf(Circuit circuit, string name, Signal word) =>
        Quotient(circuit, name, ValueOf(circuit, word));

    private static AnLogic For(AnCode code, CoreOptions options) =>
        code.IsAdder && options.Output == DecoderOutput.Codeword && (options.DetectOnly || code.T > 1)
            ? throw new InputException(
                "--output codeword needs an adder that corrects: a checker would pass on the operands, not their sum")
            : new(code);

    private Signal Quotient(Circuit circuit, string name, Signal value) => circuit.Multiply(name, value, code.Inverse, code.K);

    private Signal ValueOf(Circuit circuit, Signal word)
    {
        if (code.IsAdder && !sums.ContainsKey(word))
        {
            var operands = word.Split(Ring.Length);
            sums[word] = Ring.Modulus is { } modulus
                ? circuit.AddModulo("sum", operands[0], operands[1], modulus)
                : circuit.Wire("sum", operands[0].ZeroExtend(Ring.Length + 1) + operands[1].ZeroExtend(Ring.Length + 1));
        }

        return sums.GetValueOrDefault(word, word);
    }
}
