using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;

namespace HwCodec.Tests.Verification;

/// <summary>Every two values of core options that can go together meet in some core, which runs in the HDL simulators.</summary>
public sealed class PairwiseTests
{
    private const string Off = "";

    private static readonly string[][] Choices =
    [
        ["rs:7,3", "rs:6,3,fcr=0,interleave=2", "bch:15,7"],
        [Off, "--parallel 3", "--parallel word"],
        [Off, "--reset low", "--reset async-low"],
        [Off, "--optimize area", "--optimize speed"],
        [Off, "--erasures"],
        [Off, "--variable-length"],
        [Off, "--variable-parity"],
        [Off, "--bit-order msb"],
        [Off, "--output codeword"],
        [Off, "--on-failure passthrough"],
        [Off, "--framing count"],
        [Off, "--detect-only"],
        [Off, "--counters 5"],
    ];

    public static TheoryData<string> Selection { get; } = [.. Select()];

    [Theory]
    [MemberData(nameof(Selection))]
    public void ACoreIsLintCleanAndPassesInBothLanguages(string arguments)
    {
        using var core = new Generated($"{arguments} --frames 70");
        var codec = Manifest.Load(core.Manifest).ToRecipe(core.Root).Build();

        HdlLint.Check(codec.Encoder.Module, codec.Decoder.Module);
        core.Verify("icarus").Succeeded();
        core.Verify("ghdl").Succeeded();
    }

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Selection))]
    public void ACorePassesInVerilatorAndAsANetlist(string arguments)
    {
        using var core = new Generated(arguments);

        core.Verify("verilator").Succeeded();
        core.Verify("icarus", "--netlist").Succeeded();
    }

    [Theory]
    [InlineData("rs:7,3 --variable-length --framing count", "tlast")]
    [InlineData("rs:7,3 --erasures --detect-only", "correction")]
    [InlineData("bch:15,7 --erasures", "--erasures")]
    [InlineData("bch:15,7 --variable-parity", "--variable-parity")]
    [InlineData("rs:7,3 --bit-order msb", "--bit-order")]
    [InlineData("bch:15,7 --bit-order msb --parallel word", "whole bytes")]
    public void WhatTheSelectionLeavesOutIsRefusedWithTheReason(string arguments, string reason)
    {
        var outcome = CommandLine.Run(["simulate", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(reason, outcome.Error);
    }

    private static bool IsRefused(string[] row)
    {
        bool Has(string start) => row.Any(value => value.StartsWith(start, StringComparison.Ordinal));
        return (Has("--variable-length") && Has("--framing")) || (Has("--erasures") && Has("--detect-only"))
            || (Has("--bit-order") && Has("--parallel word"))
            || (Has("bch") ? Has("--erasures") || Has("--variable-parity") : Has("--bit-order"));
    }

    // Greedy: of a large sample of legal rows, keep taking the one that adds the most pairs.
    private static IEnumerable<string> Select()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 3000).Select(_ => Choices.Select(values => values[random.Next(values.Length)]).ToArray())
            .Where(row => !IsRefused(row)).Select(row => (Row: row, Pairs: PairsIn(row))).ToList();
        var missing = rows.SelectMany(row => row.Pairs).ToHashSet();
        while (missing.Count > 0)
        {
            var (best, pairs) = rows.MaxBy(row => row.Pairs.Count(missing.Contains));
            missing.ExceptWith(pairs);
            yield return string.Join(' ', best.Where(value => value != Off));
        }
    }

    private static (int, int)[] PairsIn(string[] row)
    {
        int[] values = [.. row.Select((value, option) => (option * 8) + Array.IndexOf(Choices[option], value))];
        return [.. values.SelectMany(first => values.Where(second => second > first), (first, second) => (first, second))];
    }
}
