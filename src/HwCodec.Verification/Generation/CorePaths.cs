using HwCodec.Hdl;

namespace HwCodec.Verification.Generation;

/// <summary>Where the files of a core lie below the output folder. Paths have forward slashes on every system.</summary>
internal sealed record CorePaths(string Name)
{
    public const string DatasheetFile = "README.md";
    public const string PageFile = "datasheet.html";

    private const string HdlRoot = "hdl-out";

    public string Hdl => $"{HdlRoot}/{Name}";

    public string Testbenches => $"testbenches/{Name}";

    public string Manifest => $"{Hdl}/{Name}.json";

    public string Datasheet => $"{Hdl}/{DatasheetFile}";

    /// <summary>The datasheet as HTML.</summary>
    public string Page => $"{Hdl}/{PageFile}";

    public string Vectors => $"{Testbenches}/vectors";

    /// <summary>What <c>verify</c> and its kin found. These are not generated files.</summary>
    public string Results => $"{Hdl}/results";

    public static string FolderOf(HdlLanguage language) => language == HdlLanguage.Verilog ? "verilog" : "vhdl";

    /// <summary>The output folder that a manifest lies in; null if it was taken out of its place.</summary>
    public string? RootOf(string manifestPath) =>
        new FileInfo(manifestPath).Directory is { Parent: { Name: HdlRoot, Parent: { } root } } folder && folder.Name == Name
            ? root.FullName
            : null;

    public string ReplacedManifest(string tag) => $"{Hdl}/{Name}.replaced-{tag}.json";

    public string Sources(HdlLanguage language) => $"{Hdl}/{FolderOf(language)}";

    public string TestbenchSources(HdlLanguage language) => $"{Testbenches}/{FolderOf(language)}";

    /// <summary>Whether a path from a manifest, which anyone may have edited, stays within the core's two folders.</summary>
    public bool Holds(string path) =>
        (path.StartsWith(Hdl + '/', StringComparison.Ordinal) || path.StartsWith(Testbenches + '/', StringComparison.Ordinal))
        && !path.Any(letter => letter is '\\' or ':' || char.IsControl(letter))
        && !path.Split('/').Any(part => part is "" or "." or "..");
}
