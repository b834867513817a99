using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace HwCodec.Cli;

/// <summary>The usual help and then the command's examples. The tool's own help shows the first of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = new HelpAction().Invoke(parseResult);
        var (command, output) = (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
        var examples = (command as ToolCommand)?.Examples
            ?? command.Subcommands.OfType<ToolCommand>().SelectMany(each => each.Examples.Take(1));
        output.WriteLine("Examples:");
        foreach (var example in examples)
        {
            output.WriteLine($"  {example}");
        }

        return exitCode;
    }
}
