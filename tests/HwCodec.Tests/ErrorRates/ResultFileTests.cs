using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using HwCodec.Tests.Support;
using HwCodec.Verification.ErrorRates;
using static HwCodec.Tests.ErrorRates.Experiments;

namespace HwCodec.Tests.ErrorRates;

/// <summary>The files under Stored were written by the first release of their format. They never change.</summary>
public sealed partial class ResultFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("format-1-shard.json")]
    [InlineData("format-1-soft.json")]
    [InlineData("format-1-bursts.json")]
    [InlineData("format-1-ternary.json")]
    public void StoredResultsOpenAndTheirFramesAreStillTheSame(string name)
    {
        var stored = ResultFile.Load(Stored(name));
        Assert.All(stored.Points, point => Assert.True(point.Counts.FrameErrors > 0));
        var again = new Measurement().Run(stored.Blank(stored.Shard));
        Assert.Equal(stored.Points.Select(Summary), again.Points.Select(Summary));

        // What a flagged frame holds is unspecified, so its wrong bits may change with the circuit.
        static (long, long, long) Summary(Point point) => (point.Counts.Frames, point.Counts.FrameErrors, point.Counts.Flagged);
    }

    [Fact]
    public void AFileOpensAsOtherEditorsSaveIt()
    {
        var file = Stored("format-1-shard.json");
        File.WriteAllText(folder["a.json"], File.ReadAllText(file).ReplaceLineEndings("\r\n"), Encoding.Unicode);
        Assert.Equal(PointsOf("--show", file), PointsOf("--show", folder["a.json"]));
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2", "needs a later HwCodec")]
    [InlineData("hwcodec-error-rates", "hwcodec-manifest", "not a file of results")]
    [InlineData("\"seed\": 1", "\"seed\": one", "line 6")]
    [InlineData("\"curve\": 0", "\"curve\": 3", "point 1 does not add up")]
    [InlineData("\"index\": 2", "\"index\": 9", "\"shard\" is out of range")]
    public void ADamagedFileIsRefusedAndLeftAlone(string good, string bad, string cause)
    {
        var text = File.ReadAllText(Stored("format-1-shard.json")).Replace(good, bad, StringComparison.Ordinal);
        File.WriteAllText(folder["a.json"], text);
        var outcome = Ber("rs:7,3 --p 0.1 --out", folder["a.json"]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(text, File.ReadAllText(folder["a.json"]));
    }

    [Theory]
    [InlineData("format-1-shard.json")]
    [InlineData("format-1-bursts.json")]
    public void NoValueInAFileCrashesTheTool(string name)
    {
        var text = File.ReadAllText(Stored(name));
        string[] strange = ["null", "-1", "0", "2147483647", "1e999", "\"\"", "[null]"];
        foreach (var (value, other) in Value().Matches(text).SelectMany(_ => strange, (value, other) => (value, other)))
        {
            File.WriteAllText(folder["a.json"], text.Remove(value.Index, value.Length).Insert(value.Index, other));
            var outcome = Ber("--json --show", folder["a.json"]);
            Assert.True(outcome.ExitCode == 0 || outcome.Error.Contains("a.json", StringComparison.Ordinal), outcome.Error);
        }
    }

    private static string Stored(string name, [CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source) ?? "", "Stored", name);

    [GeneratedRegex("""(?<=": )(".*"|[^\s,{\[]+)""")]
    private static partial Regex Value();
}
