using System.Text;
using HwCodec.Codes;
using HwCodec.Codes.Tables;
using HwCodec.Codes.Words;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.WordFiles;

public class WordFileTests
{
    [Theory]
    [InlineData("01 2a ff\n10 00 07\n")]
    [InlineData("1,2A,FF\r\n10,0,7")]
    [InlineData("01;2a;ff;\r;;;\r10;00;07;\r\u001a")]
    [InlineData("# two words\n\n0x01\t0X2a\t0xFF  # first\n\ufeff\"10\",\u00a0\"00\", '07'\n")]
    [InlineData("Test words for RS(255,239)\ns0,s1,s2\n01 2a ff\n10 00 07\n")]
    [InlineData("012aff\n0x100007\n")]
    [InlineData("[0x1 0x2a 0xff; 0x10 0 7];")]
    [InlineData("words = [ % pasted\n 01 2a ...\n ff\n 10 00 07\n]")]
    public void SymbolsReadTheSameHoweverTheyAreWritten(string text) =>
        Assert.Equal([[1, 0x2a, 0xff], [0x10, 0, 7]], Read(text, 256));

    [Theory]
    [InlineData("1011\n0110")]
    [InlineData("10 11\n0b0110")]
    [InlineData("0x1,0x0,0x1,0x1\n0,1,1,0")]
    [InlineData("G =\n\n   1   0   1   1\n   0   1   1   0\n")]
    [InlineData("H = [1 0 1 1; 0 1 1 0];")]
    [InlineData("[[1 0 1\n  1]\n [0 1 1\n  0]]")]
    [InlineData("G = np.array([[1, 0, 1, 1],\n       [0, 1, 1, 0]], dtype=np.uint8)")]
    [InlineData("GF([[1, 0, 1, 1],\n    [0, 1, 1, 0]], order=2)")]
    [InlineData("[[1. 0. 1. 1.]\n [0. 1. 1. 0.]]")]
    [InlineData("1.000e+00 0.000e+00 1.000e+00 1.000e+00\n0.0 1.0 1.0 0.0")]
    public void BitsReadTheSameHoweverTheyAreWritten(string text) => Assert.Equal([[1, 0, 1, 1], [0, 1, 1, 0]], Read(text, 2));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void EveryEncodingReadsWithOrWithoutItsMark(string name)
    {
        // Long enough that line ends and characters straddle the reader's chunks.
        var text = string.Concat(Enumerable.Repeat("1 2 3 # é€\r\n", 9000));
        foreach (var mark in new[] { "", "\ufeff" })
        {
            var rows = Rows(Encoding.GetEncoding(name).GetBytes(mark + text), 4);

            Assert.Equal((9000, 9000L), (rows.Count(row => row.Symbols is [1, 2, 3]), rows[^1].Number));
        }
    }

    [Theory]
    [InlineData("3f? ? 01", 256, new[] { 0x3f, 0, 1 }, new[] { 0, 1 })]
    [InlineData("?1?0?? 1", 2, new[] { 0, 1, 0, 0, 1 }, new[] { 0, 1, 2, 3 })]
    public void AQuestionMarkErasesASymbol(string text, int q, int[] symbols, int[] erasures)
    {
        foreach (var form in new[] { text, WordText.Format(symbols, q, erasures) })
        {
            var row = Assert.Single(Rows(Encoding.UTF8.GetBytes(form), q));

            Assert.Equal(symbols, row.Symbols);
            Assert.Equal(erasures, row.Erasures);
        }
    }

    [Theory]
    [InlineData("01 zz 03\n01 02 03", 256, "line 1: symbol 2 is 'zz'")]
    [InlineData("01 02\nthe end", 256, "line 2: symbol 1 is 'the'")]
    [InlineData("hello", 256, "line 1: 'hello' is not data")]
    [InlineData("\n1 255 3", 256, "line 2: symbol 2 is '255'; symbols are hex, from 0 to ff")]
    [InlineData("[12 34 56]", 256, "line 1: these numbers in brackets could be decimal")]
    [InlineData("1 -1", 3, "line 1: symbol 2 is '-1'")]
    [InlineData("0110x01\n0110001", 2, "line 1: bit 5 is 'x'")]
    [InlineData("1 0.5", 2, "line 1: bit 3 is '.'")]
    [InlineData("[[1 0]\n [1 ... 0]]", 2, "line 2: bit 2 is '.'")]
    [InlineData("[[1 0]\n [0 1]", 2, "line 2: the file ends before the closing ]")]
    [InlineData("[[[1]]]", 2, "line 1: brackets nest at most 2 deep")]
    [InlineData("1010\n1\00", 2, "line 2: this is binary data")]
    public void ARefusalNamesTheLineAndTheCause(string text, int q, string message) =>
        Assert.Contains($"words.txt, {message}", Assert.Throws<InputException>(() => Read(text, q)).Message);

    [Fact]
    public void ALinePastTheLimitsIsRefused()
    {
        Assert.Contains("a row has at most", Assert.Throws<InputException>(() => Read(new string('1', 2_000_000), 2)).Message);
        Assert.Contains("a line has at most", Assert.Throws<InputException>(() => Read(new string(' ', 17_000_000), 2)).Message);
    }

    [Fact]
    public void AWordIsReadBeforeTheRestOfTheFile()
    {
        var stream = new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("1 2 3\n", 100_000))));
        using var source = new TextSource(stream, "words.txt");
        var reader = new WordReader(source, CodeCatalog.Parse("rs:7,3"), WordKind.Message, new());

        Assert.Equal([1, 2, 3], reader.Read().First().Symbols);
        Assert.InRange(stream.Position, 1, 20_000);
    }

    [Fact]
    public void MangledFilesAreReadOrRefused()
    {
        string[] seeds = ["Title\nG = np.array([[1, 0],\n [0x1, 1.0]], dtype=int)", "01 1? ? # c\r\n0101\n[1 0 ...\n 1; 0 0 1]"];
        var random = new Random(1);
        var outcomes = Enumerable.Range(0, 2000).Select(i =>
            (Text: Mangler.Mangle(seeds[i % 2], "01fx?.,;[]()=#\n\r\0 \ufeff", random), Q: i % 3 == 0 ? 2 : 2 << (i % 9)))
            .Select(input => (input, Failure: Record.Exception(() => Read(input.Text, input.Q)))).ToList();

        Assert.DoesNotContain(outcomes, outcome => outcome.Failure is not (null or InputException));
        Assert.Contains(outcomes, outcome => outcome.Failure is null);
    }

    private static int[][] Read(string text, int q) => [.. Rows(Encoding.UTF8.GetBytes(text), q).Select(row => row.Symbols)];

    private static List<Row> Rows(byte[] bytes, int q)
    {
        using var source = new TextSource(new MemoryStream(bytes), "words.txt");
        var parser = new SymbolParser(source, q, null, "--radix ");
        return [.. Table.Rows(source, parser.Rule).Select(row => q > 2
            ? parser.Parse(row, mayBeJoined: true)
            : BitText.Bits(source, row) ?? throw BitText.Refusal(source, row))];
    }
}
