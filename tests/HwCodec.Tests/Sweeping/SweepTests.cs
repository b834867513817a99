using System.Globalization;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Cores;
using HwCodec.Verification.Generation;
using Xunit.Abstractions;

namespace HwCodec.Tests.Sweeping;

/// <summary>No core that the tool agrees to build fails its own check. <c>scripts/sweep-cores</c> runs the long test.</summary>
public sealed class SweepTests(ITestOutputHelper output)
{
    private const int QuickBits = 160;
    private const int LongBits = 400;

    /// <summary>These have streaming circuits of their own, which take most options, so they come up more often.</summary>
    private static readonly string[] RichFamilies = ["rs", "bch", "crc", "conv", "cyclic", "nand-bch", "forney"];

    [Fact]
    public void EveryEntryWithSmallCodesPassesOneRound()
    {
        var sweep = new CoreSweep(QuickBits, CoreSweep.CheckBriefly);

        sweep.Run(CodeCatalog.Entries.Where(entry => entry.Kind != EntryKind.Preset || IsSmall(entry)), firstRound: 1, rounds: 1);

        RequirePass(sweep);

        static bool IsSmall(CatalogEntry preset) => RandomNames.BitsOf(preset.Example) <= QuickBits;
    }

    [Fact]
    public void TheRichFamiliesPassManyRounds()
    {
        var sweep = new CoreSweep(QuickBits, CoreSweep.CheckBriefly);

        sweep.Run(Rich(), firstRound: 2, rounds: 25);

        RequirePass(sweep);
    }

    [Fact]
    public void AFailureIsReportedWithItsCommand()
    {
        var sweep = new CoreSweep(QuickBits, (_, _) => throw new InputException("too late for a refusal"));

        sweep.Run([CodeCatalog.Find("parity")!], firstRound: 7, rounds: 1);

        Assert.Matches("^hwcodec generate 'parity:.* --seed 7\n +too late", Assert.Single(sweep.Failures));
    }

    [Fact]
    [Trait("Category", "Long")]
    public void EveryEntryPassesManyRoundsOfAllThatGenerateDoes()
    {
        const int RichRounds = 25;
        var first = Setting("HWCODEC_SWEEP_FIRST") ?? 1;
        var rounds = Setting("HWCODEC_SWEEP_ROUNDS") ?? 10;
        var sweep = new CoreSweep(LongBits, Check);

        sweep.Run(CodeCatalog.Entries, first, rounds);
        sweep.Run(Rich(), 1_000_000 + (RichRounds * first), RichRounds * rounds);

        RequirePass(sweep);

        // A preset that stays large would take as long as dozens of small codes.
        static void Check(Recipe recipe, Codec codec)
        {
            var isLarge = codec.Code.N * codec.Code.SymbolBits > LongBits;
            Action<Recipe, Codec> check = isLarge ? CoreSweep.CheckBriefly : CoreSweep.CheckFully;
            check(recipe, codec);
        }
    }

    private static IEnumerable<CatalogEntry> Rich() => RichFamilies.Select(name => CodeCatalog.Find(name)!);

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    private void RequirePass(CoreSweep sweep)
    {
        string[] failures = [.. sweep.Failures];
        var withOptions = sweep.Passed.Count(options => CoreOptionTable.ArgumentsFor(options).Any());
        var withByteLanes = sweep.Passed.Count(options => options.ByteLanes);
        output.WriteLine(
            $"{sweep.Cases} cases: {failures.Length} failed, {sweep.Passed.Count} passed, "
            + $"{withOptions} of those with options and {withByteLanes} with byte lanes");

        Assert.True(failures is [], string.Join('\n', failures));
        Assert.InRange(withOptions, sweep.Cases * 3 / 4, sweep.Cases);
        Assert.InRange(withByteLanes, sweep.Cases / 5, sweep.Cases);
    }
}
