using System.Text;
using System.Text.Json.Nodes;
using HwCodec.Cli;

namespace HwCodec.Tests.Support;

/// <summary>What one run of the tool left behind.</summary>
internal sealed record Outcome(int ExitCode, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Output) ?? throw new InvalidDataException("the output is JSON null");

    /// <summary>Fails the test, with the tool's own words, unless it exited with 0.</summary>
    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"exit code {ExitCode}\n{Error}\n{Output}");
        return this;
    }
}

/// <summary>Runs the tool inside the test process.</summary>
internal static class CommandLine
{
    public static Outcome Run(params string[] arguments) => Pipe([], arguments);

    public static Outcome Pipe(string input, params string[] arguments) => Pipe(Encoding.UTF8.GetBytes(input), arguments);

    public static Outcome Pipe(byte[] input, params string[] arguments)
    {
        using MemoryStream source = new(input), output = new();
        using var error = new StringWriter();
        using var terminal = new Terminal(source, output, error);
        return new(Tool.Run(arguments, terminal), output.ToArray(), error.ToString());
    }
}
