using System.CommandLine;
using HwCodec.Codes.Arithmetic;
using HwCodec.Cores;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Ber;

/// <summary>The options of <c>ber</c> that say what to measure. The counts depend on these alone.</summary>
internal sealed class ExperimentArguments
{
    private const long UsualFrames = 10_000_000;
    private const long UsualErrors = 100;

    private readonly ChannelArguments channel = new();
    private readonly NumberOption seed = new("--seed", "S", "The seed of the messages and the noise. Default 1.", 0);

    public NumberOption Frames { get; } =
        new("--frames", "N", "The most frames for each point. Default 1e7.", 1, StopRule.MostFrames);

    public NumberOption Errors { get; } =
        new("--errors", "N", "End a point after so many frame errors. Default 100; with --frames, never.", 1);

    public CoreArguments Core { get; } = new();

    /// <summary>All but the core options.</summary>
    public IEnumerable<Option> Own => [.. channel.All, Frames, Errors, seed];

    public Results Read(ParseResult arguments, IEnumerable<string> codes, Terminal terminal)
    {
        var (model, points) = channel.Read(arguments);
        var frames = Frames.Read(arguments);
        var stop = new StopRule(frames ?? UsualFrames, Errors.Read(arguments) ?? (frames is null ? UsualErrors : null));
        var needsErasures = model.Kind == ChannelKind.Erasure;
        var options = Core.Read(arguments);
        options = options with { Erasures = options.Erasures || needsErasures };
        List<Curve> curves = [];
        foreach (var name in codes)
        {
            var code = CodeArgument.Parse(name, terminal);
            model.Check(points?[0] ?? model.Range.Least, code.AlphabetSize);
            var codec = CoreCatalog.Build(code.DefaultName, code, options);
            terminal.WriteNotes(codec.Notes);
            foreach (var flag in Core.Idle(arguments, codec, Likeness.OfCircuits, new() { Erasures = needsErasures }))
            {
                terminal.NoteNoEffect(flag, $"the circuits of {code.ShortName} are the same without it");
            }

            terminal.NoteNoEffect(arguments, code.SoftBits == 0, $"{code.ShortName} takes hard decisions", channel.OfSoftInput);
            if (code is AnCode { WrapsMessages: true })
            {
                terminal.Warn(
                    $"{code.ShortName} takes a large message modulo B, and that counts as an error; "
                    + $"give it k={code.K - 1}");
            }

            curves.Add(Curve.Of(name.Trim(), codec, options));
        }

        var all = curves.SelectMany(
            (curve, index) => (points ?? DefaultSweep.For(curve, model, stop)).Select(noise => new Point(index, noise)));
        var run = new Results(seed.Read(arguments) ?? 1, model, stop, [.. curves], [.. all]) { Command = CommandOf(arguments) };
        return run.Checked();
    }

    /// <summary>A stored run, with the limits that were typed now.</summary>
    public Results Resume(ParseResult arguments, string file)
    {
        var stored = ResultFile.Load(file);
        var stop = new StopRule(Frames.Read(arguments) ?? stored.Stop.Frames, Errors.Read(arguments) ?? stored.Stop.Errors);
        var command = stop == stored.Stop ? stored.Command : $"{stored.Command}; {CommandOf(arguments)}";
        return (stored with { Stop = stop, Command = command, Version = Results.ThisVersion }).Continuing(stored, file);
    }

    private static string CommandOf(ParseResult arguments) =>
        ShellText.Join(["hwcodec", .. arguments.Tokens.Select(token => token.Value)]);
}
