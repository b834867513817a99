using System.CommandLine;
using System.Globalization;
using HwCodec.Codes;
using HwCodec.Verification.Channels;
using HwCodec.Verification.ErrorRates;

namespace HwCodec.Cli.Ber;

/// <summary>The options of <c>ber</c> that choose the channel and the points on it.</summary>
internal sealed class ChannelArguments
{
    private static readonly Dictionary<string, ChannelKind> Kinds = new(StringComparer.OrdinalIgnoreCase)
    {
        ["awgn"] = ChannelKind.Awgn,
        ["bsc"] = ChannelKind.Bsc,
        ["qsc"] = ChannelKind.Qsc,
        ["erasure"] = ChannelKind.Erasure,
        ["gilbert-elliott"] = ChannelKind.GilbertElliott,
    };

    private readonly Option<string> channel = Text("--channel", string.Join('|', Kinds.Keys), "Default awgn; with --p, bsc.");
    private readonly Option<string> ebn0 =
        Text("--ebn0", "LIST", "awgn: Eb/N0 in dB, as 5,6,7 or FIRST:STEP:LAST. Default: the waterfall.");
    private readonly Option<string> p =
        Text("--p", "LIST", "Other channels: the chance that a bit (qsc, erasure: a symbol) is hit.");
    private readonly Option<bool> hard = new("--hard") { Description = "awgn: give a soft decoder hard decisions." };
    private readonly Option<string> softStep =
        Text("--soft-step", "X", "awgn: the width of a soft level, for a signal of ±1. Default: the best.");
    private readonly Option<string> burstLength =
        Text("--burst-length", "BITS", "gilbert-elliott: the mean stay in the bad state. Default 16.");
    private readonly Option<string> badP =
        Text("--bad-p", "P", "gilbert-elliott: the chance of an error in the bad state. Default 0.5.");
    private readonly Option<string> goodP =
        Text("--good-p", "P", "gilbert-elliott: the chance of an error in the good state. Default 0.");

    public IEnumerable<Option> All => [channel, ebn0, p, hard, softStep, burstLength, badP, goodP];

    /// <summary>Those that matter only to a soft decoder.</summary>
    public Option[] OfSoftInput => [hard, softStep];

    /// <returns>The channel, and its points if the user named any.</returns>
    public (ChannelModel Channel, double[]? Points) Read(ParseResult arguments)
    {
        var name = arguments.GetValue(channel) ?? (arguments.GetValue(p) is null ? "awgn" : "bsc");
        var kind = Kinds.TryGetValue(name, out var known)
            ? known
            : throw new InputException($"--channel takes {string.Join(" or ", Kinds.Keys)}, not '{name}'");
        Option[] own = kind switch
        {
            ChannelKind.Awgn => [channel, ebn0, arguments.GetValue(hard) ? hard : softStep],
            ChannelKind.GilbertElliott => [channel, p, burstLength, badP, goodP],
            _ => [channel, p],
        };
        if (All.Except(own).FirstOrDefault(option => arguments.GetResult(option) is { Implicit: false }) is { } stray)
        {
            var other = kind == ChannelKind.Awgn && stray == softStep ? hard.Name : $"--channel {name}";
            throw new InputException($"{stray.Name} does not go with {other}");
        }

        var usual = new Bursts();
        var bursts = new Bursts(One(burstLength) ?? usual.Length, One(badP) ?? usual.BadP, One(goodP) ?? usual.GoodP);
        var model =
            new ChannelModel(kind, arguments.GetValue(hard), One(softStep), kind == ChannelKind.GilbertElliott ? bursts : null);
        var list = model.IsGaussian ? ebn0 : p;
        var points = arguments.GetValue(list)?.Split(',').SelectMany(item => Expand(list, item));
        return (model, points?.Take(Results.MostPoints + 1).ToArray());

        double? One(Option<string> option) => arguments.GetValue(option) is { } text ? Nearest(Number(option, text)) : null;
    }

    private static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    // Steps are counted in decimal, so that 5:0.1:6 has the very points that a user would type, and with them their frames.
    private static IEnumerable<double> Expand(Option option, string item) => Numbers(option, item) switch
    {
        [var one] => [Nearest(one)],
        [var first, var step, var last] when step != 0 && Math.Sign(last - first) != -Math.Sign(step) =>
            Enumerable.Range(0, int.MaxValue).Select(count => first + (count * step))
                .TakeWhile(value => step > 0 ? value <= last : value >= last).Select(Nearest),
        _ => throw new InputException($"{option.Name} takes a range as FIRST:STEP:LAST, such as 5:0.5:7, not '{item}'"),
    };

    private static decimal[] Numbers(Option option, string range) => [.. range.Split(':').Select(part => Number(option, part))];

    private static decimal Number(Option option, string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) <= 1e15m
            ? number
            : throw new InputException($"{option.Name} takes numbers such as 6.5 or 1e-3, not '{text}'");

    private static double Nearest(decimal number) =>
        number == 0 ? 0 : double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
