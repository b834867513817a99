using System.CommandLine;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Verification.Generation;

namespace HwCodec.Cli.Commands;

/// <summary>A command that builds the cores of a code, or those that a manifest describes, and makes frames for them.</summary>
internal abstract class CoreCommand : ToolCommand
{
    private readonly Argument<string> source = new("CODE")
    {
        Description = "A preset such as dvb-t, a family with arguments such as rs:255,239, or the NAME.json of a generated core.",
    };

    private readonly NumberOption frames =
        new("--frames", "N", "Frames for each core. Default: the directed ones and some random ones.", 1);
    private readonly NumberOption seed = new("--seed", "S", "The seed of the frames and stalls. Default 1.", 0);
    private readonly Option<string> name =
        new("--name") { Description = "The prefix of the modules. Default: made from the code." };
    private readonly Option<string> folder =
        new("--out") { Description = "Where to write. Default: here, or where the manifest's files are.", HelpName = "DIR" };
    private readonly CoreArguments core = new();
    private CoreOptions? storedOptions;

    protected CoreCommand(string name, string summary, params string[] examples) : base(name, summary, examples) => Add(source);

    /// <summary>Adds the command's own options among the shared ones, with the long list of core options last.</summary>
    protected void AddOptions(bool writesFiles, params Option[] own)
    {
        Option[] all = [.. writesFiles ? [folder, name] : Array.Empty<Option>(), frames, seed, .. own];
        Array.ForEach(all, Add);
        core.AddTo(this);
    }

    /// <summary>What was asked for, and the output folder. What is typed overrides what a manifest says.</summary>
    protected (Recipe Recipe, string Folder) ReadRecipe(ParseResult arguments, Terminal terminal)
    {
        var text = arguments.GetRequiredValue(source);
        var (recipe, home) = IsManifest(text) ? FromManifest(text) : (FromCode(CodeArgument.Parse(text, terminal)), ".");
        storedOptions = recipe.Options;
        recipe = recipe with
        {
            Name = arguments.GetValue(name) ?? recipe.Name,
            Options = core.Read(arguments, recipe.Options),
            Frames = frames.Read(arguments) ?? recipe.Frames,
            Seed = seed.Read(arguments) ?? recipe.Seed,
        };
        var output = arguments.GetValue(folder) ?? home;
        return output is "" || File.Exists(output)
            ? throw new InputException($"--out needs a folder, and '{output}' is not one")
            : (recipe, output);
    }

    protected Option Frames => frames;

    /// <summary>Notes each typed core option without which the circuits of the last recipe would be the same.</summary>
    protected void NoteIdleOptions(ParseResult arguments, Codec codec, Terminal terminal) =>
        NoteIdleOptions(arguments, codec, terminal, Likeness.OfCircuits, "the circuits are the same without it");

    protected void NoteIdleOptions(
        ParseResult arguments, Codec codec, Terminal terminal, Func<Codec, Codec, bool> areAlike, string reason)
    {
        foreach (var flag in core.Idle(arguments, codec, areAlike, storedOptions))
        {
            terminal.NoteNoEffect(flag, reason);
        }
    }

    /// <summary>Starts a report with the fully resolved code, since conventions are what most often goes wrong.</summary>
    protected static Report Describe(Recipe recipe)
    {
        var report = new Report();
        report.Add(new("code", recipe.Code.Spec));
        report.Add(new("name", recipe.Name));
        var options = string.Join(' ', CoreOptionTable.ArgumentsFor(recipe.Options));
        report.Add("options", Manifest.JsonOf(recipe.Options), options is "" ? null : options);
        return report;
    }

    private static bool IsManifest(string text) =>
        text.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && (File.Exists(text) || !text.Contains('='));

    private static Recipe FromCode(Code code) => new(code.DefaultName, code, new CoreOptions());

    private static (Recipe, string) FromManifest(string path)
    {
        var manifest = Manifest.Load(path);
        var home = Path.GetRelativePath(".", new CorePaths(manifest.Name).RootOf(path) ?? ".");
        try
        {
            return (manifest.ToRecipe(home), home);
        }
        catch (InputException fault)
        {
            throw new InputException($"{path}: {fault.Message}");
        }
    }
}
