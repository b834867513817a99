namespace HwCodec.Verification.Vectors;

/// <summary>Independent streams of random numbers from one seed, the same on every machine and runtime.</summary>
internal static class Seeds
{
    // A random frame takes its own number as its stream, so it can be made without those before it.
    public const long Directed = -1;
    public const long Junk = -2;
    public const long Stalls = -3;
    public const long Resets = -4;

    public static Random For(long seed, long stream) => new SplitMix(Dice.Key((ulong)seed, (ulong)stream));

    /// <summary>SplitMix64. <see cref="Random"/> does not promise the same numbers in every version of .NET.</summary>
    private sealed class SplitMix(ulong key) : Random(0)
    {
        private Dice dice = new(key);

        public override int Next() => Next(int.MaxValue);

        public override int Next(int maxValue) => (int)Math.BigMul(dice.Next(), (ulong)maxValue, out _);

        public override int Next(int minValue, int maxValue) => minValue + Next(maxValue - minValue);

        public override double NextDouble() => Sample();

        protected override double Sample() => (dice.Next() >> 11) / (double)(1UL << 53);
    }
}
