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
        if (Objection(generators) is { } objection)
        {
            throw arguments.Error(objection);
        }

        var names = ConvolutionalDesign.ModeNames;
        var mode = (Termination)Array.IndexOf(names, arguments.Choice("mode", names) ?? names[0]);
        if (mode == Termination.TailBiting && generators.IsRecursive)
        {
            throw arguments.Error("a recursive encoder has no tail-biting mode; use mode=terminated");
        }

        var inverted = generators.Field.Order == 2 ? ReadInverted(arguments, generators.Outputs) : 0;
        var design = new ConvolutionalDesign(generators, ReadPuncturing(arguments, generators), inverted, mode);
        design = FitsTrellis(generators) ? WithViterbi(arguments, design) : WithChecker(arguments, design);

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

    private static double RadixOf(Generators generators) => Math.Pow(generators.Field.Order, generators.Inputs);

    private static bool FitsTrellis(Generators generators) =>
        Math.Pow(RadixOf(generators), generators.Memory + 1) <= Trellis.MaxBranches;

    private static string? Objection(Generators generators) => generators switch
    {
        { Outputs: > Trellis.MaxOutputs } => $"a step has at most {Trellis.MaxOutputs} outputs, not {generators.Outputs}",
        { Memory: < 1 } => "the generators have no delay in them, so this is a block code; see linear",
        { Memory: >= BitRegister.MaxLength } =>
            $"the constraint length is at most {BitRegister.MaxLength}, not {generators.Memory + 1}",
        _ when RadixOf(generators) > Trellis.MaxRadix =>
            $"at most {Trellis.MaxRadix} branches may leave a state, not {RadixOf(generators)}",
        _ when RadixOf(generators) > 2 && !FitsTrellis(generators) =>
            $"a constraint length of {generators.Memory + 1} makes over {Trellis.MaxBranches} branches in a step",
        _ => Catastrophe(generators),
    };

    private static string? Catastrophe(Generators generators)
    {
        var factor = generators.CommonFactor();
        if (factor.IsZero)
        {
            return "the rows of g depend on each other, so messages share codewords";
        }

        var parts = generators.Inputs == 1 ? "generators" : "minors";
        var shared = $"its {parts} share the factor {GeneratorText.InDelays(factor)}";
        return factor.Coefficients.Count(coefficient => coefficient != 0) == 1 ? null
            : generators.IsRecursive ? $"the encoder is catastrophic or has needless states: {shared}"
            : $"the encoder is catastrophic: {shared}, so a few channel errors can cause any number of wrong symbols";
    }

    private static ConvolutionalDesign WithViterbi(CodeArguments arguments, ConvolutionalDesign design)
    {
        var (trellis, puncturing) = (new Trellis(design.Generators), design.Puncturing);
        var weights = new PathWeights(trellis, puncturing);
        if (weights.HasSilentLoop() || weights.FreeDistance == 0)
        {
            throw arguments.Error($"puncture={puncturing.Pattern} makes the encoder catastrophic: an endless message sends "
                + "only zeros, so a few channel errors can cause any number of wrong symbols; try another pattern");
        }

        if (design.Termination == Termination.TailBiting && trellis.LabelOf.Length > MaxTailBitingBranches)
        {
            throw arguments.Error(
                $"a tail-biting code has at most {MaxTailBitingBranches} branches in a step, not {trellis.LabelOf.Length}");
        }

        var depth = arguments.Int("traceback", Math.Max(4, trellis.Memory), MaxTraceback) ?? DefaultDepth(trellis, puncturing);
        var soft = trellis.Generators.Field.Order == 2 && arguments.Int("soft", 0, MaxSoftBits) is > 1 and var bits ? bits : 0;
        return design with { Search = (new(trellis, depth + (depth % 2)), weights), SoftBits = soft };
    }

    private static ConvolutionalDesign WithChecker(CodeArguments arguments, ConvolutionalDesign design)
    {
        var tooLong = $"a constraint length of {design.Memory + 1} is too long for Viterbi's algorithm";
        var objection = arguments.Int("soft", 0, MaxSoftBits) > 1 || arguments.Has("traceback")
            ? "a checker has no use for soft or traceback"
            : BitRegister.Objection(design);
        arguments.Notes.Add($"{tooLong}: words are encoded and checked, and no error is corrected");
        return objection is null ? design : throw arguments.Error($"{tooLong}, and {objection}");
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
        null => GeneratorText.InvertedBySign(arguments),
        _ when GeneratorText.InvertedBySign(arguments) != 0 =>
            throw arguments.Error("a minus sign in polys inverts an output already; leave out the sign or invert"),
        var text when text.Length == outputs && !text.AsSpan().ContainsAnyExcept('0', '1') =>
            text.Select((digit, output) => (digit - '0') << output).Sum(),
        var text => throw arguments.Error($"invert has a 0 or a 1 for each of the {outputs} outputs, not {CodeText.Quote(text)}"),
    };
}
