using System.CommandLine;
using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Codes.Words;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Testbenches;
using HwCodec.Verification.Vectors;

namespace HwCodec.Cli.Commands;

internal sealed class VectorsCommand : CoreCommand
{
    private readonly Option<string> messages =
        new("--messages") { Description = "Your own messages for the encoder; - for standard input.", HelpName = "FILE" };
    private readonly Option<string> received =
        new("--received") { Description = "Your own words for the decoder; - for standard input.", HelpName = "FILE" };

    public VectorsCommand() : base(
        "vectors",
        "Write golden vectors from the math engine to testbenches/NAME/vectors, where the testbenches read them.",
        "dvb-t --frames 200 --seed 7", "rs:7,3 --messages messages.txt") =>
        AddOptions(writesFiles: true, messages, received);

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (recipe, folder) = ReadRecipe(arguments, terminal);
        if (arguments.GetValue(messages) == "-" && arguments.GetValue(received) == "-")
        {
            throw new InputException("only one of --messages and --received can read standard input");
        }

        var (views, paths, report) = (CoreView.Both(recipe.Build()), new CorePaths(recipe.Name), Describe(recipe));
        using var files = new StagedFiles(folder, recipe.Name);
        foreach (var view in views)
        {
            var frames = arguments.GetValue(view.Role == CoreRole.Encoder ? messages : received) is { } path
                ? OwnFrames(view, path, terminal)
                : new Stimulus(view, recipe.Seed).Frames(recipe.Frames);
            var totals = VectorFiles.Write(view, frames, recipe.Seed, name => files.Create($"{paths.Vectors}/{name}"));
            var (input, output) = (Shown(VectorFiles.InputFile(view)), Shown(VectorFiles.OutputFile(view)));
            report.Add(
                view.RoleName,
                new JsonObject { ["frames"] = totals.Frames, ["input"] = input, ["output"] = output },
                $"{totals.Frames} frames in {input}\nand {output}");
        }

        new OutputFolder(folder, paths).Replace(files);
        report.Print(terminal, WantsJson(arguments));
        return ExitCode.Fine;

        string Shown(string name) => Path.Join(folder == "." ? null : folder, paths.Vectors, name);
    }

    private static IEnumerable<Frame> OwnFrames(CoreView view, string path, Terminal terminal)
    {
        using var source = path == "-" ? new TextSource(terminal.In, "standard input") : TextSource.Open(path);
        var reader = new WordReader(view.Codec.Code, view.Role == CoreRole.Encoder ? WordKind.Message : WordKind.Received)
        {
            IsLengthVariable = view.Codec.Options.VariableLength,
            Note = terminal.Error.WriteLine,
        };
        var (oracle, isEmpty) = (new Oracle(view.Codec), true);
        foreach (var word in reader.Read(source))
        {
            isEmpty = false;
            var (name, shape) =
                (word.Place.Replace(' ', '-'), FrameShape.Of(view, word.Symbols, word.Erasures, $"{source.Name}, {word.Place}"));
            yield return view.Role == CoreRole.Encoder
                ? Oracle.Encoding(name, word.Symbols, shape)
                : oracle.Decoding(name, Confidences.Surest(shape.Code, word.Symbols), word.Erasures, shape);
        }

        if (isEmpty)
        {
            throw new InputException($"{source.Name} holds no word");
        }
    }
}
