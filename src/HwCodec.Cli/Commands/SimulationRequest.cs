using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Simulation;
using HwCodec.Verification;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Soaking;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

/// <summary>What <c>simulate</c> was asked for. It picks the engine that can do it, and runs a core in it.</summary>
internal sealed class SimulationRequest(CoreOptions asked, CheckSettings settings, Terminal terminal)
{
    private const string Interpreted = "interpreter";
    private const string Compiled = "compiled";
    private const string Batch = "batch";

    // Fewer frames end soon enough on one lane, which also sends resets and bad frames.
    private const long FramesWorthABatch = 100_000;

    public static string[] Engines => [Interpreted, Compiled, Batch];

    public string? Engine { get; init; }

    public int? Threads { get; init; }

    /// <summary>Whether the user asked for resets in so many words.</summary>
    public bool NeedsResets { get; init; }

    /// <summary>The frame of a soak to run again.</summary>
    public long? Replay { get; init; }

    public bool InContext { get; init; }

    public (string Engine, RunResult Result) Run(CoreView view, string? vcd)
    {
        if (NeedsResets && (Engine == Batch || Replay is not null))
        {
            throw new InputException("the batch engine and its replays send no resets; drop --resets");
        }

        if (InContext && Replay is null)
        {
            throw new InputException("--in-context goes with --replay");
        }

        if (vcd is not null || Replay is not null)
        {
            return (Interpreted, Record(view, vcd));
        }

        var suitsBatch = settings.Frames >= FramesWorthABatch && !NeedsResets && !view.TakesState;
        var engine = Engine ?? (suitsBatch ? Batch
            : Simulators.Create(view.Module, Stimulus.CyclesFor(view, settings.Frames)) is Interpreter ? Interpreted : Compiled);
        var oneLane = engine switch
        {
            Interpreted => settings,
            Compiled => settings with { Simulator = module => new CompiledSimulator(module) },
            _ => settings with { Simulator = module => Simulators.Create(module, 4L * view.TransitCycles) },
        };

        // This also warms the simulator up for the timed run.
        var fault = Fault(view, oneLane);
        if (engine != Batch)
        {
            return (engine, fault is null ? TimedRun.Run(view, oneLane, Threads ?? 1) : new(default, 0, 0, fault));
        }

        // The soak's own mismatch comes first, since it can be replayed.
        var progress = terminal.Progress;
        var frames = settings.Frames ?? SoakPlan.RunFrames;
        var result = new Soak(view, settings) { Asked = asked }.Run(
            Threads ?? Environment.ProcessorCount,
            passed => progress.Show((double)passed / frames, $"{view.RoleName}: {passed:N0} frames passed"));
        progress.Clear();
        return (engine, result with { Mismatch = result.Mismatch ?? fault });
    }

    private static string? Fault(CoreView view, CheckSettings settings)
    {
        try
        {
            Timing.Check(view, settings);
            return null;
        }
        catch (CheckFailedException failure)
        {
            return failure.Message;
        }
    }

    private RunResult Record(CoreView view, string? vcd)
    {
        if (Engine is not (null or Interpreted) || Threads > 1)
        {
            throw new InputException("waveforms come from the interpreter, on one thread; drop --engine and --threads");
        }

        using var file = vcd is null ? null : new WaveformFile(vcd);
        var recorded = file is null ? settings : settings with { Simulator = module => new VcdRecorder(module, file.Writer) };
        var result = Replay is { } frame
            ? new SoakPlan(view, recorded).Replay(frame, InContext)
            : TimedRun.Run(view, recorded, 1);
        file?.Keep();
        return result with { Mismatch = result.Mismatch ?? Fault(view, settings) };
    }
}
