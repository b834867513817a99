using System.Text.Json.Nodes;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Generation;

/// <summary><c>vectors</c>, <c>simulate</c>, and <c>--engine circuit</c>.</summary>
public sealed class CoreCommandTests
{
    [Fact]
    public void VectorsOfOwnWordsHaveTheDocumentedFormatAndPassTheTestbenches()
    {
        using var core = new Generated("rs:7,3 --parallel 4 --erasures --frames 4");
        File.WriteAllText(Path.Combine(core.Root, "messages.txt"), "1 2 3\n");

        CommandLine.Pipe(
            "# two words\n1 2 3 0 0 1 3\n? 2 7 0 0 1 3\n",
            "vectors", core.Manifest, "--messages", Path.Combine(core.Root, "messages.txt"), "--received", "-").Succeeded();

        // Symbols of three bits, the first lowest: 1 2 3 is 0d1, and 0 1 3 is 0c8.
        Assert.Equal(
            ["frame 2 line-1", "0d1/fff 0/1 f/f", "0c8/1ff 1/1 7/f", "end 1 0"],
            Body(core.Testbench("vectors/encoder_out.txt"), "hwcodec-vectors 1 m_axis_tdata:12 m_axis_tlast:1 m_axis_tkeep:4"));
        Assert.Equal(
            ["frame 1 line-2", "0d1/1ff 1/1 7/f 0/f", "frame 1 line-3", "0d1/1ff 1/1 7/f 4/f", "end 2 0"],
            Body(core.Testbench("vectors/decoder_out.txt"),
                "hwcodec-vectors 1 m_axis_tdata:12 m_axis_tlast:1 m_axis_tkeep:4 m_axis_tuser:4"));
        Assert.Contains("2 frames in", core.Verify("icarus").Succeeded().Output);

        static IEnumerable<string> Body(string file, string firstLine)
        {
            Assert.Equal(firstLine, File.ReadLines(file).First());
            return File.ReadLines(file).Skip(1).Where(line => line[0] != '#');
        }
    }

    [Fact]
    public void VectorsAloneAreThoseOfGenerateAndFollowTheSeed()
    {
        using var core = new Generated("bch:15,7 --frames 40 --seed 5");
        using var folder = new TemporaryFolder();
        string Make(string seed)
        {
            var outcome = CommandLine.Run("vectors", "bch:15,7", "--frames", "40", "--seed", seed, "--out", folder.Path, "--json")
                .Succeeded();
            Assert.Equal(40, (int)outcome.Json["decoder"]!["frames"]!);
            return File.ReadAllText((string)outcome.Json["decoder"]!["input"]!);
        }

        Assert.Equal(File.ReadAllText(core.Testbench("vectors/decoder_in.txt")), Make("5"));
        Assert.NotEqual(Make("5"), Make("6"));
    }

    [Theory]
    [InlineData("1 2 3 0 0 1 3\n1 2 3\n", "line 2: a word has 7 symbols")]
    [InlineData("1? 2 3 0 0 1 3\n", "line 1: the word has erasures, but the core has no port for them; add --erasures")]
    [InlineData("# nothing\n", "holds no word")]
    public void ABadWordLeavesNoVectors(string words, string message)
    {
        using var folder = new TemporaryFolder();

        var outcome = CommandLine.Pipe(words, "vectors", "rs:7,3", "--received", "-", "--out", folder["new"]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact]
    public void SimulateCountsFramesAndCycles()
    {
        var free = Simulate("--stalls", "0", "--framing", "count");
        var stalled = Simulate("--stalls", "50", "--threads", "3");

        Assert.Equal((200, 0, 15), ((int)free["frames"]!, (int)free["mismatches"]!, (int)free["cycles_per_frame"]!));
        Assert.InRange((int)free["lane_cycles"]!, 200 * 15, (200 * 15) + (3 * (int)free["latency"]!));
        Assert.Equal(200, (int)stalled["frames"]!);
        Assert.InRange((int)stalled["lane_cycles"]!, 200 * 15 * 3 / 2, int.MaxValue);
        Assert.True((double)free["seconds"]! > 0);

        static JsonNode Simulate(params string[] options) =>
            CommandLine.Run(["simulate", "rs:15,11", "--frames", "2e2", "--json", .. options]).Succeeded().Json;
    }

    [Fact]
    public void SimulateWritesWaveformsOverItsOwnOnly()
    {
        using var folder = new TemporaryFolder();
        Outcome Record(string file) => CommandLine.Run("simulate", "rs:7,3", "--frames", "2", "--vcd", folder[file]);
        File.WriteAllText(folder["notes.txt"], "mine");

        Record("run.vcd").Succeeded();
        Record("run.vcd").Succeeded();

        Assert.Single(File.ReadLines(folder["run.vcd"]), "$scope module rs_7_3_decoder $end");
        Assert.Equal((2, "mine"), (Record("notes.txt").ExitCode, File.ReadAllText(folder["notes.txt"])));
        Assert.Equal(2, Directory.GetFileSystemEntries(folder.Path).Length);
    }

    [Theory]
    [InlineData("encode rs:7,3", "1 2 3\n0 0 7\n")]
    [InlineData("encode bch:15,7 --parallel 4 --json", "1000001\n")]
    [InlineData("encode rs:7,3 --variable-length --parallel 2", "1 2 3\n5\n")]
    [InlineData("encode rs:7,3", "1 2 3\n0 0 7\n1 2\n")]
    [InlineData("decode rs:7,3", "1 2 3 0 0 1 3\n5 2 3 0 0 1 0\n5 5 5 5 0 1 3\n")]
    [InlineData("decode rs:7,3 --erasures --output codeword --on-failure passthrough", "? ? ? ? 0 1 3\n1? 2? 3? 0? 0? 1 3\n")]
    [InlineData("decode rs:7,3", "")]
    public void TheCircuitAnswersAsTheMathEngineDoes(string command, string words)
    {
        var (math, circuit) =
            (CommandLine.Pipe(words, command.Split(' ')), CommandLine.Pipe(words, $"{command} --engine circuit".Split(' ')));

        Assert.Equal((math.ExitCode, math.Output), (circuit.ExitCode, circuit.Output));
        Assert.Equal(Remarks(math), Remarks(circuit));
        Assert.Equal(words is "", math.Output is "");

        // The engines differ in their notes, such as those on the options that they heed.
        static IEnumerable<string> Remarks(Outcome outcome) =>
            outcome.Error.Split('\n').Where(line => !line.StartsWith("note: ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("flag", true)]
    [InlineData("passthrough", false)]
    public void DataThatIsNotFromThePortsGetsANote(string policy, bool isNoted)
    {
        var outcome =
            CommandLine.Pipe("1 0 ? ? ? ? ?", "decode", "rs:7,3", "--engine", "circuit", "--erasures", "--on-failure", policy);

        Assert.Equal("1 0 0\n", outcome.Output);
        Assert.Equal(isNoted, outcome.Error.Contains("that is the input", StringComparison.Ordinal));
    }

    [Fact]
    public void TheCircuitItselfGivesTheAnswer()
    {
        const string OneWrong = "5 2 3 0 0 1 3\n";

        var corrected = CommandLine.Pipe(OneWrong, "decode", "rs:7,3", "--engine", "circuit", "--json");
        var detected = CommandLine.Pipe(OneWrong, "decode", "rs:7,3", "--engine", "circuit", "--json", "--detect-only");

        Assert.Equal("""{"status":"corrected","message":"1 2 3","corrected":1}""", corrected.Succeeded().Output.Trim());
        Assert.Equal((1, """{"status":"failed","message":"5 2 3","corrected":0}"""), (detected.ExitCode, detected.Output.Trim()));
    }
}
