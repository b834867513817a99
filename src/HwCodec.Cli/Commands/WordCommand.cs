using System.CommandLine;
using HwCodec.Codes.Words;
using HwCodec.Cores;

namespace HwCodec.Cli.Commands;

/// <summary>What <c>encode</c> and <c>decode</c> share: a stream of words in, and a stream of results out.</summary>
internal abstract class WordCommand : ToolCommand
{
    private readonly WordKind kind;
    private readonly CodeArgument codeArgument = new();
    private readonly Argument<string?> file = new("FILE") { Description = "One word a line. With none, or -, standard input.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> raw = new("--raw") { Description = "Read and write plain bytes." };
    private readonly Option<BitOrder?> bitOrder = new("--bit-order") { Description = "Which end of a raw byte holds the first bit." };
    private readonly Option<bool> variableLength = new("--variable-length") { Description = "Take shorter words too, as shortened frames." };

    protected WordCommand(WordKind kind, string name, string summary, params string[] examples) : base(name, summary, examples)
    {
        this.kind = kind;
        Add(codeArgument);
        Add(file);
        Add(raw);
        Add(bitOrder);
        Add(variableLength);
    }

    protected sealed override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var code = codeArgument.Read(arguments);
        var isMsbFirst = arguments.GetValue(bitOrder) is { } order ? order == BitOrder.Msb : code.IsByteOriented;
        var format = arguments.GetValue(raw) ? new RawFormat(code.AlphabetSize, isMsbFirst) : null;
        var reader = new WordReader(code, kind) { IsLengthVariable = arguments.GetValue(variableLength), Note = terminal.Error.WriteLine };

        var path = arguments.GetValue(file) is not (null or "-") and var given ? given : null;
        using var input = path is null ? terminal.In : TextSource.OpenFile(path);
        using var source = new TextSource(input, path ?? "standard input");
        var words = format is null ? reader.Read(source) : reader.ReadRaw(input, source.Name, format);

        // Whoever feeds a pipe may be waiting for each answer.
        return Process(arguments, words, new(terminal, code.AlphabetSize, WantsJson(arguments), format, isEager: !input.CanSeek));
    }

    protected abstract ExitCode Process(ParseResult arguments, IEnumerable<Word> words, WordOutput output);
}
