using System.Diagnostics;
using HwCodec.Cli;

namespace HwCodec.Tests.Support;

/// <summary>Starts the tool as a process of its own, for tests of signals, memory and the environment.</summary>
internal static class ToolProcess
{
    /// <summary>All three standard streams are redirected.</summary>
    public static Process Start(string[] arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        return Process.Start(start) ?? throw new InvalidOperationException("dotnet did not start");
    }

    public static Outcome Run(string[] arguments, params (string Name, string Value)[] variables)
    {
        using var process = Start(arguments, variables);
        using var output = new MemoryStream();
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return new(process.ExitCode, output.ToArray(), error.Result);
    }
}
