using System.Xml.Linq;
using HwCodec.Verification.Tools;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.Analysis;

public class AnalysisCommandTests
{
    [Theory]
    [InlineData(
        "info golay:23,12 --weights", "weights", """{"0":1,"7":253,"8":506,"11":1288,"12":1288,"15":506,"16":253,"23":1}""")]
    [InlineData("info golay:23,12 --covering-radius", "covering_radius", "3")]
    [InlineData("info golay:23,12 --properties", "lloyd_zeros", "[8,12,16]")]
    [InlineData("info golay:23,12 --cyclic", "bch_bound", "5")]
    [InlineData("info dvb-t --cyclic", "cyclic_length", "255")]
    [InlineData("info dvb-t --covering-radius", "covering_radius", "16")]
    [InlineData("info ccsds:interleave=5 --bursts --limit 0", "reiger_bound", "80")]
    [InlineData("info hamming:7,4 --distances", "dual_distances", """{"0":1,"4":7}""")]
    [InlineData("info hamming:7,4 --automorphisms", "automorphisms", "168")]
    [InlineData("info hamming:7,4 --equivalent qr:7", "equivalent", "true")]
    [InlineData("info hamming:8,4 --designs", "designs", """[{"weight":4,"blocks":14,"t":3,"lambda":1,"exact":true}]""")]
    [InlineData("info repetition:2,q=5 --lee-weights", "lee_weights", """{"0":1,"2":2,"4":2}""")]
    [InlineData("info conv:g=7/5,length=2 --weights", "weights", """{"0":1,"5":2,"6":1}""")]
    [InlineData("info kp4 --p 1e-3", "p_miscorrected_exact", "true")]
    [InlineData("info bch:255,223 --distance", "d_exact", "true")]
    [InlineData("bounds --n 13 --d 5", "upper", "64")]
    [InlineData("bounds --n 13 --d 5", "lower", "16")]
    [InlineData("bounds --n 9 --d 4", "delsarte_johnson", "21")]
    [InlineData("bounds --n 127 --d 3 --limit 0", "upper", "1329227995784915872903807060280344576")]
    [InlineData("bounds --n 15 --d 3 --burst 3", "reiger", "512")]
    [InlineData("bounds --p 0.25", "capacity_erasure", "0.75")]
    public void JsonHasTheFigure(string command, string key, string expected) =>
        Assert.Equal(expected, Run([.. command.Split(' '), "--json"]).Succeeded().Json[key]!.ToJsonString());

    [Theory]
    [InlineData("info rs:15,11 --automorphisms", "needs a binary code")]
    [InlineData("info rs:15,11 --lee-weights", "GF(2^4) has no Lee weight")]
    [InlineData("info secded:k=8 --cyclic", "not cyclic")]
    [InlineData("info conv:g=7/5 --bursts", "linear block codes only")]
    [InlineData("info rs:15,11 --p NaN", "--p is from 0 to 1")]
    [InlineData("bounds", "give both --n and --d")]
    [InlineData("bounds --n 5 --p 0.1", "give both --n and --d")]
    [InlineData("bounds --n 5 --d 6", "d is from 1 to n = 5")]
    [InlineData("bounds --rate 2", "--rate is from")]
    public void BadRequestsAreRefused(string command, string message)
    {
        var run = Run(command.Split(' '));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("2", "MRRW, second")]
    [InlineData("49", "Tsfasman-Vladut-Zink")]
    public void ThePictureHasACurveForEachBound(string q, string title)
    {
        using var folder = new ScratchFolder();
        var json = Run("bounds", "--q", q, "--delta", "0.2", "--svg", folder["b.svg"], "--json").Succeeded().Json;
        var picture = XDocument.Load(folder["b.svg"]).Descendants().ToList();

        Assert.Equal(json["asymptotic_rates"]!.AsObject().Count, picture.Count(element => element.Name.LocalName == "polyline"));
        Assert.Contains(picture, element => element.Value == title);
        Assert.DoesNotContain("NaN", File.ReadAllText(folder["b.svg"]));
    }
}
