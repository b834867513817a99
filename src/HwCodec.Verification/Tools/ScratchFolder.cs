namespace HwCodec.Verification.Tools;

/// <summary>A temporary folder for outside tools to work in, so that they leave nothing among the user's files.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string Prefix = "hwcodec-scratch-";

    private readonly Leftover leftover;

    public ScratchFolder() => leftover = new(Delete);

    public string Path { get; } = Directory.CreateTempSubdirectory(Prefix).FullName;

    /// <summary>The full path of a file in the folder.</summary>
    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>Whether a full path is a scratch folder, or lies in one.</summary>
    public static bool Holds(string path) => path.StartsWith(System.IO.Path.GetTempPath() + Prefix, StringComparison.Ordinal);

    /// <summary>Copies files to a subfolder, whose name in front keeps a tool from taking a file's name for an option.</summary>
    /// <returns>The copies, relative to this folder.</returns>
    public string[] CopyIn(IEnumerable<string> files, string folder)
    {
        Directory.CreateDirectory(this[folder]);
        List<string> copies = [];
        foreach (var file in files)
        {
            copies.Add($"{folder}/{System.IO.Path.GetFileName(file)}");
            File.Copy(file, this[copies[^1]], overwrite: true);
        }

        return [.. copies];
    }

    public void Dispose()
    {
        using (leftover)
        {
            Delete();
        }
    }

    private void Delete() => Directory.Delete(Path, recursive: true);
}
