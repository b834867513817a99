using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Nonlinear;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Nonlinear;

public class NonlinearCodeTests
{
    [Theory]
    [InlineData("hadamard:2", 2, 4, 1)]
    [InlineData("hadamard:16", 16, 32, 8)]
    [InlineData("hadamard:8,from=paley", 8, 16, 4)]
    [InlineData("hadamard:24,from=sylvester", 24, 48, 12)]
    [InlineData("hadamard:28", 28, 56, 14)]
    [InlineData("hadamard:36", 36, 72, 18)]
    [InlineData("hadamard:40", 40, 80, 20)]
    [InlineData("hadamard:52", 52, 104, 26)]
    [InlineData("hadamard:12,complements=false", 11, 12, 6)]
    [InlineData("conference:13", 13, 28, 6)]
    [InlineData("nordstrom-robinson", 16, 256, 6)]
    [InlineData("nadler", 12, 32, 5)]
    [InlineData("best", 10, 40, 4)]
    [InlineData("julin", 12, 144, 4)]
    [InlineData("sloane-whitehead:9", 9, 40, 3)]
    [InlineData("sloane-whitehead:10", 10, 72, 3)]
    [InlineData("sloane-whitehead:11", 11, 144, 3)]
    [InlineData("sloane-whitehead:16", 16, 2560, 3)]
    [InlineData("vasilev:15", 15, 2048, 3)]
    [InlineData("kerdock:16", 16, 256, 6)]
    [InlineData("preparata:16", 16, 256, 6)]
    [InlineData("constant-weight:n=7,w=3,d=4", 7, 7, 4)]
    [InlineData("constant-weight:n=5,w=2", 5, 10, 2)]
    [InlineData("words:list=[0.0.0/1.1.1/2.2.2/3.3.3/4.4.4/5.5.5],q=6", 3, 6, 3)]
    [InlineData("gray(words(list=[0.0/1.1/2.2/3.3],q=4))", 4, 4, 2)]
    [InlineData("extend(nadler)", 13, 32, 6)]
    [InlineData("puncture(kerdock(16))", 15, 256, 5)]
    [InlineData("shorten(best,at=3)", 9, 20, 4)]
    [InlineData("direct-sum(conference(9),repetition(4))", 13, 40, 4)]
    [InlineData("juxtapose(nadler,best)", 22, 32, 9)]
    [InlineData("plotkin(hadamard(12),repetition(12))", 24, 48, 12)]
    public void ACodeHasItsSizeAndDecodesStrictly(string spec, int n, int size, int d)
    {
        var code = CodeCatalog.Parse(spec);
        var words = CodeAnalysis.OfWords([.. code.ListedWords!.Select(word => word.ToArray())], code.AlphabetSize);

        Assert.Equal((n, size, d, d), (code.N, (int)words.Size, words.MinimumDistance().Value, code.Distance.Value));
        Assert.Equal(code.ListedWords!.Select(WordLists.Key), CodeCatalog.Parse(code.Spec).ListedWords!.Select(WordLists.Key));
        new BruteForce(code).CheckSamples(60);
    }

    [Theory]
    [InlineData("vasilev:63", 57)]
    [InlineData("sloane-whitehead:36", 30)]
    [InlineData("sloane-whitehead:44", 38)]
    public void ALongCodeCorrectsEverySingleError(string spec, int k)
    {
        var code = CodeCatalog.Parse(spec);
        var maker = new TestWordMaker(code, new(1));

        Assert.Equal(k, code.K);
        Assert.All(Enumerable.Range(0, code.N).Select(position => maker.Damaged("", [position])), word =>
            Assert.Equal(word.Message, code.Decode(word.Received).Message));
    }

    [Fact]
    public void SylvestersCodeIsReedMullersAndTheNordstromRobinsonCodesAreOne()
    {
        static CodeAnalysis Of(string spec) => new(CodeCatalog.Parse(spec));

        Assert.True(Of("hadamard:16").IsEquivalentTo(Of("rm:r=1,m=4")));
        Assert.True(Of("nordstrom-robinson").IsEquivalentTo(Of("gray(octacode)")));
        Assert.Equal(5, Assert.Single(Of("steiner").Designs()).Strength);
    }

    [Fact]
    public void AFileGivesTheWordsInTheOrderOfTheirMessages()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["list.txt"], "# the last is spare\n111000000\n000111000\n000000111\n");
        var spec = $"words:list={folder["list.txt"]}";

        Assert.Equal("111000000\n000111000\n", CommandLine.Pipe("0\n1\n", "encode", spec).Succeeded().Output);
        Assert.Equal("1\n", CommandLine.Pipe("100111001\n", "decode", spec).Succeeded().Output);
        Assert.Equal(1, CommandLine.Pipe("000000111\n", "decode", spec).ExitCode);
        Assert.Equal(2, (int)CommandLine.Run("info", spec, "--distances", "--json").Json["distances"]!["6"]!);
    }

    [Theory]
    [InlineData("words:list=[01/10/01]", "words 1 and 3 of the code are the same")]
    [InlineData("words:list=[0.1/1.0],q=3", "fewer than 3 words")]
    [InlineData("words:list=[0.6/1.0],q=6", "row 1 of list has the symbol 6")]
    [InlineData("hadamard:6", "no matrix of order 6")]
    [InlineData("hadamard:92", "no matrix of order 92")]
    [InlineData("conference:15", "odd prime")]
    [InlineData("sloane-whitehead:24", "times a power of 2")]
    [InlineData("vasilev:16", "one less than a power of 2")]
    [InlineData("constant-weight:n=40,w=20", "the limit is 1048576")]
    [InlineData("constant-weight:n=20,w=10", "at most 16384 words")]
    [InlineData("puncture(preparata(64))", "too large to list")]
    [InlineData("plotkin(best,nadler)", "one length")]
    [InlineData("direct-sum(best,octacode)", "another alphabet")]
    [InlineData("dual(best)", "no linear block code")]
    [InlineData("gray(hamming(7,4))", "a code over Z4")]
    [InlineData("z4-cyclic:n=7,g=x^3+x+1", "does not divide x^7-1")]
    [InlineData("z4-cyclic:n=7,g=2x+1", "must lead with 1")]
    [InlineData("z4-cyclic:n=7,g=x-4", "no polynomial over Z4")]
    [InlineData("z4:g=[2.2]", "fewer than 4 words")]
    [InlineData("kerdock:32", "one of 16, 64, 256, 1024")]
    [InlineData("lee:g=[3.3],q=9", "identity matrix")]
    [InlineData("lee-perfect:q=6", "must be odd")]
    [InlineData("lee-negacyclic:q=9,t=1", "odd prime")]
    [InlineData("check-digit:weights=1/2", "shares a factor")]
    public void ABadNameIsRefusedWithItsCause(string spec, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(() => CodeCatalog.Parse(spec)).Message);
}
