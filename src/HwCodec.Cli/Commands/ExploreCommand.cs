using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Exploring;

namespace HwCodec.Cli.Commands;

internal sealed class ExploreCommand : ToolCommand
{
    private const int LargestPayload = 1 << 20;
    private const double UsualClock = 100;

    private readonly Argument<string[]> codes = new("CODE")
    {
        Description = "Try only these codes. Default: the usual families, each sized to the payload.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly NumberOption payload =
        new("--payload", "BITS", "The bits that are kept or lost together.", 1, LargestPayload);
    private readonly RealOption p = new("--p", "P", "The raw bit error rate.", 0, 0.5);
    private readonly RealOption ebn0 = new("--ebn0", "DB", "Or Eb/N0, for BPSK over Gaussian noise.", -20, 40);
    private readonly Option<bool> hard = new("--hard") { Description = "With --ebn0: the receiver gives only hard decisions." };
    private readonly RealOption fer = new("--fer", "RATE", "The highest share of payloads that may be lost.", 1e-100, 1);
    private readonly RealOption throughput = new("--throughput", "MBPS", "Payload in Mbit/s. Default: any.", 0, 1e9);
    private readonly RealOption clock = new("--clock", "MHZ", "The clock that the cores will get. Default 100.", 1e-6, 1e6);
    private readonly RealOption overhead = new("--max-overhead", "PERCENT", "The most bits beyond the payload.", 0, 1e9);
    private readonly NumberOption latency = new("--max-latency", "CYCLES", "The longest latency of the decoder.", 0);
    private readonly NumberOption frames =
        new("--frames", "N", "The most words to simulate for a code with no formula. Default 20000.", 0, int.MaxValue);
    private readonly Option<string> rank = new("--rank") { Description = "What counts first. Default overhead." };
    private readonly NumberOption top = new("--top", "N", "How many designs to show. Default 10.", 1, int.MaxValue);
    private readonly Option<bool> all = new("--all") { Description = "Keep designs that another beats on all three counts." };
    private readonly Option<bool> synth = new("--synth") { Description = "Synthesize the designs shown, for their true area." };

    public ExploreCommand() : base(
        "explore",
        "Rank the codes and cores that meet a requirement, with the command that generates each.",
        "--payload 64 --p 1e-9 --fer 1e-12 --throughput 6400",
        "--payload 1024 --ebn0 6 --fer 1e-6 --throughput 50 --rank area")
    {
        rank.AcceptOnlyFromAmong([.. Enum.GetNames<Ranking>().Select(name => name.ToLowerInvariant())]);
        Add(codes);
        Option[] options = [payload, p, ebn0, hard, fer, throughput, clock, overhead, latency, frames, rank, top, all, synth];
        Array.ForEach(options, Add);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (megahertz, shown) = (clock.Read(arguments) ?? UsualClock, (int)(top.Read(arguments) ?? 10));
        var (need, ranking) = (Need(arguments, megahertz), Enum.Parse<Ranking>(arguments.GetValue(rank) ?? "overhead", true));
        var progress = terminal.Progress;
        var explorer = new Explorer(need) { Report = progress.Show };
        var names = arguments.GetValue(codes) ?? [];
        var ranked = Explorer.Rank(explorer.Find(names), ranking, arguments.GetValue(all));
        List<Design> designs = [.. ranked.Take(shown)];
        if (arguments.GetValue(synth))
        {
            designs = Explorer.Rank(designs.Select(Synthesized), ranking, keepsAll: true);
        }

        progress.Clear();
        new DesignTable(need, megahertz, designs, arguments.GetValue(synth)).Print(terminal, WantsJson(arguments));
        terminal.Out.Flush();
        terminal.WriteNotes(names.Where(explorer.Objections.ContainsKey).Select(name => $"{name} {explorer.Objections[name]}"));
        terminal.WriteNotes(Notes(ranked.Count - designs.Count, [.. explorer.Undecided], need));
        return designs is [] ? ExitCode.Failed : ExitCode.Fine;

        Design Synthesized(Design design, int index)
        {
            progress.Show((double)index / designs.Count, $"synthesizing {design.Candidate.Name}");
            return design.Synthesized();
        }
    }

    private static IEnumerable<string> Notes(int hidden, string[] undecided, Requirement need)
    {
        if (hidden > 0)
        {
            yield return $"--top leaves out {hidden} more";
        }

        if (undecided is [var first, .. var others])
        {
            yield return $"not judged, as there is no formula and {need.MostTrials} words (--frames) cannot tell: {first}"
                + (others is [] ? "" : $" and {others.Length} more");
        }
    }

    private Requirement Need(ParseResult arguments, double megahertz)
    {
        var (chance, ratio, isHard) = (p.Read(arguments), ebn0.Read(arguments), arguments.GetValue(hard));
        if (payload.Read(arguments) is not { } bits || fer.Read(arguments) is not { } target || chance is null == ratio is null)
        {
            throw new InputException("give --payload, --fer and one of --p and --ebn0, as in --payload 512 --p 1e-4 --fer 1e-9");
        }

        var channel = ratio is not null ? new ChannelModel(ChannelKind.Awgn, isHard)
            : isHard ? throw new InputException("--hard goes with --ebn0; a raw error rate is one of hard decisions already")
            : new(ChannelKind.Bsc);
        var need = new Requirement((int)bits, channel, chance ?? ratio ?? 0, target);
        return need with
        {
            BitsPerCycle = (throughput.Read(arguments) ?? 0) / megahertz,
            MostOverhead = overhead.Read(arguments) / 100 ?? need.MostOverhead,
            MostLatency = latency.Read(arguments) ?? need.MostLatency,
            MostTrials = frames.Read(arguments) ?? need.MostTrials,
        };
    }
}
