using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.WordFiles;

public sealed class RadixTests
{
    // The example of ISO/IEC 18004, as tutorials on QR codes print it.
    private const string Qr = "rs:26,16,m=8,fcr=0";
    private const string QrMessage = "16 32 12 86 97 128 236 17 236 17 236 17 236 17 236 17";
    private const string QrCodeword = QrMessage + " 165 36 212 193 237 54 199 135 44 85";

    // The first 21 bits of POCSAG's synchronisation word, 7CD215D8, which is a codeword.
    private const string Sync = "011111001101001000010";

    [Theory]
    [InlineData("encode " + Qr + " --radix 10", QrMessage, QrCodeword)]
    [InlineData("encode " + Qr + " --radix 10", "[" + QrMessage + "]", QrCodeword)]
    [InlineData("decode " + Qr + " --radix 10", QrMessage + " 255? 0x24 212 193 237 54 199 135 44 0", QrMessage)]
    [InlineData("encode rs:7,3 --radix 2", "001 010 011", "001 010 011 000 000 001 011")]
    [InlineData("encode rs:7,3", "01-02-03", "1 2 3 0 0 1 3")]
    [InlineData("encode rs:7,3", "3'd1 3'b010 8'h03", "1 2 3 0 0 1 3")]
    [InlineData("decode pocsag", "7CD215D8", Sync)]
    [InlineData("decode pocsag", "0x7cd215d9", Sync)]
    [InlineData("decode pocsag", "32'h7cd2_15d8", Sync)]
    [InlineData("decode pocsag", "7c:d2:15:d8", Sync)]
    [InlineData("decode pocsag", "7C D2 15 D8\n00000000", Sync + "\n000000000000000000000")]
    [InlineData("decode pocsag --radix 16", "7CD215D8", "0f9a42")]
    [InlineData("encode pocsag --radix 16", "f9a42", "7cd215d8")]
    [InlineData("encode golay:23,12 --radix 16", "001", "000c75")]
    [InlineData("encode conv:g=7/5 --radix 16", "b", "e17")]
    [InlineData("decode conv:g=7/5 --radix 16", "e17", "b")]
    [InlineData("encode crc:crc-16/xmodem", "31-32-33-34-35-36-37-38-39", "31 32 33 34 35 36 37 38 39 31 c3")]
    [InlineData("encode crc:crc-16/xmodem --radix 10", "49 50 51 52 53 54 55 56 57", "49 50 51 52 53 54 55 56 57 49 195")]
    [InlineData("encode crc:crc-16/xmodem --radix 16", "313233343536373839", "31323334353637383931c3")]

    // USB's token for address 0 and endpoint 0 is 00 10, and that for address 0x15 and endpoint 0xe is 15 ef.
    [InlineData("encode crc:crc-5/usb,k=11", "00 00\n15 07", "00 10\n15 ef")]
    [InlineData("decode crc:crc-5/usb,k=11", "15 ef", "15 07")]
    [InlineData("encode crc:crc-5/usb,k=11", "10 10 10 00 11 1", "1010100011110111")]
    public void AWordIsReadAndPrintedInItsRadix(string command, string input, string output) =>
        Assert.Equal(output + "\n", Pipe(input, command.Split(' ')).Succeeded().Output);

    [Fact]
    public void GolaysMessageInHexIsItsBits() => Assert.Equal(
        Pipe("101010111100", "encode", "golay:24,12").Succeeded().Output,
        Pipe("ABC", "encode", "golay:24,12").Succeeded().Output);

    [Theory]
    [InlineData("encode rs:5,3,m=8", "16 32 12", "if they are decimal, add --radix 10")]
    [InlineData("encode rs:5,3,m=8", "00000001 00000010 00000011", "if they are binary, add --radix 2")]
    [InlineData("info linear:g=-,q=256", "1 0 16\n0 1 32", "if they are decimal, add radix=10")]
    [InlineData("info linear:g=[1,0,16/0,1,32],q=256", "", "if it is decimal, add radix=10")]
    [InlineData("encode crc:crc-8/smbus", "49 50 51", "if they are decimal, add --radix 10")]
    [InlineData("encode bch:k=16,t=1", "49\n50", "if they are decimal, add --radix 10")]
    [InlineData("encode rs:5,3,m=8", "m =\n 16 32 12", "read as decimal, as MATLAB displays it")]
    [InlineData("encode golay:24,12", "ABC", "read as hex, with the first bit highest")]
    [InlineData("decode golay:24,12", "00 00 0a", "read as one hex number")]
    public void ADoubtGetsANote(string command, string input, string note) =>
        Assert.Contains(note, Pipe(input, command.Split(' ')).Succeeded().Error);

    [Theory]
    [InlineData("encode rs:5,3,m=8", "16 32 12\n1a 00 00")]
    [InlineData("encode rs:5,3,m=8", "16 32 01")]
    [InlineData("encode rs:5,3,m=8", "1 2 3")]
    [InlineData("encode rs:5,3,m=8 --radix 16", "[16 32 12]")]
    public void HexThatShowsItselfGetsNone(string command, string input) =>
        Assert.Empty(Pipe(input, command.Split(' ')).Succeeded().Error);

    [Theory]
    [InlineData("encode rs:5,3,m=8", "1 255 3", "--radix 10")]
    [InlineData("encode rs:15,3", "1 12 3", "--radix 10")]
    [InlineData("encode crc:crc-8/smbus", "[49, 50, 51]", "--radix 10")]
    [InlineData("encode crc:crc-8/smbus", "1 200 3", "--radix 10")]
    [InlineData("encode crc:crc-8/smbus,k=11", "05a3", "--radix 16")]
    [InlineData("encode golay:24,12", "101", "--radix 16")]
    [InlineData("encode conv:g=7/5", "a5", "--radix 16")]
    [InlineData("encode rs:7,3", "1 2\n3 4\n5 6", "--flat")]
    [InlineData("encode golay:24,12", "00\n01\n", "--flat --radix 16")]
    public void ARefusalNamesAnOptionThatWorks(string command, string input, string option)
    {
        var outcome = Pipe(input, command.Split(' '));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(option, outcome.Error);
        Pipe(input, $"{command} {option}".Split(' ')).Succeeded();
    }

    [Theory]
    [InlineData("decode golay:23,12", "800000", "more than the 23 bits")]
    [InlineData("encode golay:24,12", "ABCD0", "or 3 hex digits")]
    [InlineData("encode rs:5,3,m=8 --radix 10", "1 2 ff", "symbols are decimal, from 0 to 255")]
    [InlineData("encode crc:crc-5/usb,k=11", "15 e0", "lowest bit first, so those that fill up its last byte must be 0")]
    public void ANumberThatDoesNotFitIsRefused(string command, string input, string cause) =>
        Assert.Contains(cause, Pipe(input, command.Split(' ')).Error);

    [Theory]
    [InlineData("linear:g=-,q=16,radix=10", "1 0 12\n0 1 15", "linear:g=[1.0.c/0.1.f],q=16")]
    [InlineData("linear:g=[1,0,12/0,1,15],q=16,radix=10", "", "linear:g=[1.0.c/0.1.f],q=16")]
    [InlineData("linear:g=-,radix=16", "8e\n4d", "linear:g=[10001110/01001101]")]
    [InlineData("lee:h=-,q=13,radix=10", "1 12", "lee:h=[1.c],q=13")]
    public void AMatrixTakesItsRadixAsAKey(string name, string input, string spec) =>
        Assert.Equal(spec, (string?)Pipe(input, "info", name, "--json").Succeeded().Json["code"]);
}
