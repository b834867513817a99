namespace HwCodec.Codes.Convolutional;

/// <summary>
/// The states of an encoder and the branches between them. What enters the registers in a step is one digit, the
/// first input lowest. A state is the last <see cref="Memory"/> digits and a branch one more, the newest highest. So branch b
/// leaves state b % States, enters state b / Radix and drops the digit b % Radix.
/// </summary>
internal sealed class Trellis
{
    public const int MaxRadix = 256;
    public const int MaxBranches = 1 << 19;
    public const int MaxOutputs = 16;

    private readonly int[] labelOf;
    private readonly List<int[]> labels = [];

    public Trellis(Generators generators)
    {
        (Generators, Memory) = (generators, generators.Memory);
        Radix = (int)Math.Pow(generators.Field.Order, generators.Inputs);
        States = (int)Math.Pow(Radix, Memory);
        labelOf = new int[States * Radix];

        Dictionary<string, int> known = [];
        for (var branch = 0; branch < labelOf.Length; branch++)
        {
            var label = OutputsOf(branch);
            var key = string.Concat(label.Select(symbol => (char)symbol));
            if (known.TryAdd(key, labels.Count))
            {
                labels.Add(label);
            }

            labelOf[branch] = known[key];
        }
    }

    public Generators Generators { get; }

    public int Memory { get; }

    /// <summary>How many branches enter and leave each state.</summary>
    public int Radix { get; }

    public int States { get; }

    public int Outputs => Generators.Outputs;

    /// <summary>Over GF(2^m), the bits of a symbol.</summary>
    public int SymbolBits => Generators.Field.Degree;

    /// <summary>Over GF(2^m), the bits of a digit.</summary>
    public int DigitBits => Generators.Inputs * SymbolBits;

    /// <summary>Each distinct output of a branch.</summary>
    public IReadOnlyList<int[]> Labels => labels;

    /// <summary>For each branch, its place in <see cref="Labels"/>.</summary>
    public ReadOnlySpan<int> LabelOf => labelOf;

    public int[] Label(int branch) => labels[labelOf[branch]];

    public int Branch(int state, int digit) => (digit * States) + state;

    public int[] ToDigits(ReadOnlySpan<int> message)
    {
        var (inputs, order) = (Generators.Inputs, Generators.Field.Order);
        var digits = new int[message.Length / inputs];
        for (var at = message.Length - 1; at >= 0; at--)
        {
            digits[at / inputs] = (digits[at / inputs] * order) + message[at];
        }

        return digits;
    }

    public int[] ToMessage(ReadOnlySpan<int> digits)
    {
        var (inputs, order) = (Generators.Inputs, Generators.Field.Order);
        var message = new int[digits.Length * inputs];
        for (var step = 0; step < digits.Length; step++)
        {
            for (int input = 0, rest = digits[step]; input < inputs; input++)
            {
                (rest, message[(step * inputs) + input]) = Math.DivRem(rest, order);
            }
        }

        return message;
    }

    /// <summary>
    /// Whether every register holds zeros. An input with a short register forgets a symbol before the state does.
    /// </summary>
    public bool IsAtRest(int state) => Contents(state * Radix).All(held => held.Delay >= Generators.MemoryOf(held.Input));

    /// <summary>How many of the message symbols that take a branch are not zero.</summary>
    public int InputWeight(int branch)
    {
        var (field, inputs) = (Generators.Field, new int[Generators.Inputs]);
        foreach (var (input, delay, symbol) in Contents(branch))
        {
            inputs[input] = field.Add(inputs[input], field.Multiply(symbol, Generators.Feedback[input][delay]));
        }

        return inputs.Count(symbol => symbol != 0);
    }

    private int[] OutputsOf(int branch)
    {
        var (field, outputs) = (Generators.Field, new int[Outputs]);
        foreach (var (input, delay, symbol) in Contents(branch))
        {
            for (var output = 0; output < outputs.Length; output++)
            {
                outputs[output] = field.Add(outputs[output], field.Multiply(symbol, Generators.Rows[input][output][delay]));
            }
        }

        return outputs;
    }

    /// <summary>The symbols of a branch that are not zero.</summary>
    private IEnumerable<(int Input, int Delay, int Symbol)> Contents(int branch)
    {
        for (var place = 0; branch != 0; place++, branch /= Generators.Field.Order)
        {
            if (branch % Generators.Field.Order is not 0 and var symbol)
            {
                yield return (place % Generators.Inputs, Memory - (place / Generators.Inputs), symbol);
            }
        }
    }
}
