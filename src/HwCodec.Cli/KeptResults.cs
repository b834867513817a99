using HwCodec.Codes;

namespace HwCodec.Cli;

internal static class KeptResults
{
    /// <summary>A result stands even where it cannot be kept, as in a read-only checkout, so that is only a note.</summary>
    public static void TryKeep(Action keep, Terminal terminal)
    {
        try
        {
            keep();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InputException)
        {
            terminal.Error.WriteLine($"the result is not kept: {failure.Message}");
        }
    }
}
