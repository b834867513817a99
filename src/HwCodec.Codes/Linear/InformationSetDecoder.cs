using HwCodec.Algebra;

namespace HwCodec.Codes.Linear;

/// <summary>
/// Finds the codeword within a radius by guessing only the errors in an information set. Of several sets that hardly
/// overlap, one has few errors.
/// </summary>
internal sealed class InformationSetDecoder
{
    private readonly int[] known;
    private readonly int radius;
    private readonly int guessed;
    private readonly InformationSet[] sets;

    /// <param name="generator">The code.</param>
    /// <param name="radius">The most errors outside the erasures.</param>
    /// <param name="erasures">Fewer positions than the distance.</param>
    /// <param name="mostGuesses">The most guesses for one word.</param>
    /// <exception cref="InputException">It would take more.</exception>
    public InformationSetDecoder(Matrix generator, int radius, int[] erasures, int mostGuesses)
    {
        var (n, k) = (generator.ColumnCount, generator.RowCount);
        void Afford(int count, int errors)
        {
            if (count * NumberTheory.SphereVolume(k, errors, generator.Field.Order) > mostGuesses)
            {
                throw new InputException($"this [{n},{k}] code is too large to decode: finding {radius} errors"
                    + $"{(erasures is [] ? "" : $" beside {erasures.Length} erasures")} takes more than {mostGuesses} guesses");
            }
        }

        // If each set had more errors than are guessed, those in its fresh positions would add up to too many.
        int ToGuess(IEnumerable<int> overlaps) =>
            Enumerable.Range(0, radius + 1).First(most => overlaps.Sum(overlap => Math.Max(0, most + 1 - overlap)) > radius);

        // Finding the sets takes a while, so first see whether the best possible ones would do.
        Afford(1, ToGuess([.. new int[n / k], k - (n % k)]));
        (this.radius, known) = (radius, [.. Enumerable.Range(0, n).Except(erasures)]);
        InformationSet[] all = [.. FindSets(generator).Take(radius + 1)];
        guessed = ToGuess(all.Select(set => set.Overlap));
        sets = [.. all.Where(set => set.Overlap <= guessed)];
        Afford(sets.Length, guessed);
    }

    public int[]? Decode(int[] received)
    {
        var candidates =
            from weight in Enumerable.Range(0, guessed + 1)
            from set in sets
            let trusting = set.Encoder.Apply([.. set.Positions.Select(position => received[position])])
            from guess in Enumeration.Errors(set.Encoder, weight, [.. Enumerable.Range(0, set.Positions.Length)])
            select Add(guess.Syndrome, trusting, set.Encoder.Field);
        return candidates.FirstOrDefault(codeword => known.Count(position => codeword[position] != received[position]) <= radius);
    }

    private static int[] Add(int[] sum, int[] term, GaloisField field)
    {
        int[] total = [.. sum];
        field.AddScaled(total, term, 1);
        return total;
    }

    /// <summary>Each set takes as many positions as it can that no earlier one has.</summary>
    private IEnumerable<InformationSet> FindSets(Matrix generator)
    {
        HashSet<int> used = [];
        while (true)
        {
            int[] order = [.. known.OrderBy(used.Contains)];
            int[] positions = [.. generator.SelectColumns(order).RowReduce().Pivots.Select(pivot => order[pivot])];
            var overlap = positions.Count(used.Contains);
            if (overlap == positions.Length)
            {
                yield break;
            }

            used.UnionWith(positions);
            yield return new(positions, (generator.SelectColumns(positions).Inverse() * generator).Transpose(), overlap);
        }
    }

    /// <param name="Positions">As many as the message has symbols.</param>
    /// <param name="Encoder">Takes the symbols there to the codeword.</param>
    /// <param name="Overlap">How many of the positions belong to earlier sets.</param>
    private sealed record InformationSet(int[] Positions, Matrix Encoder, int Overlap);
}
