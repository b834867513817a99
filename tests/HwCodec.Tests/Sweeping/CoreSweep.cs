using System.Collections.Concurrent;
using HwCodec.Codes;
using HwCodec.Codes.Naming;
using HwCodec.Cores;
using HwCodec.Cores.SelfTesting;
using HwCodec.Simulation;
using HwCodec.Tests.Cores;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Vectors;

namespace HwCodec.Tests.Sweeping;

/// <summary>
/// Builds a random code of every catalog entry with random core options, once a round, and checks each core that is not refused.
/// A round's cases depend on its number alone.
/// </summary>
/// <param name="mostBits">The longest word that is drawn. An entry with none so short takes its example.</param>
/// <param name="check">Throws if a core is wrong.</param>
internal sealed class CoreSweep(int mostBits, Action<Recipe, Codec> check)
{
    private const int BriefFrames = 14;

    private static readonly Dictionary<string, string[]> Numbers = new()
    {
        ["parallel"] = ["2", "3", "4", "5", "7", "8", "8", "12", "16", "32", "word"],
        ["counters"] = ["1", "3", "16"],
        ["stages"] = ["0", "1", "2", "3"],
    };

    private readonly ConcurrentBag<CoreOptions> passed = [];
    private readonly ConcurrentBag<string> failures = [];
    private int cases;

    public int Cases => cases;

    public IReadOnlyCollection<CoreOptions> Passed => passed;

    /// <summary>For each, the command that shows it, and then the exception.</summary>
    public IEnumerable<string> Failures => failures.Order(StringComparer.Ordinal);

    /// <summary>The check that <c>generate</c> starts with, on a few frames.</summary>
    public static void CheckBriefly(Recipe recipe, Codec codec) => CrossCheck.Run(codec, new()
    {
        Frames = BriefFrames,
        Seed = recipe.Seed,
        Simulator = module => Simulators.Create(module, 2L * BriefFrames * codec.Decoder.CyclesPerFrame),
    });

    /// <summary>All that <c>generate</c> does short of writing, and the self-test.</summary>
    public static void CheckFully(Recipe recipe, Codec codec)
    {
        _ = new Generator(recipe, codec);
        if (SelfTest.Of(codec) is not { } selfTest)
        {
            return;
        }

        var design = selfTest.Around(() => recipe.Build().Encoder.Module, () => recipe.Build().Decoder.Module);
        var simulator = Simulators.Create(design, selfTest.MostCycles / 4);
        simulator.Reset();
        while (simulator.Get("pass").IsZero && simulator.Get("fail").IsZero && simulator.Cycle < selfTest.MostCycles)
        {
            simulator.Tick();
        }

        Assert.True(simulator.Get("pass").IsOne, $"the self-test has not passed in cycle {simulator.Cycle}");
    }

    public void Run(IEnumerable<CatalogEntry> entries, int firstRound, int rounds)
    {
        var all = Enumerable.Range(firstRound, rounds).SelectMany(_ => entries, (round, entry) => (Round: round, Entry: entry));
        Parallel.ForEach(
            Partitioner.Create(all, EnumerablePartitionerOptions.NoBuffering),
            new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            next => RunCase(next.Entry, next.Round));
    }

    private void RunCase(CatalogEntry entry, int round)
    {
        Interlocked.Increment(ref cases);
        var random = Seeds.For(round, entry.Name.Aggregate(0L, (hash, letter) => unchecked((31 * hash) + letter)));
        var name = entry.Example;
        var settings = RandomSettings(random);
        try
        {
            name = RandomNames.For(entry, mostBits, random);
            var code = CodeCatalog.Parse(name);
            if (BuildWhatIsTaken(code, settings, round, random) is var (recipe, codec))
            {
                check(recipe, codec);
                passed.Add(recipe.Options);
            }
        }
        catch (Exception failure)
        {
            var arguments = string.Join(' ', CoreOptionTable.ArgumentsFor(OptionsOf(settings)));
            var place = failure.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("HwCodec"));
            failures.Add($"hwcodec generate '{name}' {arguments} --seed {round}\n    {failure.Message}\n {place}");
        }
    }

    /// <summary>Gives up one option after each refusal: one that it names, if it names any.</summary>
    /// <returns>Null if the code has no circuit even with no options.</returns>
    private static (Recipe, Codec)? BuildWhatIsTaken(Code code, List<Setting> settings, int seed, Random random)
    {
        while (true)
        {
            var recipe = new Recipe("core", code, OptionsOf(settings)) { Seed = seed };
            try
            {
                return (recipe, recipe.Build());
            }
            catch (InputException) when (settings is [])
            {
                return null;
            }
            catch (InputException refusal)
            {
                var named = settings.FindAll(setting => refusal.Message.Contains($"--{setting.Option.Name}"));
                settings.Remove(random.Pick([.. named is [] ? settings : named]));
            }
        }
    }

    /// <summary>Draws on the table of options, so a new switch or choice is swept too.</summary>
    private static List<Setting> RandomSettings(Random random) =>
    [
        .. CoreOptionTable.All.Where(option => random.OneIn(option.Name is "parallel" or "byte-lanes" ? 2 : 5))
            .Select(option => new Setting(
                option, random.Pick(Numbers.GetValueOrDefault(option.Name) ?? option.Values?.Split('|') ?? ["true"]))),
    ];

    private static CoreOptions OptionsOf(IEnumerable<Setting> settings) =>
        settings.Aggregate(new CoreOptions(), (options, setting) => setting.Option.Apply(options, setting.Value));

    private sealed record Setting(CoreOption Option, string Value);
}
