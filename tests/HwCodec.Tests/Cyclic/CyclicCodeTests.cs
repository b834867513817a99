using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Codes.Cyclic;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Cyclic;

public class CyclicCodeTests
{
    [Theory]
    [InlineData("cyclic:n=15,g=0x1d1", 7, 5)]
    [InlineData("cyclic:n=14,g=0x27", 9, 4)]
    [InlineData("cyclic:n=12,g=0x1d1,shortened=true,mask=0x55", 4, 5)]
    [InlineData("cyclic:n=15,g=0x537,encoder=multiplication,extend=true", 5, 8)]
    [InlineData("cyclic:n=4,q=3,g=x^2+x+2,constant=-1", 2, 3)]
    [InlineData("cyclic:n=8,q=3,g=x^4+x^3+x+2,mask=x+2", 4, 4)]
    [InlineData("cyclic:n=5,q=4,g=x^2+x+2,constant=2", 3, 3)]
    [InlineData("qr:11,q=3", 6, 5)]
    [InlineData("qr:5,q=4", 3, 3)]
    [InlineData("qr:17,8", 8, 6)]
    public void DecodingIsStrict(string spec, int k, int d)
    {
        var code = CodeCatalog.Parse(spec);
        var definition = new BruteForce(code);
        Assert.Equal((k, d, new Distance(d, IsExact: true)), (code.K, definition.Distance, code.Distance));
        Assert.Equal(code.Spec, CodeCatalog.Parse(code.Spec).Spec);
        definition.CheckSamples(300);
    }

    [Theory]
    [InlineData("cyclic:n=15,g=0x79,burst=3", 3, 3)]
    [InlineData("cyclic:n=12,g=0x79,shortened=true,burst=3", 3, 3)]
    [InlineData("cyclic:n=26,g=0x5b9,shortened=true,burst=5", 5, 5)]
    [InlineData("cyclic:n=8,q=3,g=x^5+2x^3+2x^2+x+2,burst=2", 2, 2)]
    [InlineData("cyclic:n=4,q=3,g=x^2+x+2,constant=-1,burst=1", 1, 1)]
    [InlineData("qr:23,decoder=trapping", 11, 3)]
    [InlineData("cyclic:n=19,g=0xae3,shortened=true,decoder=trapping", 11, 3)]
    public void ATrapCorrectsTheErrorsInItsWindowAndNoOthers(string spec, int window, int weight)
    {
        var code = (CyclicCode)CodeCatalog.Parse(spec);
        var patterns = BruteForce.AllWords(window, code.AlphabetSize).Where(
            pattern => pattern.Count(symbol => symbol != 0) <= weight);
        var errors = (
            from pattern in patterns
            from start in Enumerable.Range(0, code.IsShortened ? code.N - window + 1 : code.N)
            select Enumerable.Range(0, code.N).Select(at => pattern.ElementAtOrDefault((at - start + code.N) % code.N)).ToArray())
            .DistinctBy(error => string.Concat(error)).ToList();
        Assert.All(errors, error => Assert.Equal(new int[code.N], code.Decode(error).Codeword));

        // There is one word for each syndrome.
        var words = BruteForce.AllWords(code.N - code.K, code.AlphabetSize).Select(
            int[] (parity) => [.. new int[code.K], .. parity]);
        Assert.Equal(errors.Count, words.Count(word => code.Decode(word).Status != DecodeStatus.Failed));
    }

    [Theory]
    [InlineData("qr:23,decoder=trapping", 1, "any 1, but up to 3 errors only within 11")]
    [InlineData("cyclic:n=15,g=0x1d1,decoder=trapping", 2, "any 2 errors")]
    public void InfoSaysWhereTrappingFallsShort(string spec, int t, string reach)
    {
        var info = CommandLine.Run("info", spec, "--json").Succeeded().Json;
        Assert.Equal(t, (int)info["t"]!);
        Assert.StartsWith(reach, (string)info["corrects"]!);
    }

    [Theory]
    [InlineData("qr:7", "0xb", 3)]
    [InlineData("qr:23", "0xae3", 7)]
    [InlineData("qr:23,roots=nonresidues", "0xc75", 7)]
    [InlineData("qr:11,q=3", "x^5+x^4+2x^3+x^2+2", 5)]
    [InlineData("qr:11,q=3,roots=nonresidues", "x^5+2x^3+x^2+2x+2", 5)]
    [InlineData("fire:burst=11,p=x^11+x^2+1,n=2112", "0x100a00805", 4)]
    public void ConstructionsGiveThePublishedGenerators(string spec, string generator, int d)
    {
        var code = (CyclicCode)CodeCatalog.Parse(spec);
        Assert.Equal((generator, d), (Codes.Naming.PolynomialText.Format(code.Generator), code.Distance.Value));
    }

    [Theory]
    [InlineData(31, 7)]
    [InlineData(41, 9)]
    [InlineData(47, 11)]
    public void LongQuadraticResidueCodesCorrectAllTheirErrors(int n, int d)
    {
        var code = CodeCatalog.Parse($"qr:{n}");
        Assert.Equal(new(d, IsExact: true), code.Distance);
        var maker = new TestWordMaker(code, new(n));
        for (var trial = 0; trial < 50; trial++)
        {
            var word = maker.Damaged("", maker.Positions(d / 2));
            Assert.Equal(word.Message, code.Decode(word.Received).Message);
        }
    }

    [Fact]
    public void AFireCodeHasItsFullPeriodByDefault() => Assert.Equal(279, CodeCatalog.Parse("fire:burst=5").N);

    [Theory]
    [InlineData(7, 0x1d, 2)]
    [InlineData(15, 0x1d1, 4)]
    [InlineData(15, 0x4f, 3)]
    public void TheLongestBurstIsTheTextbookOne(int n, int generator, int burst) =>
        Assert.Equal(burst, Bursts.Longest(Polynomial.FromDigits(GaloisField.Of(2), generator), n));

    [Fact]
    public void PocsagSyncAndIdleWordsAreCodewords() => Assert.All([0x7cd215d8, 0x7a89c197], word =>
        Assert.Equal($"{word:b32}\n", CommandLine.Pipe($"{word:b32}"[..21], "encode", "pocsag").Succeeded().Output));

    [Fact]
    public void ACcsdsCodeBlockEndsWithItsFillerBitAndTheTailDoesNotDecode()
    {
        var block = Convert.FromHexString("53e2d7a4dd4ea892");
        Assert.Equal(block, CommandLine.Pipe(block[..7], "encode", "ccsds-tc", "--raw").Succeeded().Bytes);
        Assert.Equal(1, CommandLine.Pipe(Convert.FromHexString("c5c5c5c5c5c5c579"), "decode", "ccsds-tc", "--raw").ExitCode);
    }

    [Theory]
    [InlineData("info cyclic:n=15,g=0x1d3", "does not divide x^15-1")]
    [InlineData("info cyclic:n=4,q=3,g=x^2+x+2", "constant=2")]
    [InlineData("info cyclic:n=15,g=0x1d0", "constant term")]
    [InlineData("info cyclic:n=4,g=0x1d1", "degree from 1 to n - 1")]
    [InlineData("info cyclic:15,8,g=0x1d1", "gives k = 7, not 8")]
    [InlineData("info cyclic:n=15,g=0x79,burst=4", "bursts of up to 3")]
    [InlineData("info cyclic:n=15,g=0x1d1,t=3", "needs a distance of 7")]
    [InlineData("info cyclic:n=7,g=0xb,mask=0xf", "mask must fit")]
    [InlineData("info gsm-fire:extend=true", "extend goes with neither")]
    [InlineData("info qr:13", "such as 7, 17, 23")]
    [InlineData("info fire:burst=4,p=0xb", "irreducible, of degree 4")]
    [InlineData("simulate pocsag --erasures", "no --erasures")]
    [InlineData("simulate pocsag --variable-length", "made for one length")]
    [InlineData("simulate fire:burst=3 --variable-length", "shortened=true")]
    [InlineData("simulate qr:11,q=3,decoder=trapping", "power of 2")]
    public void WhatCannotWorkIsRefusedWithTheReason(string command, string reason)
    {
        var outcome = CommandLine.Run(command.Split(' '));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }
}
