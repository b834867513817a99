using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Cores;

namespace HwCodec.Cli.Commands;

/// <summary>An analysis that <c>info</c> runs when its option is given.</summary>
internal sealed record Analysis(Option<bool> Option, Action<Code, Report, Terminal> Run);

internal sealed class InfoCommand : ToolCommand
{
    private readonly CodeArgument codeArgument = new();
    private readonly Analysis[] analyses = [];

    public InfoCommand() : base("info", "Describe a code, with every convention spelled out.", "dvb-t", "bch:k=4096,t=8 --json")
    {
        Add(codeArgument);
        foreach (var analysis in analyses)
        {
            Add(analysis.Option);
        }
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var code = codeArgument.Read(arguments);
        var report = Describe(code);
        foreach (var analysis in analyses.Where(analysis => arguments.GetValue(analysis.Option)))
        {
            analysis.Run(code, report, terminal);
        }

        report.Print(terminal, WantsJson(arguments));
        return ExitCode.Fine;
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
        foreach (var fact in code.Facts)
        {
            report.Add(fact);
        }

        report.Add(new("circuits", CoreCatalog.FamilyOf(code)?.Circuits ?? "none"));
        return report;
    }
}
