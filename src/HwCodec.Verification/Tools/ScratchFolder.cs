namespace HwCodec.Verification.Tools;

/// <summary>A temporary folder for outside tools to work in, so that they leave nothing among the user's files.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("hwcodec-").FullName;

    /// <summary>The full path of a file in the folder.</summary>
    public string this[string name] => System.IO.Path.Combine(Path, name);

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

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
