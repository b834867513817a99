using System.Numerics;
using HwCodec.Codes.CheckDigits;
using HwCodec.Cores.Rings;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.CheckDigits;

/// <summary>A table for each digit's term, and a tree that combines the terms.</summary>
internal sealed class CheckDigitLogic(CheckDigitCode code) : WordLogic(code)
{
    private readonly Modular ring = new(code.AlphabetSize);

    public static ICoreFamily Family =>
        new WordFamily<CheckDigitCode>("word-wide encoder, checker", (code, _) => new CheckDigitLogic(code));

    public override string Summary => "Checker: flags any word whose check digit is wrong.";

    public override Signal Encode(Circuit circuit, Signal message) =>
        Signal.Pack(message, ring.Table(Total(circuit, "total", message), "check_digit_of", code.CheckFor));

    public override Signal Syndrome(Circuit circuit, Signal received) => Total(circuit, WordPortNames.Syndrome, received);

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome) =>
        new(received, Signal.Low, syndrome.Any());

    private Signal Total(Circuit circuit, string name, Signal digits)
    {
        var terms = digits.Split(ring.Bits).Zip(code.Terms, (digit, table) =>
            ring.Table(digit, $"term_{Array.FindIndex(code.Terms, other => other.SequenceEqual(table))}", value => table[value]));
        var named = circuit.Wire("terms", Signal.Pack(terms)).Split(ring.Bits);
        return circuit.Wire(name, Modular.Fold(circuit, name, named, code.IsDihedral ? Product : ring.Add));
    }

    private Signal Product(Signal earlier, Signal later) => Signal.Pack(earlier, later).LookUp(
        "dihedral_product",
        ring.Bits,
        Enumerable.Range(0, 256).Select(pair => (BigInteger)code.Combine(pair % 16 % 10, pair / 16 % 10)));
}
