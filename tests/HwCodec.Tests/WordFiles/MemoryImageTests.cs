using HwCodec.Tests.Support;
using HwCodec.Verification.Tools;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.WordFiles;

public sealed class MemoryImageTests
{
    private const string Bytes = "rs:5,3,m=8";
    private const string Mif = "WIDTH=8;\nDEPTH=6;\nADDRESS_RADIX=UNS;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n";
    private const string Coe = "memory_initialization_radix=16;\nmemory_initialization_vector=\n";

    [Theory]
    [InlineData("// two messages\n01\n2a\nff\n10\n00\n07\n")]
    [InlineData("01 2a // wrapped\nff 10\n00 07\n")]
    [InlineData("@0\n01 2a ff 10\n/* next */ @4 00 07\n")]
    [InlineData("@100 8'h01 8'd42 8'b1111_1111\n@200 8'h10 8'h0 8'o7\n")]
    [InlineData("; a comment\n" + Coe + "01,\n2a, ff,\n; the second\n10 00 07;\n")]
    [InlineData("MEMORY_INITIALIZATION_RADIX = 10; memory_initialization_vector = 1,42,255,16,0,7; done")]
    [InlineData(Coe + "012aff,\n100007;")]
    [InlineData("% two\nmessages %\n" + Mif + "0 : 01 2a; -- first\n2 : ff;\n[3..5] : 0;\n3 : 10;\n5 : 7;\nEND;\n")]
    [InlineData(":020000040001F9\n:04000000012AFF10C2\n:020004000007F3\n:00000001FF\n")]
    [InlineData("00000000: 012a ff10 0007                           .*....\n")]
    [InlineData("#include <stdint.h>\nstatic const uint8_t words[6] = {\n  1, 42, 0xff, /* ; */\n  020, 0u, 7,\n};\n")]
    [InlineData("const unsigned char words[2][3] =\n{\n  {1, 42, 255},\n  {16, 0, 7}\n};")]
    [InlineData("localparam logic [7:0] words [6] = '{8'h01, 8'h2a, 8'hff, 8'h10, 8'h00, 8'h07};")]
    [InlineData("m =\n\n  Columns 1 through 2\n\n     1    42\n    16     0\n\n  Column 3\n\n   255\n     7\n\n>> \n")]
    [InlineData("ans =\n\n  2×3 uint8 matrix\n\n     1    42   255\n    16     0     7\n")]
    [InlineData("m = GF(2^8) array. Primitive polynomial = D^8+D^4+D^3+D^2+1 (285 decimal)\n\n"
        + "Array elements = \n\n 1 42 255\n 16 0 7")]
    public void EveryFormHoldsTheSameSymbols(string text) =>
        Assert.Equal(Encoded(Bytes, "01 2a ff\n10 00 07"), Encoded(Bytes, text));

    [Theory]
    [InlineData("1\n0\n1\n1\n0\n1\n1\n0\n")]
    [InlineData("@0 1011 0110")]
    [InlineData("@0 4'hb 4'h6")]
    [InlineData("memory_initialization_radix=2;\nmemory_initialization_vector=1,0,1,1,0,1,1,0;")]
    [InlineData("memory_initialization_radix=2;\nmemory_initialization_vector=1011 0110;")]
    [InlineData(Coe + "b, 6;")]
    [InlineData("WIDTH=4; DEPTH=2; DATA_RADIX=UNS; CONTENT BEGIN 0: 11 6; END;")]
    [InlineData("bool bits[] = {1, 0, 1, 1, 0, 1, 1, 0};")]
    [InlineData("x =\n Columns 1 and 2:\n 1 0\n 0 1\n Columns 3 and 4:\n 1 1\n 1 0\n")]
    public void EveryFormHoldsTheSameBits(string text) =>
        Assert.Equal(Encoded("hamming:7,4", "1011\n0110"), Encoded("hamming:7,4", text));

    [Theory]
    [InlineData("xxd data.bin")]
    [InlineData("xxd -a -g1 -u data.bin")]
    [InlineData("xxd -g4 -c8 data.bin")]
    [InlineData("xxd -i data.bin")]
    [InlineData("xxd -p data.bin", "--flat")]
    [InlineData("od -An -v -tx1 data.bin", "--flat")]
    [InlineData("od -tx1 data.bin")]
    [InlineData("od -Ax -tx1z data.bin")]
    [InlineData("hexdump -C data.bin")]
    [InlineData("objcopy -I binary -O ihex --change-addresses 0xffc0 data.bin out && cat out")]
    [InlineData("objcopy -I binary -O verilog data.bin out && cat out")]
    public void WhatAToolMakesOfAFileReadsAsTheFileDoes(string tool, params string[] options)
    {
        using var folder = new TemporaryFolder();
        byte[] data = [.. "a # | // % ;*"u8, .. new byte[100], .. Enumerable.Range(0, 79).Select(index => (byte)(37 * index))];
        File.WriteAllBytes(folder["data.bin"], data);
        var dump = new OutsideTool("sh", "dash").Run(folder.Path, ["-ec", tool]);

        Assert.Equal(0, dump.ExitCode);
        foreach (var code in new[] { "rs:20,16,m=8", "nand-bch:bytes=64,t=4", "bch:k=64,t=2", "crc:crc-32/iso-hdlc" })
        {
            var text = Pipe(dump.Output, ["encode", code, .. options]).Succeeded().Output;
            Assert.Equal(Pipe(data, "encode", code, "--raw").Bytes, Convert.FromHexString(string.Concat(text.Split())));
        }
    }

    [Theory]
    [InlineData("01\n02\n03\n04\n", "line 4: the values end after 1 of the 3 in a message")]
    [InlineData("01\n02 03\n", "line 2: this line has 2 values, but the first has 1")]
    [InlineData("@0 01 02\n@8 03", "line 1: the values end after 2 of the 3")]
    [InlineData("@4 01 02 03\n@0 01 02 03", "line 2: address 0x0 follows the value at 0x6")]
    [InlineData("@0 01 xx 03", "symbol 2 is 'xx'")]
    [InlineData("@0 4'h1f 1 1", "symbol 1 is '4'h1f'")]
    [InlineData("@0 01020304 05060708 090a0b0c", "symbol 1 is '01020304'")]
    [InlineData("memory_initialization_vector=1,2,3;", "memory_initialization_radix must come before")]
    [InlineData(Coe + "1,2,3;\n4,5,6;", "line 4: '4,5,6;' stands outside the vector")]
    [InlineData(Coe + "1,2,3; 4,5,6;", "more values follow")]
    [InlineData(Coe + "1,,2,3;", "cell 2 is empty")]
    [InlineData(Mif + "0 : 1 2 3;\n", "the file ends before END")]
    [InlineData(Mif + "0 : 1\n1 : 2;\nEND;", "line 7: a ; is missing")]
    [InlineData(Mif + "4 : 1 2 3;\nEND;", "more values than addresses")]
    [InlineData(Mif + "0 : 1 2;\n3 : 1 2 3;\nEND;", "the values end after 2 of the 3")]
    [InlineData(":03000000010203F8\n:00000001FF", "line 1: the checksum is F8, but the bytes before it need F7")]
    [InlineData(":03000000010203F7\n", "ends before the end record")]
    [InlineData(":03000000010203F7\n:03000100010203F6\n:00000001FF", "addresses must rise by one a value")]
    [InlineData("00000000: 0102  ..\n00000010: 03  .\n", "line 2: the address is 0x10, but the bytes before it end at 0x2")]
    [InlineData("00000000: 34333231 38373635  12345678\n", "use xxd without -e or -b")]
    [InlineData("uint8_t m[6] = {1, 2, 3};", "declared with 6 values, but has 3")]
    [InlineData("uint8_t m[] = {1, 2};\nuint8_t n[] = {3};", "line 1: the values end after 2 of the 3")]
    [InlineData("uint8_t m[] = {1, 09, 3};", "a leading zero is octal in C")]
    [InlineData("Columns 1 through 2\n1 2\n3 4\nColumn 3\n5\n", "line 4: this block has 1 rows, but the first has 2")]
    [InlineData("Columns 1 through 2\n1 2\nColumn 4\n5\n", "the one of column 3 must come next")]
    public void ADamagedImageIsRefusedWithItsCause(string text, string cause)
    {
        var outcome = Pipe(text, "encode", Bytes);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void TheWordsOfAWideBusHaveNoKnownOrder() =>
        Assert.Contains("so their order is unclear", Pipe("@0 deadbeef 12345678", "encode", "bch:k=64,t=2").Error);

    [Theory]
    [InlineData("encode " + Bytes, "@0 1 2 3\n@10 4 5 6", "addresses 0x3 to 0xf hold nothing")]
    [InlineData("encode " + Bytes, Coe + "1,2,3;", "read as a .coe file, a symbol a value")]
    [InlineData("decode pocsag", "uint8_t sync[] = {0x7c, 0xd2, 0x15, 0xd8};", "read as an array, in bytes, highest bit first")]
    [InlineData("decode pocsag", "uint32_t sync[] = {0x7cd215d8u};", "a word a value, with its first bit highest")]
    [InlineData("encode crc:crc-8/smbus", "// a frame\n31\n32\n", "if the values run on, add --flat")]
    public void ANoteSaysHowAnImageWasRead(string command, string text, string note) =>
        Assert.Contains(note, Pipe(text, command.Split(' ')).Succeeded().Error);

    private static string Encoded(string code, string text) => Pipe(text, "encode", code).Succeeded().Output;
}
