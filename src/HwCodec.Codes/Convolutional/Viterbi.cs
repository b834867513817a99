namespace HwCodec.Codes.Convolutional;

/// <summary>
/// Viterbi's algorithm with a sliding window, decision for decision as the circuit runs it. A run starts in the zero
/// state. Each traceback starts there too: one at the end of the run, and before that one every <see cref="Block"/> steps,
/// which leaves its newest <paramref name="Depth"/> steps for the next to decide.
/// </summary>
/// <param name="Trellis">The encoder.</param>
/// <param name="Depth">An even number of steps, no less than the memory.</param>
internal sealed record Viterbi(Trellis Trellis, int Depth)
{
    /// <summary>The steps that one traceback decides. The circuit needs this many cycles to trace a window.</summary>
    public int Block => Depth + 4;

    public int Window => Depth + Block;

    /// <summary>The digit that entered the encoder in each step of a run.</summary>
    /// <param name="costs">
    /// For each step of a frame and each output, what each value costs. A longer run goes round again.
    /// </param>
    /// <param name="steps">The length of the run.</param>
    public int[] Run(ReadOnlySpan<int> costs, int steps)
    {
        var (states, radix, width) = (Trellis.States, Trellis.Radix, Trellis.Outputs * Trellis.Generators.Field.Order);
        var (survivors, digits) = (Survivors.For(Trellis, Math.Min(Window, steps)), new int[steps]);
        for (int step = 0, decided = 0; step < steps; step++)
        {
            survivors.Step(
                step % Window, costs.Slice(step % (costs.Length / width) * width, width), dropsZero: step < Trellis.Memory);
            if (step == steps - 1 || step == decided + Window - 1)
            {
                for (int back = step, state = 0; back >= decided; back--)
                {
                    (digits[back], state) = Math.DivRem((state * radix) + survivors.Dropped(back % Window, state), states);
                }

                decided += Block;
            }
        }

        return digits;
    }

    /// <summary>The steps that a tail-biting frame goes round, in whole laps, before the lap that counts.</summary>
    public int WarmUp(int frameSteps) => (Depth + frameSteps - 1) / frameSteps * frameSteps;
}
