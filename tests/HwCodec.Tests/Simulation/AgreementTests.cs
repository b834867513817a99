using HwCodec.Tests.Support;

namespace HwCodec.Tests.Simulation;

public class AgreementTests
{
    private static readonly int[] LaneCounts = [64, 128, 256, 512];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    public static TheoryData<int> MoreSeeds => [.. Enumerable.Range(12, 200)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AllSimulatorsAgreeOnARandomNetlist(int seed) => Check(seed);

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(MoreSeeds))]
    public void AllSimulatorsAgreeOnManyRandomNetlists(int seed) => Check(seed);

    private static void Check(int seed)
    {
        // Wide designs are many gates, so they are few; every fifth design has no uniform input.
        var (size, maxWidth) = seed % 7 == 0 ? (24, 200) : (60, seed % 7 * 3);
        var design = RandomNetlist.Build(seed, size, clocked: seed % 11 != 10, maxWidth);
        var known =
            SimulatorAgreement.Check(design, seed % 5 == 4 ? [] : RandomNetlist.ControlInputs, [LaneCounts[seed % 4]], 120, 50);
        Assert.True(known > 0, $"nothing of {design.Name} was ever known");
    }
}
