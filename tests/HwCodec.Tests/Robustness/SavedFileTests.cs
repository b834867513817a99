using System.Text;
using HwCodec.Codes;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;

namespace HwCodec.Tests.Robustness;

/// <summary>Every kind of table, and JSON, as people save and paste them. WordFileTests has the spellings of symbols.</summary>
public sealed class SavedFileTests : IDisposable
{
    private const string Checks = "ldpc:h=[110/011]";
    private const string Shifts = "ldpc:z=13,shifts=[0.-.12/3.0.-]";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Rate 1/3 code of length 3\n1 1 0\n0 1 1\n")]
    [InlineData("```text\n1E+00,1.0,0\n0,1,1\n```\n")]
    [InlineData("{{1, 1, 0}, {0, 1, 1}};")]
    [InlineData("Checks of a small code\n\n3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n")]
    [InlineData("\"3\";\"2\"\r0X2\t0x2\r;;\r1;2;1\r2;2\r1\r1;2\r2\r1;2\r2;3")]
    [InlineData("A = [3 2 2 2 1 2 1 2 2 ...\n 1 1 2 2 1 2 2 3];")]
    public void ACheckMatrixIsTheSameHoweverItIsSaved(string text) =>
        Assert.Equal(CodeCatalog.Parse(Checks).Spec, Load("ldpc:h=", text).Spec);

    [Theory]
    [InlineData("Base matrix for z = 13\n0 \u2013 0xC\n3 0 \u22121\n")]
    [InlineData("Hb = [0 -1 12; 3 0 -1];")]
    [InlineData("np.array([[0., -1.,\n 12.], [3., 0., -1.]])")]
    [InlineData("0.000e+00 -1.000e+00 1.200e+01\n3.000e+00 0.000e+00 -1.000e+00\n")]
    public void ATableOfShiftsIsTheSameHoweverItIsSaved(string text) =>
        Assert.Equal(CodeCatalog.Parse(Shifts).Spec, Load("ldpc:z=13,shifts=", text).Spec);

    [Theory]
    [InlineData("linear:h=", "1,1,0\n#N/A,1,1\n", "line 2: #N/A is a spreadsheet's error")]
    [InlineData("ldpc:z=5,shifts=", "1,#DIV/0!\n", "line 1: #DIV/0! is a spreadsheet's error")]
    [InlineData("ldpc:z=5,shifts=", "0 1\n1.000 2\n", "line 2: a shift is from 0 to 4, or -1 for none, not '1.000'")]
    [InlineData("ldpc:z=5,shifts=", "[0 1; 2]", "line 1: this row has 1 entries, but the first has 2")]
    public void WhatIsUnclearIsRefusedWithItsLine(string key, string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Load(key, text)).Message);

    [Fact]
    public void AManifestMayHaveATitleButNoUnknownEncoding()
    {
        using var core = new Generated("hamming:7,4 --combinational --frames 1");
        var text = File.ReadAllText(core.Manifest);

        File.WriteAllText(core.Manifest, $"Caf\u00e9 link\n```json\n{text}```\n", Encoding.Latin1);
        Assert.Equal(text, Manifest.Load(core.Manifest).ToJson());

        File.WriteAllText(core.Manifest, text.Replace("\"generator\": \"", "\"generator\": \"\u00e9"), Encoding.Latin1);
        Assert.Contains("line 4: this is not UTF-8", Assert.Throws<InputException>(() => Manifest.Load(core.Manifest)).Message);
    }

    private Code Load(string key, string text)
    {
        File.WriteAllText(folder["table"], text);
        return CodeCatalog.Parse(key + folder["table"]);
    }
}
