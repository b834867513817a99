using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using static HwCodec.Tests.Support.CommandLine;

namespace HwCodec.Tests.Analysis;

public class LimitTests
{
    [Fact]
    public void ASearchGivesItsEstimateFirstAndCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        var reports = new List<WorkProgress>();
        void Watch(WorkProgress progress)
        {
            reports.Add(progress);
            if (progress.Done > 0)
            {
                source.Cancel();
            }
        }

        var analysis =
            new CodeAnalysis(SmallCodes.Random(new(1), 2, 64, 32), new(1e11) { Progress = Watch, Cancellation = source.Token });

        Assert.Contains("interrupted", Assert.Throws<WorkLimitException>(analysis.Weights).Message);
        Assert.Equal(0, reports[0].Done);
        Assert.InRange(reports[0].Estimate, 4e9, 5e9);
        Assert.InRange(reports[^1].Done, 1, reports[0].Estimate);
    }

    [Theory]
    [InlineData("bch:31,16")]
    [InlineData("golay:12,6,q=3")]
    [InlineData("crc:crc-8/smbus,k=100")]
    public void WithNoStepsToSpendTheBoundsStillHold(string name)
    {
        var code = CodeCatalog.Parse(name);
        var (exact, rough) = (new CodeAnalysis(code), new CodeAnalysis(code, new(0)));
        var (chances, bounds) = (exact.ErrorChances(0.01), rough.ErrorChances(0.01));

        Assert.InRange(exact.CoveringRadius().Value, rough.CoveringRadius().Lower, rough.CoveringRadius().Upper);
        Assert.InRange(exact.BurstLength().Value, rough.BurstLength().Lower, rough.BurstLength().Upper);
        Assert.False(rough.CoveringRadius().IsExact || bounds.Undetected.IsExact);
        Assert.InRange(bounds.Undetected.Value, chances.Undetected.Value, 1000 * chances.Undetected.Value);
        Assert.InRange(bounds.Miscorrected!.Value.Value, chances.Miscorrected!.Value.Value, chances.Uncorrected!.Value.Value);
    }

    [Fact]
    public void AFigureOutOfReachIsNullWithItsReason()
    {
        var run = Run("info", "bch:255,131", "--weights", "--covering-radius", "--distance", "--limit", "1e6", "--json")
            .Succeeded();

        Assert.Null(run.Json["weights"]);
        Assert.Contains("the limit is 1e6", (string?)run.Json["stopped"]!["weights"]);
        Assert.Contains("note: d is from 37 to", run.Error);
        Assert.All("weights covering_radius d".Split(' '), key => Assert.False((bool)run.Json[$"{key}_exact"]!));
    }
}
