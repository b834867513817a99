using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Testbenches;

/// <summary>Writes the self-checking testbenches of a codec. They depend on its ports alone, and not on its vectors.</summary>
internal static class TestbenchWriter
{
    public static string TopOf(string module) => $"{module}_tb";

    /// <returns>The files, dependencies first, and then their list.</returns>
    public static IReadOnlyList<HdlFile> Write(HdlLanguage language, Codec codec, string header, Templates templates)
    {
        var (lines, package) = (CommentText.Lines(header), $"{codec.Name}_tb_pkg");
        var (folder, extension) = language == HdlLanguage.Verilog ? ("verilog", "v") : ("vhdl", "vhd");
        List<HdlFile> files = language == HdlLanguage.Vhdl
            ? [new($"{package}.vhd", templates.Render("testbench/vhdl/package.vhd", new { Header = lines, Name = package }))]
            : [];
        files.AddRange(CoreView.Both(codec).Select(view => new HdlFile(
            $"{TopOf(view.Module.Name)}.{extension}",
            templates.Render($"testbench/{folder}/testbench.{extension}", new TestbenchModel(view, lines, package)))));
        if (CounterTestbench.CountersOf(codec) is { } counters)
        {
            var model = new CounterTestbench(CounterTestbench.ModuleOf(codec.Name), counters, lines, package);
            var text = templates.Render($"testbench/{folder}/counters.{extension}", model);
            files.Add(new($"{TopOf(model.Name)}.{extension}", text));
        }

        return [.. files, new(HdlWriter.FileList, string.Concat(files.Select(file => file.Name + "\n")))];
    }
}
