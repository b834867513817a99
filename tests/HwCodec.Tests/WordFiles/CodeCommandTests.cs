using HwCodec.Codes;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.WordFiles;

public class CodeCommandTests
{
    // The data and check bytes of "01234567" in a version 1-M QR code, the example of ISO/IEC 18004.
    private const string Qr = "rs:26,16,m=8,fcr=0";
    private const string QrMessage = "10 20 0c 56 61 80 ec 11 ec 11 ec 11 ec 11 ec 11";
    private const string QrCodeword = QrMessage + " a5 24 d4 c1 ed 36 c7 87 2c 55";

    [Fact]
    public void EncodeReadsAFileOrStandardInput()
    {
        using var folder = new Support.TemporaryFolder();
        File.WriteAllText(folder["@My Words.txt"], QrMessage);

        Assert.Equal(QrCodeword + "\n", Run("encode", Qr, folder["@My Words.txt"]).Succeeded().Output);
        Assert.Equal($"{{\"codeword\":\"{QrCodeword}\"}}\n", Pipe(QrMessage, "encode", Qr, "-", "--json").Succeeded().Output);
    }

    [Fact]
    public void DecodeReportsEachWordAndExitsWithOneIfAnyFailed()
    {
        var outcome = Pipe("0 0 0 0 0 0 0\n5 0 0? 0 0 0 3?\n1 0 ? ? ? ? ?\n", "decode", "rs:7,3", "--json");

        Assert.Equal(
            """
            {"status":"ok","message":"0 0 0","corrected":0,"positions":[]}
            {"status":"corrected","message":"0 0 0","corrected":2,"positions":[0,6]}
            {"status":"failed","message":"1 0 0","corrected":0,"positions":[]}

            """,
            outcome.Output);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("line 3: failed", outcome.Error);
    }

    [Theory]
    [InlineData("encode", "1 2 3\n1 2\n", "standard input, line 2: a message has 3 symbols, but this one has 2")]
    [InlineData("encode", "1 2? 3", "line 1: a message has no erasures")]
    [InlineData("decode", "1 2 3", "is it a message?")]
    public void ABadWordExitsWithTwo(string command, string input, string message)
    {
        var outcome = Pipe(input, command, "rs:7,3");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("", "standard input holds no words")]
    [InlineData("Test words\n0 0 0\n", "line 1: skipped 'Test words' as a title")]
    public void WhatIsNotEncodedIsNoted(string input, string note) =>
        Assert.Contains(note, Pipe(input, "encode", "rs:7,3").Succeeded().Error);

    [Fact]
    public void AShorterWordIsAShortenedFrameOnRequest() =>
        Assert.Equal(QrCodeword + "\n", Pipe(QrMessage, "encode", "rs:255,245,fcr=0", "--variable-length").Succeeded().Output);

    [Theory]
    [InlineData("nand-bch:bytes=512,t=4", 0x00, "2813cc3996ac7f")]
    [InlineData("nand-bch:bytes=512,t=8", 0x00, "ef512e09ed939ac29779e524b5")]
    [InlineData("nand-bch:bytes=512,t=4", 0xff, "ffffffffffffff")]
    [InlineData("bch:k=4096,t=4,layout=bytes", 0xff, "d7ec33c6695380")]
    public void RawPagesHaveTheEccBytesOfLinux(string spec, byte fill, string ecc)
    {
        byte[] page = [.. Enumerable.Repeat(fill, 512)], stored = [.. page, .. Convert.FromHexString(ecc)];
        Assert.Equal([.. stored, .. stored], Pipe([.. page, .. page], "encode", spec, "--raw").Succeeded().Bytes);

        stored[7] ^= 0x81;
        stored[^1] ^= 0x01;
        Assert.Equal([.. page, .. page], Pipe([.. stored, .. stored], "decode", spec, "--raw").Succeeded().Bytes);
    }

    [Fact]
    public void NandEccTakesMTimesTBitsEvenIfTheGeneratorIsShorter()
    {
        // Over GF(64), t = 7 takes 39 parity bits, but Linux sets aside 42: six bytes.
        var stored = Pipe([0xff, 0xff], "encode", "nand-bch:bytes=2,t=7,m=6", "--raw").Succeeded().Bytes;

        Assert.Equal(Enumerable.Repeat((byte)0xff, 8), stored);
    }

    [Theory]
    [InlineData("bch:7,4", "01", "51")]
    [InlineData("bch:7,4 --bit-order msb", "80", "8a")]
    [InlineData("rs:2,1,m=10,fcr=0", "0302", "03020302")]
    public void RawBytesHoldSymbolsInTheStatedOrder(string arguments, string message, string codeword) => Assert.Equal(
        Convert.FromHexString(codeword), Pipe(Convert.FromHexString(message), ["encode", .. arguments.Split(' '), "--raw"])
            .Succeeded().Bytes);

    [Theory]
    [InlineData("rs:7,3", "01020304", "message 2: the input ends after 1 of its 3 bytes")]
    [InlineData("rs:7,3", "010208", "symbol 3 is 0x8")]
    [InlineData("bch:7,4", "f0", "must be 0")]
    public void RawInputThatWouldLoseDataIsRefused(string spec, string bytes, string message)
    {
        var outcome = Pipe(Convert.FromHexString(bytes), "encode", spec, "--raw");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void InfoShowsTheResolvedCode()
    {
        var json = Run("info", "dvb-t", "--json").Succeeded().Json;

        Assert.Equal((204, 188, 17, true, 8),
            ((int)json["n"]!, (int)json["k"]!, (int)json["d"]!, (bool)json["d_exact"]!, (int)json["t"]!));
        Assert.StartsWith("01 3b 0d 68", (string?)json["generator"]);
        Assert.Contains("rs:204,188,m=8,poly=0x11d,fcr=0,step=1", Run("info", "dvb-t").Succeeded().Output);
        Assert.Contains("9 (lower bound)", Run("info", "bch:255,223").Succeeded().Output);
    }

    [Fact]
    public void ListShowsTheWholeCatalog()
    {
        var listed = Run("list", "--json").Succeeded().Json.AsObject().SelectMany(group => group.Value!.AsArray());

        Assert.Equal(
            CodeCatalog.Entries.Select(entry => entry.Name).Order(), listed.Select(item => (string)item!["name"]!).Order());
        Assert.Contains("as in rs:15,11", Run("list").Succeeded().Output);
    }

    [Fact]
    public void HelpEndsWithExamples()
    {
        Assert.Contains("Examples:\n  hwcodec info dvb-t\n", Run("info", "--help").Succeeded().Output);
        Assert.Contains("  hwcodec info dvb-t\n", Run().Succeeded().Output);
    }
}
