namespace HwCodec.Cli;

internal enum ExitCode
{
    Fine = 0,

    /// <summary>A check failed or a word could not be corrected.</summary>
    Failed = 1,
    BadInput = 2,
    ToolMissing = 3,

    /// <summary>Stopped by a signal, with the work so far saved. Shells give this code for Ctrl-C.</summary>
    Interrupted = 130,
}
