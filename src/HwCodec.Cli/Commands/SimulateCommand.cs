using System.CommandLine;
using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Simulation;
using HwCodec.Verification;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

internal sealed class SimulateCommand : CoreCommand
{
    private const string Interpreted = "interpreter";
    private const string Compiled = "compiled";

    private readonly NumberOption stalls = new("--stalls", "PERCENT", "How often each side stalls. Default 25.", 0, 99);
    private readonly NumberOption resets = new("--resets", "PERCENT", "The chance of a reset for each frame. Default 2; with no stalls, 0.", 0, 100);
    private readonly NumberOption threads = new("--threads", "T", "Copies of each core that share the frames. Default 1.", 1, 512);
    private readonly Option<string> engine = new("--engine") { Description = "The simulator. Default: the one that ends sooner." };
    private readonly Option<string> vcd = new("--vcd") { Description = "Write the decoder's waveforms.", HelpName = "FILE" };
    private readonly Option<string> encoderVcd = new("--encoder-vcd") { Description = "Write the encoder's waveforms.", HelpName = "FILE" };

    public SimulateCommand() : base(
        "simulate",
        "Clock the cores with errors, stalls and resets, and hold them against the math engine.",
        "dvb-t", "rs:15,11 --frames 4 --vcd decoder.vcd", "kp4 --parallel 8 --frames 1000 --stalls 0 --engine compiled")
    {
        engine.AcceptOnlyFromAmong(Interpreted, Compiled);
        AddOptions(writesFiles: false, stalls, resets, threads, engine, vcd, encoderVcd);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (recipe, _) = ReadRecipe(arguments);
        var stallPercent = (int)(stalls.Read(arguments) ?? 25);
        var settings = new CheckSettings
        {
            Frames = recipe.Frames,
            Seed = recipe.Seed,
            StallPercent = stallPercent,
            ResetPercent = (int)(resets.Read(arguments) ?? (stallPercent == 0 ? 0 : 2)),
        };
        var views = CoreView.Both(recipe.Build());
        terminal.WriteNotes(views[0].Codec.Notes);
        var (encoder, decoder) = (Simulate(views[0], encoderVcd), Simulate(views[1], vcd));

        var report = Describe(recipe);
        var (timing, result) = (views[1].Core, decoder.Result);
        string[] mismatches = [.. new[] { encoder.Result.Mismatch, result.Mismatch }.OfType<string>()];
        report.Add(new("engine", decoder.Engine));
        report.Add("modules", new JsonObject { ["encoder"] = Json(views[0], encoder.Result), ["decoder"] = Json(views[1], result) }, null);
        report.AddLine("encoder", Summary(views[0], encoder.Result));
        report.AddLine("decoder", Summary(views[1], result));
        report.Add("frames", result.Totals.Frames, null);
        report.Add("latency", timing.Latency, null);
        report.Add("cycles_per_frame", timing.CyclesPerFrame, null);
        report.Add("throughput", Throughput(views[1]), null);
        report.Add("lane_cycles", result.LaneCycles, null);
        report.Add("seconds", result.Seconds, null);
        report.AddLine("decoded", $"{result.Totals.Corrected} symbols corrected, {result.Totals.Failures} frames flagged failed");
        report.AddLine("speed", $"{result.LaneCycles / Math.Max(result.Seconds, 1e-9):N0} decoder cycles a second");
        report.Add(new("mismatches", mismatches.Length));
        report.Print(terminal, WantsJson(arguments));
        Array.ForEach(mismatches, terminal.Error.WriteLine);
        return mismatches is [] ? ExitCode.Fine : ExitCode.Failed;

        (string Engine, RunResult Result) Simulate(CoreView view, Option<string> waveform) =>
            Run(view, settings, arguments.GetValue(engine), (int)(threads.Read(arguments) ?? 1), arguments.GetValue(waveform));
    }

    private static (string Engine, RunResult Result) Run(CoreView view, CheckSettings settings, string? engine, int threads, string? vcd)
    {
        if (vcd is not null)
        {
            if (engine is not (null or Interpreted) || threads > 1)
            {
                throw new InputException("waveforms come from the interpreter, on one thread; drop --engine and --threads");
            }

            using var file = new WaveformFile(vcd);
            var result = TimedRun.Run(view, settings with { Simulator = module => new VcdRecorder(module, file.Writer) }, threads);
            file.Keep();
            return (Interpreted, result.Mismatch is null ? result with { Mismatch = Fault(view, settings) } : result);
        }

        engine ??= Simulators.Create(view.Module, Stimulus.CyclesFor(view, settings.Frames)) is Interpreter ? Interpreted : Compiled;
        settings = engine == Interpreted ? settings : settings with { Simulator = module => new CompiledSimulator(module) };

        // This also warms the simulator up for the timed run.
        var fault = Fault(view, settings);
        return (engine, fault is null ? TimedRun.Run(view, settings, threads) : new(default, 0, 0, fault));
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

    /// <summary>Codeword symbols a cycle, with no stalls.</summary>
    private static double Throughput(CoreView view) => (double)view.Codec.Code.N / Math.Max(1, view.Core.CyclesPerFrame);

    private static string Summary(CoreView view, RunResult result) =>
        $"latency {view.Core.Latency}, {view.Core.CyclesPerFrame} cycles a frame, {Throughput(view):0.##} symbols a cycle; "
        + $"{result.Totals.Frames} frames passed in {result.LaneCycles} cycles";

    private static JsonObject Json(CoreView view, RunResult result) => new()
    {
        ["name"] = view.Module.Name,
        ["latency"] = view.Core.Latency,
        ["cycles_per_frame"] = view.Core.CyclesPerFrame,
        ["frames"] = result.Totals.Frames,
        ["cycles"] = result.LaneCycles,
        ["corrected"] = result.Totals.Corrected,
        ["failed"] = result.Totals.Failures,
        ["framing_errors"] = result.Totals.FramingErrors,
        ["mismatch"] = result.Mismatch,
    };
}
