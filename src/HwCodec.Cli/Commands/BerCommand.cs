using System.CommandLine;
using System.Text.Json.Nodes;
using HwCodec.Cli.Ber;
using HwCodec.Codes;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Commands;

internal sealed class BerCommand : ToolCommand
{
    private readonly Argument<string[]> sources = new("CODE")
    {
        Description = "One or more codes. With --resume, --merge or --show, files of results instead.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly ExperimentArguments experiment = new();
    private readonly SlurmArguments slurm = new();
    private readonly NumberOption threads =
        new("--threads", "T", "Default: one for each core. The counts are the same.", 1, 1024);
    private readonly Option<string> output =
        FileOption("--out", "Keep the results here as they grow, and go on from what is there.");
    private readonly Option<string> csv = FileOption("--csv", "Also write the results as CSV.");
    private readonly Option<string> svg = FileOption("--svg", "Also plot the results.");
    private readonly Option<bool> resume =
        new("--resume") { Description = "Go on with the run in a file, perhaps to more frames or errors." };
    private readonly Option<bool> show = new("--show") { Description = "Print or plot stored results, several files together." };
    private readonly Option<bool> merge =
        new("--merge") { Description = "Join the shards of a run: files, or a folder of them." };
    private readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Run part I of N, counted from 1. With a folder as --out, the parts share the error count.",
    };

    public BerCommand() : base(
        "ber",
        "Measure error rates through the simulated encoder and decoder.",
        "rs:255,239 --ebn0 6:0.5:7",
        "bch:63,51 bch:63,39 --channel bsc --p 3e-2,1e-2 --svg rates.svg",
        "dvb-t --frames 1e5 --out run.json")
    {
        Add(sources);
        Option[] all = [.. experiment.Own, threads, output, csv, svg, resume, show, shard, merge, slurm.Switch, .. slurm.Details];
        Array.ForEach(all, Add);
        experiment.Core.AddTo(this);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var names = arguments.GetRequiredValue(sources);
        RequireFittingOptions(arguments, names);
        var (runs, isFinished) = arguments.GetValue(show) ? (Array.ConvertAll(names, ResultFile.Load), true)
            : arguments.GetValue(merge) ? ([Merge(names, arguments.GetValue(output))], true)
            : Measure(arguments, names, terminal);
        terminal.Progress.Clear();
        if (runs is not [])
        {
            Print(runs, arguments, terminal);
        }

        return isFinished ? ExitCode.Fine : ExitCode.Interrupted;
    }

    private static Option<string> FileOption(string name, string description) =>
        new(name) { HelpName = "FILE", Description = description };

    private static Results Merge(string[] names, string? file)
    {
        var files = names.SelectMany(name => Directory.Exists(name) ? ShardFolder.FilesIn(name) : [name]);
        var results = ShardMerge.Of([.. files.Select(name => (name, ResultFile.Load(name)))]);
        if (file is not null)
        {
            using var claim = AtomicFile.Claim(file);
            _ = FromWhatIsIn(file, results);
            ResultFile.Save(results, file);
        }

        return results;
    }

    /// <summary>
    /// The experiment with the counts that a file holds. A file is refused if writing to it would lose anything.
    /// </summary>
    private static Results FromWhatIsIn(string file, Results run) =>
        new FileInfo(file) is { Exists: true, Length: > 0 } ? run.Continuing(ResultFile.Load(file), file) : run;

    private void RequireFittingOptions(ParseResult arguments, string[] names)
    {
        if (names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            throw new InputException($"ber has no option {unknown}. See --help.");
        }

        Option[] given =
            [.. Options.Where(option => option.Name != "--json" && arguments.GetResult(option) is { Implicit: false })];
        Allow(show, csv, svg);
        Allow(merge, csv, svg, output);
        Allow(resume, [csv, svg, output, experiment.Frames, experiment.Errors, threads, shard, slurm.Switch, .. slurm.Details]);
        Allow(slurm.Switch, [.. Options.Where(option => option != shard)]);
        if (!given.Contains(slurm.Switch) && given.Intersect(slurm.Details).FirstOrDefault() is { } detail)
        {
            throw new InputException($"{detail.Name} goes with --slurm");
        }

        string[] reports = [.. new[] { csv, svg }.Select(arguments.GetValue).OfType<string>()];
        Array.ForEach(reports, AtomicFile.RequireWritable);
        var taken = names.Append(arguments.GetValue(output) ?? "").Where(name => name is not "").Select(AtomicFile.Target)
            .ToHashSet();
        if (reports.FirstOrDefault(report => !taken.Add(AtomicFile.Target(report))) is { } clash)
        {
            throw new InputException($"'{clash}' is named twice; --csv and --svg need files of their own");
        }

        void Allow(Option mode, params Option[] others)
        {
            if (given.Contains(mode) && given.Except([mode, .. others]).FirstOrDefault() is { } stray)
            {
                throw new InputException($"{stray.Name} does not go with {mode.Name}");
            }
        }
    }

    private (Results[] Runs, bool IsFinished) Measure(ParseResult arguments, string[] names, Terminal terminal)
    {
        var (run, file) = (Plan(arguments, names, terminal), arguments.GetValue(output));
        var part = ReadShard(arguments) ?? run.Shard;
        file ??= arguments.GetValue(resume) && part == run.Shard ? names[0] : null;
        run = part == run.Shard ? run : run.Blank(part);
        if (part is not null && file is not null && (Directory.Exists(file) || Path.EndsInDirectorySeparator(file)))
        {
            file = new ShardFolder(Directory.CreateDirectory(file).ToString(), run, part.Count).FileOf(part.Index);
        }

        using var claim = file is null ? null : AtomicFile.Claim(file);
        run = file is null ? run : FromWhatIsIn(file, run);
        using var interrupt = new Interrupt();
        var progress = terminal.Progress;
        var threadCount = (int?)threads.Read(arguments);
        if (arguments.GetValue(slurm.Switch))
        {
            var merged = slurm.Run(arguments, run, file, threadCount, progress, interrupt.Token);
            return merged is null ? ([], false) : ([merged], true);
        }

        var local = new LocalRun(progress, threadCount ?? Environment.ProcessorCount, file);
        var (results, isFinished) = local.Run(run, interrupt.Token);
        return ([results], isFinished);
    }

    private Results Plan(ParseResult arguments, string[] names, Terminal terminal) =>
        !arguments.GetValue(resume) ? experiment.Read(arguments, names, terminal)
        : names is [var file] ? experiment.Resume(arguments, file)
        : throw new InputException("--resume takes one file");

    private Shard? ReadShard(ParseResult arguments) => arguments.GetValue(shard) is not { } text ? null
        : text.Split('/') is [var left, var right] && int.TryParse(left, out var index) && int.TryParse(right, out var count)
            && new Shard(index, count) is var part && part.IsPossible() ? part
        : throw new InputException($"--shard takes I/N, with I from 1 to N and N up to {Shard.MostCount}, not '{text}'");

    private void Print(Results[] runs, ParseResult arguments, Terminal terminal)
    {
        if (runs.Any(run => run.Channel.Kind != runs[0].Channel.Kind || run.Channel.Bursts != runs[0].Channel.Bursts))
        {
            throw new InputException("these results are of different channels, and cannot be shown together");
        }

        Series[] series = [.. runs.SelectMany(Series.Of)];
        if (WantsJson(arguments))
        {
            Array.ForEach(runs, run => terminal.WriteJson<JsonNode>(ResultFile.ToJson(run)));
        }
        else
        {
            terminal.Out.Write(RateTable.Text(series));
        }

        if (arguments.GetValue(csv) is { } table)
        {
            AtomicFile.Write(table, RateTable.Csv(series));
        }

        if (arguments.GetValue(svg) is { } plot)
        {
            AtomicFile.Write(plot, RatePlot.Svg(series));
        }
    }
}
