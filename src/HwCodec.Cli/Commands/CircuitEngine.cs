using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

/// <summary><c>--engine circuit</c>: runs a stream of words through the simulated cores, in constant memory.</summary>
internal sealed class CircuitEngine(Code code, CoreOptions options, string sourceName)
{
    private const int BatchSymbols = 1 << 18;

    private Codec codec = CoreCatalog.Build(code.DefaultName, code, options);
    private long cycles;

    public IEnumerable<(Word Word, int[] Codeword)> Encode(IEnumerable<Word> words) =>
        Batches(words, CoreRole.Encoder).SelectMany(batch => batch.Zip(Coder().Encode(batch.Select(word => word.Symbols))));

    public IEnumerable<(Word Word, CircuitResult Result)> Decode(IEnumerable<Word> words) =>
        Batches(words, CoreRole.Decoder).SelectMany(batch => batch.Zip(
            Coder().Decode(batch.Select(word => (Confidences.Surest(word.Code, word.Symbols), word.Erasures))),
            (word, result) => (word, result with { Symbols = MessageOf(word, result) })));

    /// <summary>Where the core leaves the data of a failed frame unspecified, the message is shown as it was received.</summary>
    private int[] MessageOf(Word word, CircuitResult result) =>
        result.Status == DecodeStatus.Failed && !Oracle.KeepsFailedData(options) ? word.Code.MessageOf(word.Symbols)
        : options.Output == DecoderOutput.Codeword ? word.Code.MessageOf(result.Symbols)
        : result.Symbols;

    // The longer the stream has been, the more it pays to compile.
    private CircuitCoder Coder() =>
        new(codec, new() { StallPercent = 0, ResetPercent = 0, Simulator = module => Simulators.Create(module, cycles) });

    /// <summary>Words for one core. A code with no set length, such as a CRC, gets a new core for each new length.</summary>
    private IEnumerable<List<Word>> Batches(IEnumerable<Word> words, CoreRole role)
    {
        var (view, batch) = (new CoreView(codec, role), new List<Word>());
        InputException? badInput = null;
        using var source = words.GetEnumerator();
        while (Next() is { } word)
        {
            var needsCore = !codec.Options.VariableLength && word.Code.N != codec.Code.N;
            if (batch is not [] && (needsCore || batch.Count * (long)code.N >= BatchSymbols))
            {
                yield return batch;
                batch = [];
            }

            if (needsCore)
            {
                view = new(codec = CoreCatalog.Build(code.DefaultName, word.Code, options), role);
            }

            batch.Add(word);
            cycles += Math.Max(view.Core.CyclesPerFrame, view.Core.Input.BeatsFor(word.Code.N));
        }

        // The words ahead of a bad one get their answers, as they do from the math engine.
        yield return batch;
        if (badInput is not null)
        {
            throw badInput;
        }

        Word? Next()
        {
            try
            {
                var word = source.MoveNext() ? source.Current : null;
                if (word is not null && (codec.Options.VariableLength || view.TakesState || word.Erasures is not []))
                {
                    FrameShape.Of(view, word.Symbols, word.Erasures, $"{sourceName}, {word.Place}");
                }

                return word;
            }
            catch (InputException failure)
            {
                badInput = failure;
                return null;
            }
        }
    }
}
