using HwCodec.Hdl;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;
using Xunit.Abstractions;

namespace HwCodec.Tests.Faults;

/// <summary>The figures of docs/fault-coverage.md.</summary>
public class FaultCoverageTests(ITestOutputHelper log)
{
    private const double Required = 0.95;
    private const int SampleSize = 8000;

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("dvb-t")]
    [InlineData("bch:255,223")]
    [InlineData("secded:k=64")]
    [InlineData("secded:k=64 --combinational")]
    public void TheDefaultVectorsCatchPlantedFaults(string arguments)
    {
        using var core = new Generated(arguments);
        double[] shares = [CaughtShare(core, CoreRole.Encoder), CaughtShare(core, CoreRole.Decoder)];
        Assert.All(shares, share => Assert.InRange(share, Required, 1));
    }

    [Fact]
    public void OneFrameCatchesFewerFaultsThanTheDefaultVectors()
    {
        using var core = new Generated("hamming:8,4 --combinational");
        Assert.InRange(CaughtShare(core, CoreRole.Decoder), Required, 1);
        core.Generate("hamming:8,4 --combinational --frames 1").Succeeded();
        Assert.InRange(CaughtShare(core, CoreRole.Decoder), 0.1, 0.6);
    }

    private double CaughtShare(Generated generated, CoreRole role)
    {
        var core = GeneratedCore.Open(generated.Manifest);
        var view = new CoreView(core.Manifest.ToRecipe(core.Root).Build(), role);
        var gates = Fault.Synthesize(core.SourcesIn(HdlLanguage.Verilog), view.Module.Name);
        Fault[] all = [.. Fault.All(gates)];
        new Random(1).Shuffle(all);
        Fault[] planted = [.. all.Take(SampleSize)];
        var survivors = new FaultBench(gates, core.VectorFolder, view).Survivors(planted);
        var share = 1 - ((double)survivors.Length / planted.Length);
        log.WriteLine($"{role}: {all.Length} faults, {planted.Length} planted, {survivors.Length} survive, {share:P1} caught");
        foreach (var (kind, count) in planted.CountBy(fault => fault.Kind))
        {
            log.WriteLine($"  {kind}: {survivors.Count(fault => fault.Kind == kind)} of {count} survive");
        }

        var places = survivors.CountBy(fault => fault.Place(gates)).OrderByDescending(place => place.Value).Take(4);
        log.WriteLine($"  most are ahead of {string.Join(", ", places.Select(place => $"{place.Key} ({place.Value})"))}");
        return share;
    }
}
