using System.CommandLine;
using System.Text.Json.Nodes;
using HwCodec.Cli.Words;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Words;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Testbenches;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

internal sealed class VectorsCommand : CoreCommand
{
    private readonly Option<string> messages =
        new("--messages") { Description = "Your own messages for the encoder; - for standard input.", HelpName = "FILE" };
    private readonly Option<string> received =
        new("--received") { Description = "Your own words for the decoder; - for standard input.", HelpName = "FILE" };
    private readonly FormatArguments formatArguments = new(takesSoft: true, "Your own words are plain bytes.");

    public VectorsCommand() : base(
        "vectors",
        "Write golden vectors from the math engine to testbenches/NAME/vectors, where the testbenches read them.",
        "dvb-t --frames 200 --seed 7", "rs:7,3 --messages messages.txt") =>
        AddOptions(writesFiles: true, [messages, received, .. formatArguments.All]);

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (recipe, folder) = ReadRecipe(arguments, terminal);
        var format = formatArguments.Read(arguments, recipe.Options) with { KeepsCodeLength = !recipe.Options.VariableLength };
        using var messageFile = arguments.GetValue(messages) is { } first ? terminal.Open(first, messages.Name) : null;
        using var receivedFile = arguments.GetValue(received) is { } second ? terminal.Open(second, received.Name) : null;

        var codec = recipe.Build();
        terminal.WriteNotes(codec.Notes);
        NoteIdleOptions(arguments, codec, terminal, Likeness.OfVectors, "the vectors are the same without it");

        var paths = new CorePaths(recipe.Name);
        var report = Describe(recipe);
        List<WordReader> readers = [];
        using var files = new StagedFiles(folder, recipe.Name);
        foreach (var view in CoreView.Both(codec))
        {
            var kind = view.Role == CoreRole.Encoder ? WordKind.Message : WordKind.Received;
            var source = kind == WordKind.Message ? messageFile : receivedFile;
            var frames = new Stimulus(view, recipe.Seed).Frames(recipe.Frames);
            if (source is not null)
            {
                readers.Add(new(source, codec.Code, kind, format));
                frames = OwnFrames(view, readers[^1], source.Name);
            }

            var totals = VectorFiles.Write(view, frames, recipe.Seed, name => files.Create($"{paths.Vectors}/{name}"));
            var (input, output) = (Shown(VectorFiles.InputFile(view)), Shown(VectorFiles.OutputFile(view)));
            report.Add(
                view.RoleName,
                new JsonObject { ["frames"] = totals.Frames, ["input"] = input, ["output"] = output },
                $"{totals.Frames} frames in {input}\nand {output}");
        }

        new OutputFolder(folder, paths).Replace(files);
        NoteIdleFormats(arguments, readers, terminal);
        if (Replacement.In(folder, paths, recipe.Code) is { } other)
        {
            var manifest = ShellText.Join("hwcodec", "generate", Path.Join(folder == "." ? null : folder, paths.Manifest));
            terminal.Warn(
                $"{recipe.Name} is the core of another code, {CodeText.Shorten(other.Spec)}, and these vectors "
                + $"have replaced its own. To get those back:\n  {manifest}");
        }

        report.Print(terminal, WantsJson(arguments));
        return ExitCode.Fine;

        string Shown(string name) => Path.Join(folder == "." ? null : folder, paths.Vectors, name);
    }

    private static IEnumerable<Frame> OwnFrames(CoreView view, WordReader reader, string fileName)
    {
        var oracle = new Oracle(view.Codec);
        var isEmpty = true;
        foreach (var word in reader.Read())
        {
            isEmpty = false;
            var name = word.Place.Replace(' ', '-');
            var shape = FrameShape.Of(view, word.Symbols, word.Erasures, $"{fileName}, {word.Place}");
            yield return view.Role == CoreRole.Encoder
                ? Oracle.Encoding(name, word.Symbols, shape)
                : oracle.Decoding(name, Confidences.Of(word), word.Erasures, shape);
        }

        if (isEmpty)
        {
            throw new InputException($"{fileName} holds no word");
        }
    }

    private void NoteIdleFormats(ParseResult arguments, List<WordReader> readers, Terminal terminal)
    {
        terminal.NoteNoEffect(arguments, readers is [_, _], "both cores get your own words", Frames);
        if (readers is [])
        {
            terminal.NoteNoEffect(arguments, applies: true, "it describes --messages or --received", formatArguments.All);
            return;
        }

        terminal.NoteNoEffect(arguments, arguments.GetValue(received) is null, "it describes --received", formatArguments.Soft);
        formatArguments.NoteIdle(arguments, readers, printsText: false, terminal);
    }
}
