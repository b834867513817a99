using System.Text.RegularExpressions;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Verification.Testbenches;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Generation;

/// <summary>Tells whether two builds of a code are the same, and so whether an option has any effect.</summary>
internal static partial class Likeness
{
    public static bool OfCircuits(Codec one, Codec other) => Of(one.Encoder, other.Encoder) && Of(one.Decoder, other.Decoder);

    /// <summary>Whether the Verilog is the same but for its comments. Most cores that differ do so in their outline.</summary>
    public static bool Of(Core one, Core other) =>
        Outline(one.Module).SequenceEqual(Outline(other.Module)) && Verilog(one.Module).SequenceEqual(Verilog(other.Module));

    /// <summary>Whether the usual frames give the same vector files. Most that differ do so in the first frame.</summary>
    public static bool OfVectors(Codec one, Codec other) => CoreView.Both(one).Zip(CoreView.Both(other)).All(pair =>
        Vectors(pair.First, frames: 1) == Vectors(pair.Second, frames: 1)
        && Vectors(pair.First, frames: null) == Vectors(pair.Second, frames: null));

    private static IEnumerable<(string Name, int Width)> Outline(Module top) =>
        top.Hierarchy.SelectMany(module => module.Nets).Select(net => (net.Name, net.Width));

    private static IEnumerable<string> Verilog(Module top) =>
        HdlWriter.Write(HdlLanguage.Verilog, "core", "", [top]).Select(file => Comment().Replace(file.Text, ""));

    private static string Vectors(CoreView view, long? frames)
    {
        List<StringWriter> files = [];
        VectorFiles.Write(view, new Stimulus(view, 1).Frames(frames), 1, _ =>
        {
            files.Add(new());
            return files[^1];
        });
        return string.Concat(files);
    }

    [GeneratedRegex(@"\s*//.*")]
    private static partial Regex Comment();
}
