using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Cores;

namespace HwCodec.Cli.Commands;

/// <summary>What <c>encode</c> and <c>decode</c> share: a stream of words in, and a stream of results out.</summary>
internal abstract class WordCommand : ToolCommand
{
    private const string Circuit = "circuit";

    private readonly WordKind kind;
    private readonly CodeArgument codeArgument = new();
    private readonly Argument<string?> file =
        new("FILE") { Description = "One word a line. With none, or -, standard input.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> raw = new("--raw") { Description = "Read and write plain bytes." };
    private readonly Option<string> engine =
        new("--engine") { Description = "The math engine (default), or the simulated core." };
    private readonly CoreArguments core = new();

    protected WordCommand(WordKind kind, string name, string summary, params string[] examples) : base(name, summary, examples)
    {
        this.kind = kind;
        Add(codeArgument);
        Add(file);
        Add(raw);
        Add(engine.AcceptOnlyFromAmong("math", Circuit));
        core.AddTo(this);
    }

    protected sealed override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (code, options) = (codeArgument.Read(arguments, terminal), core.Read(arguments));
        var isMsbFirst = options.BitOrder is { } order ? order == BitOrder.Msb : code.IsByteOriented;
        var format = arguments.GetValue(raw) ? new RawFormat(code.AlphabetSize, isMsbFirst) : null;
        var reader = new WordReader(
            code, kind)
        { IsLengthVariable = options.VariableLength, IsMsbFirst = isMsbFirst, Note = terminal.Error.WriteLine };

        var path = arguments.GetValue(file) is not (null or "-") and var given ? given : null;
        using var input = path is null ? terminal.In : TextSource.OpenFile(path);
        using var source = new TextSource(input, path ?? "standard input");
        var words = format is null ? reader.Read(source) : reader.ReadRaw(input, source.Name, format);

        // Of the core options, the math engine heeds only the length of words and the order of raw bits.
        var usesCircuit = arguments.GetValue(engine) == Circuit;
        if (!usesCircuit && options.DetectOnly)
        {
            throw new InputException("--detect-only needs --engine circuit");
        }

        var circuit = usesCircuit
            ? new CircuitEngine(code, code.SymbolBits == 1 ? options : options with { BitOrder = null }, source.Name)
            : null;

        // Whoever feeds a pipe may be waiting for each answer.
        return Process(words, circuit, new(terminal, reader.Spell, WantsJson(arguments), format, isEager: !input.CanSeek));
    }

    /// <summary>Answers the words, with the math engine if there is no <paramref name="circuit"/>.</summary>
    protected abstract ExitCode Process(IEnumerable<Word> words, CircuitEngine? circuit, WordOutput output);
}
