using HwCodec.Cores.Streams;
using HwCodec.Rtl;

namespace HwCodec.Cores.WordWide;

/// <summary>Word-wide logic with its options applied, as modules with the ports of combinational cores.</summary>
internal sealed class WordModules(string name, WordLogic logic, CoreOptions options)
{
    public WordPort Message => Port(WordPortNames.Message, logic.Code.K, logic.Code.SymbolBits);

    public WordPort Codeword => Port(WordPortNames.Codeword, logic.Code.N, logic.Code.SymbolBits);

    public WordPort Received => Port(WordPortNames.Received, logic.Code.N, Math.Max(logic.Code.SymbolBits, logic.Code.SoftBits));

    public WordPort Result => options.Output == DecoderOutput.Codeword ? Codeword : Message;

    public Module Encoder()
    {
        var circuit = new Circuit($"{name}_encoder", "Encodes a whole word at once.");
        var codeword = logic.Encode(circuit, Input(circuit, Message));
        if (options.Inject)
        {
            var note = "XORed onto the codeword" + (options.Combinational ? "" : "; read with the last beat of its message");
            codeword ^= Ordered(Codeword, circuit.Input(WordPortNames.Inject, Codeword.Width, note));
        }

        Output(circuit, Codeword, codeword);
        return circuit.Build();
    }

    public Module Decoder()
    {
        var circuit = new Circuit($"{name}_decoder", !options.DetectOnly ? logic.Summary
            : "Checker: passes each word on as it came, and flags any that is not a codeword."
                + (logic.CannotCorrect is { } reason ? $" It corrects nothing, as {reason}." : ""));
        var received = Input(circuit, Received);
        var syndrome = logic.Syndrome(circuit, logic.Hard(received));
        var decoded =
            options.DetectOnly ? Check(circuit, received, syndrome) : logic.Decode(circuit, received, syndrome ?? Signal.Low);
        var failed = circuit.Wire(WordPortNames.Failed, decoded.Failed | HasStraySymbol(received));

        var result = ResultOf(circuit, "decoded", decoded.Codeword, decoded.Message);
        var passesThrough = options.OnFailure == FailurePolicy.Passthrough && !options.DetectOnly;
        Output(
            circuit, Result, passesThrough ? Signal.Mux(failed, ResultOf(circuit, "raw", logic.Hard(received)), result) : result);
        circuit.Output(
            WordPortNames.Corrected, decoded.Corrected.OnlyIf(~failed), "How many symbols were changed; 0 after a failure");
        circuit.Output(WordPortNames.Failed, failed, "No codeword is within reach");
        if (options.Combinational && syndrome is not null)
        {
            circuit.Output(WordPortNames.Syndrome, syndrome, "Zero for a codeword");
        }

        return circuit.Build();
    }

    private Decoded Check(Circuit circuit, Signal received, Signal? syndrome)
    {
        var decoded = syndrome is null ? logic.Decode(circuit, received, Signal.Low) : new(received, Signal.Low, syndrome.Any());
        return new(received, Signal.Low, decoded.Failed | decoded.Corrected.Any());
    }

    private Signal ResultOf(Circuit circuit, string stem, Signal word, Signal? message = null) =>
        options.Output == DecoderOutput.Codeword ? word : message ?? logic.MessageOf(circuit, $"{stem}_message", word);

    /// <summary>Where the alphabet is no power of two, some patterns of bits are no symbol at all.</summary>
    private Signal HasStraySymbol(Signal received) => int.IsPow2(logic.Code.AlphabetSize) ? Signal.Low
        : Signal.Pack(received.Split(logic.Code.SymbolBits).Select(symbol => ~symbol.IsBelow(logic.Code.AlphabetSize))).Any();

    private WordPort Port(string port, int symbols, int bits) =>
        new(port, symbols,
            StreamFormat.For(options.Combinational ? options with { Parallel = CoreOptions.WholeWord } : options, bits, symbols));

    private Signal Input(Circuit circuit, WordPort port) => Ordered(port, circuit.Input(port.Name, port.Width, NoteOf(port)));

    private void Output(Circuit circuit, WordPort port, Signal word) =>
        circuit.Output(port.Name, Ordered(port, word), NoteOf(port));

    // In a stream, the shell sees to the bit order.
    private Signal Ordered(WordPort port, Signal word) => options.Combinational ? port.Format.Reorder(word) : word;

    private string? NoteOf(WordPort port) => !options.Combinational ? null
        : port.Format.Layout.SymbolBits == 1 ? $"The first bit is bit {port.Format.Layout.OffsetOf(0)}"
        : $"{port.Symbols} symbols, the first in the lowest bits";
}
