using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.Generation;

/// <summary>All that decides the generated files. The same recipe gives the same bytes.</summary>
/// <param name="Name">The prefix of every module, and the name of the folders.</param>
/// <param name="Code">The code.</param>
/// <param name="Options">The core options, as they were asked for.</param>
public sealed record Recipe(string Name, Code Code, CoreOptions Options)
{
    /// <summary>The seed of the vectors and of the trace.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Frames in the vectors of each core; null for the directed ones and some random ones.</summary>
    public long? Frames { get; init; }

    /// <summary>A folder of templates that replace built-in ones; null for none.</summary>
    public string? TemplateFolder { get; init; }

    /// <summary>Builds the circuits.</summary>
    /// <exception cref="HdlException">The name is not legal in HDL.</exception>
    /// <exception cref="InputException">The code has no circuit, or the options cannot go together.</exception>
    public Codec Build()
    {
        HdlNames.RequireLegalPrefix(Name);
        using var step = CurrentWork.Begin("building the circuits");
        return CoreCatalog.Build(Name, Code, Options);
    }
}
