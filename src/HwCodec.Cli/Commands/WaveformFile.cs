using System.Text;
using HwCodec.Codes;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli.Commands;

/// <summary>A VCD file that appears whole or not at all, and takes the place of no file but another of ours.</summary>
internal sealed class WaveformFile : IDisposable
{
    private const string Start = "$version HwCodec";

    private readonly StagedFiles files;
    private readonly string name;

    public WaveformFile(string path)
    {
        name = Path.GetFileName(path);
        if (name is "" || Directory.Exists(path) || (File.Exists(path) && !IsOurs(path)))
        {
            throw new InputException($"'{path}' is not a waveform from HwCodec, and is not replaced; name a new file");
        }

        files = new(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".", name);
        Writer = files.Create(name);
    }

    public StreamWriter Writer { get; }

    public void Keep()
    {
        Writer.Dispose();
        files.Commit([name], []);
    }

    public void Dispose()
    {
        using (files)
        {
            Writer.Dispose();
        }
    }

    // An empty file is what mktemp leaves. A device, such as /dev/null, only looks like one.
    private static bool IsOurs(string path)
    {
        using var file = File.OpenRead(path);
        var head = new byte[Start.Length];
        return file.CanSeek && new FileInfo(path).LinkTarget is null
            && !Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
            && Encoding.ASCII.GetString(head, 0, file.Read(head)) is "" or Start;
    }
}
