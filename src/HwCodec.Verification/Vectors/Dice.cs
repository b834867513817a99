namespace HwCodec.Verification.Vectors;

/// <summary>
/// SplitMix64: each number is a hash of a key and a counter, so any stream can be made without those before it.
/// Stored error rates resume and merge only while these numbers, and the order of the draws, stay as they are.
/// </summary>
internal struct Dice(ulong key)
{
    private ulong state = key;

    /// <summary>A key for a stream of its own within the stream of <paramref name="key"/>.</summary>
    public static ulong Key(ulong key, ulong stream) => Mix(Mix(key) + stream);

    public ulong Next() => Mix(state += 0x9e3779b97f4a7c15);

    /// <summary>Above 0 and below 1.</summary>
    public double NextFraction() => ((long)(Next() >> 12) + 0.5) / (1L << 52);

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
        return value ^ (value >> 31);
    }
}
