using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using HwCodec.Cli;
using HwCodec.Tests.Support;
using HwCodec.Verification.ErrorRates;
using Microsoft.VisualBasic.FileIO;
using static HwCodec.Tests.ErrorRates.Experiments;

namespace HwCodec.Tests.ErrorRates;

public sealed class BerCommandTests : IDisposable
{
    private const string Run = "rs:15,11 rs:7,3 --ebn0 4,5,12 --frames 5000";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(7, true)]
    [InlineData(6, false)]
    public void ErrorsThatAreOnlyWrappedMessagesGetAWarning(int k, bool wraps)
    {
        var outcome = CommandLine.Run("ber", $"an:a=23,n=11,k={k}", "--p", "1e-9", "--frames", "512", "--json").Succeeded();

        Assert.Equal(wraps, (int)outcome.Json["points"]![0]!["frame_errors"]! > 0);
        Assert.Equal(wraps, outcome.Error.Contains("give it k=6", StringComparison.Ordinal));
    }

    [Fact]
    public void ResultsDescribeThemselves()
    {
        var json = Ber($"{Run} --seed 7 --json").Succeeded().Json;
        Assert.Equal($"hwcodec ber {Run} --seed 7 --json", $"{json["command"]}");
        Assert.Equal((7, Results.ThisVersion), (json.Number("seed"), $"{json["version"]}"));
        Assert.True(json.Number("seconds") > 0 && json.Number("lane_cycles") >= 3 * 5000 * (15 + 7));
        var point = json["points"]![4]!;
        Assert.Equal(("rs:7,3", 5, 5000), ($"{point["code"]}", point.Number("ebn0"), point.Number("frames")));
        Assert.Equal(point.Number("flagged") + point.Number("undetected"), point.Number("frame_errors"));
        Assert.Equal(point.Number("frame_errors") / 5000, point.Number("fer"));
        Assert.Equal(point.Number("bit_errors") / 5000 / 9, point.Number("ber"));
        Assert.Equal(5.954e-3, point.Number("uncoded_ber"), 1e-6);
        Assert.Equal(1 - Math.Pow(1 - 5.954e-3, 9), point.Number("uncoded_fer"), 1e-5);
    }

    [Fact]
    public void TheTableCsvAndPlotHoldTheSamePoints()
    {
        var table = Ber(Run, "--csv", folder["a.csv"], "--svg", folder["a.svg"], "--out", folder["a.json"]).Succeeded().Output;
        var (points, rows) = (ResultFile.Load(folder["a.json"]).Points, Csv("a.csv"));
        var errors = rows.Skip(1).Select(row => row[Array.IndexOf(rows[0], "frame_errors")]);
        Assert.Equal(points.Select(point => $"{point.Counts.FrameErrors}"), errors);
        Assert.Matches($@"\n +4 +5000 +{points[0].Counts.Flagged} ", table);
        Assert.Equal(table, Ber("--show", folder["a.json"]).Succeeded().Output);

        // Each panel has a trace for each code. It falls, and ends in a bound where no error was seen.
        var traces = XDocument.Load(folder["a.svg"]).Descendants().Where(node => node.Attribute("class")?.Value == "measured")
            .ToList();
        Assert.Equal(4, traces.Count);
        Assert.All(traces, trace =>
        {
            var marks = trace.Elements().Where(node => node.Name.LocalName == "use").ToList();
            Assert.Equal([false, false, true], marks.Select(mark => mark.Attribute("href")?.Value == "#bound"));
            double[] heights = [.. marks.Select(mark => double.Parse(mark.Attribute("y")!.Value, CultureInfo.InvariantCulture))];
            Assert.Equal(heights.Order(), heights);
        });
    }

    [Fact]
    public void UsersTextStaysTextInTheCsvAndThePlot()
    {
        const string Hostile = "=1+1,\"a\"</text><script>{{ x }}&\u001b\nb";
        Ber(Run, "--out", folder["a.json"]).Succeeded();
        var run = ResultFile.Load(folder["a.json"]);
        var curves = run.Curves.Select(curve => curve with { Label = Hostile });
        run = run with { Command = Hostile, Version = Hostile, Curves = [.. curves] };
        ResultFile.Save(run, folder["a.json"]);
        var outcome = Ber("--show", folder["a.json"], "--csv", folder["a.csv"], "--svg", folder["a.svg"]).Succeeded();

        var shown = Hostile.Replace('\u001b', ' ').Replace('\n', ' ');
        Assert.StartsWith(shown, outcome.Output);
        Assert.All(Csv("a.csv").Skip(1), row => Assert.Equal(($"'{shown}", $"'{shown}"), (row[0], row[^1])));
        var nodes = XDocument.Load(folder["a.svg"]).Descendants().ToList();
        Assert.Contains(nodes, node => node.Name.LocalName == "text" && node.Value == shown);
        Assert.DoesNotContain(nodes, node => node.Name.LocalName == "script");
    }

    [Theory]
    [InlineData("--p 0,1")]
    [InlineData("--p 0")]
    [InlineData("--ebn0 -20,40")]
    [InlineData("--channel gilbert-elliott --p 0,0.25 --burst-length 1")]
    [InlineData("--channel gilbert-elliott")]
    [InlineData("--channel qsc")]
    public void TheEndsOfEveryRangeGiveNumbers(string channel)
    {
        var json = Ber($"rs:7,3 {channel} --frames 1 --json", "--csv", folder["a.csv"], "--svg", folder["a.svg"])
            .Succeeded().Output;
        Assert.DoesNotMatch("NaN|Infinity|∞", json + File.ReadAllText(folder["a.csv"]) + XDocument.Load(folder["a.svg"]));
    }

    [Fact]
    public void WithNoPointsNamedTheWaterfallIsMeasured()
    {
        var rates = JsonNode.Parse(PointsOf("rs:15,11 --frames 20000"))!.AsArray().Select(point => point!.Number("fer")).ToList();
        Assert.True(rates[0] > 0.1 && rates[^1] is > 0 and < 0.005, string.Join(' ', rates));
    }

    [Fact]
    public void ARangeHasThePointsThatOneWouldType() =>
        Assert.Equal(
            PointsOf("rs:7,3 --frames 999 --ebn0 -0.1,0,0.1,0.2,0.3"), PointsOf("rs:7,3 --frames 999 --ebn0 -0.1:0.1:0.3"));

    [Theory]
    [InlineData("rs:7,3 --channel fog", "--channel takes awgn or bsc")]
    [InlineData("rs:7,3 --p 1.5", "--p must be from 0 to 1, not 1.5")]
    [InlineData("rs:7,3 --p NaN", "--p takes numbers")]
    [InlineData("rs:7,3 --ebn0 5,,6", "--ebn0 takes numbers")]
    [InlineData("rs:7,3 --ebn0 5:7", "FIRST:STEP:LAST")]
    [InlineData("rs:7,3 --ebn0 5:0:7", "FIRST:STEP:LAST")]
    [InlineData("rs:7,3 --ebn0 0:1e-9:7", "at most 1000 points")]
    [InlineData("rs:7,3 --ebn0 5,5", "is there twice")]
    [InlineData("rs:7,3 RS(7,3) --ebn0 5", "is there twice")]
    [InlineData("rs:7,3 --channel bsc --ebn0 5", "--ebn0 does not go with --channel bsc")]
    [InlineData("rs:7,3 --hard --soft-step 1", "--soft-step does not go with --hard")]
    [InlineData("rs:7,3 --channel gilbert-elliott --p 0.49", "--p must be from 0 to 0.4706")]
    [InlineData("rs:7,3 --channel gilbert-elliott --good-p 0.6", "the first below the second")]
    [InlineData("golay:11,6,q=3 --ebn0 5", "use --channel qsc")]
    [InlineData("rs:7,3 --frames 0", "--frames takes a whole number")]
    [InlineData("rs:7,3 --frame 5", "no option --frame")]
    [InlineData("rs:7,3 --shard 0/4", "--shard takes I/N")]
    [InlineData("rs:7,3 --shard 5/4", "--shard takes I/N")]
    [InlineData("rs:7,3 --shards 4", "--shards goes with --slurm")]
    [InlineData("rs:7,3 --slurm", "--slurm needs --out")]
    [InlineData("rs:7,3 --svg no/such/folder/a.svg", "its folder does not exist")]
    [InlineData("rs:7,3 --out same --csv same", "named twice")]
    [InlineData("--resume a.json --seed 2", "--seed does not go with --resume")]
    [InlineData("--show absent.json", "there is no file")]
    public void BadInputIsRefusedWithItsCause(string arguments, string cause)
    {
        var outcome = Ber(arguments);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData($"{Run} --seed 2", "the seed")]
    [InlineData("rs:15,11 rs:7,3 --ebn0 4,5,12 --frames 4999", "may only grow")]
    [InlineData("rs:15,11 --ebn0 4,5,12 --frames 5000", "left out")]
    [InlineData($"{Run} --shard 1/2", "--shard")]
    public void CountsInAFileAreNeverLost(string other, string cause)
    {
        Ber(Run, "--out", folder["a.json"]).Succeeded();
        var before = File.ReadAllText(folder["a.json"]);
        Assert.Contains(cause, Ber(other, "--out", folder["a.json"]).Error);
        Assert.Equal(before, File.ReadAllText(folder["a.json"]));
        Assert.Single(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void ASecondRunOnAFileThatIsBeingWrittenIsRefusedAndAKilledRunHoldsNothing()
    {
        var file = folder["a.json"];
        using var first =
            ToolProcess.Start(["ber", "rs:7,3", "--p", "1e-9", "--frames", "1e14", "--threads", "1", "--out", file]);
        try
        {
            Assert.True(Wait.Until(() => File.Exists(file)));

            var second = Ber("rs:7,3 --p 1e-9,0.1 --frames 1e14 --out", file);

            Assert.Equal(2, second.ExitCode);
            Assert.Contains("another run is writing", second.Error);
        }
        finally
        {
            first.Kill();
            first.WaitForExit();
        }

        Assert.Contains("holds another run", Ber("rs:7,5 --p 0.1 --out", file).Error);
    }

    [Fact]
    public async Task OfRunsThatStartTogetherEachIsKeptOrRefused()
    {
        string[] codes = ["rs:7,3", "rs:7,5", "hamming:7,4"];

        var outcomes = await Task.WhenAll(codes.Select(code => Task.Factory.StartNew(
            () => Ber($"{code} --p 0.1 --frames 512 --out", folder["a.json"]), TaskCreationOptions.LongRunning)));

        var kept = Assert.Single(codes.Zip(outcomes), run => run.Second.ExitCode == 0).First;
        Assert.StartsWith(kept, Ber("--show", folder["a.json"]).Succeeded().Output);
    }

    [Fact]
    public void ProgressRedrawsOneLineAndClearsIt()
    {
        using var error = new StringWriter();
        using var terminal = new Terminal(Stream.Null, Stream.Null, error, isInteractive: true);
        Assert.Equal(0, Tool.Run(["ber", .. Run.Split(' ')], terminal));
        Assert.Matches(
            @"^(\r\[[# ]{12}\] [^\r\n]+)*\r\[#{12}\] 6/6  ebn0 12: 0 errors in 5,000 frames  rs:7,3 *\r +\r$", $"{error}");
    }

    private List<string[]> Csv(string name)
    {
        using var parser = new TextFieldParser(folder[name]) { Delimiters = [","] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        return rows;
    }
}
