using HwCodec.Codes;
using HwCodec.Tests.Support;
using static HwCodec.Tests.Convolutional.Conv;

namespace HwCodec.Tests.Convolutional;

public class ConvolutionalCodeTests
{
    [Theory]
    [InlineData("conv:g=171/133,mode=continuous", "1000000", "11 10 11 11 00 01 11")]
    [InlineData("conv:g=171/133", "1", "11 10 11 11 00 01 11")]
    [InlineData("conv:g=1+D+D^2+D^3+D^6/1+D^2+D^3+D^5+D^6", "1", "11 10 11 11 00 01 11")]
    [InlineData("ccsds-conv", "1", "10 11 10 10 01 00 10")]
    [InlineData("wifi-conv", "1", "11 01 11 11 00 10 11")]
    [InlineData("conv:g=171/133,puncture=3/4", "1", "11 0 1 11 0 0 11")]
    [InlineData("conv:g=13/14,mode=tail-biting", "00100111", "0100010110011000")]
    [InlineData("conv:g=0x79/0x5b", "1", "11 10 11 11 00 01 11")]
    [InlineData("conv:g=0x4f/0x6d", "1", "11 01 00 11 11 10 11")]
    [InlineData("conv:polys=[79,109]", "1", "11 10 11 11 00 01 11")]
    [InlineData("conv:polys=[0x4f, -0x6d]", "1", "10 11 10 10 01 00 10")]
    [InlineData("conv:g=[3,1,3/1,2,2]", "10", "101 111")]
    [InlineData("conv:g=[3,1,3/1,2,2]", "01", "011 100")]
    public void TheHighestTapTakesTheNewestInput(string spec, string message, string codeword)
    {
        Assert.Equal(Text(Bits(codeword)), CommandLine.Pipe(message, "encode", spec).Succeeded().Output.Trim());
        Assert.Equal(message, CommandLine.Pipe(Text(Bits(codeword)), "decode", spec).Succeeded().Output.Trim());
    }

    // From Rec_Syst_Conv_Code::encode_tail of IT++.
    [Theory]
    [InlineData("conv:g=13/15,feedback=13", "101100101110", "110110110000110110111101101100")]
    [InlineData("conv:g=1+D+D^2/1+D^2,feedback=1+D+D^2", "1101001", "111000100001100111")]
    [InlineData("conv:g=23/33/25,feedback=23", "1001110101", "111010001110111111010110011100111001111000")]
    public void ARecursiveEncoderEndsInTheZeroState(string spec, string message, string codeword)
    {
        var damaged = codeword[..^1] + (codeword[^1] == '0' ? '1' : '0');
        foreach (var engine in new[] { "math", "circuit" })
        {
            Assert.Equal(codeword, CommandLine.Pipe(message, "encode", spec, "--engine", engine).Succeeded().Output.Trim());
            Assert.Equal(message, CommandLine.Pipe(damaged, "decode", spec, "--engine", engine).Succeeded().Output.Trim());
        }
    }

    // The impulse response of WSPR's code, and of one of the greatest length, is its taps from the lowest bit up.
    [Theory]
    [InlineData(0xf2d05351UL, 0xe4613c47UL, 32)]
    [InlineData(0xd3c5a97b1e0f8643UL, 0x9a4b7c2d5e6f1085UL, 64)]
    public void ALongCodeIsEncodedAndOnlyChecked(ulong first, ulong second, int length)
    {
        var spec = $"conv:polys=[{first},{second}]";
        var codeword = string.Concat(
            Enumerable.Range(0, length).Select(delay => $"{(first >> delay) & 1}{(second >> delay) & 1}"));
        var damaged = Enumerable.Range(0, codeword.Length)
            .Select(at => codeword[..at] + (codeword[at] ^ '1') + codeword[(at + 1)..]);
        foreach (var engine in new[] { "math", "circuit" })
        {
            var checks = CommandLine.Pipe(string.Join('\n', damaged), "decode", spec, "--engine", engine, "--json");

            Assert.Equal(codeword, CommandLine.Pipe("1", "encode", spec, "--engine", engine).Succeeded().Output.Trim());
            Assert.Equal("1", CommandLine.Pipe(codeword, "decode", spec, "--engine", engine).Succeeded().Output.Trim());
            Assert.Equal(codeword.Length, checks.Output.Split('\n').Count(line => line.Contains("\"failed\"")));
            Assert.Contains("no error is corrected", checks.Error);
        }

        var code = Parse($"{spec},length=8");
        var lightest = Messages(code).Skip(1).Min(message => code.Encode(message).Sum());
        Assert.Equal((0, code.Spec), (code.T, Parse(code.Spec).Spec));
        Assert.InRange(code.Distance.Value, 2, lightest);
    }

    // The word is that of 1011, with two ones erased as zeros and one bit wrong.
    [Theory]
    [InlineData("math")]
    [InlineData("circuit")]
    public void AnErasedBitIsNoChannelError(string engine)
    {
        var outcome = CommandLine.Pipe(
            "? ? 1 0 0 0 0 1 0 1 1 0", "decode", "conv:g=7/5", "--erasures", "--engine", engine, "--json").Succeeded();

        Assert.Equal(("1011", 1), ((string?)outcome.Json["message"], (int?)outcome.Json["corrected"]));
    }

    // From Odenwalder's, Larsen's and Haccoun and Begin's tables.
    [Theory]
    [InlineData("conv:g=5/7", "5:1 6:2 7:4 8:8 9:16", "5:1 6:4 7:12 8:32 9:80")]
    [InlineData("dvb-conv", "10:11 11:0 12:38 13:0 14:193", "10:36 11:0 12:211 13:0 14:1404")]
    [InlineData("conv:g=561/753", "12:11 13:0 14:50 15:0 16:286", "12:33 13:0 14:281 15:0 16:2179")]
    [InlineData("wifi-conv:rate=2/3", "6:1 7:16 8:48 9:158 10:642", "6:3 7:70 8:285 9:1276 10:6160")]
    [InlineData("wifi-conv:rate=3/4", "5:8 6:31 7:160 8:892 9:4512", "5:42 6:201 7:1492 8:10469 9:62935")]
    public void InfoGivesThePublishedSpectrum(string spec, string paths, string inputs)
    {
        var info = CommandLine.Run("info", spec, "--json").Succeeded().Json;

        Assert.Equal((paths, inputs), ((string?)info["spectrum"], (string?)info["input_spectrum"]));
        Assert.StartsWith($"{info["free_distance"]}:", paths);
    }

    [Theory]
    [InlineData("conv:g=[23,35,0/0,5,13]", 5)]
    [InlineData("conv:g=133/171/165", 15)]
    [InlineData("conv-justesen:q=4", 4)]
    [InlineData("conv-justesen:q=7", 6)]
    [InlineData("conv-justesen:q=9", 8)]
    public void FreeDistancesAreThePublishedOnes(string spec, int distance) => Assert.Equal(distance, Parse(spec).FreeDistance);

    [Theory]
    [InlineData("conv:g=171/133,length=9")]
    [InlineData("conv:g=171/133,length=9,mode=continuous")]
    [InlineData("conv:g=171/133,length=10,mode=tail-biting")]
    [InlineData("dvb-conv:rate=5/6,length=9")]
    [InlineData("conv:g=5/7,puncture=2/3,length=9,mode=tail-biting")]
    [InlineData("conv:g=[7,1,4/2,1,3],length=10")]
    [InlineData("conv-justesen:q=5,length=4")]
    public void TheDistanceIsTheWeightOfTheLightestCodeword(string spec)
    {
        var code = Parse(spec);

        Assert.Equal(
            Messages(code).Skip(1).Min(message => code.Encode(message).Count(symbol => symbol != 0)), code.Distance.Value);
        Assert.Equal(code.Spec, Parse(code.Spec).Spec);
    }

    [Fact]
    public void APiretCodeHoldsTheTwistedRotationOfEachCodeword()
    {
        var code = Parse("conv-piret:p=-1,g=[1111111/1110100,1001011],length=24");
        var blocks = code.Encode(RandomWord(new(1), code.K)).Chunk(7);
        int[] rotated =
            [.. blocks.SelectMany((block, j) => j % 2 == 0 ? [block[^1], .. block[..^1]] : (int[])[.. block[1..], block[0]])];

        Assert.Equal(DecodeStatus.Ok, code.Decode(rotated).Status);
    }

    [Theory]
    [InlineData("conv:g=6/5", "catastrophic: its generators share the factor 1+D,")]
    [InlineData("conv:g=[3,0,3/0,2,1]", "catastrophic: its minors share the factor 1+D,")]
    [InlineData("conv:g=5/7,puncture=1110", "puncture=1110 makes the encoder catastrophic")]
    [InlineData("conv:g=[3,1,2/3,1,2]", "depend on each other")]
    [InlineData("conv:g=171", "more outputs than inputs")]
    [InlineData("conv:g=181/133", "octal")]
    [InlineData("conv:g=0/0", "no delay")]
    [InlineData("conv:q=4,g=1+D^12/1+D", "constraint length of 13")]
    [InlineData("conv:g=1+D^64/1+D+D^2", "at most 64, not 65")]
    [InlineData("conv:g=1+D^40/1+D+D^2,mode=tail-biting", "must know the first state")]
    [InlineData("conv:g=1+D^40/1+D+D^2,soft=3", "no use for soft")]
    [InlineData("conv:g=1+D^40/D,puncture=1101", "taps the newest input")]
    [InlineData("conv:g=13/15,feedback=7", "as many bits as the longest")]
    [InlineData("conv:g=13/15,feedback=13/13", "one entry for each input")]
    [InlineData("conv:g=13/15,feedback=13,mode=tail-biting", "no tail-biting mode")]
    [InlineData("conv:polys=[79,-109],invert=01", "inverts an output already")]
    [InlineData("conv:polys=[79,109],g=7/5", "takes the place of g")]
    [InlineData("conv:g=79/109", "write conv:polys=[79,109]")]
    [InlineData("conv:g=1111/1001", "if it is binary, write g=17/11")]
    [InlineData("conv:g=171/133,k=7", "no key 'k'")]
    [InlineData("conv:g=171/133,puncture=4/5", "2/3, 3/4")]
    [InlineData("conv:g=171/133,puncture=110", "2 digits for each")]
    [InlineData("conv:g=171/133,puncture=111100", "every step")]
    [InlineData("conv:g=171/133,puncture=1001", "more symbols than go in")]
    [InlineData("conv:g=171/133,invert=1", "each of the 2 outputs")]
    [InlineData("conv:g=171/133,mode=tail-biting,length=5", "from 6 to")]
    [InlineData("conv:g=D+D^3/D+D^2+D^3,mode=continuous", "share a codeword")]
    [InlineData("conv:g=[3,1,3/1,2,2],length=7", "multiple")]
    [InlineData("conv-justesen:q=8,soft=3", "soft does not go")]
    [InlineData("conv-cyclic:n=15,g=0xb", "divide x^15-1")]
    [InlineData("wifi-conv:rate=7/8", "one of 1/2")]
    public void ABadCodeIsRefusedWithTheReason(string spec, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Parse(spec)).Message);

    [Theory]
    [InlineData("dvb-conv")]
    [InlineData("dvb-conv:rate=3/4")]
    [InlineData("dvb-conv:rate=7/8")]
    public void RawBytesOfAnyLengthComeBack(string spec)
    {
        foreach (var bytes in Enumerable.Range(1, 8).Select(length => "Viterbi!"u8[..length].ToArray()))
        {
            var word = CommandLine.Pipe(bytes, "encode", spec, "--raw").Succeeded().Bytes;

            Assert.Equal(bytes, CommandLine.Pipe(word, "decode", spec, "--raw").Succeeded().Bytes);
        }
    }

    [Fact]
    public void ALineThatNoMessageEncodesToIsRefused()
    {
        var outcome = CommandLine.Pipe(new string('0', 15), "decode", "dvb-conv");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("line 1", outcome.Error);
    }
}
