using System.Security.Cryptography;
using System.Text;
using HwCodec.Codes;

namespace HwCodec.Verification.Tools;

/// <summary>Replaces a file in one step, so that a reader or a crash finds the old text or the new, and never a part.</summary>
internal static class AtomicFile
{
    /// <summary>Fails now if <see cref="Write"/> would fail at the end of a long run.</summary>
    /// <exception cref="InputException">No file can be written there.</exception>
    public static void RequireWritable(string path)
    {
        // A device such as /dev/null only looks like a file, and must never be replaced by one.
        if (Path.GetFileName(path) is "" || Directory.Exists(path)
            || Array.Exists([Path.GetFullPath(path), Target(path)], full => Path.GetDirectoryName(full) is "/dev" or "/dev/fd"))
        {
            throw new InputException($"'{path}' is not the name of a file");
        }

        try
        {
            File.Create(Beside(Target(path)), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var cause = failure is DirectoryNotFoundException ? "its folder does not exist" : failure.Message;
            throw new InputException($"'{path}' cannot be written: {cause}");
        }
    }

    /// <summary>Makes this run the only writer of a file, until the claim is disposed.</summary>
    /// <exception cref="InputException">No file can be written there, or another run is writing it.</exception>
    public static IDisposable Claim(string path) => TryClaim(path) ?? throw new InputException(
        $"another run is writing '{path}', and one of the two would be lost; wait for it, or name another file");

    /// <summary>As <see cref="Claim"/>, but null if another run is writing the file.</summary>
    public static IDisposable? TryClaim(string path)
    {
        RequireWritable(path);

        // The file itself cannot be locked, as each write replaces it. A hash keeps the lock's name short.
        var target = Target(path);
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetFileName(target))));
        return FileLock.TryTake(Path.Combine(Path.GetDirectoryName(target) ?? "", $".hwcodec-{hash[..16]}.lock"));
    }

    public static void Write(string path, string text)
    {
        var target = Target(path);
        var partial = Beside(target);
        using var leftover = new Leftover(() => File.Delete(partial));
        try
        {
            using (var file = File.Create(partial))
            {
                file.Write(Encoding.UTF8.GetBytes(text));
                file.Flush(flushToDisk: true);
            }

            File.Move(partial, target, overwrite: true);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new IOException($"'{path}' is too large for the file system, and was not changed");
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>The full path of the file that a name stands for, at the end of any links.</summary>
    public static string Target(string path) =>
        (new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)?.FullName : null)
        ?? Path.GetFullPath(path);

    private static string Beside(string target) =>
        Path.Combine(Path.GetDirectoryName(target) ?? "", $".hwcodec-{Guid.NewGuid():N}.partial");
}
