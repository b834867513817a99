using HwCodec.Codes;
using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.WordFiles;

public sealed class MatrixFormTests
{
    private const string Alist = "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n";
    private const string Shifts = "ldpc:z=5,shifts=[0.1.2.-/3.0.-.4]";
    private const string Qc = "4 2 5\n\n0 1 7 -1\n3 0 -1 4\n\n";

    [Theory]
    [InlineData("linear:h=-", Alist, "linear:h=[110/011]")]
    [InlineData("linear:g=-", Alist, "linear:g=[110/011]")]
    [InlineData("ldpc:h=-", Alist, "ldpc:h=[110/011]")]
    [InlineData("ldpc:h=-", "110\n011", "ldpc:h=[110/011]")]
    [InlineData("linear:h=-", "int H[2][3] = {{1, 1, 0}, {0, 1, 1}};", "linear:h=[110/011]")]
    [InlineData("linear:h=-", "memory_initialization_radix=2;\nmemory_initialization_vector=110,011;", "linear:h=[110/011]")]
    [InlineData("linear:h=-", "WIDTH=3; DEPTH=2; CONTENT BEGIN 0: 6; 1: 3; END;", "linear:h=[110/011]")]
    [InlineData(
        "linear:h=-", "H =\n  2×3 logical array\n Columns 1 through 2\n 1 1\n 0 1\n Column 3\n 0\n 1", "linear:h=[110/011]")]
    [InlineData("linear:g=-,q=16", "G =\n 1 0 12\n 0 1 15\n", "linear:g=[1.0.c/0.1.f],q=16")]
    [InlineData("linear:g=-,q=16", "G =\n 1 0 2\n 0 1 f\n", "linear:g=[1.0.2/0.1.f],q=16")]
    [InlineData("linear:g=-,q=256,radix=16", "G =\n 1 0 12\n", "linear:g=[1.0.12],q=256")]
    [InlineData("linear:g=-", "G =\n1011\n1110\n", "linear:g=[1011/1110]")]
    [InlineData("linear:g=-,q=3", "G =\n1021\n1112\n", "linear:g=[1.0.2.1/1.1.1.2],q=3")]
    [InlineData("linear:g=-,q=3", "1021\n0112\n", "linear:g=[1.0.2.1/0.1.1.2],q=3")]
    [InlineData("ldpc:h=-", Qc, Shifts)]
    [InlineData("ldpc:h=-", Qc + "1 1 1 1\n", Shifts)]
    [InlineData("ldpc:shifts=-", Qc, Shifts)]
    [InlineData("ldpc:z=5,shifts=-", Qc, Shifts)]
    [InlineData("ldpc:h=-", Qc + "1 1 0 1\n", Shifts + ",unsent=2")]
    [InlineData("linear:h=-", "2 1 2\n0 1\n", "linear:h=[1001/0110]")]
    public void EachFormNamesItsCode(string name, string text, string same) =>
        Assert.Equal(CodeCatalog.Parse(same).Spec, (string?)Pipe(text, "info", name, "--json").Succeeded().Json["code"]);

    [Theory]
    [InlineData("ldpc:h=-", "4 2 5\n0 1 2 -1\n", "line 1: this line says 2 rows of shifts, but the file has 1")]
    [InlineData("ldpc:h=-", "4 2 5\n0 1 2\n", "line 2: this row has 3 entries, but line 1 says 4")]
    [InlineData("ldpc:h=-", Qc + "1 1 2 1\n", "has 1 for each block column that is sent")]
    [InlineData("ldpc:h=-", Qc + "1 1 1 1\n1 1 1 1\n", "line 7: this follows the 2 rows")]
    [InlineData("ldpc:h=-", Qc + "0 0 1 1\n", "no iterative decoder can find")]
    [InlineData("ldpc:shifts=-", "0 1 2 -1\n3 0 -1 4\n", "a bare table of shifts needs z=")]
    [InlineData("linear:h=-", Qc + "1 1 0 1\n", "name it as ldpc:h=")]
    [InlineData("linear:g=-", "memory_initialization_radix=2;\nmemory_initialization_vector=1,1,0,0,1,1;", "where the rows")]
    [InlineData("linear:g=-", "int G[6] = {1, 1, 0, 0, 1, 1};", "where the rows")]
    [InlineData("direct-sum(linear(g=-),linear(g=-))", "11", "standard input cannot give both")]
    public void AnUnclearFileIsRefused(string name, string text, string cause) =>
        Assert.Contains(cause, Pipe(text, "info", name).Error);

    [Fact]
    public void StandardInputGivesTheMatrixOrTheWords() =>
        Assert.Contains("cannot give both a matrix and the words", Pipe("11", "encode", "linear:g=-").Error);

    [Fact]
    public async Task AFileThatCanBeReadOnlyOnceWillDo()
    {
        using var folder = new TemporaryFolder();
        Assert.Equal(0, new OutsideTool("mkfifo", "coreutils").Run(folder.Path, ["pipe"]).ExitCode);
        var writer = Task.Run(() =>
        {
            using var pipe = new FileStream(folder["pipe"], FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            pipe.Write(System.Text.Encoding.ASCII.GetBytes(Alist));
        });

        var code = await Task.Run(() => CodeCatalog.Parse($"ldpc:h={folder["pipe"]}")).WaitAsync(TimeSpan.FromMinutes(1));
        await writer;

        Assert.Equal(CodeCatalog.Parse("ldpc:h=[110/011]").Spec, code.Spec);
    }

    [Fact]
    public void DependentRowsMeanTheirSpan()
    {
        var code = CodeCatalog.Parse("linear:g=[1100/0110/1010/0000/0011]");

        Assert.Equal("linear:g=[1100/0110/0011]", code.Spec);
        Assert.Contains("the 5 rows of g have rank 3", Assert.Single(code.Notes));
    }

    [Fact]
    public void ColumnsThatAreNotSentAreDroppedAndFoundAgain()
    {
        var whole = CodeCatalog.Parse("wifi-ldpc");
        var code = CodeCatalog.Parse($"{whole.Spec},unsent=1");
        var message = new Random(1).GetItems([0, 1], code.K);
        var codeword = whole.Encode(message);

        var sent = code.Encode(message);
        Assert.Equal([.. codeword[..27], .. codeword[54..]], sent);
        Assert.Equal(message, code.MessageOf(sent));

        sent[3] ^= 1;
        sent[400] ^= 1;
        var result = code.Decode(sent);
        Assert.Equal(message, result.Message);
        Assert.Equal([3, 400], result.Positions);
    }
}
