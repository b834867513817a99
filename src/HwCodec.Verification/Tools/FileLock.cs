namespace HwCodec.Verification.Tools;

/// <summary>A lock between processes. The system releases it when its holder ends, however that happens.</summary>
internal static class FileLock
{
    /// <returns>The lock, whose file goes when it is disposed; null if another holds it.</returns>
    public static FileStream? TryTake(string lockFile)
    {
        try
        {
            return new(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException failure) when (IsHeld(failure))
        {
            return null;
        }
    }

    // The codes of a lock that another process holds, on Linux, macOS and Windows.
    private static bool IsHeld(IOException failure) => (failure.HResult & 0xffff) is 11 or 35 or 32 or 33;
}
