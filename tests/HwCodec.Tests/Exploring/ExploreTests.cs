using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Tests.Conformance.KnownAnswers;
using HwCodec.Tests.Support;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Exploring;

namespace HwCodec.Tests.Exploring;

public sealed class ExploreTests
{
    private const string Small = "--payload 24 --p 1e-3 --fer 1e-5 --throughput 250 --clock 50";

    private static readonly Lazy<JsonNode[]> All = new(() => Explore($"{Small} --max-overhead 125 --all --top 1000"));

    [Fact]
    public void EveryDesignMeetsTheRequirementByTheBinomialFormula()
    {
        Assert.True(All.Value.DistinctBy(design => ((string)design["code"]!).Split(':')[0]).Count() > 2);
        foreach (var design in All.Value.Where(design => (string?)design["fer_source"] == "exact"))
        {
            var (code, words) = (CodeCatalog.Parse((string)design["code"]!), (int)design["words"]!);
            var failure = 1 - Math.Pow(Survives(code.N, code.T, 1 - Math.Pow(1 - 1e-3, code.SymbolBits)), words);
            Assert.InRange(failure, 0, 1e-5);
            Assert.Equal(failure, (double)design["fer"]!, tolerance: 1e-12);
            Assert.InRange(words * code.K * code.SymbolBits, 24, 24 + (code.K * code.SymbolBits) - 1);
            Assert.Equal((words * code.N * code.SymbolBits / 24.0) - 1, (double)design["overhead"]!, precision: 9);
        }
    }

    [Fact]
    public void TheLeastOverheadIsThatOfTheWeakestBchCodeThatWillDo() =>
        Assert.Equal(("bch:k=24,t=2", 36), ((string?)All.Value[0]["code"], (int)All.Value[0]["n"]!));

    [Fact]
    public void TheCommandMakesACoreWithTheStatedLatencyAndThroughput()
    {
        var design = All.Value[0];
        using var core = new Generated($"{((string)design["command"]!)["hwcodec generate ".Length..]} --frames 4");
        var decoder = JsonNode.Parse(File.ReadAllText(core.Manifest))!["modules"]!["decoder"]!;

        Assert.Equal((int)design["latency"]!, (int)decoder["latency"]!);
        Assert.Equal((double)design["throughput_mbps"]!, 50.0 * 24 / (int)decoder["cycles_per_frame"]!, precision: 9);
        Assert.All(All.Value, other => Assert.True((double)other["throughput_mbps"]! >= 250));
    }

    [Fact]
    public void RankingAndLimitsChooseAmongTheSameDesigns()
    {
        var within = All.Value.Where(design => (double)design["overhead"]! <= 1).ToArray();
        var ranked = Explore($"{Small} --rank latency --max-overhead 100");

        Assert.Equal(within.Min(design => (int)design["latency"]!), (int)ranked[0]["latency"]!);
        Assert.Equal(ranked.OrderBy(design => (int)design["latency"]!), ranked);
        Assert.InRange(ranked.Length, 1, within.Length - 1);
    }

    [Fact]
    public void TheEnergyOfThePayloadIsSpreadOverAllThatIsSent()
    {
        // Two words of 7 carry 7 bits, so Es/N0 is 1.125 and the noise must pass 1.5 standard deviations.
        var design = Explore($"hamming:7,4 --payload 7 --ebn0 {10 * Math.Log10(2.25):R} --fer 0.5")[0];
        Assert.Equal(1 - Math.Pow(Survives(7, 1, 0.0668072013), 2), (double)design["fer"]!, precision: 6);
    }

    [Theory]
    [InlineData(5, 0.00856)]
    [InlineData(4, 0.028)]
    public void AWordIsConfusedWhenHalfItsDifferencesAreHit(int distance, double chance) =>
        Assert.Equal(chance, new BinarySymmetricChannel(0.1, 1).Confuses(distance), precision: 12);

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("conv:g=5/7,length=64,soft=3", "--ebn0 4", "estimate")]
    [InlineData("ldpc:n=24", "--p 0.01", "simulated")]
    [InlineData("product(hamming(7,4),repetition(3))", "--p 0.01", "bound")]
    public void RatesWithNoFormulaAreNotBelowThoseOfTheCircuit(string code, string channel, string source)
    {
        var design = Explore($"{code} --payload {CodeCatalog.Parse(code).K} {channel} --fer 0.2")[0];
        var measured = CommandLine.Run(["ber", code, .. channel.Split(' '), "--frames", "50000", "--threads", "1", "--json"])
            .Succeeded().Json["points"]![0]!;

        Assert.Equal(source, (string?)design["fer_source"]);
        var most = source == "estimate" ? 2 * (double)measured["fer"]! : 0.2;
        Assert.InRange((double)design["fer"]!, (double)measured["fer_low"]!, most);
    }

    [Theory]
    [InlineData("wifi-ldpc --fer 1e-9", "cannot tell: wifi-ldpc")]
    [InlineData("repetition:3 --fer 0.01", "repetition:3 has a failure rate of 2.8e-2")]
    [InlineData("repetition:3 --fer 0.1 --max-overhead 150", "has an overhead of 200.0%")]
    [InlineData("repetition:3 --fer 0.1 --throughput 101", "has no core")]
    public void ANamedCodeThatWillNotDoGetsItsReason(string arguments, string reason)
    {
        var outcome = CommandLine.Run($"explore {arguments} --payload 1 --p 0.1".Split(' '));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ADesignIsLeftOutOnlyIfAnotherIsNoWorseOnAllCounts()
    {
        var designs = new Explorer(new(4, new(ChannelKind.Bsc), 1e-3, 1e-3)).Find(["hamming:7,4", "hamming:8,4", "repetition:3"]);
        var kept = Explorer.Rank(designs, Ranking.Area, keepsAll: false);

        Assert.InRange(kept.Count, 2, designs.Length - 1);
        Assert.All(designs, design => Assert.Contains(kept, other => other.IsNoWorseThan(design)));
        Assert.All(kept, design => Assert.Single(kept, other => other.IsNoWorseThan(design)));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void SynthesisGivesTheAreaThatSynthDoes()
    {
        var design = Explore("hamming:7,4 --payload 4 --p 1e-3 --fer 1e-3 --top 1 --synth")[0];
        using var folder = new TemporaryFolder();
        CommandLine.Run([.. ((string)design["command"]!).Split(' ').Skip(1), "--out", folder.Path]).Succeeded();
        var modules = CommandLine.Run("synth", folder["hdl-out/hamming_7_4/hamming_7_4.json"], "--seeds", "0", "--json")
            .Succeeded().Json["modules"]!;

        Assert.Equal(modules.AsObject().Sum(module => (int)module.Value!["area"]!["luts"]!), (int)design["area"]!["luts"]!);
    }

    [Theory]
    [InlineData("--payload 8 --fer 1e-3", "one of --p and --ebn0")]
    [InlineData("--payload 8 --fer 1e-3 --p 0.1 --ebn0 3", "one of --p and --ebn0")]
    [InlineData("--payload 8 --fer 1e-3 --p 0.1 --hard", "--hard goes with")]
    [InlineData("--payload 8 --fer NaN --p 0.1", "--fer takes a number")]
    [InlineData("--payload 0 --fer 1e-3 --p 0.1", "--payload takes")]
    [InlineData("golay:11,6,q=3 --payload 8 --fer 1e-3 --p 0.1", "whole number of bits")]
    [InlineData("nothing --payload 8 --fer 1e-3 --p 0.1", "no code named")]
    public void BadInputIsRefusedWithTheCause(string arguments, string cause)
    {
        var outcome = CommandLine.Run(["explore", .. arguments.Split(' ')]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    private static JsonNode[] Explore(string arguments) =>
        CommandLine.Run(["explore", .. arguments.Split(' '), "--json"]).Succeeded().Json["designs"].Items();

    /// <summary>The chance of at most t wrong symbols.</summary>
    private static double Survives(int n, int t, double p) => Enumerable.Range(0, t + 1).Sum(errors =>
        Enumerable.Range(0, errors).Aggregate(Math.Pow(1 - p, n - errors), (term, i) => term * p * (n - i) / (i + 1)));
}
