namespace HwCodec.Codes.Convolutional;

/// <summary>How the frames of a convolutional code end.</summary>
public enum Termination
{
    /// <summary>A tail follows the message until the encoder is empty: zeros, or what cancels its feedback.</summary>
    Terminated,

    /// <summary>The frame stops with the message, as a piece of an endless stream does.</summary>
    Continuous,

    /// <summary>The encoder starts with the end of the message in it, so it ends as it began.</summary>
    TailBiting,
}

/// <summary>All of a convolutional code but the length of a frame.</summary>
/// <param name="Generators">The encoder.</param>
/// <param name="Puncturing">The outputs that are sent.</param>
/// <param name="Inverted">A bit for each output that is inverted.</param>
/// <param name="Termination">How a frame ends.</param>
internal sealed record ConvolutionalDesign(Generators Generators, Puncturing Puncturing, int Inverted, Termination Termination)
{
    /// <summary>The values of the key <c>mode</c>, in the order of <see cref="Convolutional.Termination"/>.</summary>
    public static string[] ModeNames { get; } = ["terminated", "continuous", "tail-biting"];

    /// <summary>How the trellis is searched, and the weights of its punctured paths; null if it has too many states.</summary>
    public (Viterbi Viterbi, PathWeights Weights)? Search { get; init; }

    /// <summary>Bits in a confidence; 0 for hard decisions.</summary>
    public int SoftBits { get; init; }

    public bool HasTrellis => Search is not null;

    public Viterbi Viterbi => Search?.Viterbi ?? throw NoTrellis();

    public PathWeights Weights => Search?.Weights ?? throw NoTrellis();

    public Trellis Trellis => Viterbi.Trellis;

    public int Inputs => Generators.Inputs;

    public int Outputs => Generators.Outputs;

    public int Memory { get; } = Generators.Memory;

    /// <summary>Steps that are sent after the message.</summary>
    public int TailSteps => Termination == Termination.Terminated ? Memory : 0;

    /// <summary>The fewest steps in a message.</summary>
    public int FewestSteps => Termination == Termination.TailBiting ? Memory : 1;

    /// <summary>The confidence of the surest 1.</summary>
    public int Surest => (1 << Math.Max(1, SoftBits)) - 1;

    public string ModeName => ModeNames[(int)Termination];

    /// <summary>A 1 or a 0 for each output, the first on the left.</summary>
    public string InvertedText => string.Concat(Enumerable.Range(0, Outputs).Select(output => (Inverted >> output) & 1));

    private InputException NoTrellis() => new($"a constraint length of {Memory + 1} makes too many states to search");
}
