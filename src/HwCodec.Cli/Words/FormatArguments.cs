using System.CommandLine;
using HwCodec.Codes.Naming;
using HwCodec.Codes.Words;
using HwCodec.Cores;

namespace HwCodec.Cli.Words;

/// <summary>The options that say how a file of words is written.</summary>
internal sealed class FormatArguments
{
    private readonly Option<bool> raw;
    private readonly Option<bool> flat =
        new("--flat") { Description = "Line ends mean nothing: the values run on, as in a memory." };
    private readonly Option<string> radix =
        new("--radix") { Description = "The radix of symbols. With 16, a binary word is one hex number. Default: hex." };
    private readonly Option<string> soft =
        new("--soft") { Description = "Soft input: the decoder's levels, LLRs as text, signed bytes, or floats." };
    private readonly RealOption scale =
        new("--scale", "X", "The decoder's levels for each unit of an LLR. Default: fitted to each word.", 1e-30, 1e30);
    private readonly bool takesSoft;

    /// <param name="takesSoft">Whether the command reads received words.</param>
    /// <param name="rawHelp">What --raw does in it.</param>
    public FormatArguments(bool takesSoft, string rawHelp)
    {
        this.takesSoft = takesSoft;
        raw = new("--raw") { Description = rawHelp };
        radix.AcceptOnlyFromAmong("2", "10", "16");
        soft.AcceptOnlyFromAmong([.. Enum.GetNames<SoftForm>().Select(name => name.ToLowerInvariant())]);
    }

    public Option[] All => takesSoft ? [raw, flat, radix, soft, scale] : [raw, flat, radix];

    public Option Soft => soft;

    public WordFormat Read(ParseResult arguments, CoreOptions options) => new()
    {
        IsRaw = arguments.GetValue(raw),
        IsFlat = arguments.GetValue(flat),
        Radix = NumberText.Count(arguments.GetValue(radix)),
        Soft = arguments.GetValue(soft) is { } form ? Enum.Parse<SoftForm>(form, ignoreCase: true) : null,
        Scale = scale.Read(arguments),
        IsMsbFirst = options.BitOrder is { } order ? order == BitOrder.Msb : null,
        IsLengthVariable = options.VariableLength,
        ErasesZeros = options.Erasures,
    };

    /// <summary>Notes those that had no effect, once the files are read.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="readers">What read the files.</param>
    /// <param name="printsText">Whether words were also printed as text.</param>
    /// <param name="terminal">Gets the notes.</param>
    public void NoteIdle(ParseResult arguments, IReadOnlyList<WordReader> readers, bool printsText, Terminal terminal)
    {
        var code = readers[0].Code;
        var readsText = readers.Any(reader => reader.ReadsText);
        terminal.NoteNoEffect(arguments, !readsText, "the input has no lines", flat);
        terminal.NoteNoEffect(arguments, !readsText && !printsText, "no word is read or printed as text", radix);

        var hasOnlyBits = code.AlphabetSize == 2 && !readers.Any(reader => reader.IsInBytes || reader.Soft == SoftForm.Levels);
        var isDecimal = arguments.GetValue(radix) == "10";
        terminal.NoteNoEffect(arguments, (readsText || printsText) && hasOnlyBits && isDecimal, "the words are bits", radix);

        var readsLlrs = readers.Any(reader => reader.Soft is not (null or SoftForm.Levels));
        var reason = readsLlrs ? "the decoder takes hard decisions" : "the input has no LLRs";
        terminal.NoteNoEffect(arguments, !readsLlrs || code.SoftBits == 0, reason, scale);
    }
}
