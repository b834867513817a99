using System.Security.Cryptography;
using System.Text;

namespace HwCodec.Simulation.Kernels;

/// <summary>
/// Compiled kernels on disk, named for the hash of their source. An entry appears whole or not at all, and carries a
/// checksum. The cache only saves time: when it is damaged, full or read-only, the kernel is compiled again.
/// </summary>
internal sealed class KernelCache(string? folder, long maxBytes = 256 << 20)
{
    private const string Extension = ".hwkernel";

    public static KernelCache Default { get; } = new(DefaultFolder(Environment.GetEnvironmentVariable));

    /// <summary>Null where the user has no home.</summary>
    public static string? DefaultFolder(Func<string, string?> variable)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var caches = OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : variable("XDG_CACHE_HOME") is { } set && Path.IsPathRooted(set) ? set
            : Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        return variable("HWCODEC_CACHE") is { Length: > 0 } chosen ? chosen
            : Path.IsPathRooted(caches) ? Path.Combine(caches, "hwcodec")
            : null;
    }

    public byte[] GetOrAdd(string source, Func<string, byte[]> compile)
    {
        if (folder is null)
        {
            return compile(source);
        }

        var key = SHA256.HashData(Encoding.UTF8.GetBytes($"{Environment.Version}\n{source}"));
        var path = Path.Combine(folder, Convert.ToHexStringLower(key) + Extension);
        byte[] entry = [];
        Try(() => entry = File.ReadAllBytes(path));
        if (entry.Length > key.Length && entry.AsSpan().StartsWith(Checksum(key, entry.AsSpan(key.Length))))
        {
            Try(() => File.SetLastWriteTimeUtc(path, DateTime.UtcNow));
            return entry[key.Length..];
        }

        var image = compile(source);
        var temporary = Path.Combine(folder, $"partial-{Guid.NewGuid():N}{Extension}");
        Try(() =>
        {
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(temporary, [.. Checksum(key, image), .. image]);
            File.Move(temporary, path, overwrite: true);
            Trim(folder);
        });
        Try(() => File.Delete(temporary));
        return image;
    }

    private static byte[] Checksum(byte[] key, ReadOnlySpan<byte> image) => SHA256.HashData([.. key, .. image]);

    private static void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The caller carries on without the cache.
        }
    }

    /// <summary>Drops the entries that were used longest ago, and touches no other file.</summary>
    private void Trim(string path)
    {
        var total = 0L;
        foreach (var file in new DirectoryInfo(path).GetFiles($"*{Extension}").OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if ((total += file.Length) > maxBytes)
            {
                file.Delete();
            }
        }
    }
}
