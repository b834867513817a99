namespace HwCodec.Codes.Convolutional;

/// <summary>
/// The paths of one weight that leave the zero state and return to it once, from every step of the puncturing period.
/// </summary>
/// <param name="Weight">Their symbols that are sent and are not zero.</param>
/// <param name="Paths">How many there are.</param>
/// <param name="InputWeight">The message symbols that are not zero, summed over all of them.</param>
public readonly record struct SpectrumLine(int Weight, long Paths, long InputWeight);

/// <summary>The Hamming weights of the paths through a punctured trellis, from which all distances follow.</summary>
internal sealed class PathWeights
{
    private const int Unreached = int.MaxValue / 2;
    private const int SpectrumLength = 5;

    private readonly Trellis trellis;
    private readonly int[][] labelWeights;
    private readonly Lazy<int> freeDistance;
    private readonly Lazy<SpectrumLine[]> spectrum;

    public PathWeights(Trellis trellis, Puncturing puncturing)
    {
        this.trellis = trellis;
        labelWeights = [.. Enumerable.Range(0, puncturing.Period).Select(step =>
            trellis.Labels.Select(label => puncturing.SentAt(step).Count(output => label[output] != 0)).ToArray())];
        (freeDistance, spectrum) = (new(() => Phases.Min(LightestDetour)), new(CountDetours));
    }

    /// <summary>
    /// The weight of the lightest path that leaves the zero state and returns. The code must not be catastrophic.
    /// </summary>
    public int FreeDistance => freeDistance.Value;

    /// <summary>The detours of the free distance and the next few weights.</summary>
    public IReadOnlyList<SpectrumLine> Spectrum => spectrum.Value;

    private IEnumerable<int> Phases => Enumerable.Range(0, labelWeights.Length);

    /// <summary>Whether an endless message of nonzero symbols can send zeros only.</summary>
    public bool HasSilentLoop()
    {
        // Strike out the branches after which no silent one is left, until nothing changes.
        var (branches, period) = (trellis.LabelOf.Length, labelWeights.Length);
        var goesOn = Phases.Select(_ => Enumerable.Repeat(true, trellis.States).ToArray()).ToArray();
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            foreach (var step in Phases.Reverse())
            {
                var still = new bool[trellis.States];
                for (var branch = 1; branch < branches; branch++)
                {
                    still[branch % trellis.States] |= Weight(step, branch) == 0
                        && goesOn[(step + 1) % period][branch / trellis.Radix];
                }

                hasChanged |= !still.SequenceEqual(goesOn[step]);
                goesOn[step] = still;
            }
        }

        return goesOn[0].Contains(true);
    }

    /// <summary>
    /// The most that one wrong digit can weigh. No two paths into a state differ by more, once each is the best of its
    /// kind.
    /// </summary>
    /// <param name="patternRestarts">
    /// The puncturing pattern may start again at any step, as it does with each lap of a tail-biting frame.
    /// </param>
    public int HeaviestImpulse(bool patternRestarts) => Phases.Max(phase => Enumerable.Range(1, trellis.Radix - 1).Max(digit =>
    {
        var weight = 0;
        for (int step = phase, branch = trellis.Branch(0, digit); branch != 0; step++, branch /= trellis.Radix)
        {
            weight += patternRestarts ? Phases.Max(any => Weight(any, branch)) : Weight(step, branch);
        }

        return weight;
    }));

    /// <summary>The least weight of a path that has kept away from the zero state for so many steps.</summary>
    public int Unmerged(int steps) => Phases.Min(phase => Detours(phase).Take(steps).Last().Skip(1).Min());

    /// <summary>The weight of the lightest codeword of a frame that starts in the zero state.</summary>
    public int Lightest(int messageSteps, int tailSteps)
    {
        var weights = Nowhere();
        for (var step = 0; step < messageSteps + tailSteps; step++)
        {
            weights = step < messageSteps ? Leave(Advance(weights, step, trellis.Radix), step) : Advance(weights, step, 1);
        }

        return weights.Min();
    }

    /// <summary>The weight of the lightest codeword of a frame that ends in the state in which it starts.</summary>
    public int LightestLoop(int steps) => Enumerable.Range(1, trellis.States - 1).Select(start =>
    {
        var weights = Nowhere();
        weights[start] = 0;
        return Enumerable.Range(0, steps).Aggregate(weights, (reached, step) => Advance(reached, step, trellis.Radix))[start];
    }).Append(Lightest(steps - trellis.Memory, trellis.Memory)).Min();

    private int Weight(int step, int branch) => labelWeights[step % labelWeights.Length][trellis.LabelOf[branch]];

    private int[] Nowhere() => [.. Enumerable.Repeat(Unreached, trellis.States)];

    /// <summary>The lightest way into each state, a step later, by the first so many digits.</summary>
    private int[] Advance(int[] weights, int step, int digits)
    {
        var (next, ofLabel) = (Nowhere(), labelWeights[step % labelWeights.Length]);
        for (var branch = 0; branch < digits * weights.Length; branch++)
        {
            ref var target = ref next[branch / trellis.Radix];
            target = Math.Min(target, weights[branch % weights.Length] + ofLabel[trellis.LabelOf[branch]]);
        }

        return next;
    }

    /// <summary>Adds the paths that leave the zero state in this step.</summary>
    private int[] Leave(int[] weights, int step)
    {
        foreach (var branch in Enumerable.Range(1, trellis.Radix - 1).Select(digit => trellis.Branch(0, digit)))
        {
            weights[branch / trellis.Radix] = Math.Min(weights[branch / trellis.Radix], Weight(step, branch));
        }

        return weights;
    }

    /// <summary>
    /// Step by step, the lightest path into each state among those that left at the phase and have not been back.
    /// </summary>
    private IEnumerable<int[]> Detours(int phase)
    {
        for (var (weights, step) = (Leave(Nowhere(), phase), phase + 1); ; step++)
        {
            yield return weights;
            weights = Advance([Unreached, .. weights.AsSpan(1)], step, trellis.Radix);
        }
    }

    private int LightestDetour(int phase)
    {
        var lightest = Unreached;
        foreach (var weights in Detours(phase).TakeWhile(weights => weights.Min() < lightest))
        {
            lightest = Math.Min(lightest, weights[0]);
        }

        return lightest;
    }

    private SpectrumLine[] CountDetours()
    {
        var lines = Enumerable.Range(FreeDistance, SpectrumLength).Select(weight => new SpectrumLine(weight, 0, 0)).ToArray();
        var atRest = Enumerable.Range(0, trellis.States).Select(trellis.IsAtRest).ToArray();
        var inputWeights = Enumerable.Range(0, trellis.LabelOf.Length).Select(trellis.InputWeight).ToArray();
        foreach (var phase in Phases)
        {
            Dictionary<(int State, int Weight), (long Paths, long Inputs)> open = new() { [(0, 0)] = (1, 0) };
            for (var step = phase; open.Count > 0; step++)
            {
                (var before, open) = (open, []);
                foreach (var ((state, weight), (paths, inputs)) in before)
                {
                    for (var digit = state == 0 ? 1 : 0; digit < trellis.Radix; digit++)
                    {
                        var branch = trellis.Branch(state, digit);
                        var inputsAfter = inputs + (paths * inputWeights[branch]);
                        Arrive(branch / trellis.Radix, weight + Weight(step, branch), paths, inputsAfter);
                    }
                }
            }

            void Arrive(int state, int weight, long paths, long inputs)
            {
                if (weight > lines[^1].Weight)
                {
                    return;
                }

                if (atRest[state])
                {
                    ref var line = ref lines[weight - FreeDistance];
                    line = new(weight, line.Paths + paths, line.InputWeight + inputs);
                    return;
                }

                var known = open.GetValueOrDefault((state, weight));
                open[(state, weight)] = (known.Paths + paths, known.Inputs + inputs);
            }
        }

        return lines;
    }
}
