using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli.Commands;

internal sealed class GenerateCommand : CoreCommand
{
    private readonly Option<bool> check =
        new("--check") { Description = "Write nothing, and fail if the files on disk are stale." };
    private readonly Option<string> templates =
        new("--templates") { Description = "Templates that replace built-in ones.", HelpName = "DIR" };

    public GenerateCommand() : base(
        "generate",
        "Write Verilog, VHDL, testbenches, vectors and a datasheet, after simulating the cores against the math engine.",
        "dvb-t", "rs:255,239 --parallel 4 --erasures --name link --out fpga", "hdl-out/dvb_t/dvb_t.json --check") =>
        AddOptions(writesFiles: true, check, templates);

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (recipe, folder) = ReadRecipe(arguments, terminal);
        recipe = recipe with { TemplateFolder = arguments.GetValue(templates) ?? recipe.TemplateFolder };
        var generator = new Generator(recipe);
        var (codec, isCheck) = (generator.Codec, arguments.GetValue(check));
        terminal.WriteNotes(codec.Notes);
        NoteIdleOptions(arguments, codec, terminal);
        var changes = isCheck ? generator.CompareWith(folder) : generator.WriteTo(folder);
        foreach (var warning in changes.Warnings)
        {
            terminal.Warn(warning);
        }

        var report = Describe(recipe);
        report.Add("decoding", Manifest.JsonOf(codec.Capability), codec.Capability.Summary);
        report.Add("modules", Json(generator.Modules), null);
        report.AddLine("encoder", Summary(generator.Modules.Encoder, generator.Checks[0]));
        report.AddLine("decoder", Summary(generator.Modules.Decoder, generator.Checks[1]));
        report.Add(new("manifest", Shown(new CorePaths(recipe.Name).Manifest)));

        string[] stale = [.. changes.Changed.Concat(changes.Obsolete).Select(Shown)];
        var done = isCheck
            ? $"{stale.Length} stale"
            : $"{changes.Changed.Count} written, {changes.Obsolete.Count} obsolete ones removed";
        report.Add("files", Json(changes.Files.Select(Shown)), $"{changes.Files.Count} ({done})");
        report.Add(isCheck ? "stale" : "changed", Json(stale), isCheck && stale is not [] ? string.Join('\n', stale) : null);
        report.Print(terminal, WantsJson(arguments));
        return isCheck && stale is not [] ? ExitCode.Failed : ExitCode.Fine;

        string Shown(string path) => folder == "." ? path : Path.Join(folder, path);
    }

    private static JsonNode? Json<T>(T value) => JsonSerializer.SerializeToNode(value, Manifest.JsonStyle);

    private static string Summary(ManifestModule core, CheckReport check) =>
        $"{core.Name}: latency {core.Latency}, {core.LastBeatLatency} from last beat to last beat, "
        + $"{core.CyclesPerFrame} cycles a frame; {check.Frames} frames match the math engine";
}
