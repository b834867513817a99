using HwCodec.Codes.Linear;
using HwCodec.Codes.Nonlinear;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Nonlinear;

/// <summary>
/// The circuits of a (u, u+v) code with distance 3, around those of v's code. The sum of the halves shows where an error is,
/// and the parity of the first half shows in which.
/// </summary>
internal sealed class DoubledLogic(DoubledCode code, CoreOptions options) : WordLogic(code)
{
    private readonly int half = code.Inner.N;
    private readonly WordLogic inner = code.Inner switch
    {
        DoubledCode doubled => new DoubledLogic(doubled, options),
        ListedCode listed => new ListedLogic(listed, options),
        var hamming => LinearLogic.For((LinearBlockCode)hamming, options),
    };

    public override string Summary => "Decodes the sum of the word's halves; a parity check then tells which half has the error.";

    public override Signal Encode(Circuit circuit, Signal message)
    {
        var free = message.Slice(0, code.FreeBits);
        var v = circuit.Wire($"v{half}", inner.Encode(circuit, message.Slice(free.Width, code.Inner.K)));
        var u = code.IsVasilev ? free : Signal.Pack(free, circuit.Wire($"parity{half}", free.Parity()));
        return code.IsVasilev ? Signal.Pack(u, u ^ v, u.Parity() ^ v.Any()) : Signal.Pack(u, u ^ v);
    }

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        var (first, sum) = (received.Slice(0, half), circuit.Wire($"sum{half}", SumOfHalves(received)));
        var v = inner.Decode(circuit, sum, inner.Syndrome(circuit, sum) ?? Signal.Low);
        var isOdd = circuit.Wire(
            $"is_odd{half}", code.IsVasilev ? first.Parity() ^ received[^1] ^ v.Codeword.Any() : first.Parity());
        var u = circuit.Wire($"u{half}", first ^ (sum ^ v.Codeword).OnlyIf(isOdd));

        // A failed parity check with no error in the halves means Vasil'ev's last bit, or else two errors.
        var isUnexplained = isOdd & ~v.Corrected.Any();
        Decoded decoded = code.IsVasilev
            ? new(Signal.Pack(u, u ^ v.Codeword, received[^1] ^ isUnexplained), v.Corrected.Any() | isOdd, v.Failed)
            : new(Signal.Pack(u, u ^ v.Codeword), v.Corrected.Any(), v.Failed | isUnexplained);
        return decoded with
        {
            Message = Signal.Pack(u.Slice(0, code.FreeBits), v.Message ?? inner.MessageOf(circuit, $"message{half}", v.Codeword)),
        };
    }

    public override Signal MessageOf(Circuit circuit, string name, Signal word) =>
        Signal.Pack(word.Slice(0, code.FreeBits), inner.MessageOf(circuit, name, SumOfHalves(word)));

    private Signal SumOfHalves(Signal word) => word.Slice(0, half) ^ word.Slice(half, half);
}
