using System.Text.RegularExpressions;
using HwCodec.Codes;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Engine;

/// <summary>A hint works when it is followed, and a message names what was typed.</summary>
public sealed partial class HintTests
{
    [Theory]
    [InlineData("rs:255,239,poly=0x1d", "dvb-t:255,239,fcr=1")]
    [InlineData("rs:20,16,poly=0x1d", "rs:20,16,m=8")]
    [InlineData("rs:12,9,poly=0x1d", "rs:12,9,m=8")]
    [InlineData("rs:528,514,poly=9,fcr=0", "kr4")]
    [InlineData("rs:255,239,poly=0x13", "rs:255,239")]
    [InlineData("rs:255,239,poly=0x11b", "rs:255,239,poly=0x11b,alpha=3")]
    [InlineData("rs:255,239,poly=0x11b,alpha=2", "rs:255,239,poly=0x11b,alpha=3")]
    [InlineData("rs:7,3,g=[1,4,5,1,5]", "rs:7,3,poly=0xd")]
    [InlineData("bch:k=4096,t=8,poly=0x1b", "bch:k=4096,t=8,poly=0x201b")]
    [InlineData("ccsds:n=146", "ccsds:146,114")]
    [InlineData("conv:g=79/109", "dvb-conv")]
    [InlineData("conv:g=111/101", "conv:g=7/5")]
    [InlineData("conv:g=0x4f/0x6d", "dvb-conv")]
    [InlineData("conv:g=79/5b", "dvb-conv")]
    [InlineData("crc:width=16,poly=0xa001", "crc-16/arc")]
    [InlineData("crc:width=16,poly=0x8408", "crc-16/kermit")]
    [InlineData("crc:width=16,poly=0x8810", "xmodem")]
    [InlineData("crc:width=32,poly=0x82608edb,init=0xffffffff", "crc-32/mpeg-2")]
    public void AHintLeadsToTheCodeThatWasMeant(string typed, string meant)
    {
        var followed = CodeCatalog.Parse(Followed(typed, ComplaintOf(typed)).First());

        Assert.Equal(CodeCatalog.Parse(meant).Spec, followed.Spec);
        Assert.Empty(followed.Notes);
    }

    /// <summary>Tries wrong values for the keys of many names, and follows every hint that comes of it.</summary>
    [Fact]
    public void EveryHintForAWrongValueWorks()
    {
        string[] names =
        [
            "rs:255,239", "rs:12,9", "rs:12,9,m=8", "rs:8,4,q=9", "rs-extended:16,12", "bch:255,223", "bch:k=100,t=3",
            "bch:n=26,t=2,q=3", "dvb-t", "ccsds", "p25-nid", "hamming:5,3,q=4", "dvb-s2-bch:frame=short", "conv:g=13/15",
            "conv:g=13/15,feedback=13", "crc:width=8", "crc:width=16", "cyclic:n=15",
        ];
        string[] changes =
        [
            .. Enumerable.Range(0, 40).Select(value => $"poly={(value * value) + value + 1}"), "poly=0x8c", "poly=0x1d", "poly=2",
            "poly=0x11b", "alpha=1", "alpha=8", "n=100", "n=300", "k=50", "mode=tail-biting", "rate=9/10", "g=0x11d",
        ];
        var followed = (
            from name in names
            from change in changes
            let typed = With(name, change)
            from better in Followed(typed, ComplaintOf(typed))
            select (Typed: typed, Better: better)).ToList();

        Assert.InRange(followed.Count, 300, int.MaxValue);
        Assert.All(followed, pair => CodeCatalog.Parse(pair.Better));
    }

    [Theory]
    [InlineData("fire:burst=3 --variable-length")]
    [InlineData("ldpc:n=96,decoder=min-sum --detect-only")]
    [InlineData("mandelbaum-barrows:b=19 --combinational")]
    public void AHintAboutACircuitWorks(string command)
    {
        var words = command.Split(' ');
        var complaint = CommandLine.Run(["simulate", .. words, "--frames", "3"]).Error;

        var outcome = CommandLine.Run(["simulate", Followed(words[0], complaint).Single(), .. words[1..], "--frames", "3"]);

        Assert.Empty(Followed(words[0], outcome.Succeeded().Error));
    }

    [Theory]
    [InlineData("info ccsds:step=3", "ccsds: with step 3")]
    [InlineData("info nand-bch:m=5", "nand-bch: ")]
    [InlineData("info wifi-ldpc:soft=1", "wifi-ldpc: soft must be")]
    [InlineData("info dual(wifi-ldpc)", "dual: wifi-ldpc takes soft input")]
    [InlineData("info product(dvb-conv,hamming(7,4))", "product: dvb-conv is no")]
    [InlineData("simulate chain(dvb-conv,rs(15,11))", "this chain has no circuit: stage 1, dvb-conv, is")]
    [InlineData("simulate wifi-ldpc --variable-parity", "the circuits of wifi-ldpc have")]
    [InlineData("simulate linear:g=[100001111/010010111/001011011/000111101] --erasures", "the circuits of linear:g=[...] have")]
    public void AMessageIsShortAndUsesTheNameThatWasTyped(string command, string start)
    {
        var error = CommandLine.Run(command.Split(' ')).Error;

        Assert.StartsWith($"hwcodec: {start}", error);
        Assert.InRange(error.Length, 0, 200);
    }

    /// <summary>The error or the warnings that a name gets.</summary>
    private static string ComplaintOf(string name)
    {
        try
        {
            return string.Join('\n', CodeCatalog.Parse(name).Notes);
        }
        catch (InputException fault)
        {
            return fault.Message;
        }
    }

    /// <summary>The names that come of doing as each hint says. A hint is a whole name, or keys to set.</summary>
    private static IEnumerable<string> Followed(string typed, string complaint) => Hint().Matches(complaint)
        .Select(match => match.Groups[1].Value.TrimEnd(','))
        .Select(hint => hint.Contains(':') ? hint : With(typed, hint));

    private static string With(string name, string arguments)
    {
        string[] added = Argument().Split(arguments);
        var replaced = added.Select(argument => argument.Split('=')[0]).Select(key => key == "polys" ? "g" : key);
        var parts = name.Split(':', 2);
        var kept = parts.Skip(1).SelectMany(text => Argument().Split(text))
            .Where(argument => !replaced.Contains(argument.Split('=')[0]));
        return $"{parts[0]}:{string.Join(',', kept.Concat(added))}";
    }

    [GeneratedRegex(@"\b(?:use|write|add|or|code with) ([\w-]+[=:]\S+)")]
    private static partial Regex Hint();

    [GeneratedRegex(@",(?![^\[]*\])")]
    private static partial Regex Argument();
}
