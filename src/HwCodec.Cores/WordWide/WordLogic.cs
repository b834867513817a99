using HwCodec.Codes;
using HwCodec.Cores.Blocks;
using HwCodec.Rtl;

namespace HwCodec.Cores.WordWide;

/// <summary>What a word-wide decoder makes of a word. After a failure, the rest may have any known value.</summary>
/// <param name="Codeword">The corrected word.</param>
/// <param name="Corrected">How many symbols were changed.</param>
/// <param name="Failed">No codeword is within reach.</param>
internal sealed record Decoded(Signal Codeword, Signal Corrected, Signal Failed)
{
    /// <summary>The message, where the decoder finds it on its way; else it is read from the codeword.</summary>
    public Signal? Message { get; init; }
}

/// <summary>
/// An encoder and a decoder as logic with no clock, on whole words with symbol 0 in the lowest bits. Each named wire
/// is a place where <see cref="WordCores"/> may put a pipeline register, so name a value every LUT or two. The names in
/// <see cref="WordPortNames"/> are taken.
/// </summary>
internal abstract class WordLogic(Code code)
{
    public Code Code => code;

    /// <summary>How the decoder works, as a sentence for the HDL.</summary>
    public abstract string Summary { get; }

    /// <summary>Why the decoder can only check; null if it corrects.</summary>
    public virtual string? CannotCorrect => null;

    public abstract Signal Encode(Circuit circuit, Signal message);

    /// <summary>What <see cref="IHasSyndrome"/> gives, which is 0 just for codewords; null if the code has none.</summary>
    public virtual Signal? Syndrome(Circuit circuit, Signal received) => null;

    /// <param name="circuit">Where the logic goes.</param>
    /// <param name="received">Symbols, or confidences if the code takes soft input.</param>
    /// <param name="syndrome">The result of <see cref="Syndrome"/>; a constant 0 if there is none.</param>
    public abstract Decoded Decode(Circuit circuit, Signal received, Signal syndrome);

    /// <summary>What <see cref="Code.MessageOf"/> gives. The names of its wires start with <paramref name="name"/>.</summary>
    public virtual Signal MessageOf(Circuit circuit, string name, Signal word) => word.Slice(0, code.K * code.SymbolBits);

    /// <summary>The highest bit of each confidence; hard symbols as they are.</summary>
    public Signal Hard(Signal received) =>
        code.SoftBits > 1 ? Signal.Pack(received.Split(code.SoftBits).Select(confidence => confidence[^1])) : received;

    /// <summary>Makes any guess strict: it is accepted only if the codeword is within t symbols of the word.</summary>
    protected Decoded Judge(Circuit circuit, Signal received, Signal codeword)
    {
        var distance = Distance(circuit, received, codeword);
        return new(codeword, distance.Resize(Signal.BitsFor(code.T)), ~distance.IsBelow(code.T + 1));
    }

    /// <summary>In how many symbols two words differ.</summary>
    protected Signal Distance(Circuit circuit, Signal received, Signal codeword)
    {
        var difference = circuit.Wire("difference", Hard(received) ^ codeword);
        return circuit.Weight(
            "distance", circuit.Wire("changed", Signal.Pack(difference.Split(code.SymbolBits).Select(bits => bits.Any()))));
    }
}
