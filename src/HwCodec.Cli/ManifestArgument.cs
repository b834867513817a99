using System.CommandLine;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli;

/// <summary>The generated core that a command works on.</summary>
internal sealed class ManifestArgument : Argument<string>
{
    public ManifestArgument() : base("MANIFEST") =>
        Description = "The hdl-out/NAME/NAME.json of a generated core, or its folder.";

    public GeneratedCore Open(ParseResult arguments)
    {
        var path = arguments.GetRequiredValue(this);
        return GeneratedCore.Open(Directory.Exists(path) ? Path.Combine(path, $"{new DirectoryInfo(path).Name}.json") : path);
    }
}
