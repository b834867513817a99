using HwCodec.Codes;
using HwCodec.Tests.Support;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.WordFiles;

/// <summary>No line or cell that holds data is skipped, in any kind of file, and each skipped line gets a note.</summary>
public sealed class NothingLostTests
{
    private const string Hamming = "linear:g=[1000110/0100101/0010011/0001111]";
    private const string LastRows = "\n0100101\n0010011\n0001111\n";

    [Theory]
    [InlineData("1000110 // first row")]
    [InlineData("/* the first\n row */ 1000110")]
    [InlineData("7'b100_0110 // first row")]
    public void ARowWithACommentIsARow(string first) =>
        Assert.Equal(Hamming, (string?)Pipe(first + LastRows, "info", "linear:g=-", "--json").Succeeded().Json["code"]);

    [Fact]
    public void SoItIsInWordsAndShifts()
    {
        Assert.Equal("1 2 3 0 0 1 3\n", Pipe("1 2 3 // the very first of my words", "encode", "rs:7,3").Succeeded().Output);
        Assert.Contains(
            "shifts=[0.1.2/3.0.-]",
            Pipe("0 1 2 // the top row of shifts\n3 0 -1", "info", "ldpc:z=5,shifts=-").Succeeded().Output);
    }

    [Theory]
    [InlineData("info linear:g=-", "1000110 first row" + LastRows)]
    [InlineData("info linear:g=-", "first row: 1000110" + LastRows)]
    [InlineData("info linear:g=-", "first row is 1OOO110" + LastRows)]
    [InlineData("info ldpc:h=-", "1000110 -- first row" + LastRows)]
    [InlineData("info ldpc:h=-", "3 2 are the two sizes\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n")]
    [InlineData("info ldpc:z=5,shifts=-", "the top row of the shifts is 0 -1 2\n3 0 -1")]
    [InlineData("encode rs:7,3", "1 2 3 is the first of my words\n4 5 6")]
    [InlineData("encode rs:3,1,m=8", "first message 2a\n2b")]
    [InlineData("encode rs:5,3,m=8", "the first message: 012aff\n000102")]
    [InlineData("encode conv:g=7/5", "1011 is short\n10110100101")]
    public void ALineOfWordsAndDataIsRefused(string command, string text) =>
        Refused(command, text, "line 1: ", "has both words and data");

    [Theory]
    [InlineData("info linear:g=-", "The (7,4) code of Hamming, 24 Dec 2026\n1000110" + LastRows)]
    [InlineData("info ldpc:h=-", "Checks of a small code\n3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n")]
    [InlineData("info ldpc:z=13,shifts=-", "Base matrix for z = 13\n0 1 2\n3 0 -1")]
    [InlineData("info extend(linear(g=-))", "Inner code\n1000110" + LastRows)]
    [InlineData("encode rs:7,3", "3 symbols in each line\n4 5 6")]
    [InlineData("encode rs:7,3", "My words\n:03000000010203F7\n:00000001FF")]
    public void ASkippedTitleGetsANote(string command, string text) =>
        Assert.Matches("line 1: skipped '.*' as a title", Pipe(text, command.Split(' ')).Succeeded().Error);

    [Theory]
    [InlineData("encode rs:7,3", "1,,2,3", "line 1: cell 2 is empty")]
    [InlineData("encode rs:7,3", "\"1\";\"2\";\"\";\"3\"", "line 1: cell 3 is empty")]
    [InlineData("encode rs:7,3", "[1, , 2, 3]", "line 1: cell 2 is empty")]
    [InlineData("encode crc:crc-8/smbus", "31,32\n,33", "line 2: this row starts with 1 empty cells, but the first with 0")]
    [InlineData("encode crc:crc-8/smbus", "31,32,#####", "line 1: ##### is a spreadsheet's error")]
    [InlineData("encode rs:7,3", "```1 2 3", "symbol 1 is '```1'")]
    [InlineData("encode rs:7,3", "1 2 3 /* the rest\n4 5 6", "line 1: this /* comment is never closed")]
    [InlineData("info ldpc:z=5,shifts=-", "0,,1,2\n1,2,,3", "line 1: cell 2 is empty")]
    [InlineData("info ldpc:z=5,shifts=[0,,1/1,,3]", "", "entry 2 is empty")]
    [InlineData("info linear:g=[1,,0,1/0,1,,1]", "", "row 1 of the matrix has an empty entry")]
    [InlineData("info linear:g=[1.0,0.0,1.0]", "", "a dot is no decimal point")]
    [InlineData("info linear:g=-", "1 0 1; 0 1 1", "put [ ] around them")]
    [InlineData("info linear:g=-", "1,0;0,0;1,0", "write 0.5 for 0,5")]
    [InlineData("info linear:g=-", "G = [1 0; 0 1; 1 1]'", "the ' transposes this matrix")]
    [InlineData("info linear:g=-", "G = [1 0 1; 0 1 1];\nH = [1 1 1];", "line 2: a second table, H, starts here")]
    [InlineData("info linear:g=-,q=3", "1 0 2\n\n0 1\n", "line 3: this row has 2")]
    public void WhatWouldShiftOrDropDataIsRefused(string command, string text, string cause) => Refused(command, text, cause);

    [Theory]
    [InlineData(",1,2,3\n,1,2,3", "the empty cells that start each row are left out")]
    [InlineData("1,2,3,", "the empty cells that end rows are left out")]
    [InlineData("1\t\t2\t3", "tabs in a row are read as one gap")]
    [InlineData("fliplr([1 2 3])", "fliplr(...) is not applied")]
    public void WhatCouldBeMeantOtherwiseGetsANote(string text, string note)
    {
        var outcome = Pipe(text, "encode", "rs:7,3").Succeeded();

        Assert.StartsWith("1 2 3 0 0 1 3\n", outcome.Output);
        Assert.Contains(note, outcome.Error);
    }

    [Fact]
    public void ALibraryUserGetsTheNotesWithTheCode()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["g.txt"], "My code\n1000110" + LastRows);

        Assert.Contains("skipped 'My code'", Assert.Single(CodeCatalog.Parse($"linear:g={folder["g.txt"]}").Notes));
    }

    private static void Refused(string command, string text, params string[] causes)
    {
        var outcome = Pipe(text, command.Split(' '));

        Assert.Equal(2, outcome.ExitCode);
        Assert.All(causes, cause => Assert.Contains(cause, outcome.Error));
    }
}
