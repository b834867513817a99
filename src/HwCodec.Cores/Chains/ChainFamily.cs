using HwCodec.Codes;
using HwCodec.Codes.Chains;
using HwCodec.Codes.Convolutional;
using HwCodec.Codes.Naming;
using HwCodec.Cores.Linear;
using HwCodec.Cores.WordWide;

namespace HwCodec.Cores.Chains;

/// <summary>The circuits of a chain, made of those of its stages.</summary>
internal sealed class ChainFamily : ICoreFamily
{
    private const string OnlyChecks = "only checks; generate it as a core of its own";

    /// <summary>The general circuits, for a concatenated code that only checks or has no stream between its stages.</summary>
    public static ICoreFamily Checker => new WordFamily<ConcatenatedCode>(
        "word-wide encoder, syndrome checker",
        (code, _) => new LinearLogic(code, "correcting takes both cores in a stream, and they can only meet as bits"))
    {
        Codes = code => code.SoftBits == 0,
    };

    public string Circuits => "the cores of its stages, with width adapters";

    public bool Supports(Code code) => ChainOf(code) is { } chain && chain.Stages.All(stage =>
        (chain.AlphabetSize == 2 || chain.AlphabetSize == stage.Code.AlphabetSize)
        && CoreCatalog.FamilyOf(stage.Code) is not null);

    public bool Suits(CoreOptions options) => !options.DetectOnly;

    // With the highest bit first, a port of up to a byte shows a split symbol as it is.
    public BitOrder DefaultBitOrder(Code code, CoreOptions options) =>
        WidestSplit(ChainOf(code)!) is > 0 and <= 8 ? BitOrder.Msb : BitOrder.Lsb;

    public Codec Build(string name, Code code, CoreOptions options)
    {
        var chain = ChainOf(code)!;
        OptionRules.Allow(code, options, all => all with
        {
            Parallel = 1,
            Output = DecoderOutput.Message,
            DetectOnly = false,
            BitOrder = WidestSplit(chain) > 0 ? options.BitOrder : BitOrder.Lsb,
            Optimize = chain.Stages.Any(stage => IsBlockCode(stage.Code)) ? options.Optimize : Optimization.Balanced,
            Erasures = options.Erasures && chain.Stages[^1].Code.SymbolBits == code.SymbolBits,
        });

        if (chain.Stages.FirstOrDefault(stage => IsBlockCode(stage.Code) && !stage.Code.HasSetLength) is { } checksum)
        {
            throw new InputException($"this chain has no circuit: {checksum.Code.ShortName} {OnlyChecks}");
        }

        var (encoders, decoders) = (new StageCore[chain.Stages.Count], new StageCore[chain.Stages.Count]);
        foreach (var (index, stage) in chain.Stages.Index())
        {
            var (stem, isInner) = ($"{CodeText.Identifier(stage.Code.Spec)}_{index + 1}", index == encoders.Length - 1);
            var codec = CoreCatalog.Build(stem, stage.Code, new()
            {
                Framing = Framing.Count,
                BitOrder = BitOrder.Lsb,
                Reset = options.Reset,
                Erasures = options.Erasures && isInner,
                Optimize = IsBlockCode(stage.Code) ? options.Optimize : Optimization.Balanced,
                OnFailure = !IsBlockCode(stage.Code) ? FailurePolicy.Flag
                    : index == chain.Judge ? options.OnFailure
                    : FailurePolicy.Passthrough,
            });
            encoders[index] = new(stem, stage, codec.Encoder, Decodes: false);
            decoders[^(index + 1)] = new(stem, stage, codec.Decoder, Decodes: true);
            if (Conflict(decoders[^(index + 1)], codec, isInner) is { } reason)
            {
                throw new InputException($"this chain has no circuit: stage {index + 1}, {stage.Code.ShortName}, {reason}");
            }
        }

        return new(
            name, code, options, new ChainCircuit($"{name}_encoder", chain, options, encoders).Build(),
            new ChainCircuit($"{name}_decoder", chain, options, decoders).Build());
    }

    private static ChainCode? ChainOf(Code code) => code as ChainCode ?? (code as ConcatenatedCode)?.Chain;

    private static bool IsBlockCode(Code code) => code is not (ConvolutionalCode or Interleaver);

    /// <summary>The bits of the widest symbol that the ports show as lanes of one bit; 0 if there is none.</summary>
    private static int WidestSplit(ChainCode chain) => new[] { chain.Stages[0], chain.Stages[^1] }
        .Max(stage => stage.Code.SymbolBits == chain.SymbolBits ? 0 : stage.Code.SymbolBits);

    /// <summary>Why a stage would not give what the engine does, or not keep to <see cref="ChainSchedule"/>.</summary>
    private static string? Conflict(StageCore decoder, Codec codec, bool isInner) => decoder.Code switch
    {
        ChainCode or ConcatenatedCode => "is a chain itself; name its codes in this one",
        ConvolutionalCode when !isInner => "is convolutional, and a Viterbi decoder must be next to the channel",
        _ when decoder.Stage.Words > 1 && decoder.Has(PortNames.InKeep) => "has words that end within a beat",
        _ when codec.Notes is [var note, ..] => $"does less than its code can: {note}",
        var code when IsBlockCode(code) && !decoder.StoresWords => OnlyChecks,
        _ => null,
    };
}
