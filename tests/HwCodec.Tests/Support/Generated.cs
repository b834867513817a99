using HwCodec.Cores;
using HwCodec.Verification.Generation;

namespace HwCodec.Tests.Support;

/// <summary>A core generated into a temporary folder, under the name "core" unless it is given as a codec.</summary>
internal sealed class Generated : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly CorePaths paths;

    /// <param name="arguments">The code and the options, separated by spaces.</param>
    public Generated(string arguments)
    {
        paths = new("core");
        Generate(arguments).Succeeded();
    }

    public Generated(Codec codec)
    {
        paths = new(codec.Name);
        new Generator(new(codec.Name, codec.Code, codec.Options), codec).WriteTo(Root);
    }

    public string Root => folder.Path;

    public string Manifest => folder[paths.Manifest];

    /// <summary>The full path of a file in hdl-out/NAME.</summary>
    public string Hdl(string file) => folder[$"{paths.Hdl}/{file}"];

    /// <summary>The full path of a file in testbenches/NAME.</summary>
    public string Testbench(string file) => folder[$"{paths.Testbenches}/{file}"];

    /// <summary>The hash of every file below a folder, by its relative path.</summary>
    public static SortedDictionary<string, string?> Snapshot(string root) => new(
        Directory.GetFiles(root, "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(root, file), StagedFiles.HashOf),
        StringComparer.Ordinal);

    /// <summary>Rewrites a file, and fails the test if that changes nothing.</summary>
    public static void Edit(string file, Func<string, string> change)
    {
        var text = File.ReadAllText(file);
        Assert.NotEqual(text, change(text));
        File.WriteAllText(file, change(text));
    }

    /// <summary>Generates over the files that are there.</summary>
    public Outcome Generate(string arguments) =>
        CommandLine.Run(["generate", .. arguments.Split(' '), "--name", paths.Name, "--out", Root]);

    public Outcome Verify(string simulator, params string[] more) =>
        CommandLine.Run(["verify", Manifest, "--sim", simulator, .. more]);

    public void Dispose() => folder.Dispose();
}
