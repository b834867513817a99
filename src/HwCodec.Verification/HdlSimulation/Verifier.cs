using HwCodec.Hdl;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Testbenches;
using HwCodec.Verification.Tools;

namespace HwCodec.Verification.HdlSimulation;

/// <summary>Runs a core's testbenches on its files as they are on disk. The tools work on copies, in a scratch folder.</summary>
internal sealed class Verifier(GeneratedCore core)
{
    public IReadOnlyList<HdlSimulator> Simulators { get; init; } = HdlSimulator.All;

    /// <summary>Whether to test what Yosys makes of each language, in the first Verilog simulator, and not the sources.</summary>
    public bool OnNetlists { get; init; }

    /// <summary>How long each step of a tool may take.</summary>
    public TimeSpan? TimeLimit { get; init; }

    private string[] Modules => [core.Manifest.Modules.Encoder.Name, core.Manifest.Modules.Decoder.Name];

    /// <summary>Yields each run as it ends.</summary>
    /// <exception cref="MissingToolException">A tool is not installed. This is found before anything runs.</exception>
    /// <exception cref="CheckFailedException">A source file is missing.</exception>
    public IEnumerable<TestbenchRun> Run()
    {
        var jobs = Jobs();
        OutsideTool[] synthesis = OnNetlists ? [OutsideTool.Yosys, OutsideTool.Ghdl] : [];
        foreach (var tool in jobs.SelectMany(job => job.Simulator.Tools).Concat(synthesis))
        {
            tool.Locate();
        }

        using var scratch = new ScratchFolder();
        scratch.CopyIn(Directory.Exists(core.VectorFolder) ? Directory.GetFiles(core.VectorFolder) : [], "vectors");
        foreach (var (simulator, language) in jobs)
        {
            var design = scratch.CopyIn(core.SourcesIn(language), CorePaths.FolderOf(language));
            var testbenches = scratch.CopyIn(core.TestbenchesIn(simulator.Language), "testbenches");
            foreach (var module in Modules)
            {
                var name = CorePaths.FolderOf(language) + (OnNetlists ? "-netlist" : "");
                BuiltTestbench Build() => simulator.Build(
                    scratch.Path,
                    [.. OnNetlists ? GateNetlist.Make(scratch.Path, language, design, module, TimeLimit) : design,
                        .. testbenches],
                    TestbenchWriter.TopOf(module),
                    TimeLimit);

                foreach (var run in BothModes(new(simulator.Name, name, module, TestbenchMode.Build, false, ""), Build))
                {
                    yield return run;
                }
            }
        }
    }

    private static List<TestbenchRun> BothModes(TestbenchRun run, Func<BuiltTestbench> build)
    {
        List<TestbenchRun> runs = [];
        try
        {
            var testbench = build();
            foreach (var mode in new[] { TestbenchMode.Vectors, TestbenchMode.Replay })
            {
                run = run with { Mode = mode };
                runs.Add(run.JudgedBy(testbench(replay: mode == TestbenchMode.Replay)));
            }
        }
        catch (CheckFailedException failure)
        {
            runs.Add(run with { Message = failure.Message });
        }

        return runs;
    }

    private (HdlSimulator Simulator, HdlLanguage Design)[] Jobs()
    {
        var forNetlists = Simulators.FirstOrDefault(simulator => simulator.Language == HdlLanguage.Verilog, HdlSimulator.Icarus);
        return OnNetlists
            ? [.. Enum.GetValues<HdlLanguage>().Select(language => (forNetlists, language))]
            : [.. Simulators.Select(simulator => (simulator, simulator.Language))];
    }
}
