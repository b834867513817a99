using HwCodec.Cores;
using HwCodec.Verification;
using HwCodec.Verification.Driving;

namespace HwCodec.Tests.Cores;

/// <summary>
/// Random codes under random options, against the math engine. Each check has stalls, framing faults and resets in
/// mid-frame, and holds the stated latency and period to the simulated ones.
/// </summary>
public class AlgebraicPropertyTests
{
    [Fact]
    public void ReedSolomonCoresAgreeWithTheEngine() => Check(RandomCores.ReedSolomon, from: 0, count: 150);

    [Fact]
    public void BchCoresAgreeWithTheEngine() => Check(RandomCores.Bch, from: 0, count: 80);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAgreeWithTheEngine()
    {
        Check(RandomCores.ReedSolomon, from: 1000, count: 2000);
        Check(RandomCores.Bch, from: 1000, count: 1000);
    }

    private static void Check(Func<int, Codec> build, int from, int count)
    {
        List<string> failures = [];
        foreach (var seed in Enumerable.Range(from, count))
        {
            Codec? codec = null;
            try
            {
                codec = build(seed);
                CrossCheck.Run(codec, new() { Frames = 12, Seed = seed, StallPercent = 20, ResetPercent = 10 });
            }
            catch (Exception failure) when (failure is CheckFailedException or HwCodec.Rtl.CircuitException or ArgumentException or HwCodec.Codes.InputException)
            {
                failures.Add($"seed {seed}: {failure.Message}\n    {codec?.Code} {Changes(codec?.Options ?? new())}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed\n{string.Join('\n', failures.Take(12))}");
    }

    private static string Changes(CoreOptions options) =>
        string.Join(", ", options.ToString().Split(", ").Except(new CoreOptions().ToString().Split(", ")));
}
