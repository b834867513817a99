using HwCodec.Codes;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Engine;

/// <summary>Overrides that take a preset out of its standard get a warning, and others get none.</summary>
public sealed class StandardTests
{
    [Theory]
    [InlineData("ccsds:k=114", "ccsds:146,114")]
    [InlineData("ccsds:n=240", "ccsds:240,208")]
    [InlineData("ccsds:k=114,interleave=5", "ccsds:146,114,interleave=5")]
    [InlineData("ccsds:255,239", "ccsds-e8")]
    [InlineData("ccsds:t=8,k=239", "ccsds-e8")]
    [InlineData("ccsds:130,114", "ccsds-e8:130,114")]
    [InlineData("ccsds-e8:255,223", "ccsds")]
    [InlineData("ccsds:basis=conventional", "ccsds")]
    [InlineData("ccsds:interleave=7", "ccsds")]
    [InlineData("ccsds-concatenated:interleave=7", "ccsds")]
    [InlineData("dvb-t:fcr=1", "dvb-t")]
    [InlineData("dvb-t:k=100", "rs:116,100,m=8,poly=0x11d,fcr=0,step=1")]
    [InlineData("dvb-t:116,100", "dvb-t")]
    [InlineData("kr4:n=544,fcr=1", "kp4")]
    [InlineData("pocsag:extend=false", "pocsag")]
    [InlineData("ccsds-tc:mask=0", "ccsds-tc")]
    [InlineData("dvb-s2-bch:k=43040", "dvb-s2-bch:rate=2/3")]
    [InlineData("ccsds-conv:puncture=3/4", "ccsds-conv:rate=3/4")]
    [InlineData("wifi-conv:g=171/133,soft=3", "wifi-conv:soft=3")]
    [InlineData("dvb-interleaver:depth=16", "dvb-interleaver")]
    [InlineData("mariner:m=6", "mariner")]
    public void TheWarningEndsWithANameThatNeedsNone(string typed, string offered)
    {
        var warning = Assert.Single(CodeCatalog.Parse(typed).Notes);

        Assert.Contains("leaves the standard", warning);
        Assert.EndsWith($" {offered}", warning);
        Assert.Empty(CodeCatalog.Parse(offered).Notes);
    }

    [Theory]
    [InlineData("ccsds:255,223,fcr=112")]
    [InlineData("ccsds:255,239,fcr=120")]
    [InlineData("ccsds:132,100,interleave=8")]
    [InlineData("ccsds-e8:interleave=5")]
    [InlineData("dab-plus:interleave=12")]
    [InlineData("ccsds-tc:t=0")]
    [InlineData("gsm-fire:burst=8")]
    [InlineData("nand-bch:bytes=1024,t=8,m=14")]
    [InlineData("dvb-conv:puncture=3/4,soft=3,length=100,mode=continuous")]
    [InlineData("wifi-ldpc:1296,864,iterations=5,soft=5")]
    [InlineData("dvb-s:words=1")]
    public void AChoiceWithinTheStandardGetsNoWarning(string typed) => Assert.Empty(CodeCatalog.Parse(typed).Notes);

    [Fact]
    public void NoExampleGetsANote() =>
        Assert.All(CodeCatalog.Entries, entry => Assert.Empty(CodeCatalog.Parse(entry.Example).Notes));

    [Fact]
    public void TheWarningGoesToStandardErrorAndChangesNoResult()
    {
        var outcome = CommandLine.Run("info", "ccsds:k=114", "--json").Succeeded();

        Assert.StartsWith("warning: ccsds:k=114 leaves the standard: it means rs:255,114,", outcome.Error);
        Assert.Equal(255, (int?)outcome.Json["n"]);
    }
}
