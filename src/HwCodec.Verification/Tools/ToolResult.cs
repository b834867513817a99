namespace HwCodec.Verification.Tools;

/// <summary>What one run of an outside program left behind.</summary>
internal sealed record ToolResult(string Program, int ExitCode, string Output, string Error)
{
    /// <summary>Standard output, then standard error.</summary>
    public string Log => Output + Error;

    /// <summary>The end of the log, where a tool says why it failed.</summary>
    public string Tail(int lines = 20) => string.Join('\n', Log.ReplaceLineEndings("\n").TrimEnd().Split('\n').TakeLast(lines));

    /// <exception cref="CheckFailedException">The exit code is not 0.</exception>
    public ToolResult Succeeded() =>
        ExitCode == 0 ? this : throw new CheckFailedException($"{Program} failed with exit code {ExitCode}:\n{Tail()}");
}
