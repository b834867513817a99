using System.Globalization;
using System.Xml.Linq;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Tests.Support;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Datasheets;
using HwCodec.Verification.Generation;
using HwCodec.Verification.HdlSimulation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Datasheets;

public sealed class DatasheetTests
{
    private const string Hostile = "it's \"a\" $(x) `y` \\| <script>alert(1)<b>\n<!-- end of results -->\n![z](z) &lt;";

    [Fact]
    public void ThePageStandsAloneAndTextStaysText()
    {
        using var core = new Generated("rs:7,3 --frames 2");
        var opened = GeneratedCore.Open(core.Manifest);
        TestbenchRun run = new(Hostile, Hostile, Hostile, TestbenchMode.Build, Passed: false, Hostile);

        opened.SaveResult(VerifyReport.Command, opened.Fingerprint(), new VerifyReport("core", [run]));

        var html = File.ReadAllText(core.Hdl("datasheet.html"));
        var body = BodyOf(html);
        Assert.Equal(5, body.Descendants("figure").Count());
        Assert.DoesNotContain(body.Descendants(), element => element.Name.LocalName is "script" or "b" or "img" or "a");
        Assert.DoesNotMatch(@"src=|href=|url\(|@import", html);
        Assert.Equal(5, body.Descendants("tr").Last().Elements().Count());
        Assert.Contains("<script>alert(1)<b>", body.Descendants("td").Last().Value);
        CommandLine.Run("generate", core.Manifest, "--check").Succeeded();
    }

    [Fact]
    public void TheNameOfAMatrixFileReachesNoFile()
    {
        using var folder = new TemporaryFolder();
        var matrix = folder["it's $HOME <awkward>.txt"];
        File.WriteAllText(matrix, "10110\n01011\n");

        CommandLine.Run("generate", $"linear:g=\"{matrix}\"", "--frames", "2", "--out", folder["awkward"]).Succeeded();

        Assert.All(
            Directory.GetFiles(folder["awkward"], "*", SearchOption.AllDirectories),
            file => Assert.DoesNotContain("awkward", File.ReadAllText(file)));
    }

    [Fact]
    public void ResultsShowOnlyForTheFilesThatTheyRanOn()
    {
        const string arguments = "hamming:7,4 --combinational --frames 4";
        using var core = new Generated(arguments);
        var fresh = Sheets();

        core.Verify("icarus").Succeeded();
        var verified = Sheets();
        Assert.All(verified, sheet => Assert.Contains("verilog in icarus", sheet));
        Assert.Empty(core.Generate($"{arguments} --json").Succeeded().Json["changed"]!.AsArray());
        Assert.Equal(verified, Sheets());

        File.AppendAllText(core.Hdl("verilog/core_decoder.v"), "// edited\n");
        core.Verify("ghdl").Succeeded();
        Assert.All(Sheets(), sheet => Assert.True(sheet.Contains("vhdl in ghdl") && !sheet.Contains("in icarus")));
        core.Generate(arguments).Succeeded();
        Assert.Equal(fresh, Sheets());

        File.AppendAllText(core.Hdl("README.md"), "An edit outside the results.\n");
        Assert.Equal(1, CommandLine.Run("generate", core.Manifest, "--check").ExitCode);

        string[] Sheets() => [File.ReadAllText(core.Hdl("README.md")), File.ReadAllText(core.Hdl("datasheet.html"))];
    }

    [Fact]
    [Trait("Category", "Long")]
    public void ProofsAndSynthesisShowToo()
    {
        using var core = new Generated("hamming:7,4 --frames 4");

        CommandLine.Run("prove", core.Manifest).Succeeded();
        var area = CommandLine.Run("synth", core.Manifest, "--seeds", "1", "--json").Succeeded().Json["modules"]!["decoder"]!;

        Assert.Contains("| `core_decoder` | equivalence | proved |", File.ReadAllText(core.Hdl("README.md")));
        Assert.Contains($"<td>iCE40 HX8K</td><td>{area["logic_cells"]}</td>", File.ReadAllText(core.Hdl("datasheet.html")));
    }

    [Theory]
    [MemberData(nameof(Integration.SelfTestTests.Examples), MemberType = typeof(Integration.SelfTestTests))]
    [Trait("Category", "Long")]
    public void EveryExampleOfTheCatalogHasAWholePage(string code)
    {
        var sheet = new Datasheet(Build(code), new(), "");
        var html = sheet.Write(Templates.BuiltIn).Single(file => file.Name == CorePaths.PageFile).Text;

        Assert.Equal(sheet.Capability.Kind == DecoderKind.None ? 4 : 5, BodyOf(html).Descendants("figure").Count());
        Assert.DoesNotMatch("NaN|Infinity", html);
    }

    [Fact]
    public void APerfectCodeMiscorrectsEveryFrameThatItLoses()
    {
        var outlook = new ErrorOutlook(Build("hamming:7,4"));

        // 1 - 0.99^7 - 7 * 0.01 * 0.99^6 = 0.00203
        Assert.Contains(new("1e-2", "2.0e-3", "2.0e-3"), outlook.Rows);
        Assert.Equal("1", outlook.RandomAccepted);
    }

    [Theory]
    [InlineData("rs:7,3", "2.6e-1")] // (1 + 7 * 7 + 21 * 49) / 8^4
    [InlineData("rs:7,3,interleave=2", "6.9e-2")]
    [InlineData("crc:crc-8/smbus", "3.9e-3")]
    public void NoiseIsAcceptedAsOftenAsTheSpheresFillTheSpace(string code, string chance) =>
        Assert.Equal(chance, new ErrorOutlook(Build(code)).RandomAccepted);

    [Theory]
    [InlineData("rs:15,9")]
    [InlineData("bch:31,16")]
    public void TheBoundOnMiscorrectionLiesAboveTheExactChance(string code)
    {
        var analysis = new Codes.Analysis.CodeAnalysis(CodeCatalog.Parse(code));

        Assert.All(new ErrorOutlook(Build(code)).Rows, row => Assert.InRange(
            Number(row.Miscorrected) / analysis.ErrorChances(Number(row.P)).Miscorrected!.Value.Value, 0.95, 10));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void TheTrialsAgreeWithTheFormulaWhereThereIsOne()
    {
        var trials = EngineTrial.Sweep(CodeCatalog.Parse("hamming:7,4"));

        var expected = trials.Sum(trial => trial.Frames * (1 - (Math.Pow(1 - trial.P, 6) * (1 + (6 * trial.P)))));
        Assert.InRange(
            trials.Sum(trial => trial.Lost), expected - (3 * Math.Sqrt(expected)), expected + (3 * Math.Sqrt(expected)));
        Assert.All(trials, trial => Assert.Equal(trial.Lost, trial.Miscorrected));
        Assert.InRange(expected, 10, 60);
    }

    [Fact]
    public void TrialsStandBesideABound()
    {
        var sheet = new Datasheet(Build("fire:burst=3"), new(), "").Write(Templates.BuiltIn).First().Text;

        Assert.Contains("| p | frames | lost |", sheet.Split("## Error rates")[1].Split("## Timing")[0]);
    }

    [Fact]
    public void AContinuousViterbiDecoderGetsAMeasuredCurveAndNoBound()
    {
        var sheet = new Datasheet(Build("conv:g=171/133,mode=continuous,soft=3"), new(), "");
        var text = sheet.Write(Templates.BuiltIn).First().Text;

        Assert.Contains("| Eb/N0 in dB | frames |", text);
        Assert.DoesNotMatch(@"errors corrected|at most|0 to 0", text);
        var row = sheet.Curve!.Rows.Single(row => row.Ebn0 == "4.0");
        Assert.Equal("1.3e-2", row.UncodedBer);
        Assert.InRange(double.Parse(row.Ber, CultureInfo.InvariantCulture), 1e-6, 2e-3);
    }

    // Two of the four bits that are sent repeat the one message bit, so soft decoding fails with the chance Q(sqrt(Eb/N0)).
    [Fact]
    public void TheMeasuredCurveFollowsTheFormulaWhereThereIsOne()
    {
        var rows = new NoiseCurve(CodeCatalog.Parse("conv:g=2/1,length=1,soft=6")).Rows.ToList();

        var expected = rows.Sum(row =>
            row.Frames * Probability.Q(Math.Pow(10, double.Parse(row.Ebn0, CultureInfo.InvariantCulture) / 20)));
        Assert.InRange(rows.Sum(row => row.Lost) / expected, 0.85, 1.15);
        Assert.InRange(expected, 200, 500);
    }

    [Theory]
    [InlineData("rs:15,11")]
    [InlineData("conv:g=7/5,length=20")]
    [InlineData("hamming:7,4 --parallel word")]
    public void TheLastBeatLatencyIsWhatThePortsShow(string arguments)
    {
        using var core = new Generated($"{arguments} --frames 2");
        var manifest = Manifest.Load(core.Manifest);
        var codec = manifest.ToRecipe(core.Root).Build();
        var simulator = new Interpreter(codec.Decoder.Module);
        foreach (var port in codec.Decoder.Module.Ports.Where(port => port.Name.Contains("_axis_", StringComparison.Ordinal)))
        {
            if (port.Direction == PortDirection.Input)
            {
                simulator.Set(port.Name, port.Name is PortNames.OutReady or PortNames.InKeep ? (1 << port.Width) - 1 : 0);
            }
        }

        simulator.Reset();
        simulator.Set(PortNames.InValid, 1);
        for (var left = codec.Decoder.Input.BeatsFor(codec.Code.N); left > 0; simulator.Tick())
        {
            simulator.Set(PortNames.InLast, left == 1 ? 1 : 0);
            left -= (int)simulator.Get(PortNames.InReady);
        }

        simulator.Set(PortNames.InValid, 0);
        var lastIn = simulator.Cycle - 1;
        while (simulator.Get(PortNames.OutValid).IsZero || simulator.Get(PortNames.OutLast).IsZero)
        {
            simulator.Tick();
        }

        var latency = simulator.Cycle - lastIn;
        Assert.Equal(latency, (long?)manifest.Modules.Decoder.LastBeatLatency);
        Assert.Contains($"| {codec.Decoder.Latency} | {latency} |", File.ReadAllText(core.Hdl("README.md")));
    }

    [Fact]
    public void TheWavesShowTheWorkedWordAtTheStatedLatency()
    {
        var view = new CoreView(Build("rs:7,3"), CoreRole.Decoder);
        var frame = new FramePacker(view).Pack(new Oracle(view.Codec).Decoding("a word", [2, 2, 3, 0, 0, 1, 3]), new(1));

        var waves = new FrameWaves(view, frame);

        // The last beat waits for the status, until all seven symbols have been searched.
        var first = view.Core.Latency;
        Assert.Equal([(first, 1UL), (first + 1, 2), (first + 6, 3)], Known(PortNames.OutData));
        Assert.Equal([(first + 6, 2UL)], Known(PortNames.OutStatus));
        Assert.Equal([(0, 2UL), (1, 2), (2, 3), (5, 1), (6, 3)], Known(PortNames.InData));

        IEnumerable<(int, ulong)> Known(string name) =>
            from cycle in waves.Shown
            let value = waves[cycle, Array.FindIndex(waves.Ports, port => port.Name == name)]
            where value is not null
            select (cycle, value.Value);
    }

    [Fact]
    public void TheBlockDiagramHasTheInstancesOfTheNetlist()
    {
        var decoder = Build("rs:15,9").Decoder.Module;

        var labels = BlockDiagram.Of(decoder).Labels.Select(label => label.Text);

        Assert.Empty(decoder.Submodules.Select(module => module.InstanceName).Except(labels));
    }

    private static XElement BodyOf(string html) =>
        XElement.Parse(html[html.IndexOf("<body>", StringComparison.Ordinal)..^"</html>\n".Length]);

    private static Codec Build(string code) => CoreCatalog.Build("core", CodeCatalog.Parse(code), new());
}
