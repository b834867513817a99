using System.CommandLine;
using HwCodec.Cli.Analyses;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli.Commands;

internal sealed class InfoCommand : ToolCommand
{
    private readonly CodeArgument codeArgument = new();
    private readonly AnalysisOptions analyses = new();

    public InfoCommand() : base(
        "info",
        "Describe a code, with every convention spelled out, and analyse it on request.",
        "dvb-t",
        "bch:k=4096,t=8 --json",
        "golay:23,12 --weights --covering-radius --properties",
        "rs:15,11 --p 1e-3")
    {
        Add(codeArgument);
        analyses.AddTo(this);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var code = codeArgument.Read(arguments, terminal);
        var report = Describe(code);
        var status = analyses.Run(arguments, code, report, terminal);
        report.Print(terminal, WantsJson(arguments));
        return status;
    }

    private static Report Describe(Code code)
    {
        var (report, distance, rate) = (new Report(), code.Distance, (double)code.K / code.N);
        report.Add(new("code", code.Spec));
        report.Add(new("name", code.DefaultName));
        report.Add(new("n", code.N));
        report.Add(new("k", code.K));
        report.Add("d", distance.Value, distance.IsExact ? $"{distance.Value} (exact)" : $"{distance.Value} (lower bound)");
        report.Add("d_exact", distance.IsExact, null);
        report.Add(new("t", code.T));
        report.Add("rate", rate, $"{rate:0.####}");
        report.Add("q", code.AlphabetSize, null);
        report.Add(new("symbol_bits", code.SymbolBits));
        if (code.AlphabetSize == 2)
        {
            report.Add("bit_order", code.IsByteOriented ? "msb" : "lsb", BitOrderOf(code));
        }

        foreach (var fact in code.Facts)
        {
            report.Add(fact);
        }

        DescribeCircuits(code, report);
        return report;
    }

    private static string BitOrderOf(Code code) => code switch
    {
        { HasPresetBitOrder: true } => "msb first in raw bytes and in beats of whole bytes; lsb first in other beats\n"
            + "this comes with the preset: the resolved name above needs --bit-order msb",
        { IsByteOriented: true } => "msb first",
        _ => "lsb first",
    };

    private static void DescribeCircuits(Code code, Report report)
    {
        var (circuits, capability, notes) = CircuitOffer.For(code);
        report.Add("circuits", circuits, string.Join('\n', notes.Prepend(circuits)));
        if (capability is null)
        {
            return;
        }

        report.Add("decoding", Manifest.JsonOf(capability), $"the circuit {capability.Summary}");
        if (capability.Corrects < code.T)
        {
            report.Add("t", code.T, $"{code.T} in software, {capability.Corrects} in the circuit");
        }

        foreach (var (own, built) in code.Facts.Zip(capability.Restate(code.Facts)).Where(pair => pair.First != pair.Second))
        {
            report.Add(own with { Text = $"{own.Text} in software, {built.Text} in the circuit" });
        }
    }
}
