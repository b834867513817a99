namespace HwCodec.Codes.Convolutional;

/// <summary>How the frames of a convolutional code end.</summary>
public enum Termination
{
    /// <summary>Zeros follow the message until the encoder is empty.</summary>
    Terminated,

    /// <summary>The frame stops with the message, as a piece of an endless stream does.</summary>
    Continuous,

    /// <summary>The encoder starts with the end of the message in it, so it ends as it began.</summary>
    TailBiting,
}

/// <summary>All of a convolutional code but the length of a frame.</summary>
/// <param name="Viterbi">The trellis and how to search it.</param>
/// <param name="Puncturing">The outputs that are sent.</param>
/// <param name="Weights">The weights of the punctured paths.</param>
/// <param name="Inverted">A bit for each output that is inverted.</param>
/// <param name="Termination">How a frame ends.</param>
/// <param name="SoftBits">Bits in a confidence; 0 for hard decisions.</param>
internal sealed record ConvolutionalDesign(
    Viterbi Viterbi, Puncturing Puncturing, PathWeights Weights, int Inverted, Termination Termination, int SoftBits)
{
    /// <summary>The values of the key <c>mode</c>, in the order of <see cref="Convolutional.Termination"/>.</summary>
    public static string[] ModeNames { get; } = ["terminated", "continuous", "tail-biting"];

    public Trellis Trellis => Viterbi.Trellis;

    public int Inputs => Trellis.Generators.Inputs;

    public int Outputs => Trellis.Outputs;

    public int Memory => Trellis.Memory;

    /// <summary>Steps that are sent after the message.</summary>
    public int TailSteps => Termination == Termination.Terminated ? Memory : 0;

    /// <summary>The fewest steps in a message.</summary>
    public int FewestSteps => Termination == Termination.TailBiting ? Memory : 1;

    /// <summary>The confidence of the surest 1.</summary>
    public int Surest => (1 << Math.Max(1, SoftBits)) - 1;

    public string ModeName => ModeNames[(int)Termination];

    /// <summary>A 1 or a 0 for each output, the first on the left.</summary>
    public string InvertedText => string.Concat(Enumerable.Range(0, Outputs).Select(output => (Inverted >> output) & 1));
}
