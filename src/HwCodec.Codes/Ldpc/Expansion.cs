namespace HwCodec.Codes.Ldpc;

/// <summary>How well pairs of bits spread over the checks.</summary>
/// <param name="OneBit">The fewest checks on a bit.</param>
/// <param name="TwoBits">The fewest checks that two bits touch together.</param>
/// <param name="MostShared">The most checks that two bits have in common.</param>
/// <param name="FourCycles">The cycles of length 4 in the Tanner graph.</param>
internal sealed record Expansion(int OneBit, int TwoBits, int MostShared, long FourCycles)
{
    /// <summary>Each check on a bit of a codeword needs a second bit of it, and no bit serves more than it shares.</summary>
    public int DistanceBound => OneBit == 0 ? 1 : 1 + ((OneBit + MostShared - 1) / Math.Max(MostShared, 1));

    public static Expansion Of(ParityChecks matrix)
    {
        int[] lightest = [.. matrix.ChecksOf.Select(checks => checks.Length).Order().Take(2)];
        var (twoBits, mostShared, cycles) = (lightest.Sum(), 0, 0L);
        foreach (var (bit, checks) in matrix.ChecksOf.Index())
        {
            var later = checks.SelectMany(check => matrix.BitsOf[check]).Where(other => other > bit);
            foreach (var (other, shared) in later.CountBy(other => other))
            {
                twoBits = Math.Min(twoBits, checks.Length + matrix.ChecksOf[other].Length - shared);
                mostShared = Math.Max(mostShared, shared);
                cycles += (long)shared * (shared - 1) / 2;
            }
        }

        return new(lightest[0], twoBits, mostShared, cycles);
    }
}
