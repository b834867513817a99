using System.CommandLine;
using System.Text.RegularExpressions;
using HwCodec.Cli;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.Robustness;

/// <summary>
/// Walks every option of every command. Added to a command that works, each must change what it prints or writes, or be refused,
/// or get a note that it has no effect. A new command or option fails here until it has a value to try.
/// </summary>
public sealed partial class OptionWalkTests
{
    private const string Core = "CORE";
    private const string Folder = "DIR";

    // Each is unlike the default. A value for one command alone has the command's name in front.
    private static readonly Dictionary<string, string> Values = """
        --parallel 2; --bit-order msb; --output codeword; --on-failure passthrough; --framing count; --reset low;
        --optimize speed; --counters 4; --stages 3; --radix 10; --soft llr; --scale 0.01; --engine circuit;
        --out DIR/other; --name other; --frames 3; --seed 9; --templates DIR/templates; --stalls 60; --resets 90;
        --threads 2; simulate --engine compiled; --vcd DIR/d.vcd; --encoder-vcd DIR/e.vcd; --replay 2;
        --messages DIR/messages; --received DIR/received; --sim ghdl; --timeout 1; --target ecp5; synth --only decoder;
        --seeds 1; prove --only equivalence; --equivalent hamming:7,4; --p 0.02; --limit 1; --channel erasure; --ebn0 3;
        --soft-step 2; --burst-length 4; --bad-p 0.3; --good-p 0.001; --errors 1; --csv DIR/r.csv; --svg DIR/r.svg;
        --shard 2/2; --shards 2; --sbatch=--time=1; ber --frames 2048; --n 12; --d 3; --q 3; --burst 1; --delta 0.2;
        --esn0 2; --rate 0.3; --payload 8; --fer 1e-30; --throughput 300; --clock 50; --max-overhead 1; --max-latency 1;
        --rank area; --top 1
        """.Split(';', StringSplitOptions.TrimEntries).Select(entry => Entry().Match(entry))
        .ToDictionary(entry => entry.Groups["key"].Value, entry => entry.Groups["option"].Value);

    // These change how a result is reached, or bound the work, and must not change a small one. The test named holds each.
    private static readonly Dictionary<string, string> HeldElsewhere = new()
    {
        ["encode --engine"] = nameof(Generation.CoreCommandTests),
        ["decode --engine"] = nameof(Generation.CoreCommandTests),
        ["ber --threads"] = nameof(ErrorRates.RepeatabilityTests),
        ["ber --slurm"] = nameof(ErrorRates.SlurmTests),
        ["verify --timeout"] = nameof(MishapTests),
        ["synth --timeout"] = nameof(MishapTests),
        ["prove --timeout"] = nameof(MishapTests),
    };

    // These matter only to some input or some codes, so each has a start of its own on which it must show.
    private static readonly Dictionary<string, (string Command, string Input)> Witnesses = new()
    {
        ["info --distance"] = ("info bch:63,24", ""),
        ["encode --flat"] = ("encode rs:7,3", "1 2\n3"),
        ["encode --variable-length"] = ("encode rs:7,3", "1 2"),
        ["decode --flat"] = ("decode rs:7,3", "1 2 3 0\n0 1 3"),
        ["decode --radix"] = ("decode rs:15,13", "12 0 0 0 0 0 0 0 0 0 0 0 0 0 0"),
        ["decode --variable-length"] = ("decode rs:7,3", "0 0 0 0 0 0"),
        ["decode --soft"] = ("decode conv:g=7/5,soft=3", "7 7 7 7 7 7"),
        ["decode --erasures"] = ("decode conv:g=7/5,soft=3 --scale 0.1", "0 0 0 0 0 -2"),
        ["simulate --threads"] = ("simulate rs:7,5 --frames 40", ""),
        ["vectors --flat"] = ("vectors rs:7,3 --out DIR --messages -", "1 2\n3"),
        ["vectors --seed"] = ("vectors rs:7,3 --out DIR --parallel 2 --messages DIR/messages --received DIR/received", ""),
        ["ber --errors"] = ("ber hamming:7,4 --ebn0 2 --frames 1e6", ""),
        ["explore --frames"] = ("explore ccsds-tc-ldpc --payload 64 --p 1e-4 --fer 1e-2", ""),
    };

    private static readonly (string Command, string Input)[] Starts =
    [
        ("list", ""),
        ("info hamming:7,4", ""),
        ("encode rs:15,11", "1 2 3 4 5 6 7 8 9 a b"),
        ("encode hamming:7,4", "1000"),
        ("encode hamming:7,4 --engine circuit", "1000"),
        ("decode rs:7,3", "5 2 3 0 0 1 3"),
        ("decode rs:7,3 --engine circuit", "5 2 3 0 0 1 3"),
        ("decode conv:g=7/5,soft=3", "0.1 0.1 0.1 4 4 4 4 -4 4 -4 -4 -4 0 0 0 1 0 0 0 0"),
        ("generate rs:7,5 --out DIR --frames 2", ""),
        ("generate hamming:7,4 --combinational --out DIR", ""),
        ("simulate rs:7,5", ""),
        ("simulate hamming:7,4 --combinational", ""),
        ("vectors rs:7,3 --out DIR", ""),
        ("vectors hamming:7,4 --out DIR --messages DIR/messages --received DIR/received", ""),
        ("verify CORE --sim icarus", ""),
        ("synth CORE --seeds 0 --only encoder", ""),
        ("prove CORE --only handshake", ""),
        ("ber hamming:7,4 --ebn0 2 --frames 1024", ""),
        ("bounds --n 13 --d 5", ""),
        ("bounds --esn0 1", ""),
        ("explore hamming:7,4 bch:15,7 repetition:5 --payload 4 --p 1e-6 --fer 1e-9", ""),
    ];

    public static TheoryData<string, string> Commands
    {
        get
        {
            var data = new TheoryData<string, string>();
            Array.ForEach(Starts, start => data.Add(start.Command, start.Input));
            return data;
        }
    }

    [Fact]
    public void EveryCommandIsWalked() => Assert.Equal(
        Root().Subcommands.Select(command => command.Name).Order(),
        Starts.Select(start => start.Command.Split(' ')[0]).Distinct().Order());

    [Theory]
    [MemberData(nameof(Commands))]
    public void EachOptionHasItsEffectOrIsRefusedOrGetsANote(string start, string input)
    {
        var words = start.Split(' ');
        var command = Root().Subcommands.Single(command => command.Name == words[0]);
        using var core = start.Contains(Core, StringComparison.Ordinal) ? new Generated("parity:k=2 --frames 2") : null;
        var before = Observe(words, input, core);
        List<string> faults = [];
        Assert.True(before.ExitCode < 2 && !before.Error.Contains("has no effect", StringComparison.Ordinal), before.Error);
        foreach (var option in command.Options.Where(option => !HeldElsewhere.ContainsKey($"{command.Name} {option.Name}")))
        {
            var changed = With(words, command.Name, option);
            var after = Observe(changed, input, core);
            var isNoted = after.Error.Contains($"note: {option.Name} has no effect", StringComparison.Ordinal);
            if (after.ExitCode == 2 || changed.SequenceEqual(words))
            {
                continue;
            }

            var hasEffect = after.Result != before.Result || ShapesTheCircuit(words, changed);
            if (hasEffect == isNoted && (isNoted || !ShowsOnItsWitness(command.Name, option)))
            {
                faults.Add($"{option.Name} {(isNoted ? "has an effect, but a note denies it" : "is ignored without a word")}");
            }
        }

        Assert.True(faults is [], string.Join('\n', faults));
    }

    [Theory]
    [InlineData("math")]
    [InlineData("circuit")]
    public void DecodePrintsTheCodewordOnRequest(string engine)
    {
        string[] command = ["decode", "rs:7,3", "--output", "codeword", "--engine", engine];
        var json = Pipe("5 2 3 0 0 1 3", [.. command, "--json"]).Succeeded().Json;

        Assert.Equal("1 2 3 0 0 1 3\n", Pipe("5 2 3 0 0 1 3", command).Succeeded().Output);
        Assert.Equal(("1 2 3", "1 2 3 0 0 1 3"), ((string?)json["message"], (string?)json["codeword"]));
    }

    [Theory]
    [InlineData("encode rs:7,3")]
    [InlineData("encode rs:7,3 --engine circuit")]
    public async Task ACommandEndsWhenNobodyReadsItsResults(string command)
    {
        using var tool = ToolProcess.Start(command.Split(' '));
        var feeding = Task.Run(() => Assert.Throws<IOException>(FeedForever));
        try
        {
            Assert.Equal("1 2 3 0 0 1 3", await tool.StandardOutput.ReadLineAsync());
            tool.StandardOutput.Close();
            await tool.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
            Assert.Equal((0, ""), (tool.ExitCode, await tool.StandardError.ReadToEndAsync()));
        }
        finally
        {
            tool.Kill();
        }

        await feeding;

        void FeedForever()
        {
            while (true)
            {
                tool.StandardInput.WriteLine("1 2 3");
            }
        }
    }

    private static RootCommand Root() => Tool.Root(new(Stream.Null, Stream.Null, TextWriter.Null));

    private static bool ShowsOnItsWitness(string command, Option option)
    {
        if (!Witnesses.TryGetValue($"{command} {option.Name}", out var witness))
        {
            return false;
        }

        var words = witness.Command.Split(' ');
        var after = Observe(With(words, command, option), witness.Input, null);
        return after.ExitCode < 2 && after.Result != Observe(words, witness.Input, null).Result;
    }

    /// <summary>The command with the option added, or with its other value in place of the one that it has.</summary>
    private static string[] With(string[] words, string command, Option option)
    {
        var isSwitch = option.ValueType == typeof(bool);
        var text = isSwitch ? option.Name : Values.GetValueOrDefault($"{command} {option.Name}") ?? Values[option.Name];
        var at = Array.IndexOf(words, option.Name);
        return at < 0
            ? [.. words, .. text.Split(' ')]
            : [.. words[..at], .. text.Split(' '), .. words[(at + (isSwitch ? 1 : 2))..]];
    }

    /// <summary>
    /// A command that only runs a circuit gives the same answers however it is built. So a core option has its effect there if it
    /// changes the HDL that generate writes for that circuit.
    /// </summary>
    private static bool ShapesTheCircuit(string[] before, string[] after)
    {
        var runsACircuit = before[0] is "simulate" or "ber" || before.Contains("circuit");
        var role = before[0] is "encode" or "decode" ? $"{before[0]}r" : "";
        return runsACircuit && Hdl(before, role) != Hdl(after, role);
    }

    private static string Hdl(string[] words, string role)
    {
        var options = new CoreOptions();
        foreach (var option in CoreOptionTable.All)
        {
            if (Array.IndexOf(words, $"--{option.Name}") is >= 0 and var at)
            {
                options = option.Apply(options, option.Values is null ? "true" : words[at + 1]);
            }
        }

        // In a file of words, the bit order means nothing to wider symbols, where generate refuses it.
        var code = CodeCatalog.Parse(words[1]);
        var codec = CoreCatalog.Build("core", code, code.SymbolBits > 1 ? options with { BitOrder = null } : options);
        Module[] tops = [codec.Encoder.Module, codec.Decoder.Module];
        var files = HdlWriter.Write(
            HdlLanguage.Vhdl, "core", "", [.. tops.Where(top => top.Name.EndsWith(role, StringComparison.Ordinal))]);
        return Comment().Replace(string.Concat(files.Select(file => file.Text)), "");
    }

    private static (int ExitCode, string Result, string Error) Observe(string[] words, string input, Generated? core)
    {
        using var folder = new TemporaryFolder();
        var isBinary = words.Contains("hamming:7,4");
        File.WriteAllText(folder["messages"], isBinary ? "1000" : "1 2 3");
        File.WriteAllText(folder["received"], isBinary ? "1000000" : "5 2 3 0 0 1 3");
        Directory.CreateDirectory(folder["templates/verilog"]);
        File.WriteAllText(folder["templates/verilog/instance.v.sbn"], "changed");
        File.WriteAllText(folder["templates/verilog/module.v.sbn"], "changed");

        var outcome = Pipe(input, [.. words.Select(word => word == Core ? core!.Manifest : word.Replace(Folder, folder.Path))]);

        // What only repeats the command line, or tells the time, is no effect. Nor is a comment.
        var files = Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories)
            .Where(file => !Describes().IsMatch(file)).Order()
            .Select(file => file + Comment().Replace(File.ReadAllText(file), ""));
        var result = string.Join('\n', [$"{outcome.ExitCode}", Echo().Replace(outcome.Output, ""), .. files]);
        return (outcome.ExitCode, result.Replace(folder.Path, Folder), outcome.Error.Replace(folder.Path, Folder));
    }

    [GeneratedRegex(@"^(?=(?<key>(\w+ )?--[\w-]+))(\w+ )?(?<option>.*)$")]
    private static partial Regex Entry();

    [GeneratedRegex(@"\s*(//|--|#).*")]
    private static partial Regex Comment();

    [GeneratedRegex(
        @"^(options |speed |q |BPSK).*\n|(?<=^hamming:7,4) --.*|[\d.]+ s\b|[\d.,]+ \S*/s\b| +", RegexOptions.Multiline)]
    private static partial Regex Echo();

    [GeneratedRegex(@"hdl-out/[^/]+/(?!verilog/)")]
    private static partial Regex Describes();
}
