using System.CommandLine;
using System.CommandLine.Help;
using HwCodec.Cli.Commands;
using HwCodec.Codes;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Verification;

namespace HwCodec.Cli;

/// <summary>The <c>hwcodec</c> command line: finds the command, runs it, and turns failures into messages.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        // A leading @ is part of a file's name, not a request to read arguments from it.
        var parsed = Root(terminal).Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors is [var first, ..])
            {
                throw new InputException($"{first.Message} See --help.");
            }

            var code =
                parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Out.Flush();
            return code;
        }
        catch (Exception failure) when (ExitCodeFor(failure) is { } code)
        {
            FlushResults(terminal);
            terminal.Error.WriteLine($"hwcodec: {failure.Message}");
            if (FaultReport.IsDueFor(failure))
            {
                terminal.Error.WriteLine(FaultReport.For(args));
            }

            return (int)code;
        }
    }

    public static RootCommand Root(Terminal terminal)
    {
        var root = new RootCommand("From the name of an error-correcting code to verified Verilog and VHDL.");
        root.Options.OfType<HelpOption>().Single().Action = new HelpWithExamples();
        foreach (var command in Commands())
        {
            root.Add(command.BoundTo(terminal));
        }

        return root;
    }

    private static ToolCommand[] Commands() =>
    [
        new ListCommand(),
        new InfoCommand(),
        new EncodeCommand(),
        new DecodeCommand(),
        new GenerateCommand(),
        new SimulateCommand(),
        new VectorsCommand(),
        new VerifyCommand(),
        new SynthCommand(),
        new ProveCommand(),
        new BerCommand(),
        new BoundsCommand(),
        new ExploreCommand(),
    ];

    private static ExitCode? ExitCodeFor(Exception failure) => failure switch
    {
        InputException or HdlException or IOException or UnauthorizedAccessException => ExitCode.BadInput,
        CheckFailedException or CircuitException => ExitCode.Failed,
        MissingToolException => ExitCode.ToolMissing,
        _ => null,
    };

    private static void FlushResults(Terminal terminal)
    {
        try
        {
            terminal.Out.Flush();
        }
        catch (IOException)
        {
            // The failure being reported may be this very stream's.
        }
    }
}
