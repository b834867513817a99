using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Verification.Synthesis;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

internal sealed class SynthCommand : ToolCommand
{
    private const int MostSeeds = 99;

    private readonly ManifestArgument manifest = new();
    private readonly Option<string> target =
        new("--target") { Description = "The FPGA family. Default ice40, the only one with Fmax." };
    private readonly Option<string> only = new("--only") { Description = "Synthesize one of the two cores." };
    private readonly Option<bool> noSubmodules =
        new("--no-submodules") { Description = "Skip the area by submodule, a second run of Yosys." };
    private readonly NumberOption seeds =
        new("--seeds", "N", "Place with seeds 1 to N; 0 gives area alone. Default 3.", 0, MostSeeds);
    private readonly TimeoutOption timeout = new(OutsideTool.DefaultTimeLimit);

    public SynthCommand() : base(
        "synth",
        "Measure a generated core: area with Yosys, and on iCE40 also Fmax with nextpnr.",
        "hdl-out/dvb_t/dvb_t.json", "hdl-out/dvb_t/dvb_t.json --target xilinx --only decoder")
    {
        target.AcceptOnlyFromAmong([.. Enum.GetValues<SynthesisTarget>().Select(Word)]);
        only.AcceptOnlyFromAmong([.. Enum.GetValues<CoreRole>().Select(Word)]);
        Add(manifest);
        Add(target);
        Add(only);
        Add(seeds);
        Add(noSubmodules);
        Add(timeout);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var settings = Settings(arguments);
        var core = manifest.Open(arguments);
        var synthesis = new CoreSynthesis(core);
        Dictionary<string, SynthesisReport> reports = [];
        foreach (var role in Enum.GetValues<CoreRole>().Where(role => (arguments.GetValue(only) ?? Word(role)) == Word(role)))
        {
            terminal.Error.WriteLine($"synthesizing the {Word(role)}");
            var report = reports[Word(role)] = synthesis.Run(role, settings);
            KeptResults.TryKeep(() => synthesis.Keep(role, report), terminal);
            if (!WantsJson(arguments))
            {
                terminal.Out.Write(reports.Count > 1 ? "\n" : "");
                SynthesisText.Write(terminal.Out, report);
                terminal.Out.Flush();
            }
        }

        if (WantsJson(arguments))
        {
            terminal.WriteJson(new { core.Manifest.Name, settings.Target, Modules = reports });
        }

        return ExitCode.Fine;
    }

    private static string Word<T>(T value) where T : Enum => $"{value}".ToLowerInvariant();

    private SynthesisSettings Settings(ParseResult arguments)
    {
        var settings = new SynthesisSettings
        {
            Target = arguments.GetValue(target) is { } name
                ? Enum.Parse<SynthesisTarget>(name, ignoreCase: true)
                : SynthesisTarget.Ice40,
            BySubmodule = !arguments.GetValue(noSubmodules),
            TimeLimit = timeout.Limit(arguments),
        };
        return seeds.Read(arguments) is not { } count ? settings
            : count == 0 || settings.Target == SynthesisTarget.Ice40 ? settings with { Seeds = (int)count }
            : throw new InputException("--seeds needs --target ice40, the only family that is placed and routed");
    }
}
