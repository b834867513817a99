using System.CommandLine;
using HwCodec.Verification.Proofs;

namespace HwCodec.Cli.Commands;

internal sealed class ProveCommand : ToolCommand
{
    private readonly ManifestArgument manifest = new();
    private readonly Option<string> only = new("--only") { Description = "Run one check. The result is not kept." };
    private readonly TimeoutOption timeout = new(TimeSpan.FromMinutes(10));

    public ProveCommand() : base(
        "prove",
        "Run formal and exhaustive checks on the HDL as it is on disk.",
        "hdl-out/dvb_t/dvb_t.json", "hdl-out/dvb_t/dvb_t.json --only equivalence")
    {
        only.AcceptOnlyFromAmong([.. Enum.GetValues<Check>().Select(Word)]);
        Add(manifest);
        Add(only);
        Add(timeout);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (limit, chosen) = (timeout.Limit(arguments), arguments.GetValue(only));
        var core = manifest.Open(arguments);
        var prover = new Prover(core)
        {
            Checks = [.. Enum.GetValues<Check>().Where(check => (chosen ?? Word(check)) == Word(check))],
            TimeLimit = limit,
        };
        var (fingerprint, lines) = (core.Fingerprint(), WantsJson(arguments) ? terminal.Error : terminal.Out);
        List<Proof> proofs = [];
        foreach (var proof in prover.Run())
        {
            proofs.Add(proof);
            Write(lines, proof);
        }

        var counts = proofs.CountBy(proof => proof.Verdict).Select(verdict => $"{verdict.Value} {Words(verdict.Key)}");
        var report = new ProofReport(core.Manifest.Name, proofs);
        lines.WriteLine($"{(report.Passed ? "PASS" : "FAIL")}: {string.Join(", ", counts)}");
        if (chosen is null)
        {
            KeptResults.TryKeep(() => core.SaveResult(ProofReport.Command, fingerprint, report), terminal);
        }

        if (WantsJson(arguments))
        {
            terminal.WriteJson(report);
        }

        return report.Passed ? ExitCode.Fine : ExitCode.Failed;
    }

    private static string Word<T>(T value) where T : Enum => $"{value}".ToLowerInvariant();

    private static string Words(Verdict verdict) => verdict == Verdict.NotApplicable ? "not applicable" : Word(verdict);

    private static void Write(TextWriter lines, Proof proof)
    {
        lines.WriteLine($"{proof.Module} {Word(proof.Check)}: {Words(proof.Verdict).ToUpperInvariant()}");
        IEnumerable<(string Label, string? Text)> rows =
        [
            ("claim", proof.Claim), ("method", proof.Method), ("depth", proof.Depth), ("reason", proof.Reason),
            .. proof.Counterexample?.Select(value => (value.Key.Replace('_', ' '), value.Value)) ?? [],
        ];
        foreach (var (label, text) in rows.Where(row => row.Text is not null))
        {
            lines.WriteLine($"  {label,-9} {text}");
        }

        lines.Flush();
    }
}
