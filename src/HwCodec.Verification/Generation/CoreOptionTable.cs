using System.Globalization;
using System.Text.Json;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;

namespace HwCodec.Verification.Generation;

/// <summary>One of the <see cref="CoreOptions"/> as users spell it.</summary>
/// <param name="Name">The flag without its dashes. The manifest has it with underscores.</param>
/// <param name="Values">What it takes, for help and messages; null for a switch, whose text is true or false.</param>
/// <param name="Help">One sentence.</param>
/// <param name="Show">Its text; null while it is left to the code.</param>
/// <param name="Parse">The options with it set from a text; null if it does not take that text.</param>
internal sealed record CoreOption(
    string Name, string? Values, string Help, Func<CoreOptions, string?> Show, Func<CoreOptions, string, CoreOptions?> Parse)
{
    public string Key => Name.Replace('-', '_');

    /// <summary>What <see cref="Values"/> stands for, where that is not a list of choices.</summary>
    public string? Range { get; init; }

    /// <exception cref="InputException">The option does not take that text.</exception>
    public CoreOptions Apply(CoreOptions options, string text) => Parse(options, text.Trim().ToLowerInvariant())
        ?? throw new InputException($"--{Name} takes {Range ?? (Values ?? "true|false").Replace("|", " or ")}, not '{text}'");
}

/// <summary>The core options. A line here puts one on every command, in the manifest and in the line that regenerates.</summary>
internal static class CoreOptionTable
{
    private const int MostLanes = OptionRules.MostLanes;
    private const int MostCounterBits = OptionRules.MostCounterBits;

    public static IReadOnlyList<CoreOption> All { get; } =
    [
        new("parallel", "P|word", "Symbols in a beat; word for a whole word. Default 1.",
            o => o.Parallel == CoreOptions.WholeWord ? "word" : $"{o.Parallel}",
            (o, text) => (text == "word" ? CoreOptions.WholeWord : Number(text, 1, MostLanes)) is { } p
                ? o with { Parallel = p }
                : null)
            { Range = $"a number from 1 to {MostLanes}, or word" },
        Switch("erasures", "The decoder takes an erasure flag with each symbol.",
            o => o.Erasures, (o, on) => o with { Erasures = on }),
        Switch("variable-length", "tlast sets each frame's length, up to the code's own.",
            o => o.VariableLength, (o, on) => o with { VariableLength = on }),
        Switch("variable-parity", "s_axis_parity sets each frame's parity count, up to the code's own.",
            o => o.VariableParity, (o, on) => o with { VariableParity = on }),
        Choice<BitOrder>("bit-order", "Which end of a byte holds the first bit of a binary code. Default: its standard's.",
            o => o.BitOrder, (o, order) => o with { BitOrder = order }),
        Choice<DecoderOutput>("output", "What the decoder puts out. Default message.",
            o => o.Output, (o, output) => o with { Output = output }),
        Choice<FailurePolicy>("on-failure", "Whether a failed frame is only flagged, or also leaves as it came. Default flag.",
            o => o.OnFailure, (o, policy) => o with { OnFailure = policy }),
        Choice<Framing>("framing", "Whether tlast is checked against the symbol count, or left out. Default tlast.",
            o => o.Framing, (o, framing) => o with { Framing = framing }),
        Choice<ResetKind>("reset", "The kind of reset. Default high.",
            o => o.Reset, (o, reset) => o with { Reset = reset }),
        Choice<Optimization>("optimize", "What the cores are tuned for. Default balanced.",
            o => o.Optimize, (o, goal) => o with { Optimize = goal }),
        Switch("detect-only", "The decoder flags any word that is no codeword, and corrects nothing.",
            o => o.DetectOnly, (o, on) => o with { DetectOnly = on }),
        new("counters", "BITS", "Give the decoder saturating counters of frames, corrections and failures.",
            o => $"{o.CounterBits}",
            (o, text) => Number(text, 0, MostCounterBits) is { } bits ? o with { CounterBits = bits } : null)
            { Range = $"a number of bits from 0 to {MostCounterBits}" },
        Switch("combinational", "Cores with no clock, that take a whole word at once.",
            o => o.Combinational, (o, on) => o with { Combinational = on }),
        new("stages", "N", "Ranks of pipeline registers within a word-wide decoder. Default: as --optimize suggests.",
            o => o.Stages is { } stages ? $"{stages}" : null,
            (o, text) => Number(text, 0, OptionRules.MostStages) is { } stages ? o with { Stages = stages } : null)
            { Range = $"a number from 0 to {OptionRules.MostStages}" },
        Switch("inject", "Give a word-wide encoder a port that is XORed onto its codeword.",
            o => o.Inject, (o, on) => o with { Inject = on }),
        Switch("pad-tdata", "Widen tdata to whole bytes. The added top bits are ignored on input and 0 on output.",
            o => o.PadTdata, (o, on) => o with { PadTdata = on }),
        Switch("byte-lanes", "AXI4-Stream to the letter: symbols packed in bytes, a tkeep bit a byte, and empty last beats.",
            o => o.ByteLanes, (o, on) => o with { ByteLanes = on }),
    ];

    /// <summary>The command-line arguments that ask for these options, with the defaults left out.</summary>
    public static IEnumerable<string> ArgumentsFor(CoreOptions options) =>
        All.Where(option => option.Show(options) != option.Show(new())).SelectMany(option =>
            option.Values is null ? [$"--{option.Name}"] : new[] { $"--{option.Name}", option.Show(options) ?? "" });

    private static CoreOption Switch(
        string name, string help, Func<CoreOptions, bool> get, Func<CoreOptions, bool, CoreOptions> set) =>
        new(name, null, help, o => get(o) ? "true" : "false", (o, text) => bool.TryParse(text, out var on) ? set(o, on) : null);

    private static CoreOption Choice<T>(
        string name, string help, Func<CoreOptions, T?> get, Func<CoreOptions, T, CoreOptions> set)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(Spell);
        return new(
            name,
            string.Join('|', choices.Keys),
            help,
            o => get(o) is { } value ? Spell(value) : null,
            (o, text) => choices.TryGetValue(text, out var value) ? set(o, value) : null);

        static string Spell(T value) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}");
    }

    private static int? Number(string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : null;
}
