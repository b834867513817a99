using System.IO.Compression;
using HwCodec.Codes;
using HwCodec.Codes.Crc;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Crc;

public class CrcCodeTests
{
    private const string Digits = "31 32 33 34 35 36 37 38 39";

    [Theory]
    [InlineData("crc:crc-32/iso-hdlc", "26 39 f4 cb")]
    [InlineData("crc:CRC-32C,symbol=8", "83 92 06 e3")]
    [InlineData("crc:width=16,poly=0x1021,init=0xffff,refin=false,refout=false,xorout=0", "29 b1")]
    [InlineData("crc:width=16,poly=x^16+x^12+x^5+1,symbol=8", "31 c3")]
    [InlineData("crc:modbus", "37 4b")]
    [InlineData("crc:crc-5/usb", "19")]
    [InlineData("crc:crc-7/mmc", "ea")]
    [InlineData("crc:crc-12/umts", "da f0")]
    public void TheDigitsGainTheirCheckValueAsHexAndAsRawBytes(string spec, string trailer)
    {
        var (text, bytes) = ($"{Digits} {trailer}\n", Convert.FromHexString($"{Digits}{trailer}".Replace(" ", "")));
        foreach (var engine in new[] { "math", "circuit" })
        {
            Assert.Equal(text, CommandLine.Pipe(Digits, "encode", spec, "--engine", engine).Succeeded().Output);
            Assert.Equal($"{Digits}\n", CommandLine.Pipe(text, "decode", spec, "--engine", engine).Succeeded().Output);
            Assert.Equal(bytes, CommandLine.Pipe("123456789", "encode", spec, "--raw", "--engine", engine).Succeeded().Bytes);
            Assert.Equal("123456789", CommandLine.Pipe(bytes, "decode", spec, "--raw", "--engine", engine).Succeeded().Output);
            Assert.Equal(1, CommandLine.Pipe($"30{text[2..]}", "decode", spec, "--engine", engine).ExitCode);
        }
    }

    [Theory]
    [InlineData("math", 300_000)]
    [InlineData("circuit", 3_001)]
    public void ALongInputIsOneFrameWithTheCrcThatGzipGivesIt(string engine, int length)
    {
        var data = new byte[length];
        new Random(length).NextBytes(data);
        using var zipped = new MemoryStream();
        using (var gzip = new GZipStream(zipped, CompressionLevel.Fastest))
        {
            gzip.Write(data);
        }

        var word =
            CommandLine.Pipe(data, "encode", "crc:crc-32", "--raw", "--engine", engine, "--parallel", "64").Succeeded().Bytes;
        Assert.Equal([.. data, .. zipped.ToArray()[^8..^4]], word);
    }

    [Fact]
    public void ASetLengthCutsRawInputIntoFrames() => Assert.Equal(
        [.. "123456789"u8, 0x31, 0xc3, .. "123456789"u8, 0x31, 0xc3],
        CommandLine.Pipe("123456789123456789", "encode", "crc:xmodem,k=72", "--raw").Succeeded().Bytes);

    [Theory]
    [InlineData("11010011101100\n1\n", "11010011101100100\n1011\n")]
    [InlineData("1101 0011 1011 00\n", "11010011101100100\n")]
    [InlineData("00 01\n01\n", "00 01 60\n01 60\n")]
    [InlineData("\"00\";\"01\";\r\n;;\r\n", "00 01 60\n")]
    [InlineData("# one byte\n0x01\n", "01 60\n")]
    public void TheFirstLineSaysWhetherWordsAreBitsOrBytes(string input, string output) =>
        Assert.Equal(output, CommandLine.Pipe(input, "encode", "crc:width=3,poly=3").Succeeded().Output);

    /// <summary>The last length of each distance, from Philip Koopman's tables.</summary>
    [Theory]
    [InlineData("crc-32", 91, 8, 7)]
    [InlineData("crc-32", 171, 7, 6)]
    [InlineData("crc-32", 268, 6, 5)]
    [InlineData("crc-32", 2974, 5, 4)]
    [InlineData("crc-32c", 5243, 6, 4)]
    [InlineData("xmodem", 32751, 4, 2)]
    [InlineData("crc-8/smbus", 119, 4, 2)]
    public void TheDistanceDropsAtThePublishedLength(string name, int k, int before, int after)
    {
        Assert.Equal(new(before, IsExact: true), CodeCatalog.Parse($"crc:{name},k={k}").Distance);
        Assert.Equal(new(after, IsExact: true), CodeCatalog.Parse($"crc:{name},k={k + 1}").Distance);
    }

    [Fact]
    public void ADistanceBeyondTheSearchIsGivenAsABound()
    {
        var info = CommandLine.Run("info", "crc:crc-32,k=50000", "--json").Succeeded().Json;
        Assert.Equal((4, true), ((int)info["d"]!, (bool)info["d_exact"]!));
        Assert.False((bool)CommandLine.Run("info", "crc:crc-64/xz,k=50000", "--json").Succeeded().Json["d_exact"]!);
    }

    [Fact]
    public void TheDistanceOfSmallCrcsIsThatOfTheirCodewords()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 40; trial++)
        {
            var width = random.Next(1, 20);
            var code = new CrcCode(
                new(width, (uint)random.Next(1 << width) | 1, 1, trial % 2 == 0, trial % 3 == 0, 1), random.Next(1, 11));
            Assert.Equal(new(new BruteForce(code).Distance, IsExact: true), code.Distance);
        }
    }

    [Theory]
    [InlineData("info crc", "", "name a model")]
    [InlineData("info crc:crc-16/modbs", "", "crc-16/modbus")]
    [InlineData("info crc:width=32,poly=0xedb88320", "", "poly=0x04c11db7,refin=true")]
    [InlineData("info crc:width=8,poly=0x1021", "", "poly must fit in 8 bits")]
    [InlineData("info crc:crc-8,init=-1", "", "init must fit")]
    [InlineData("info crc:crc-5/usb,symbol=8", "", "whole bytes")]
    [InlineData("encode crc:crc-8", "31 32\n3\n", "line 2")]
    [InlineData("decode crc:crc-32 --raw", "1234", "no word of this code has 32 bits")]
    [InlineData("encode crc:crc-8 --engine circuit --combinational", "31", "next-state function")]
    [InlineData("simulate crc:crc-8 --framing count", "", "add k=")]
    [InlineData("simulate crc:crc-8 --parallel word", "", "add k=")]
    [InlineData("simulate crc:crc-8 --combinational --counters 8", "", "no clock")]
    [InlineData("simulate crc:crc-8 --erasures", "", "no --erasures")]
    public void WhatCannotWorkIsRefusedWithTheReason(string command, string input, string reason)
    {
        var outcome = CommandLine.Pipe(input, command.Split(' '));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }
}
