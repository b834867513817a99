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

    private bool HasAsynchronousReset => $"{core.Manifest.Options["reset"]}" == "async-low";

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
            var name = CorePaths.FolderOf(language) + (OnNetlists ? "-netlist" : "");
            foreach (var file in HasAsynchronousReset ? core.SourcesIn(language) : [])
            {
                if (ResetAudit.Of(file) is { } fault)
                {
                    yield return new(
                        simulator.Name, name, Path.GetFileNameWithoutExtension(file), TestbenchMode.Build, false, fault);
                }
            }

            foreach (var (module, modes) in Subjects(testbenches))
            {
                using var step = CurrentWork.Begin($"{module} in {simulator.Name}");
                BuiltTestbench Build() => simulator.Build(
                    scratch.Path,
                    [.. OnNetlists ? GateNetlist.Make(scratch.Path, language, design, module, TimeLimit) : design,
                        .. testbenches],
                    TestbenchWriter.TopOf(module),
                    TimeLimit);

                foreach (var run in InModes(new(simulator.Name, name, module, TestbenchMode.Build, false, ""), modes, Build))
                {
                    yield return run.Passed && WeaknessOf(run) is { } weakness
                        ? run with { Passed = false, Message = weakness }
                        : run;
                }
            }
        }
    }

    private static List<TestbenchRun> InModes(TestbenchRun run, TestbenchMode[] modes, Func<BuiltTestbench> build)
    {
        List<TestbenchRun> runs = [];
        try
        {
            var testbench = build();
            foreach (var mode in modes)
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

    /// <summary>The modules that have a testbench. An earlier release wrote none for the counters.</summary>
    private IEnumerable<(string Module, TestbenchMode[] Modes)> Subjects(string[] testbenches)
    {
        yield return (core.Manifest.Modules.Encoder.Name, [TestbenchMode.Vectors, TestbenchMode.Replay]);
        yield return (core.Manifest.Modules.Decoder.Name, [TestbenchMode.Vectors, TestbenchMode.Replay]);
        var counters = CounterTestbench.ModuleOf(core.Manifest.Name);
        if (testbenches.Any(file => Path.GetFileNameWithoutExtension(file) == TestbenchWriter.TopOf(counters)))
        {
            yield return (counters, [TestbenchMode.Limits]);
        }
    }

    /// <summary>Why a run that passed shows little or nothing; null if it is sound.</summary>
    private string? WeaknessOf(TestbenchRun run)
    {
        var role = run.Module == core.Manifest.Modules.Encoder.Name ? "encoder" : "decoder";
        return run.Mode switch
        {
            TestbenchMode.Vectors => VectorAudit.OfFrames(Path.Combine(core.VectorFolder, VectorFiles.OutputFile(role))),
            TestbenchMode.Replay => VectorAudit.OfTrace(Path.Combine(core.VectorFolder, VectorFiles.TraceFile(role))),
            _ => null,
        };
    }

    private (HdlSimulator Simulator, HdlLanguage Design)[] Jobs()
    {
        var forNetlists = Simulators.FirstOrDefault(simulator => simulator.Language == HdlLanguage.Verilog, HdlSimulator.Icarus);
        return OnNetlists
            ? [.. Enum.GetValues<HdlLanguage>().Select(language => (forNetlists, language))]
            : [.. Simulators.Select(simulator => (simulator, simulator.Language))];
    }
}
