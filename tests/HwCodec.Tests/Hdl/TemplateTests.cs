using System.Text;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Hdl;

public sealed class TemplateTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void AnOverrideReplacesOneTemplateHoweverItWasSaved(string encoding)
    {
        var text = WriteWith("instance.v.sbn", "// house style\r\n{{ section.module }} {{ section.name }} ();\r\n",
            Encoding.GetEncoding(encoding));

        Assert.Contains("\n  // house style\n  core_horner u_even ();\n", text);
        Assert.Contains("always @(posedge clk)", text);
    }

    [Theory]
    [InlineData("module.v.sbn", "\n{{ nmae }}", "nmae")]
    [InlineData("module.v.sbn", "\n{{ reset.colour }}", "colour")]
    [InlineData("module.v.sbn", "\n{{ include 'nothing' }}", "nothing.sbn")]
    [InlineData("module.v.sbn", "\n{{ 1 + }}", "")]
    [InlineData("module.v.sbn", "\n{{ include 'verilog/module.v' }}", "")]
    [InlineData("instance.v.sbn", "\n{{ section.colour }}", "colour")]
    [InlineData("instance.v.sbn", "\n{{ if }}", "")]
    public void AFaultyTemplateIsNamedWithItsLine(string file, string text, string cause)
    {
        var message = Assert.Throws<HdlException>(() => WriteWith(file, text, Encoding.UTF8)).Message;

        Assert.StartsWith(folder.Path, message);
        Assert.Contains($"{file}:2: ", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void AFolderThatReplacesNothingIsRefused() =>
        Assert.Contains("holds no template", Assert.Throws<HdlException>(() => Templates.WithOverrides(folder.Path)).Message);

    private string WriteWith(string file, string text, Encoding encoding)
    {
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(folder["verilog"]).FullName, file), text, encoding);
        var templates = Templates.WithOverrides(folder.Path);
        return HdlWriter.Write(HdlLanguage.Verilog, "core", "", [SampleDesigns.Tour(ResetKind.High)], templates)[^2].Text;
    }
}
