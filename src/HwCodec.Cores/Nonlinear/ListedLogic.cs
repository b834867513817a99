using System.Numerics;
using HwCodec.Codes;
using HwCodec.Codes.Nonlinear;
using HwCodec.Cores.Blocks;
using HwCodec.Cores.WordWide;
using HwCodec.Rtl;

namespace HwCodec.Cores.Nonlinear;

/// <summary>The circuits of any small code: a table of its words, and a correlator.</summary>
internal sealed class ListedLogic : WordLogic
{
    private const int MostTableBits = 1 << 18;

    private readonly ListedCode code;
    private readonly int radius;
    private readonly int copied;
    private readonly Dictionary<Signal, (Signal Message, Signal Found)> matches = [];

    public ListedLogic(ListedCode code, CoreOptions options) : base(code)
    {
        if ((BigInteger.One << (code.K * code.SymbolBits)) * code.N * code.SymbolBits is var bits && bits > MostTableBits)
        {
            throw new InputException($"the encoder's table holds at most {MostTableBits} bits, and this code needs {bits}");
        }

        (this.code, copied) = (code, code.IsSystematic ? code.K : 0);
        CannotCorrect = code.T > 0 ? Correlator.Objection(code) : null;
        radius = options.DetectOnly || CannotCorrect is not null ? 0 : code.T;
    }

    public override string Summary => radius > 0
        ? $"Correlator: measures the distance to every codeword, and takes the one within {radius}."
        : "Checker: flags any word that is not in the table of codewords.";

    public override string? CannotCorrect { get; }

    public override Signal Encode(Circuit circuit, Signal message)
    {
        if (copied == code.N)
        {
            return message;
        }

        var table = new BigInteger[1 << message.Width];
        for (var place = 0; place < code.MessageCount; place++)
        {
            table[(int)Correlator.Pack(code.MessageAt(place), code.SymbolBits)] =
                Correlator.Pack(code.Words[place][copied..], code.SymbolBits);
        }

        var entry = circuit.Wire(
            "entry", message.LookUp(copied > 0 ? "checks_of" : "word_of", (code.N - copied) * code.SymbolBits, table));
        return copied > 0 ? Signal.Pack(message, entry) : entry;
    }

    public override Decoded Decode(Circuit circuit, Signal received, Signal syndrome)
    {
        if (radius == 0)
        {
            var isCodeword = copied > 0 ? Encode(circuit, Head(received)).Is(received) : Match(circuit, "exact", received).Found;
            return new(received, Signal.Low, ~isCodeword);
        }

        var (message, found) = new Correlator(code, radius, Hamming).Search(circuit, "nearest", received);
        var codeword = Encode(circuit, message);
        return new(codeword, Distance(circuit, received, codeword).Resize(Signal.BitsFor(radius)), ~found) { Message = message };
    }

    public override Signal MessageOf(Circuit circuit, string name, Signal word) =>
        copied == 0 && Match(circuit, name, word) is var (message, found) ? Signal.Mux(found, message, Head(word)) : Head(word);

    private static int Hamming(int a, int b) => a == b ? 0 : 1;

    private Signal Head(Signal word) => word.Slice(0, code.K * code.SymbolBits);

    private (Signal Message, Signal Found) Match(Circuit circuit, string name, Signal word) =>
        matches.TryGetValue(word, out var match)
            ? match
            : matches[word] = new Correlator(code, 0, Hamming).Search(circuit, name, word);
}
