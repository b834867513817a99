using System.Collections.Concurrent;
using System.Numerics;
using HwCodec.Codes;
using HwCodec.Cores;

namespace HwCodec.Verification.Exploring;

/// <summary>Finds the codes that are reliable enough, and for each the cores that are fast enough.</summary>
internal sealed class Explorer(Requirement need)
{
    // Shorter words cost more parity, but less time and logic. Each ladder offers so many sizes.
    private const int SizesTried = 2;

    // A word of up to so many bits is also tried in one beat, for its low latency.
    private const int WidestSpareBeat = 160;

    private readonly ConcurrentDictionary<string, Code?> codes = [];
    private readonly ConcurrentDictionary<string, FailureRate?> rates = [];

    /// <summary>Gets the share of the cores that is done, and the code in hand.</summary>
    public Action<double, string>? Report { get; init; }

    /// <summary>The codes that have no formula, and that the allowed trials could not judge.</summary>
    public IEnumerable<string> Undecided =>
        rates.Where(rate => rate.Value is null).Select(rate => rate.Key).Order(StringComparer.Ordinal);

    /// <summary>By its name, why a code that was tried has no design.</summary>
    public ConcurrentDictionary<string, string> Objections { get; } = [];

    /// <summary>The best first. Unless <paramref name="keepsAll"/>, one that another beats on all counts is left out.</summary>
    public static List<Design> Rank(IEnumerable<Design> designs, Ranking ranking, bool keepsAll)
    {
        List<Design> ranked = [];
        var order = Enum.GetValues<Ranking>().Aggregate(
            designs.OrderBy(design => design.Cost(ranking)), (sorted, next) => sorted.ThenBy(design => design.Cost(next)));
        foreach (var design in order.Where(design => keepsAll || !ranked.Any(better => better.IsNoWorseThan(design))))
        {
            ranked.Add(design);
        }

        return ranked;
    }

    /// <summary>Every design that meets the requirement, with its area estimated.</summary>
    /// <param name="names">The codes to try; with none, those of the <see cref="Ladders"/>.</param>
    /// <exception cref="InputException">A name is no code, or its symbols are no whole number of bits.</exception>
    public Design[] Find(IReadOnlyList<string> names)
    {
        need.Channel.Check(need.Noise, alphabetSize: 2);
        Candidate[] named = [.. names.Select(name => new Candidate(name, CodeCatalog.Parse(name), need.PayloadBits))];
        if (named.FirstOrDefault(candidate => !int.IsPow2(candidate.Code.AlphabetSize)) is { } odd)
        {
            throw new InputException($"a symbol of {odd.Name} is not a whole number of bits, as a payload is");
        }

        var tried = named is [] ? Ladders.For(need).AsParallel().AsOrdered().SelectMany(Climb) : named.AsParallel().AsOrdered();
        Candidate[] chosen = [.. tried.Where(IsGood).AsSequential().DistinctBy(candidate => candidate.Code.Spec)];
        var done = 0;
        return [.. Partitioner.Create(chosen, loadBalance: true).AsParallel().AsOrdered().SelectMany(candidate =>
        {
            Design[] designs =
                [.. CoresOf(candidate).Where(design => design.Latency <= need.MostLatency).Select(design => design.Estimated())];
            if (designs is [])
            {
                Objections[candidate.Name] = "has no core that corrects at that throughput and latency";
            }

            lock (chosen)
            {
                Report?.Invoke(++done / (double)chosen.Length, candidate.Name);
            }

            return designs.DistinctBy(design => (design.Options.Parallel, design.Latency, design.Area));
        })];
    }

    private static T? UnlessRefused<T>(Func<T> make) where T : class
    {
        try
        {
            return make();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The weakest code that is good enough, for the payload as 1, 2, 4, ... words.</summary>
    private IEnumerable<Candidate> Climb(Ladder ladder) => Enumerable.Range(0, BitOperations.Log2((uint)need.PayloadBits) + 1)
        .Select(halvings => ladder(((need.PayloadBits - 1) >> halvings) + 1)
            .Select(name => codes.GetOrAdd(name, _ => UnlessRefused(() => CodeCatalog.Parse(name))) is { } code
                ? new Candidate(name, code, need.PayloadBits)
                : null)
            .TakeWhile(candidate => candidate is not null).OfType<Candidate>().FirstOrDefault(IsGood))
        .OfType<Candidate>().Take(SizesTried);

    private bool IsGood(Candidate candidate)
    {
        if (candidate.Overhead > need.MostOverhead)
        {
            Objections[candidate.Name] = $"has an overhead of {100 * candidate.Overhead:0.0}%";
            return false;
        }

        var rate = rates.GetOrAdd(candidate.Name, _ => FailureRate.Of(candidate, need));
        if (rate?.Value > need.FailureRate)
        {
            Objections[candidate.Name] = $"has a failure rate of {rate}";
        }

        return rate?.Value <= need.FailureRate;
    }

    /// <summary>For each goal of the circuits, the narrowest beat that keeps up; and a whole word, if that is small.</summary>
    private IEnumerable<Design> CoresOf(Candidate candidate)
    {
        var code = candidate.Code;
        var fewestLanes = need.BitsPerCycle * candidate.Words * code.K / need.PayloadBits;
        int[] widths =
        [
            .. Enumerable.Range(0, BitOperations.Log2(OptionRules.MostLanes) + 1).Select(log => 1 << log)
                .Where(lanes => lanes == 1 || (lanes >= fewestLanes && lanes < code.N)),
            CoreOptions.WholeWord,
        ];
        return new[] { Optimization.Balanced, Optimization.Area, Optimization.Speed }.SelectMany(goal => new[]
        {
            widths.Select(lanes => Build(lanes, goal)).TakeWhile(design => design is not null).FirstOrDefault(IsFast),
            code.N * code.SymbolBits <= WidestSpareBeat ? Build(CoreOptions.WholeWord, goal) : null,
        }).Where(IsFast).OfType<Design>();

        bool IsFast(Design? design) => design?.BitsPerCycle >= need.BitsPerCycle;

        // The failure rate is the code's, so a circuit that does less does not count.
        Design? Build(int lanes, Optimization goal) => new CoreOptions { Parallel = lanes, Optimize = goal } is var options
            && UnlessRefused(() => CoreCatalog.Build(code.DefaultName, code, options)) is { } codec
            && codec.Capability.Corrects == code.T && codec.Notes is []
                ? new(candidate, rates[candidate.Name]!.Value, options, codec)
                : null;
    }
}
