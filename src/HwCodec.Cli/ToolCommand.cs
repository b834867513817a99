using System.CommandLine;

namespace HwCodec.Cli;

/// <summary>One command of the tool. It parses, calls the library and prints.</summary>
internal abstract class ToolCommand : Command
{
    private readonly Option<bool> json = new("--json") { Description = "Print the result as JSON." };

    /// <param name="name">What the user types.</param>
    /// <param name="summary">One sentence.</param>
    /// <param name="examples">Arguments after the command's name, each of which works as it stands.</param>
    protected ToolCommand(string name, string summary, params string[] examples) : base(name, summary)
    {
        Examples = [.. examples.Select(example => $"hwcodec {name} {example}".TrimEnd())];
        Add(json);
    }

    public IReadOnlyList<string> Examples { get; }

    public Command BoundTo(Terminal terminal)
    {
        SetAction(arguments => (int)Run(arguments, terminal));
        return this;
    }

    protected bool WantsJson(ParseResult arguments) => arguments.GetValue(json);

    protected abstract ExitCode Run(ParseResult arguments, Terminal terminal);
}
