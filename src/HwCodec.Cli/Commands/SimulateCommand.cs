using System.CommandLine;
using System.Text.Json.Nodes;
using HwCodec.Cores;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

internal sealed class SimulateCommand : CoreCommand
{
    private readonly NumberOption stalls = new("--stalls", "PERCENT", "How often each side stalls. Default 25.", 0, 99);
    private readonly NumberOption resets =
        new("--resets", "PERCENT", "The chance of a reset for each frame. Default 2; with no stalls, 0.", 0, 100);
    private readonly NumberOption threads =
        new("--threads", "T", "Copies of each core that share the frames. Default 1; batch, all cores.", 1, 512);
    private readonly Option<string> engine =
        new("--engine") { Description = "The simulator. Default: the one that ends sooner." };
    private readonly Option<string> vcd = new("--vcd") { Description = "Write the decoder's waveforms.", HelpName = "FILE" };
    private readonly Option<string> encoderVcd =
        new("--encoder-vcd") { Description = "Write the encoder's waveforms.", HelpName = "FILE" };
    private readonly NumberOption replay =
        new("--replay", "FRAME", "Run one frame of the batch engine again, for its waveforms.", 0, 1L << 62);
    private readonly Option<bool> inContext =
        new("--in-context") { Description = "Replay it among the other frames of its lane." };
    private readonly Func<Recipe, Codec> build;

    /// <param name="build">Makes the circuits. Tests plant faults with it.</param>
    public SimulateCommand(Func<Recipe, Codec>? build = null) : base(
        "simulate",
        "Clock the cores with errors, stalls and resets, and hold them against the math engine.",
        "dvb-t", "rs:15,11 --frames 4 --vcd decoder.vcd", "kp4 --parallel 8 --frames 1000 --stalls 0 --engine compiled",
        "dvb-t --frames 100000 --engine batch")
    {
        this.build = build ?? (recipe => recipe.Build());
        engine.AcceptOnlyFromAmong(SimulationRequest.Engines);
        AddOptions(writesFiles: false, stalls, resets, threads, engine, vcd, encoderVcd, replay, inContext);
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (recipe, _) = ReadRecipe(arguments, terminal);
        var stallPercent = (int)(stalls.Read(arguments) ?? 25);
        var settings = new CheckSettings
        {
            Frames = recipe.Frames,
            Seed = recipe.Seed,
            StallPercent = stallPercent,
            ResetPercent = (int)(resets.Read(arguments) ?? (stallPercent == 0 ? 0 : 2)),
        };
        var request = new SimulationRequest(recipe.Options, settings, terminal)
        {
            Engine = arguments.GetValue(engine),
            Threads = (int?)threads.Read(arguments),
            NeedsResets = resets.Read(arguments) > 0,
            Replay = replay.Read(arguments),
            InContext = arguments.GetValue(inContext),
        };
        var views = CoreView.Both(build(recipe));
        terminal.WriteNotes(views[0].Codec.Notes);
        NoteIdleOptions(arguments, views[0].Codec, terminal);
        terminal.NoteNoEffect(arguments, !views[1].IsStreaming, "a combinational core has no handshake or reset", stalls, resets);
        terminal.NoteNoEffect(arguments, request.Replay is not null, "--replay names the frame", Frames);
        var encoder = request.Run(views[0], arguments.GetValue(encoderVcd));
        var decoder = request.Run(views[1], arguments.GetValue(vcd));

        var report = Describe(recipe);
        var (timing, result) = (views[1].Core, decoder.Result);
        string[] mismatches = [.. new[] { encoder.Result.Mismatch, result.Mismatch }.OfType<string>()];
        report.Add(new("engine", decoder.Engine));
        report.Add("modules",
            new JsonObject { ["encoder"] = Json(views[0], encoder.Result), ["decoder"] = Json(views[1], result) }, null);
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
        if (mismatches is [])
        {
            return ExitCode.Fine;
        }

        Array.ForEach(mismatches, terminal.Error.WriteLine);
        terminal.Error.WriteLine(FaultReport.For(arguments.Tokens.Select(token => token.Value)));
        return ExitCode.Failed;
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
