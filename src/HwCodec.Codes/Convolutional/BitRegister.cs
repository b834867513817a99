using System.Numerics;

namespace HwCodec.Codes.Convolutional;

/// <summary>
/// The encoder of a binary code with one input as a plain shift register, which needs no trellis and so may be long. It also
/// runs backwards: an output that taps the newest bit gives that bit away, and the other outputs must then agree with it.
/// </summary>
internal sealed class BitRegister
{
    /// <summary>The longest constraint length.</summary>
    public const int MaxLength = 64;

    // The distance bound tries every way to go on for so many steps.
    private const int BoundSteps = 14;

    private readonly ConvolutionalDesign design;

    // Bit d of a register, and of an output's taps, is the input of d steps ago.
    private readonly ulong[] taps;

    public BitRegister(ConvolutionalDesign design)
    {
        this.design = design;
        taps = [.. design.Generators.Rows[0].Select(generator => (ulong)generator.ToDigits())];
    }

    /// <summary>A bit for each output that taps the newest input.</summary>
    public int NewestTaps => OutputsOf(1);

    /// <summary>Why the words of a code cannot be checked in this way; null if they can.</summary>
    public static string? Objection(ConvolutionalDesign design)
    {
        if (design.Generators is not { Field.Order: 2, Inputs: 1 })
        {
            return "a checker takes binary codes with one input";
        }

        if (design.Termination == Termination.TailBiting)
        {
            return "a checker must know the first state, and mode=tail-biting hides it";
        }

        var newest = new BitRegister(design).NewestTaps;
        return Enumerable.Range(0, design.Puncturing.Period).Any(step => (design.Puncturing.MaskAt(step) & newest) == 0)
            ? "a checker needs every step to send an output that taps the newest input"
            : null;
    }

    /// <summary>The codeword of that length, for the bits that enter the register and zeros after them.</summary>
    public int[] Encode(int[] registered, int length)
    {
        List<int> codeword = [];
        var register = 0UL;
        for (var step = 0; codeword.Count < length; step++)
        {
            register = (register << 1) | (uint)registered.ElementAtOrDefault(step);
            var outputs = OutputsOf(register) ^ design.Inverted;
            codeword.AddRange(design.Puncturing.SentAt(step).Select(output => (outputs >> output) & 1));
        }

        return [.. codeword];
    }

    /// <summary>
    /// The bits that entered the register in the first steps, if the word is a codeword. Where outputs disagree about a bit,
    /// it is taken for a 1, as in the circuit.
    /// </summary>
    public int[] Solve(ReadOnlySpan<int> word, int steps)
    {
        var registered = new int[steps];
        var (register, newest, at) = (0UL, NewestTaps, 0);
        for (var step = 0; step < steps; step++)
        {
            register <<= 1;
            var ifZero = OutputsOf(register) ^ design.Inverted;
            foreach (var output in design.Puncturing.SentAt(step))
            {
                registered[step] |= (word[at++] ^ (ifZero >> output)) & (newest >> output) & 1;
            }

            register |= (uint)registered[step];
        }

        return registered;
    }

    /// <summary>
    /// The least weight that is sent in the steps from a first 1 on. The tail gives a terminated frame all those steps, so
    /// this is a lower bound on its distance.
    /// </summary>
    public int ColumnDistance() => Enumerable.Range(0, design.Puncturing.Period)
        .Min(phase => LeastWeight(1, phase, Math.Min(BoundSteps, design.Memory + 1)));

    private int LeastWeight(ulong register, int step, int steps)
    {
        var weight = int.PopCount(OutputsOf(register) & design.Puncturing.MaskAt(step));
        return steps == 1 ? weight : weight + Math.Min(
            LeastWeight(register << 1, step + 1, steps - 1), LeastWeight((register << 1) | 1, step + 1, steps - 1));
    }

    /// <summary>A bit for each output, with none inverted.</summary>
    private int OutputsOf(ulong register)
    {
        var outputs = 0;
        for (var output = 0; output < taps.Length; output++)
        {
            outputs |= (BitOperations.PopCount(register & taps[output]) & 1) << output;
        }

        return outputs;
    }
}
