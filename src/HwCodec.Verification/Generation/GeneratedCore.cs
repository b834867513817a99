using System.Security.Cryptography;
using System.Text.Json;
using HwCodec.Codes;
using HwCodec.Hdl;
using HwCodec.Verification.Datasheets;

namespace HwCodec.Verification.Generation;

/// <summary>A generated core as it lies on disk, edits and all.</summary>
internal sealed class GeneratedCore
{
    private GeneratedCore(Manifest manifest, string root) => (Manifest, Root, Paths) = (manifest, root, new(manifest.Name));

    public Manifest Manifest { get; }

    /// <summary>The output folder, which holds hdl-out and testbenches.</summary>
    public string Root { get; }

    public CorePaths Paths { get; }

    public string VectorFolder => Path.GetFullPath(Paths.Vectors, Root);

    /// <exception cref="InputException">The manifest is missing, damaged or not in hdl-out/NAME.</exception>
    public static GeneratedCore Open(string manifestPath)
    {
        var manifest = Manifest.Load(manifestPath);
        var paths = new CorePaths(manifest.Name);
        return new(manifest, paths.RootOf(manifestPath)
            ?? throw new InputException($"{manifestPath} must lie with its files, in a folder {paths.Hdl}"));
    }

    /// <summary>The full paths of the design's files, dependencies first.</summary>
    /// <exception cref="CheckFailedException">One of them is missing.</exception>
    public IReadOnlyList<string> SourcesIn(HdlLanguage language) => ListedIn(Paths.Sources(language));

    /// <inheritdoc cref="SourcesIn"/>
    public IReadOnlyList<string> TestbenchesIn(HdlLanguage language) => ListedIn(Paths.TestbenchSources(language));

    /// <summary>One SHA-256 over the HDL, the testbenches and the vectors, which changes when any of them does.</summary>
    public string Fingerprint()
    {
        var folders = Enum.GetValues<HdlLanguage>()
            .SelectMany(language => new[] { Paths.Sources(language), Paths.TestbenchSources(language) });
        var files = folders.SelectMany(folder => NamesIn(folder).Append(HdlWriter.FileList).Select(name => $"{folder}/{name}"))
            .Concat(Manifest.Files.Keys
                .Where(path => Paths.Holds(path) && path.StartsWith(Paths.Vectors, StringComparison.Ordinal)));
        var lines = files.Select(path => $"{StagedFiles.HashOf(Path.Combine(Root, path))} {path}\n");
        return StagedFiles.HashOfText(string.Concat(lines));
    }

    /// <summary>Keeps what a command found on files of that fingerprint, in results/COMMAND.json and the datasheets.</summary>
    public void SaveResult<T>(string command, string fingerprint, T result)
    {
        var kept = new KeptResult<T>($"{OutputFolder.Mark}: hwcodec {command}", 1, fingerprint, result);
        using (var files = new StagedFiles(Root, Manifest.Name))
        {
            files.Write(ResultPath(command), JsonSerializer.Serialize(kept, Manifest.JsonStyle) + "\n");
            new OutputFolder(Root, Paths).Replace(files);
        }

        ResultsSection.Refresh(Root, Paths);
    }

    /// <summary>What a command last found; null unless it ran on these very files.</summary>
    public T? LoadResult<T>(string command) where T : class
    {
        try
        {
            var text = File.ReadAllText(Path.Combine(Root, ResultPath(command)));
            var kept = JsonSerializer.Deserialize<KeptResult<JsonElement>>(text, Manifest.JsonStyle);
            return kept is { FormatVersion: 1 } && kept.IsIntact() && kept.Fingerprint == Fingerprint()
                ? kept.Result.Deserialize<T>(Manifest.JsonStyle)
                : null;
        }
        catch (Exception failure) when (failure is IOException or JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static string Existing(string file) =>
        File.Exists(file) ? file : throw new CheckFailedException($"{file} is missing; generate the core again");

    private string ResultPath(string command) => $"{Paths.Results}/{command}.json";

    private string[] NamesIn(string folder) => Path.Combine(Root, folder, HdlWriter.FileList) is var list && File.Exists(list)
        ? [.. File.ReadLines(list).Select(line => line.Trim()).Where(line => line is not "" && !line.Any(char.IsControl))]
        : [];

    private string[] ListedIn(string folder)
    {
        var full = Path.GetFullPath(folder, Root);
        Existing(Path.Combine(full, HdlWriter.FileList));
        return [.. NamesIn(folder).Select(name => Existing(Path.GetFullPath(name, full)))];
    }

    private sealed record KeptResult<T>(string Note, int FormatVersion, string Fingerprint, T Result)
    {
        public string Checksum { get; init; } = ChecksumOf(Result);

        public bool IsIntact() => Checksum == ChecksumOf(Result);

        private static string ChecksumOf(T result) =>
            Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(result, Manifest.JsonStyle)));
    }
}
