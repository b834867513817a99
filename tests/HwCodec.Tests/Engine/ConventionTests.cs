using HwCodec.Codes;
using HwCodec.Codes.Bch;
using HwCodec.Codes.ReedSolomon;

namespace HwCodec.Tests.Engine;

/// <summary>Published values, and the conventions that other codecs have got wrong.</summary>
public class ConventionTests
{
    [Theory]
    [InlineData("rs:255,239", new[] { 1, 118, 52, 103 })]
    [InlineData("rs:255,239,fcr=0", new[] { 1, 59, 13, 104 })]
    [InlineData("ccsds", new[] { 0x01, 0x5b, 0x7f, 0x56 })]
    [InlineData("ccsds-e8", new[] { 0x01, 0xa5, 0x69, 0x1b })]
    [InlineData("kr4", new[] { 1, 904, 6, 701 })]
    [InlineData("kp4", new[] { 1, 575, 552, 187 })]
    [InlineData("rs:7,3,q=929", new[] { 1, 809, 723, 568, 522 })]
    public void TheGeneratorBeginsAsPublished(string spec, int[] start) =>
        Assert.Equal(start, ((ReedSolomonCode)CodeCatalog.Parse(spec)).Generator.Coefficients.Reverse().Take(start.Length));

    [Fact]
    public void TheDualBasisIsThatOfCcsds()
    {
        var code = (ReedSolomonCode)CodeCatalog.Parse("ccsds");
        int[] bits = [128, 64, 32, 16, 8, 4, 2, 1];

        Assert.Equal([0x8d, 0xef, 0xec, 0x86, 0xfa, 0x99, 0xaf, 0x7b], bits.Select(code.ToSymbol));
        Assert.Equal([0xc5, 0x42, 0x2e, 0xfd, 0xf0, 0x79, 0xac, 0xcc], bits.Select(code.ToField));
    }

    [Fact]
    public void TheP25GeneratorIsAsPublished() =>
        Assert.Equal(0xcd930bdd3b2b, ((BchCode)CodeCatalog.Parse("p25-nid")).Generator.ToDigits());

    [Theory]
    [InlineData("normal", "1/4 1/3 2/5 1/2 3/5 2/3 3/4 4/5 5/6 8/9 9/10",
        "16200 21600 25920 32400 38880 43200 48600 51840 54000 57600 58320")]
    [InlineData("short", "1/4 1/3 2/5 1/2 3/5 2/3 3/4 4/5 5/6 8/9", "3240 5400 6480 7200 9720 10800 11880 12600 13320 14400")]
    public void EveryDvbS2CodeFillsTheMessageOfItsInnerCode(string frame, string rates, string lengths) =>
        Assert.Equal(
            lengths.Split(' '),
            rates.Split(' ').Select(rate => $"{CodeCatalog.Parse($"dvb-s2-bch:frame={frame},rate={rate}").N}"));

    [Fact]
    public void FourErasuresDecodeAndFiveDoNot()
    {
        var code = CodeCatalog.Parse("rs:15,11");

        Assert.Equal([0, 1, 2, 3], code.Decode([9, 9, 9, 9, .. new int[11]], [0, 1, 2, 3]).Positions);
        Assert.Equal(DecodeStatus.Failed, code.Decode(new int[15], [0, 1, 2, 3, 4]).Status);
    }

    [Theory]
    [InlineData("rs:255,239,fcr=0", 188)]
    [InlineData("bch:255,223", 100)]
    public void AWordThatLooksLikeOneErrorInThePaddingFails(string spec, int k)
    {
        var full = CodeCatalog.Parse(spec);
        var message = new int[full.K];
        message[3] = 1;

        var result = ((IShortenable)full).WithMessageLength(k).Decode(full.Encode(message).AsSpan(full.K - k));

        Assert.Equal(DecodeStatus.Failed, result.Status);
    }

    [Fact]
    public void PuncturingDropsTheLastParityOfEachCodewordAndCountsNoCorrection()
    {
        var (whole, punctured) =
            (CodeCatalog.Parse("rs:15,9,interleave=2"), CodeCatalog.Parse("rs:15,9,interleave=2,puncture=2"));
        var message = new TestWordMaker(whole, new(1)).RandomMessage();

        Assert.Equal(whole.Encode(message)[..^4], punctured.Encode(message));
        Assert.Equal((DecodeStatus.Ok, 2), (punctured.Decode(punctured.Encode(message)).Status, punctured.T));
    }

    [Fact]
    public void ShorterAndWeakerCodesKeepTheOtherParameters()
    {
        var rs = (ReedSolomonCode)CodeCatalog.Parse("ccsds:interleave=2");
        var nand = (BchCode)CodeCatalog.Parse("nand-bch");

        Assert.Equal(CodeCatalog.Parse("ccsds:42,10,interleave=2").Spec, rs.WithMessageLength(20).Spec);
        Assert.Equal(CodeCatalog.Parse("ccsds:k=245,interleave=2").Spec, rs.WithParityCount(10).Spec);
        Assert.Equal(nand.ParityMask, CodeCatalog.Parse(nand.WithMessageLength(8).Spec).Encode(new int[8])[8..]);
        Assert.Throws<InputException>(() => rs.WithMessageLength(21));
    }
}
