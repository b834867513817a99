using System.Globalization;
using System.Runtime.InteropServices;
using HwCodec.Codes;
using HwCodec.Codes.Words.Soft;
using HwCodec.Tests.Support;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.WordFiles;

public sealed class SoftInputTests
{
    // 1011 is sent as 11 10 00 01 01 11. Here its first three bits are barely wrong, which hard decisions cannot mend.
    private const string Code = "conv:g=7/5,soft=3";
    private const string Levels = "3 3 3 0 0 0 0 7 0 7 7 7";
    private const string Llrs = "0.1 0.1 0.1 4 4 4 4 -4 4 -4 -4 -4";

    private static readonly string[] Engines = ["math", "circuit"];

    [Theory]
    [InlineData(Levels, "")]
    [InlineData("333000070777", "--soft levels")]
    [InlineData("3\n3\n3\n0\n0\n0\n0\n7\n0\n7\n7\n7\n", "")]
    [InlineData(Llrs, "")]
    [InlineData("1E-01,1E-01,1E-01,4E+00,4E+00,4E+00,4E+00,-4E+00,4E+00,-4E+00,-4E+00,-4E+00", "")]
    [InlineData("[1e-1, .1, +0.1, 4., 4, 4, inf, -4, 4, \u22124, -4, -Inf]", "")]
    [InlineData("0.1\n0.1\n0.1\n4\n4\n4\n4\n-4\n4\n-4\n-4\n-4\n", "")]
    [InlineData("float llr[] = {0.1f, 0.1f, 0.1f, 4, 4, 4, 4, -4, 4, -4, -4, -4};", "")]
    [InlineData("@0 8'h1 8'h1 8'h1 8'h40 8'h40 8'h40 8'h40 8'hc0 8'h40 8'hc0 8'hc0 8'hc0", "--soft llr")]
    [InlineData("? 1? 0 4 4 4 4 -4 4 -4 -4 -4", "--soft llr --erasures")]
    public void TextIsRecognizedAndDecodedByBothEngines(string text, string options)
    {
        foreach (var engine in Engines)
        {
            var arguments = $"decode {Code} --engine {engine} {options}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal("1011\n", Pipe(text, arguments).Succeeded().Output);
        }
    }

    [Fact]
    public void AHardDecoderGetsTheSignsAndSaysSo()
    {
        var outcome = Pipe(Llrs, "decode", "conv:g=7/5").Succeeded();

        Assert.Equal(Pipe("000000010111", "decode", "conv:g=7/5").Output, outcome.Output);
        Assert.NotEqual("1011\n", outcome.Output);
        Assert.Contains("only the signs count", outcome.Error);
    }

    [Theory]
    [InlineData("wifi-ldpc", 0.72)]
    [InlineData("ccsds-conv:soft=3,length=200", 0.62)]
    [InlineData("rm:r=1,m=5,soft=4", 1.0)]
    public void EveryFormOfANoisyCaptureGivesTheMessages(string name, double sigma)
    {
        var code = CodeCatalog.Parse(name);
        var random = new Random(5);
        int[][] messages = [.. Enumerable.Range(0, 3).Select(_ => random.GetItems([0, 1], code.K))];
        float[] llrs = [.. messages.SelectMany(message => Noisy(code.Encode(message), sigma, random))];
        var lines = llrs.Chunk(code.N)
            .Select(word => string.Join(',', word.Select(llr => (1e-3 * llr).ToString("R", CultureInfo.InvariantCulture))));
        var expected = string.Concat(messages.Select(message => string.Concat(message) + "\n"));

        foreach (var engine in Engines)
        {
            Assert.Equal(expected, Pipe(string.Join('\n', lines), "decode", name, "--engine", engine).Succeeded().Output);
            Assert.Equal(expected, Pipe(S8(llrs), "decode", name, "--soft", "s8", "--engine", engine).Succeeded().Output);
            Assert.Equal(expected, Pipe(F32(llrs), "decode", name, "--soft", "f32", "--engine", engine).Succeeded().Output);
        }
    }

    [Fact]
    public void LevelsAreEqualStepsOfTheScale() => Assert.Equal(
        [0, 0, 1, 2, 3, 3, 4, 5, 7, 7], new Quantizer(3, 1 / 32.0).Levels([127, 96, 95, 32, 31, 0, -1, -33, -97, -128]));

    [Fact]
    public void KnownAndUnsentBitsDoNotMoveTheScale() =>
        Assert.Equal([1, 6, 1, 0, 3, 3, 3, 3], new Quantizer(3, null).Levels([2, -2, 2, 1e9f, 0, 0, 0, 0]));

    [Theory]
    [InlineData("conv:g=171/133,soft=3,puncture=3/4,mode=continuous", "math")]
    [InlineData("conv:g=7/5,soft=3", "math")]
    [InlineData("conv:g=7/5,soft=3", "circuit")]
    public void ALongFrameIsDecodedInWindowsAsIfItWereWhole(string name, string engine)
    {
        var random = new Random(7);
        var code = CodeCatalog.Parse(name).ForMessageLength(300_000)!;
        var capture = S8(Noisy(code.Encode(random.GetItems([0, 1], code.K)), 0.8, random));
        var whole = code.DecodeSoft(new Quantizer(3, 0.07).Levels([.. capture.Select(value => (float)(sbyte)value)]));

        var outcome = Pipe(capture, "decode", name, "--soft", "s8", "--scale", "0.07", "--engine", engine).Succeeded();

        Assert.Contains("in windows", outcome.Error);
        Assert.Equal(string.Concat(whole.Message) + "\n", outcome.Output);
    }

    [Fact]
    public void VectorsHoldTheLevelsOfACapture()
    {
        using var folder = new TemporaryFolder();
        byte[] capture = S8([.. Llrs.Split(' ').Select(llr => float.Parse(llr, CultureInfo.InvariantCulture) / 2)]);

        Pipe([.. capture, .. capture], "vectors", $"{Code},length=4", "--received", "-", "--soft", "s8", "--scale", "0.1",
            "--name", "v", "--out", folder.Path).Succeeded();

        var beats = File.ReadLines(folder["testbenches/v/vectors/decoder_in.txt"]).Where(line => char.IsAsciiDigit(line[0]));
        var levels = beats.Select(line => Convert.ToInt32(line.Split(' ')[0], 16)).Select(beat => $"{beat & 7} {beat >> 3}");
        Assert.Equal($"{Levels} {Levels}", string.Join(' ', levels));
    }

    [Theory]
    [InlineData("15 14 13 0 0 0 0 15 0 15 15 15")]
    [InlineData("f e d 0 0 0 0 f 0 f f f")]
    public void LevelsMayBeHexOrPlainlyDecimal(string text) =>
        Assert.Equal("1011\n", Pipe(text, "decode", "conv:g=7/5,soft=4").Succeeded().Output);

    [Theory]
    [InlineData(Code, "1 1 1 0 0 0 0 1 0 1 1 1\n" + Levels, "those before it were read as bits")]
    [InlineData(Code, Levels + "\n" + Llrs, "line 2: level 1 is '0.1'")]
    [InlineData(Code, "200 200 200 0 0 0 0 255 0 255 255 255", "neither bits nor levels from 0 to 7")]
    [InlineData(Code, "1 1 -1 0 0 0 0 1 0 1 1 1", "could be LLRs or bits with erasures")]
    [InlineData(Code, "0,5 -1,5 0,5 -1,5 2,5 -1,5", "write 0.5 for 0,5")]
    [InlineData(Code, "0.5 NaN 1 1 1 1", "value 2 is 'NaN'")]
    [InlineData(Code + " --soft f32", "12345", "ends inside a float")]
    [InlineData(Code + " --soft levels --raw", "123456", "level 1 is 49")]
    [InlineData("wifi-ldpc --soft s8", "12345", "word 1: the input ends after 5 of its 648 values")]
    [InlineData("rs:7,3 --soft s8", "1234567", "--soft is for binary codes")]
    public void WhatIsUnclearIsRefused(string arguments, string text, string cause)
    {
        var outcome = Pipe(text, ["decode", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    private static float[] Noisy(int[] bits, double sigma, Random random) =>
        [.. bits.Select(bit => (float)MathNet.Numerics.Distributions.Normal.Sample(random, 1 - (2 * bit), sigma))];

    private static byte[] S8(float[] llrs) => [.. llrs.Select(llr => (byte)(sbyte)Math.Clamp(MathF.Round(32 * llr), -127, 127))];

    private static byte[] F32(float[] llrs) => MemoryMarshal.AsBytes(llrs.AsSpan()).ToArray();
}
