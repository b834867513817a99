namespace HwCodec.Codes.Ldpc;

/// <summary>
/// Each iteration flips the first bit that lies in more failed than satisfied checks. Every flip lowers the number of
/// failed checks, so as many iterations as checks are always enough.
/// </summary>
internal sealed record BitFlipping(int Iterations) : IterativeRule(Iterations)
{
    public override (string Key, string Value)[] Arguments => [("decoder", "flip"), ("iterations", $"{Iterations}")];

    public override long Cost(ParityChecks matrix) => matrix.Ones;

    public override int[] Run(ParityChecks matrix, ReadOnlySpan<int> input, ReadOnlySpan<int> erasures)
    {
        var word = input.ToArray();
        Fill(matrix, word, [.. erasures]);

        // A bit's margin is its failed checks less its satisfied ones.
        var failing = matrix.Failures(word);
        var margins = Array.ConvertAll(matrix.ChecksOf, checks => checks.Sum(check => failing[check] ? 1 : -1));
        for (var left = Iterations; left > 0 && margins.AsSpan().IndexOfAnyInRange(1, int.MaxValue) is >= 0 and var bit; left--)
        {
            word[bit] ^= 1;
            foreach (var check in matrix.ChecksOf[bit])
            {
                failing[check] ^= true;
                foreach (var other in matrix.BitsOf[check])
                {
                    margins[other] += failing[check] ? 2 : -2;
                }
            }
        }

        return word;
    }

    /// <summary>While some check has just one erased bit, gives that bit the value that satisfies it.</summary>
    private static void Fill(ParityChecks matrix, int[] word, HashSet<int> erased)
    {
        Queue<int> waiting = new(erased.Order().SelectMany(bit => matrix.ChecksOf[bit]));
        while (waiting.TryDequeue(out var check))
        {
            if (matrix.BitsOf[check].Where(erased.Contains).ToArray() is [var bit])
            {
                word[bit] ^= matrix.BitsOf[check].Sum(other => word[other]) % 2;
                erased.Remove(bit);
                Array.ForEach(matrix.ChecksOf[bit], waiting.Enqueue);
            }
        }
    }
}
