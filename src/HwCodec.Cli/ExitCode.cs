namespace HwCodec.Cli;

internal enum ExitCode
{
    Fine = 0,

    /// <summary>A check failed or a word could not be corrected.</summary>
    Failed = 1,
    BadInput = 2,
    ToolMissing = 3,
}
