namespace HwCodec.Verification.Vectors;

/// <summary>Independent streams of random numbers from one seed, the same on every machine and runtime.</summary>
internal static class Seeds
{
    // A random frame takes its own number as its stream, so it can be made without those before it.
    public const long Directed = -1;
    public const long Junk = -2;
    public const long Stalls = -3;
    public const long Resets = -4;

    public static Random For(long seed, long stream) => new SplitMix(SplitMix.Mix(SplitMix.Mix((ulong)seed) + (ulong)stream));

    /// <summary>SplitMix64. <see cref="Random"/> does not promise the same numbers in every version of .NET.</summary>
    private sealed class SplitMix(ulong state) : Random(0)
    {
        public static ulong Mix(ulong value)
        {
            value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
            value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
            return value ^ (value >> 31);
        }

        public override int Next() => Next(int.MaxValue);

        public override int Next(int maxValue) => (int)Math.BigMul(NextBits(), (ulong)maxValue, out _);

        public override int Next(int minValue, int maxValue) => minValue + Next(maxValue - minValue);

        public override double NextDouble() => Sample();

        protected override double Sample() => (NextBits() >> 11) / (double)(1UL << 53);

        private ulong NextBits() => Mix(state += 0x9e3779b97f4a7c15);
    }
}
