using System.CommandLine;
using HwCodec.Cli.Words;
using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Cores;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli.Commands;

/// <summary>What <c>encode</c> and <c>decode</c> share: a stream of words in, and a stream of results out.</summary>
internal abstract class WordCommand : ToolCommand
{
    private const string Circuit = "circuit";
    private const string BitOrderFlag = "--bit-order";
    private const int WordsBetweenChecks = 16;

    private readonly WordKind kind;
    private readonly CodeArgument codeArgument = new();
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "One word a line, or a memory image. With none, or -, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly FormatArguments formatArguments;
    private readonly Option<string> engine =
        new("--engine") { Description = "The math engine (default), or the simulated core." };
    private readonly CoreArguments core = new();

    protected WordCommand(WordKind kind, string name, string summary, params string[] examples) : base(name, summary, examples)
    {
        this.kind = kind;
        formatArguments = new(takesSoft: kind == WordKind.Received, "Read and write plain bytes.");
        Add(codeArgument);
        Add(file);
        Array.ForEach(formatArguments.All, Add);
        Add(engine.AcceptOnlyFromAmong("math", Circuit));
        core.AddTo(this);
    }

    protected sealed override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var code = codeArgument.Read(arguments, terminal);
        var options = core.Read(arguments);
        var format = formatArguments.Read(arguments, options);
        var usesCircuit = arguments.GetValue(engine) == Circuit;
        if (!usesCircuit && options.DetectOnly)
        {
            throw new InputException("--detect-only needs --engine circuit");
        }

        using var source = terminal.Open(arguments.GetValue(file) ?? "-", "the words");
        var reader = new WordReader(source, code, kind, format);
        var circuit = usesCircuit
            ? new CircuitEngine(code, code.SymbolBits == 1 ? options : options with { BitOrder = null }, source.Name)
            : null;
        terminal.WriteNotes(circuit?.Codec.Notes ?? []);
        string[] idle = circuit is null ? [.. core.Given(arguments)] : [.. core.Idle(arguments, circuit.Codec, HaveOneCore)];

        // Whoever feeds a pipe may be waiting for each answer. Whoever reads one may stop, and the input may never end.
        var isEager = !source.Bytes.CanSeek;
        var output = new WordOutput(terminal, reader, format.IsRaw, isEager) { IsJson = WantsJson(arguments) };
        var words = reader.Read().TakeWhile((_, index) => index % WordsBetweenChecks != 0 || !terminal.IsOutputClosed());
        var status = Process(words, options, circuit, output);

        var printsCodewords = kind == WordKind.Message || options.Output == DecoderOutput.Codeword;
        if (circuit is not null && !options.ByteLanes && code.StoredPadding > 0 && printsCodewords && output.ShowsBytes)
        {
            terminal.WriteNotes([
                $"a stored word ends with {code.StoredPadding} ones that this core does not give, so zeros complete "
                    + "the last byte; a core with --byte-lanes gives them"]);
        }

        formatArguments.NoteIdle(arguments, [reader], printsText: output.IsJson || !format.IsRaw, terminal);
        if (circuit is not null && code.SymbolBits > 1 && options.BitOrder is not null)
        {
            terminal.NoteNoEffect(BitOrderFlag, "it is for binary codes");
        }

        var hasBitsInBytes = code.AlphabetSize == 2 && (format.IsRaw || reader.IsInBytes);
        foreach (var flag in idle.Where(flag => flag != BitOrderFlag || !hasBitsInBytes))
        {
            if ((usesCircuit ? $"the {Role} is the same without it" : WhyMathIgnores(flag, reader)) is { } reason)
            {
                terminal.NoteNoEffect(flag, reason);
            }
        }

        return status;
    }

    /// <summary>Answers the words, with the math engine if there is no <paramref name="circuit"/>.</summary>
    protected abstract ExitCode Process(IEnumerable<Word> words, CoreOptions options, CircuitEngine? circuit, WordOutput output);

    private string Role => kind == WordKind.Message ? "encoder" : "decoder";

    private bool HaveOneCore(Codec one, Codec other) =>
        kind == WordKind.Message ? Likeness.Of(one.Encoder, other.Encoder) : Likeness.Of(one.Decoder, other.Decoder);

    /// <returns>Null if the math engine heeds the core option.</returns>
    private string? WhyMathIgnores(string flag, WordReader reader) => (flag, kind) switch
    {
        ("--output", WordKind.Received) => null,
        ("--output" or "--erasures" or "--on-failure", WordKind.Message) => "it is an option of decoders",
        ("--erasures", _) when reader.Soft is not (null or SoftForm.Levels) => null,
        ("--erasures", _) => "the math engine always takes erasures",
        ("--on-failure", _) => "the math engine always prints a failed word as it came",
        ("--variable-length", _) when !reader.Code.HasSetLength => "words of this code may have any length anyway",
        ("--variable-length", _) => reader.Code is IShortenable ? null : "this code cannot be shortened",
        (BitOrderFlag, _) => "it orders the bits of a binary code in bytes, and these words are not so",
        _ => "it shapes a circuit, and there is none without --engine circuit",
    };
}
