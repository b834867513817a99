using HwCodec.Codes;
using HwCodec.Cores.Streams;
using HwCodec.Rtl;
using HwCodec.Rtl.Pipelining;

namespace HwCodec.Cores.WordWide;

/// <summary>Makes cores of word-wide logic: bare with <c>--combinational</c>, and otherwise pipelined within a stream.</summary>
internal static class WordCores
{
    public const int MostBits = 8192;

    /// <summary>Refuses what word-wide cores cannot do. Call it before making the logic, which may take a while.</summary>
    public static void Check(Code code, CoreOptions options)
    {
        OptionRules.Allow(code, options, all => all with
        {
            Combinational = options.Combinational,
            Stages = options.Stages,
            Inject = options.Inject,
        });
        var reason = options switch
        {
            _ when (long)code.N * code.SymbolBits > MostBits =>
                $"word-wide circuits take at most {MostBits} bits, and a word of this code has {(long)code.N * code.SymbolBits}",
            { DetectOnly: true } when code.SoftBits > 0 => "--detect-only has no use for soft input; name the code without soft=",
            { Combinational: false } => null,
            { Parallel: not (1 or CoreOptions.WholeWord) } =>
                "--parallel cannot go with --combinational, which takes a whole word",
            { Stages: > 0 } => "--stages needs a clock; use --parallel word in place of --combinational",
            { CounterBits: > 0 } => "--counters needs a clock; use --parallel word in place of --combinational",
            { Reset: not ResetKind.High } => "--reset cannot go with --combinational, which has no registers",
            { Framing: not Framing.Tlast } => "--framing cannot go with --combinational, which has no frames to find",
            _ => null,
        };
        if (reason is not null)
        {
            throw new InputException(reason);
        }
    }

    /// <summary>Why the decoder does less than was asked for, if it does.</summary>
    public static string[] NotesOn(WordLogic logic, CoreOptions options) =>
        logic.CannotCorrect is { } reason && !options.DetectOnly
            ? [$"the decoder only checks, as with --detect-only: {reason}"]
            : [];

    public static Codec Build(string name, WordLogic logic, CoreOptions options)
    {
        var notes = NotesOn(logic, options);
        options = options with { DetectOnly = options.DetectOnly || logic.CannotCorrect is not null };
        var modules = new WordModules(name, logic, options);
        var (encoder, decoder) = options.Combinational ? Bare(modules) : Streaming(modules, options);
        return new(name, logic.Code, options, encoder, decoder) { Notes = notes };
    }

    private static (Core Encoder, Core Decoder) Bare(WordModules modules)
    {
        return (Of(modules.Encoder(), modules.Message, modules.Codeword),
            Of(modules.Decoder(), modules.Received, modules.Result));

        static Core Of(Module module, WordPort input, WordPort output) =>
            new(module, input.Format.Layout, output.Format.Layout, 0, 1);
    }

    private static (Core Encoder, Core Decoder) Streaming(WordModules modules, CoreOptions options)
    {
        var (encoder, decoder) = (modules.Encoder(), modules.Decoder());
        var decoding = options.Stages is { } stages
            ? new Pipeliner(decoder).Into(stages)
            : new Pipeliner(decoder).Within(LevelsFor(options));
        if (decoding.Cuts < options.Stages)
        {
            throw new InputException($"--stages is at most {decoding.Cuts} here: the decoder's logic has no more places to cut");
        }

        // The encoder is cut only as far as it needs to keep up with the decoder's clock.
        var encoding = options.Stages == 0 ? new Pipeliner(encoder).Into(0) : new Pipeliner(encoder).Within(decoding.Levels);
        return (
            WordStream.Build(encoder, encoding, modules.Message, modules.Codeword, options),
            WordStream.Build(decoder, decoding, modules.Received, modules.Result, options));
    }

    private static int LevelsFor(CoreOptions options) => options.Optimize switch
    {
        Optimization.Area => int.MaxValue,
        Optimization.Balanced => 5,
        _ => 3,
    };
}

/// <summary>A port that carries a whole word, and the beats that carry the same word in a stream.</summary>
internal sealed record WordPort(string Name, int Symbols, StreamFormat Format)
{
    public int Width => Symbols * Format.Layout.SymbolBits;

    public int Beats => Format.Layout.BeatsFor(Symbols);
}
