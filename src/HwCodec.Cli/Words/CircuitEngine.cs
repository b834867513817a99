using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Words;

/// <summary><c>--engine circuit</c>: runs a stream of words through the simulated cores, in constant memory.</summary>
internal sealed class CircuitEngine(Code code, CoreOptions options, string sourceName)
{
    private const int BatchSymbols = 1 << 18;

    private long cycles;

    /// <summary>The cores for the words so far.</summary>
    public Codec Codec { get; private set; } = CoreCatalog.Build(code.DefaultName, code, options);

    /// <summary>What the ports gave for each word: the codeword, and with byte lanes the bits that complete its bytes.</summary>
    public IEnumerable<(int[] Codeword, int[] Fill)> Encode(IEnumerable<Word> words) => Batches(words, CoreRole.Encoder)
        .SelectMany(batch => Coder().EncodeWithFill(batch.Select(word => word.Symbols)))
        .Select(result => (result.Symbols, result.Fill));

    public IEnumerable<Answer> Decode(IEnumerable<Word> words) => Batches(words, CoreRole.Decoder)
        .SelectMany(batch => batch.Zip(Coder().Decode(batch.Select(word => (Confidences.Of(word), word.Erasures))), AnswerOf));

    /// <summary>Where the core leaves the data of a failed frame unspecified, the word is shown as it was received.</summary>
    private Answer AnswerOf(Word word, CircuitResult result)
    {
        var isUnspecified = result.Status == DecodeStatus.Failed && !Oracle.KeepsFailedData(options);
        var givesCodeword = options.Output == DecoderOutput.Codeword;
        var symbols = isUnspecified ? word.Symbols : result.Symbols;
        return new(word, result.Status, isUnspecified || givesCodeword ? word.Code.MessageOf(symbols) : symbols)
        {
            Codeword = givesCodeword ? symbols : null,
            Fill = givesCodeword ? result.Fill : null,
            Corrected = result.Corrected,
        };
    }

    // The longer the stream has been, the more it pays to compile.
    private CircuitCoder Coder() =>
        new(Codec, new() { StallPercent = 0, ResetPercent = 0, Simulator = module => Simulators.Create(module, cycles) });

    /// <summary>Words for one core. A code with no set length, such as a CRC, gets a new core for each new length.</summary>
    private IEnumerable<List<Word>> Batches(IEnumerable<Word> words, CoreRole role)
    {
        var view = new CoreView(Codec, role);
        List<Word> batch = [];
        var symbolsInBatch = 0L;
        InputException? badInput = null;
        using var source = words.GetEnumerator();
        while (Next() is { } word)
        {
            var needsCore = !Codec.Options.VariableLength && word.Code.N != Codec.Code.N;
            if (batch is not [] && (needsCore || symbolsInBatch >= BatchSymbols))
            {
                yield return batch;
                batch = [];
                symbolsInBatch = 0;
            }

            if (needsCore)
            {
                Codec = CoreCatalog.Build(code.DefaultName, word.Code, options);
                view = new(Codec, role);
            }

            batch.Add(word);
            symbolsInBatch += word.Code.N;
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
                if (word is not null && (Codec.Options.VariableLength || view.TakesState || word.Erasures is not []))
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
