using System.Text.Json.Nodes;
using HwCodec.Codes;
using HwCodec.Codes.Analysis;
using HwCodec.Codes.Bounds;
using HwCodec.Codes.Naming;

namespace HwCodec.Cli.Analyses;

/// <summary>Adds analyses of one code to a report. A figure that is out of reach is null there, with the reason.</summary>
internal sealed class Findings(Code code, Report report, Effort effort)
{
    private const int LongestForSpectrum = 255;

    private readonly CodeAnalysis analysis = new(code, effort.Limit);
    private readonly JsonObject stopped = [];

    public void Distance() => Add("d", analysis.MinimumDistance());

    public void Weights() => Count("weights", analysis.Weights);

    public void LeeWeights() => Count("lee_weights", analysis.LeeWeights);

    public void Distances()
    {
        Count("distances", analysis.Distances);
        Count("dual_distances", analysis.DualDistances);
    }

    public void Covering()
    {
        Add("covering_radius", analysis.CoveringRadius());
        Count("coset_leaders", analysis.CosetLeaderWeights);
    }

    public void Properties()
    {
        Distance();
        Try("mds", () => report.AddFlag("mds", analysis.IsMds()));
        Try("self_orthogonal", () => report.AddFlag("self_orthogonal", analysis.IsSelfOrthogonal));
        Try("self_dual", () => report.AddFlag("self_dual", analysis.IsSelfDual));
        Try("perfect", () =>
        {
            var packing = analysis.Packing();
            report.AddFlag("perfect", packing.IsPerfect);
            report.AddFlag("quasi_perfect", packing.IsQuasiPerfect);
            report.AddFlag("nearly_perfect", packing.IsNearlyPerfect);
            report.AddFlag("uniformly_packed", packing.IsUniformlyPacked);
            report.AddList("multiplicities", packing.Multiplicities);
        });
        Try("lloyd", () =>
        {
            var e = (analysis.MinimumDistance().Value - 1) / 2;
            var zeros = SizeBounds.LloydZeros(code.N, e, code.AlphabetSize);
            report.Add(
                "lloyd",
                zeros.Count == e,
                $"{(zeros.Count == e ? "holds" : "fails")}: {zeros.Count} of {e} zeros are whole numbers");
            report.AddList("lloyd_zeros", zeros);
        });
    }

    public void Designs() => Try("designs", () =>
    {
        var designs = analysis.Designs();
        var lines = designs.Select(design => $"weight {design.Weight}: {design.Blocks} blocks, "
            + (design.Strength == 0 ? "no design" : $"a {design.Strength}-({code.N},{design.Weight},{design.Lambda}) design")
            + (design.IsExact ? " (exact)" : " (lower bound)"));
        JsonArray json =
        [
            .. designs.Select(design => new JsonObject
            {
                ["weight"] = design.Weight,
                ["blocks"] = design.Blocks,
                ["t"] = design.Strength,
                ["lambda"] = design.Lambda,
                ["exact"] = design.IsExact,
            }),
        ];
        report.Add("designs", json, string.Join('\n', lines.DefaultIfEmpty("none")));
    });

    public void Automorphisms() => Try("automorphisms", () =>
    {
        var count = analysis.AutomorphismCount();
        report.Add("automorphisms", Figures.Json(count), $"{count} (exact)");
    });

    public void Equivalence(Code other) =>
        Try("equivalent", () => report.AddFlag("equivalent", analysis.IsEquivalentTo(new(other, effort.Limit))));

    public void Bursts()
    {
        var burst = analysis.BurstLength();
        Add("burst_length", burst);
        Add("wrapping_burst_length", analysis.BurstLength(wraps: true));
        report.Add("reiger_bound", (code.N - code.K) / 2, $"{(code.N - code.K) / 2} (upper bound)");
        if (code.SymbolBits > 1 && int.IsPow2(code.AlphabetSize))
        {
            // So many bits in a row touch no more symbols, wherever they start.
            var bits = Math.Max(0, ((burst.Lower - 1) * code.SymbolBits) + 1);
            report.Add("burst_bits", bits, $"{bits} (lower bound)");
        }
    }

    public void Chances(double p)
    {
        var chances = analysis.ErrorChances(p);
        report.Add("p", p, $"{p} for each symbol");
        report.Add("p_undetected", chances.Undetected);
        report.Add("p_uncorrected", chances.Uncorrected);
        report.Add("p_miscorrected", chances.Miscorrected);
    }

    public void Cyclic() => Try("cyclic_length", () =>
    {
        var cyclic = CyclicAnalysis.Of(code);
        report.Add(new("cyclic_length", cyclic.Length));
        report.Add(CodeFact.OfPolynomial("check_polynomial", cyclic.CheckPolynomial));
        report.Add(CodeFact.OfPolynomial("dual_generator", cyclic.DualGenerator));
        Try("factors", () =>
        {
            var factors = CyclicAnalysis.Factor(cyclic.Generator.Field, cyclic.Length, cyclic.Constant);
            string[] texts = [.. factors.Select(factor => factor.Field.Order == 2 ? PolynomialText.Format(factor) : $"{factor}")];
            report.Add("factors", new JsonArray([.. texts.Select(text => (JsonNode)text)]), Figures.Wrapped(texts));
        });
        if (!cyclic.HasRepeatedRoots)
        {
            report.Add(CodeFact.OfPolynomial("idempotent", cyclic.Idempotent));
            Try("zeros", () => FromZeros(cyclic));
        }
    });

    private void FromZeros(CyclicAnalysis cyclic)
    {
        report.AddList("zeros", cyclic.Zeros);
        if (cyclic is { Length: <= LongestForSpectrum, RootField: not null, Constant: 1 })
        {
            report.Add(CodeFact.OfPolynomial("mattson_solomon", cyclic.MattsonSolomon(cyclic.Generator)));
        }

        // A longer search seldom finds more, so the default limit gives it a second.
        var bounds = cyclic.Bounds(effort.Limit with { Steps = effort.Limit.Steps / 100 });
        (string Key, int Value)[] all =
            [("bch", bounds.Bch), ("hartmann_tzeng", bounds.HartmannTzeng), ("roos", bounds.Roos), ("ab", bounds.Ab)];
        Array.ForEach(all, bound => report.Add($"{bound.Key}_bound", bound.Value, $"{bound.Value} (lower bound on d)"));
        report.AddFlag("bounds_search_complete", bounds.IsComplete);
    }

    private void Add(string key, Bracket figure)
    {
        report.Add(key, figure);
        if (!figure.IsExact)
        {
            effort.Note($"{key.Replace('_', ' ')} is {figure}: the search stopped; --limit is {effort.Limit.Steps:0.#e0}");
        }
    }

    private void Count(string key, Func<Distribution> counts)
    {
        if (!Try(key, () => report.Add(key, counts())))
        {
            report.Add($"{key}_exact", false, null);
        }
    }

    private bool Try(string key, Action add)
    {
        try
        {
            add();
            return true;
        }
        catch (WorkLimitException failure)
        {
            stopped[key] = failure.Message;
            report.Add(key, null, $"unknown: {failure.Message}");
            report.Add("stopped", stopped.DeepClone(), null);
            effort.Note(failure.Message);
            return false;
        }
    }
}
