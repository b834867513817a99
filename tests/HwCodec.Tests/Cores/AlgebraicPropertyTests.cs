namespace HwCodec.Tests.Cores;

/// <summary>
/// Random codes under random options, against the math engine. Each check has stalls, framing faults and resets in
/// mid-frame, and holds the stated latency and period to the simulated ones.
/// </summary>
public class AlgebraicPropertyTests
{
    [Fact]
    public void ReedSolomonCoresAgreeWithTheEngine() => RandomCores.Check(RandomCores.ReedSolomon, from: 0, count: 150);

    [Fact]
    public void BchCoresAgreeWithTheEngine() => RandomCores.Check(RandomCores.Bch, from: 0, count: 80);

    [Fact]
    [Trait("Category", "Long")]
    public void ManyMoreCoresAgreeWithTheEngine()
    {
        RandomCores.Check(RandomCores.ReedSolomon, from: 1000, count: 2000);
        RandomCores.Check(RandomCores.Bch, from: 1000, count: 1000);
    }
}
