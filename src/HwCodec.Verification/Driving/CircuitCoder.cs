using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Driving;

/// <summary>What a decoder circuit made of a word.</summary>
/// <param name="Status">Whether the word was good, corrected or beyond correction.</param>
/// <param name="Symbols">The message or the codeword, as the core's options say.</param>
/// <param name="Corrected">How many symbols the core says that it changed.</param>
public sealed record CircuitResult(DecodeStatus Status, int[] Symbols, int Corrected)
{
    /// <summary>The bits behind the symbols in the bytes that a core with byte lanes gave; none for any other core.</summary>
    internal int[] Fill { get; init; } = [];
}

/// <summary>
/// Encodes and decodes with the simulated circuits alone: the math engine has no say in the results. Words are read as
/// the core takes them, back to back. They may be shorter than the code's own where the cores have a variable length.
/// </summary>
/// <param name="codec">The circuits.</param>
/// <param name="settings">The simulator, stalls and resets; by default there are neither stalls nor resets.</param>
public sealed class CircuitCoder(Codec codec, CheckSettings? settings = null)
{
    private readonly CheckSettings settings = settings ?? new() { StallPercent = 0, ResetPercent = 0 };

    /// <summary>The codeword of each message.</summary>
    /// <exception cref="InputException">A message has the wrong length.</exception>
    public IEnumerable<int[]> Encode(IEnumerable<int[]> messages) => EncodeWithFill(messages).Select(result => result.Symbols);

    /// <summary>The decoder's answer to each word.</summary>
    /// <exception cref="InputException">A word has the wrong length, or erasures that the core has no port for.</exception>
    public IEnumerable<CircuitResult> Decode(IEnumerable<(int[] Received, int[] Erasures)> words) => Run(CoreRole.Decoder, words);

    internal IEnumerable<CircuitResult> EncodeWithFill(IEnumerable<int[]> messages) =>
        Run(CoreRole.Encoder, messages.Select(message => (message, Array.Empty<int>())));

    private IEnumerable<CircuitResult> Run(CoreRole role, IEnumerable<(int[] Symbols, int[] Erasures)> words)
    {
        // The counters cannot be checked without the math engine, and nothing here reads them.
        var view = new CoreView(codec, role) { Counters = new([]) };
        var (packer, oracle) = (new FramePacker(view), new Oracle(codec));
        foreach (var delivery in Driver.Run(view, settings.Simulator(view.Module), words.Select(FrameOf), settings))
        {
            var (failed, corrected) = packer.StatusOf(delivery.Output, delivery.BeatCount - 1);
            var status = failed ? DecodeStatus.Failed : corrected > 0 ? DecodeStatus.Corrected : DecodeStatus.Ok;
            var length = delivery.Frame.Expected.Length ?? 0;
            yield return new(status, packer.SymbolsOf(delivery.Output, length), corrected)
            {
                Fill = packer.FillOf(delivery.Output, length),
            };
        }

        Frame FrameOf((int[] Symbols, int[] Erasures) word, int index)
        {
            var code = FrameShape.Of(view, word.Symbols, word.Erasures, $"word {index + 1}").Code;
            var length = role == CoreRole.Encoder ? code.N : oracle.DecodedLength(code);
            return new($"word-{index + 1}", word.Symbols, new(length)) { Erasures = word.Erasures };
        }
    }
}
