using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Generation;

/// <summary>
/// A core of another code that has the name of a new one, as rs:7,3 has that of rs:7,3,fcr=0. Its manifest is kept beside
/// the new one, since that is enough to generate it again.
/// </summary>
/// <param name="Spec">The code that is replaced.</param>
/// <param name="KeptAs">Where its manifest is kept, below the output folder.</param>
/// <param name="Text">The manifest.</param>
internal sealed record Replacement(string Spec, string KeptAs, string Text)
{
    /// <returns>Null if the folder has no sound manifest under that name, or one of the same code.</returns>
    public static Replacement? In(string root, CorePaths paths, Code code)
    {
        var file = Path.Combine(root, paths.Manifest);
        string spec;
        try
        {
            spec = $"{Manifest.Load(file).Code["spec"]}";
        }
        catch (InputException)
        {
            return null;
        }

        var text = File.ReadAllText(file);
        return Names(spec, code) ? null : new(spec, paths.ReplacedManifest(StagedFiles.HashOfText(text)[..8]), text);
    }

    /// <param name="root">The output folder, as the user named it.</param>
    /// <param name="name">The name of both cores.</param>
    public string Warning(string root, string name)
    {
        var kept = root == "." ? KeptAs : Path.Join(root, KeptAs);
        return $"{name} was the core of another code, {CodeText.Shorten(Spec)}, and is now replaced. Its manifest is kept. "
            + $"To have both:\n  {ShellText.Join("hwcodec", "generate", kept, "--name", $"{name}_old")}";
    }

    // An earlier release may have spelled the same code otherwise.
    private static bool Names(string spec, Code code)
    {
        try
        {
            return spec == code.Spec || CodeCatalog.Parse(spec).Spec == code.Spec;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
