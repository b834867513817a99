using HwCodec.Algebra;
using HwCodec.Codes;
using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Verification;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Cores;

/// <summary>Small Reed-Solomon and BCH codes with every parameter and option drawn at random.</summary>
internal static class RandomCores
{
    public static Codec ReedSolomon(int seed)
    {
        var random = new Random(seed);
        var m = random.Pick(2, 3, 3, 4, 4, 4, 5, 5, 6, 8, 11);
        var order = (1 << m) - 1;
        var n = random.Next(3, Math.Min(order, 40) + 1);
        var parity = random.Next(1, Math.Min(n - 1, 9) + 1);
        var step = Enumerable.Range(random.Pick(1, 1, random.Next(1, order)), order)
            .First(step => NumberTheory.Gcd(step, order) == 1) % order;
        var roots = $"m={m},poly={Primitive(random, m)},fcr={random.Pick(0, 1, random.Next(order))},step={step}";

        var options = Options(random) with { Erasures = random.OneIn(3) };
        if (random.OneIn(10) && parity < n - 1)
        {
            return Build(seed, $"rs-extended:{n + 1},{n - parity},{roots}", options);
        }

        var punctured = random.OneIn(5) ? random.Next(parity) : 0;
        options = punctured > 0 ? options with { DetectOnly = false } : options with
        {
            VariableLength = options.Framing == Framing.Tlast && random.OneIn(3),
            VariableParity = random.OneIn(4),
        };
        return Build(
            seed, $"rs:{n},{n - parity},{roots},interleave={random.Pick(1, 1, 1, 2, 3, 4)},puncture={punctured}", options);
    }

    public static Codec Bch(int seed)
    {
        var random = new Random(seed);
        var m = random.Next(4, 9);
        var t = random.Next(1, m == 4 ? 3 : m);
        var k = random.Next(1, Math.Min((1 << m) - 1 - (m * t), 60) + 1);
        var fcr = k + (2 * m * t) < 1 << m && random.OneIn(4) ? random.Next(4) : 1;

        var options = Options(random);
        options = options with
        {
            VariableLength = options.Framing == Framing.Tlast && random.OneIn(3),
            BitOrder = options.Parallel is <= 8 or 16 && random.OneIn(2) ? BitOrder.Msb : BitOrder.Lsb,
        };
        return Build(seed, $"bch:k={k},t={t},m={m},poly={Primitive(random, m)},fcr={fcr}", options);
    }

    /// <summary>Cross-checks the codecs of some seeds, and reports all that fail.</summary>
    public static void Check(Func<int, Codec> build, int from, int count, int frames = 12)
    {
        List<string> failures = [];
        foreach (var seed in Enumerable.Range(from, count))
        {
            Codec? codec = null;
            try
            {
                codec = build(seed);
                CrossCheck.Run(codec, new() { Frames = frames, Seed = seed, StallPercent = 20, ResetPercent = 10 });
            }
            catch (Exception failure)
                when (failure is CheckFailedException or CircuitException or ArgumentException or InputException)
            {
                failures.Add($"seed {seed}: {failure.Message}\n    {codec?.Code} {Changes(codec?.Options ?? new())}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed\n{string.Join('\n', failures.Take(12))}");
    }

    private static string Changes(CoreOptions options) =>
        string.Join(", ", options.ToString().Split(", ").Except(new CoreOptions().ToString().Split(", ")));

    public static CoreOptions Options(Random random) => new()
    {
        Parallel = random.Pick(1, 1, 1, 2, 3, 4, 5, 7, 8, 16, CoreOptions.WholeWord),
        Output = random.Pick(DecoderOutput.Message, DecoderOutput.Codeword),
        OnFailure = random.Pick(FailurePolicy.Flag, FailurePolicy.Flag, FailurePolicy.Passthrough),
        Framing = random.Pick(Framing.Tlast, Framing.Tlast, Framing.Count),
        Reset = random.Pick(Enum.GetValues<ResetKind>()),
        Optimize = random.Pick(Enum.GetValues<Optimization>()),
        DetectOnly = random.OneIn(8),
        CounterBits = random.Pick(0, 0, 0, 3, 16),
    };

    private static Codec Build(int seed, string spec, CoreOptions options) =>
        CoreCatalog.Build(
            $"core{seed}", CodeCatalog.Parse(spec), options with { Erasures = options.Erasures && !options.DetectOnly });

    private static int Primitive(Random random, int m) =>
        random.Pick(
            [.. Enumerable.Range(1 << m, 1 << m).Where(poly => poly % 2 == 1 && GaloisField.IsPrimitive(2, poly)).Take(4)]);

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static bool OneIn(this Random random, int odds) => random.Next(odds) == 0;
}
