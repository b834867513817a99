using HwCodec.Codes.Naming;

namespace HwCodec.Codes.Convolutional;

/// <summary>Makes a code from its generators and the keys that all convolutional codes take.</summary>
internal static class ConvolutionalFactory
{
    public const string Keys = "puncture invert mode length soft traceback";

    private const int DefaultSteps = 1024;
    private const int MaxPeriod = 32;
    private const int MaxSoftBits = 8;
    private const int MaxTraceback = 1024;
    private const int MaxTailBitingBranches = 1 << 12;

    /// <summary>
    /// What DVB and CCSDS send of their first and second output. IEEE 802.11 swaps both the generators and these.
    /// </summary>
    private static readonly (string Rate, string Rows)[] StandardPatterns =
        [("1/2", "1/1"), ("2/3", "10/11"), ("3/4", "101/110"), ("5/6", "10101/11010"), ("7/8", "1000101/1111010")];

    public static ConvolutionalCode Build(CodeArguments arguments, Generators generators)
    {
        RequireUsable(arguments, generators);
        var (trellis, isBinary) = (new Trellis(generators), generators.Field.Order == 2);
        var puncturing = ReadPuncturing(arguments, generators);
        var weights = new PathWeights(trellis, puncturing);
        if (weights.HasSilentLoop() || weights.FreeDistance == 0)
        {
            throw arguments.Error($"puncture={puncturing.Pattern} makes the encoder catastrophic: an endless message sends "
                + "only zeros, so a few channel errors can cause any number of wrong symbols; try another pattern");
        }

        var names = ConvolutionalDesign.ModeNames;
        var mode = (Termination)Array.IndexOf(names, arguments.Choice("mode", names) ?? names[0]);
        if (mode == Termination.TailBiting && trellis.LabelOf.Length > MaxTailBitingBranches)
        {
            throw arguments.Error(
                $"a tail-biting code has at most {MaxTailBitingBranches} branches in a step, not {trellis.LabelOf.Length}");
        }

        var depth = arguments.Int("traceback", Math.Max(4, trellis.Memory), MaxTraceback) ?? DefaultDepth(trellis, puncturing);
        var soft = isBinary && arguments.Int("soft", 0, MaxSoftBits) is > 1 and var bits ? bits : 0;
        var inverted = isBinary ? ReadInverted(arguments, trellis.Outputs) : 0;
        var design = new ConvolutionalDesign(new(trellis, depth + (depth % 2)), puncturing, weights, inverted, mode, soft);

        var length = arguments.Int("length", design.FewestSteps * design.Inputs, CodeArguments.MaxFrameLength)
            ?? DefaultSteps * design.Inputs;
        var code = length % design.Inputs == 0
            ? new ConvolutionalCode(design, length / design.Inputs) { IsLengthNamed = arguments.Has("length") }
            : throw arguments.Error($"a step takes {design.Inputs} symbols, so length must be a multiple of that, not {length}");
        return mode != Termination.Terminated && code.Distance.Value == 0
            ? throw arguments.Error(
                $"with mode={design.ModeName} and length={length}, two messages share a codeword; use mode=terminated")
            : code;
    }

    private static void RequireUsable(CodeArguments arguments, Generators generators)
    {
        var radix = Math.Pow(generators.Field.Order, generators.Inputs);
        var fault = generators.Outputs > Trellis.MaxOutputs
            ? $"a step has at most {Trellis.MaxOutputs} outputs, not {generators.Outputs}"
            : generators.Memory < 1 ? "the generators have no delay in them, so this is a block code; see linear"
            : radix > Trellis.MaxRadix ? $"at most {Trellis.MaxRadix} branches may leave a state, not {radix}"
            : Math.Pow(radix, generators.Memory + 1) > Trellis.MaxBranches
                ? $"a constraint length of {generators.Memory + 1} makes over {Trellis.MaxBranches} branches in a step"
            : generators.CommonFactor() is var factor && factor.IsZero
                ? "the rows of g depend on each other, so messages share codewords"
            : factor.Coefficients.Count(coefficient => coefficient != 0) > 1
                ? $"the encoder is catastrophic: its {(generators.Inputs == 1 ? "generators" : "minors")} share the factor "
                    + $"{GeneratorText.InDelays(factor)}, so a few channel errors can cause any number of wrong symbols"
            : null;
        if (fault is not null)
        {
            throw arguments.Error(fault);
        }
    }

    /// <summary>A traceback from a fixed state needs 5 m / (1 - rate) steps, twice as many as one from the best state.</summary>
    private static int DefaultDepth(Trellis trellis, Puncturing puncturing)
    {
        var sent = puncturing.SymbolsIn(puncturing.Period);
        return Math.Min(MaxTraceback, 5 * trellis.Memory * sent / (sent - (puncturing.Period * trellis.Generators.Inputs)));
    }

    private static Puncturing ReadPuncturing(CodeArguments arguments, Generators generators)
    {
        var outputs = generators.Outputs;
        if (arguments.Text("puncture") is not { } text)
        {
            return Puncturing.None(outputs);
        }

        var rows = text.Split('/');
        if (outputs == 2 && Array.Find(StandardPatterns, pattern => pattern.Rate == text).Rows is { } standard)
        {
            rows = GeneratorText.Format(generators) == "133/171" ? [.. standard.Split('/').Reverse()] : standard.Split('/');
        }

        var hasRows = rows.Length == outputs && rows.All(row => row.Length == rows[0].Length);
        var pattern = hasRows ? string.Concat(rows[0].SelectMany((_, step) => rows.Select(row => row[step]))) : text;
        var steps = pattern.Chunk(outputs).ToArray();
        var rates = string.Join(", ", StandardPatterns.Select(known => known.Rate));
        var fault = pattern.Length == 0 || pattern.AsSpan().ContainsAnyExcept('0', '1')
                ? $"is a pattern such as 110110, or for two outputs one of {rates}"
            : pattern.Length % outputs != 0 || steps.Length > MaxPeriod
                ? $"needs {outputs} digits for each of 1 to {MaxPeriod} steps"
            : steps.Any(step => !step.Contains('1'))
                ? "must send something in every step, or a word's length would not tell the message's"
            : pattern.Count('1') <= steps.Length * generators.Inputs ? "must send more symbols than go in"
            : null;
        return fault is not null ? throw arguments.Error($"puncture {fault}; got {CodeText.Quote(text)}")
            : pattern.Contains('0') ? new(pattern, outputs)
            : Puncturing.None(outputs);
    }

    private static int ReadInverted(CodeArguments arguments, int outputs) => arguments.Text("invert")?.Replace("/", "") switch
    {
        null => 0,
        var text when text.Length == outputs && !text.AsSpan().ContainsAnyExcept('0', '1') =>
            text.Select((digit, output) => (digit - '0') << output).Sum(),
        var text => throw arguments.Error($"invert has a 0 or a 1 for each of the {outputs} outputs, not {CodeText.Quote(text)}"),
    };
}
