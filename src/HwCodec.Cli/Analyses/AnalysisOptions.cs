using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;

namespace HwCodec.Cli.Analyses;

/// <summary>The options of <c>info</c> that ask for an analysis.</summary>
internal sealed class AnalysisOptions
{
    private readonly (Option<bool> Option, Action<Findings> Find)[] flags =
    [
        Flag("--distance", "Search longer for the minimum distance.", findings => findings.Distance()),
        Flag("--weights", "Count the codewords of each weight.", findings => findings.Weights()),
        Flag("--lee-weights", "Count the codewords of each Lee weight.", findings => findings.LeeWeights()),
        Flag("--distances", "The distance distribution and its MacWilliams transform.", findings => findings.Distances()),
        Flag("--covering-radius", "The covering radius, and the coset leaders by weight.", findings => findings.Covering()),
        Flag(
            "--properties",
            "Is it MDS, self-dual, perfect, nearly perfect, uniformly packed?",
            findings => findings.Properties()),
        Flag("--designs", "The design that the codewords of each weight hold.", findings => findings.Designs()),
        Flag("--automorphisms", "Count the permutations that keep a small binary code.", findings => findings.Automorphisms()),
        Flag("--cyclic", "Factors of x^n-1, zeros, idempotent and distance bounds.", findings => findings.Cyclic()),
        Flag("--bursts", "The longest burst that the code can correct.", findings => findings.Bursts()),
    ];

    private readonly Option<string> equivalent = new("--equivalent")
    {
        HelpName = "CODE",
        Description = "Is this small binary code the same as another, but for the order of its bits?",
    };

    private readonly Option<double?> chance = new("--p")
    {
        HelpName = "P",
        Description = "The probabilities of undetected error and miscorrection, when each symbol is wrong with probability P.",
    };

    private readonly NumberOption limit = Effort.LimitOption(WorkLimit.Default);
    private readonly NumberOption threads = new("--threads", "N", "Threads for the searches. Default: one a core.", 1, 1024);

    public void AddTo(Command command)
    {
        foreach (var option in flags.Select(flag => flag.Option).Concat<Option>([equivalent, chance, limit, threads]))
        {
            command.Add(option);
        }
    }

    public ExitCode Run(ParseResult arguments, Code code, Report report, Terminal terminal)
    {
        var most = Effort.Read(arguments, limit, WorkLimit.Default);
        most = most with { Threads = (int)(threads.Read(arguments) ?? most.Threads) };
        var asked = flags.Where(flag => arguments.GetValue(flag.Option)).Select(flag => flag.Find).ToList();
        if (arguments.GetValue(equivalent) is { } name && CodeArgument.Parse(name, terminal) is var other)
        {
            asked.Add(findings => findings.Equivalence(other));
        }

        if (arguments.GetValue(chance) is { } p)
        {
            asked.Add(p is >= 0 and <= 1
                ? findings => findings.Chances(p)
                : throw new InputException($"--p is from 0 to 1, not {p}"));
        }

        if (asked is [])
        {
            terminal.NoteNoEffect(arguments, applies: true, "no analysis is asked for", limit, threads);
            return ExitCode.Fine;
        }

        using var effort = new Effort(terminal, most);
        var all = new Findings(code, report, effort);
        asked.ForEach(find => find(all));
        return effort.Status;
    }

    private static (Option<bool>, Action<Findings>) Flag(string name, string description, Action<Findings> find) =>
        (new(name) { Description = description }, find);
}
