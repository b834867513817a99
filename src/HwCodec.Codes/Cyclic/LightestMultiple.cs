namespace HwCodec.Codes.Cyclic;

/// <summary>
/// The least weight of a multiple of a binary polynomial, below a degree: the Hamming distance of a CRC. A multiple can be
/// shifted until it has the terms 1 and x^top, and the search for the terms between those meets in the middle.
/// </summary>
internal sealed class LightestMultiple
{
    public const int MaxDegree = 128;

    private const long MaxProbes = 100_000_000;
    private const int MaxStored = 1 << 21;
    private const int FilterBits = 23;

    private readonly UInt128[] powers;
    private readonly HashSet<UInt128> stored = [];

    // Nearly every probe misses, and one bit says so far sooner than the set.
    private readonly ulong[] filter = new ulong[(1 << FilterBits) / 64];
    private long probes;

    private LightestMultiple(int degree, UInt128 taps, int length)
    {
        powers = new UInt128[length];
        powers[0] = 1;
        var top = UInt128.One << (degree - 1);
        for (var i = 1; i < length; i++)
        {
            powers[i] = powers[i - 1] >= top ? ((powers[i - 1] - top) << 1) ^ taps : powers[i - 1] << 1;
        }
    }

    private bool IsSpent => probes > MaxProbes || stored.Count > MaxStored;

    /// <param name="degree">The degree of the polynomial.</param>
    /// <param name="taps">Its other terms, which must include 1.</param>
    /// <param name="length">The bits in a multiple, more than the degree.</param>
    /// <returns>The weight; or, once a fixed amount of work is done, the least that is not ruled out.</returns>
    public static Distance Find(int degree, UInt128 taps, int length)
    {
        var search = new LightestMultiple(degree, taps, length);
        var ownWeight = (int)UInt128.PopCount(taps) + 1;

        // A polynomial of even weight has only multiples of even weight.
        for (var weight = 2; weight < ownWeight; weight += ownWeight % 2 == 0 ? 2 : 1)
        {
            if (search.Exists(weight) is var exists && exists != false)
            {
                return new(weight, IsExact: exists is not null);
            }
        }

        return new(ownWeight, IsExact: true);
    }

    private static int Slot(UInt128 sum) => (int)((((ulong)sum ^ (ulong)(sum >> 64)) * 0x9e3779b97f4a7c15) >> (64 - FilterBits));

    // No lighter multiple exists, so two halves that cancel share no term.
    private bool? Exists(int weight)
    {
        var (storedTerms, probedTerms) = ((weight - 1) / 2, (weight - 2) / 2);
        stored.Clear();
        Array.Clear(filter);
        if (storedTerms == 0)
        {
            Store(0, 0, 0);
        }

        for (var top = 1; top < powers.Length; top++)
        {
            if (IsSpent)
            {
                return null;
            }

            if (Probe(powers[top] ^ 1, probedTerms, top))
            {
                return true;
            }

            if (storedTerms > 0)
            {
                Store(powers[top], storedTerms - 1, top);
            }
        }

        return false;
    }

    private void Store(UInt128 sum, int terms, int below)
    {
        if (terms == 0)
        {
            stored.Add(sum);
            filter[Slot(sum) / 64] |= 1UL << Slot(sum);
        }

        for (var i = 1; terms > 0 && i < below; i++)
        {
            Store(sum ^ powers[i], terms - 1, i);
        }
    }

    private bool Probe(UInt128 sum, int terms, int below)
    {
        probes += terms == 1 ? below : 1;
        for (var i = 1; terms > 0 && i < below; i++)
        {
            if (terms == 1 ? IsStored(sum ^ powers[i]) : Probe(sum ^ powers[i], terms - 1, i))
            {
                return true;
            }
        }

        return terms == 0 && IsStored(sum);
    }

    private bool IsStored(UInt128 sum) => Slot(sum) is var slot && ((filter[slot >> 6] >> slot) & 1) != 0 && stored.Contains(sum);
}
