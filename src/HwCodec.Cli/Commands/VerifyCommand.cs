using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Verification.HdlSimulation;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Commands;

internal sealed class VerifyCommand : ToolCommand
{
    private const string All = "all";

    private readonly ManifestArgument manifest = new();
    private readonly Option<string> simulator =
        new("--sim") { Description = "The simulator. Default: those that are installed." };
    private readonly Option<bool> netlist =
        new("--netlist") { Description = "Test what Yosys synthesizes, from the Verilog and from the VHDL." };
    private readonly TimeoutOption timeout = new(OutsideTool.DefaultTimeLimit);

    public VerifyCommand() : base(
        "verify",
        "Run the generated testbenches, on the files as they are on disk, in real simulators.",
        "hdl-out/dvb_t/dvb_t.json", "hdl-out/dvb_t/dvb_t.json --sim icarus --netlist")
    {
        simulator.AcceptOnlyFromAmong([.. HdlSimulator.All.Select(known => known.Name), All]);
        Add(manifest);
        Add(simulator);
        Add(netlist);
        Add(timeout);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var core = manifest.Open(arguments);
        var verifier = new Verifier(core)
        {
            Simulators = Chosen(arguments.GetValue(simulator), terminal),
            OnNetlists = arguments.GetValue(netlist),
            TimeLimit = timeout.Limit(arguments),
        };
        if (verifier.OnNetlists && arguments.GetValue(simulator) == HdlSimulator.Ghdl.Name)
        {
            throw new InputException("netlists are Verilog, so --netlist needs --sim icarus or --sim verilator");
        }

        var (fingerprint, lines) = (core.Fingerprint(), WantsJson(arguments) ? terminal.Error : terminal.Out);
        List<TestbenchRun> runs = [];
        foreach (var run in verifier.Run())
        {
            runs.Add(run);
            var mode = $"{run.Mode}".ToLowerInvariant();
            lines.WriteLine(
                $"{(run.Passed ? "PASS" : "FAIL")}  {run.Simulator,-9}  {run.Design,-7}  {run.Module}  {mode,-7}  {run.Message}");
            lines.Flush();
        }

        var report = new VerifyReport(core.Manifest.Name, runs);
        var earlier = core.LoadResult<VerifyReport>(VerifyReport.Command);
        KeptResults.TryKeep(() => core.SaveResult(VerifyReport.Command, fingerprint, report.After(earlier)), terminal);
        if (WantsJson(arguments))
        {
            terminal.WriteJson(report);
        }

        return report.Passed ? ExitCode.Fine : ExitCode.Failed;
    }

    private static HdlSimulator[] Chosen(string? name, Terminal terminal)
    {
        var installed = HdlSimulator.All.Where(known => known.Tools.All(tool => tool.IsInstalled)).ToArray();
        if (name is not null || installed is [])
        {
            return [.. HdlSimulator.All.Where(known => name is null or All || known.Name == name)];
        }

        foreach (var missing in HdlSimulator.All.Except(installed))
        {
            terminal.Error.WriteLine($"{missing.Name} is not installed, and is left out");
        }

        return installed;
    }
}
