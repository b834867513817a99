using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Datasheets;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Integration;
using HwCodec.Verification.Testbenches;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Generation;

/// <summary>Makes the HDL, testbenches, vectors, datasheets, integration files and manifest of a core.</summary>
public sealed class Generator
{
    private readonly Recipe recipe;
    private readonly CorePaths paths;
    private readonly List<(string Path, string Text)> texts;

    /// <summary>Builds the circuits and simulates them against the math engine. Nothing is written yet.</summary>
    /// <exception cref="InputException">The code has no circuit, or the options cannot go together.</exception>
    /// <exception cref="HdlException">The name is illegal, or the folder of templates holds none.</exception>
    /// <exception cref="CheckFailedException">A circuit is wrong.</exception>
    public Generator(Recipe recipe) : this(recipe, recipe.Build())
    {
    }

    internal Generator(Recipe recipe, Codec codec)
    {
        using var culture = new InvariantCulture();

        // The order of bits is spelled out, so that a manifest does not depend on a default.
        var bitOrder = codec.Code.SymbolBits == 1 && !recipe.Options.Combinational
            ? codec.Options.BitOrder
            : recipe.Options.BitOrder;
        (this.recipe, Codec, paths) =
            (recipe with { Options = recipe.Options with { BitOrder = bitOrder } }, codec, new(recipe.Name));
        var templates = recipe.TemplateFolder is { } folder ? Templates.WithOverrides(folder) : Templates.BuiltIn;

        // Rendering takes about as long as simulating, so the two run side by side.
        var rendering = Task.Factory.StartNew(() => Render(templates), TaskCreationOptions.LongRunning);
        Checks = [.. CoreView.Both(codec).Select(Check)];
        (texts, Modules) = rendering.GetAwaiter().GetResult();
    }

    /// <summary>The circuits.</summary>
    public Codec Codec { get; }

    /// <summary>What the simulation of the encoder and of the decoder came to.</summary>
    public IReadOnlyList<CheckReport> Checks { get; }

    /// <summary>The ports and the timing of both cores.</summary>
    internal ManifestModules Modules { get; }

    /// <summary>Replaces the core's files below a folder, all of them or none.</summary>
    /// <exception cref="InputException">A file that HwCodec did not generate is in the way.</exception>
    public FileChanges WriteTo(string folder)
    {
        FileChanges changes;
        using (var files = new StagedFiles(folder, recipe.Name))
        {
            var replaced = Replacement.In(folder, paths, recipe.Code);
            Stage(files, folder, replaced);
            changes = new OutputFolder(folder, paths).Replace(files) with
            {
                Warnings = replaced is null ? [] : [replaced.Warning(folder, recipe.Name)],
            };
        }

        ResultsSection.Refresh(folder, paths);
        return changes;
    }

    /// <summary>Says what <see cref="WriteTo"/> would change, and changes nothing.</summary>
    public FileChanges CompareWith(string folder)
    {
        using var scratch = new ScratchFolder();
        using var files = new StagedFiles(scratch.Path, recipe.Name);
        Stage(files, folder, replaced: null);
        return new OutputFolder(folder, paths).Compare(files);
    }

    private CheckReport Check(CoreView view)
    {
        using var step = CurrentWork.Begin($"checking the {view.RoleName}");
        var settings = new CheckSettings
        {
            Seed = recipe.Seed,
            Frames = recipe.Frames,
            Simulator = module => Simulators.Create(module, Stimulus.CyclesFor(view, recipe.Frames)),
        };
        return CrossCheck.Run(view, settings);
    }

    private (List<(string Path, string Text)> Texts, ManifestModules Modules) Render(Templates templates)
    {
        using var step = CurrentWork.Begin("writing HDL and datasheet");
        var command = RegenerateCommand.For(recipe, paths);
        var header = FileHeader.For(Codec, command);
        var datasheet = new Datasheet(Codec, recipe.Options, command);
        Module[] cores = [Codec.Encoder.Module, Codec.Decoder.Module];
        var (verilog, vhdl) = (Design(HdlLanguage.Verilog), Design(HdlLanguage.Vhdl));
        List<(string, string)> all =
        [
            .. In(paths.Sources(HdlLanguage.Verilog), verilog),
            .. In(paths.Sources(HdlLanguage.Vhdl), vhdl),
            .. Enum.GetValues<HdlLanguage>().SelectMany(language =>
                In(paths.TestbenchSources(language), TestbenchWriter.Write(language, Codec, header, templates))),
            .. In(paths.Hdl, IntegrationFiles.Write(Codec, header, verilog, vhdl, templates)),
            .. In(paths.Hdl, cores.Select(core => IntegrationFiles.ModelOf(core, header))),
            .. In(paths.Hdl, datasheet.Write(templates)),
        ];
        var encoder = ManifestModule.Of(Codec.Encoder, datasheet.Cores[0].LastBeatLatency);
        var decoder = ManifestModule.Of(Codec.Decoder, datasheet.Cores[1].LastBeatLatency);
        return (all, new(encoder, decoder));

        IReadOnlyList<HdlFile> Design(HdlLanguage language) => HdlWriter.Write(language, recipe.Name, header, cores, templates);

        static IEnumerable<(string, string)> In(string folder, IEnumerable<HdlFile> files) =>
            files.Select(file => ($"{folder}/{file.Name}", file.Text));
    }

    private void Stage(StagedFiles files, string root, Replacement? replaced)
    {
        using var culture = new InvariantCulture();
        using var step = CurrentWork.Begin("writing files");
        texts.ForEach(file => files.Write(file.Path, file.Text));
        foreach (var view in CoreView.Both(Codec))
        {
            VectorFiles.Write(view, new Stimulus(view, recipe.Seed).Frames(recipe.Frames), recipe.Seed, CreateVectorFile);
            Trace.Write(view, recipe.Seed, recipe.Frames, CreateVectorFile);
        }

        var hashes = files.Paths.ToDictionary(path => path, path => StagedFiles.HashOf(files.Staged(path)) ?? "");
        if (replaced is not null)
        {
            files.Write(replaced.KeptAs, replaced.Text);
        }

        // The manifest goes last: until it is in place, the old one still lists what is ours.
        files.Write(paths.Manifest, (Manifest.Of(recipe, Codec, Modules, root) with { Files = hashes }).ToJson());

        TextWriter CreateVectorFile(string name) => files.Create($"{paths.Vectors}/{name}");
    }
}
