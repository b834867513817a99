using System.CommandLine;
using System.Numerics;
using System.Text.Json.Nodes;
using HwCodec.Algebra;
using HwCodec.Cli.Analyses;
using HwCodec.Codes;
using HwCodec.Codes.Bounds;
using HwCodec.Verification.Bounds;
using HwCodec.Verification.Channels;
using HwCodec.Verification.Tools;

namespace HwCodec.Cli.Commands;

internal sealed class BoundsCommand : ToolCommand
{
    private const int MostBitsShown = 100;

    private readonly NumberOption length = new("--n", "N", "The length of the code.", 1, SizeBounds.MaxLength);
    private readonly NumberOption distance = new("--d", "D", "Its minimum distance.", 1, SizeBounds.MaxLength);
    private readonly NumberOption alphabet =
        new("--q", "Q", "How many values a symbol can take. Default: 2.", 2, GaloisField.MaxOrder);
    private readonly NumberOption burst =
        new("--burst", "L", "The burst length for Reiger's bound. Default: (D - 1) / 2.", 0, SizeBounds.MaxLength);
    private readonly NumberOption limit = Effort.LimitOption(SizeBounds.DefaultLimit);
    private readonly Option<double?> delta = Real("--delta", "X", "The asymptotic bounds on the rate at d/n = X.");
    private readonly Option<double?> chance =
        Real("--p", "P", "The capacity when each symbol is wrong, or erased, with probability P.");
    private readonly Option<double?> signal = Real("--esn0", "DB", "The capacity of the Gaussian channel at this Es/N0.");
    private readonly Option<double?> rate = Real("--rate", "R", "The least Eb/N0 at which a code of this rate can be reliable.");
    private readonly Option<string> svg = new("--svg") { HelpName = "FILE", Description = "Draw the asymptotic bounds." };

    public BoundsCommand() : base(
        "bounds",
        "Bound the size of a code, and give the capacity of channels.",
        "--n 13 --d 5",
        "--delta 0.1 --q 49",
        "--p 1e-3 --rate 0.5")
    {
        foreach (var option in new Option[] { length, distance, alphabet, burst, delta, svg, chance, signal, rate, limit })
        {
            Add(option);
        }
    }

    protected override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (n, d, q) = ((int?)length.Read(arguments), (int?)distance.Read(arguments), (int)(alphabet.Read(arguments) ?? 2));
        var (x, p) = (Read(arguments, delta, 0, 1), Read(arguments, chance, 0, 1));
        var (esn0, r, path) = (Read(arguments, signal, -100, 100), Read(arguments, rate, 1e-4, 0.9999), arguments.GetValue(svg));
        var bursts = (int?)burst.Read(arguments);
        if (n is null != d is null || (n is null && (bursts is not null || (path is null && (x ?? p ?? esn0 ?? r) is null))))
        {
            throw new InputException("give both --n and --d, as in --n 13 --d 5; or just --delta, --svg, --p, --esn0 or --rate");
        }

        if (path is not null)
        {
            AtomicFile.RequireWritable(path);
        }

        terminal.NoteNoEffect(arguments, n is null, "only --n and --d start a search", limit);
        terminal.NoteNoEffect(arguments, (n ?? x ?? p) is null && path is null, "the Gaussian channel has no alphabet", alphabet);

        var report = new Report();
        using var effort = new Effort(terminal, Effort.Read(arguments, limit, SizeBounds.DefaultLimit));
        var sizes = n is null || d is null ? null : new SizeBounds(n.Value, d.Value, q, bursts, effort.Limit);
        report.Add(new("q", q));
        if (sizes is not null)
        {
            AddSizes(report, sizes, effort);
        }

        AddRates(report, x, q);
        AddChannels(report, p, q, esn0, r);
        if (path is not null)
        {
            AtomicFile.Write(path, BoundsPlot.Svg(q, sizes));
            report.Add(new("svg", path));
        }

        report.Print(terminal, WantsJson(arguments));
        return effort.Status;
    }

    private static Option<double?> Real(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    private static double? Read(ParseResult arguments, Option<double?> option, double least, double most) =>
        arguments.GetValue(option) is not { } value ? null
        : value >= least && value <= most ? value
        : throw new InputException($"{option.Name} is from {least} to {most}, not {value}");

    private static void AddSizes(Report report, SizeBounds sizes, Effort effort)
    {
        string Text(BigInteger size) =>
            size.GetBitLength() <= MostBitsShown ? $"{size}" : $"about {sizes.Q}^{BigInteger.Log(size, sizes.Q):0.00}";
        var isExact = sizes.Lower == sizes.Upper;
        report.Add(new("n", sizes.N));
        report.Add(new("d", sizes.D));
        report.Add("lower", Figures.Json(sizes.Lower), $"{Text(sizes.Lower)} words ({(isExact ? "exact" : "lower bound")})");
        report.Add("upper", Figures.Json(sizes.Upper), $"{Text(sizes.Upper)} words ({(isExact ? "exact" : "upper bound")})");
        report.Add("exact", isExact, null);
        if (sizes.LinearDimension is { } k)
        {
            report.Add("linear_k", k);
        }

        foreach (var bound in sizes.All)
        {
            var kind = $"{(bound.IsLower ? "lower" : "upper")} bound{(bound.OnlyFor is null ? "" : $" for {bound.OnlyFor}")}";
            if (bound.Value is { } value)
            {
                report.Add(bound.Name, Figures.Json(value), $"{Text(value)} ({kind})");
            }
            else if (bound.Note is { } reason)
            {
                report.Add(bound.Name, null, $"unknown: {reason}");
                effort.Note($"{reason} (--limit)");
            }
        }
    }

    private static void AddRates(Report report, double? relativeDistance, int q)
    {
        if (relativeDistance is { } x)
        {
            var bounds = AsymptoticBounds.For(q);
            report.Add("delta", x, $"{x}");
            report.Add(
                "asymptotic_rates",
                new JsonObject(bounds.Select(bound => KeyValuePair.Create(bound.Name, (JsonNode?)bound.Rate(x)))),
                string.Join('\n', bounds.Select(bound =>
                    $"{bound.Rate(x):0.00000} {bound.Title} ({(bound.IsLower ? "lower" : "upper")} bound)")));
        }
    }

    private static void AddChannels(Report report, double? chance, int q, double? signal, double? rate)
    {
        void Add(string key, double value, string unit) => report.Add(key, value, $"{value:0.######} {unit} (exact)");
        if (chance is { } p)
        {
            Add("capacity_symmetric", DiscreteChannel.SymmetricCapacity(p, q), "symbols a symbol");
            Add("capacity_erasure", DiscreteChannel.ErasureCapacity(p), "symbols a symbol");
        }

        foreach (var link in Enum.GetValues<GaussianLink>())
        {
            var name = $"{link}".ToLowerInvariant();
            if (signal is { } esn0)
            {
                Add($"capacity_{name}", GaussianChannel.Capacity(link, esn0), "bits a real symbol");
            }

            if (rate is { } r)
            {
                Add($"least_ebn0_{name}", GaussianChannel.LeastEbN0(link, r), "dB");
            }
        }
    }
}
