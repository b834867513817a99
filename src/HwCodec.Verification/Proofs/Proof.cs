using HwCodec.Verification.Proofs.Logic;

namespace HwCodec.Verification.Proofs;

internal enum Check
{
    Encoding,
    Syndromes,
    Decoding,
    Handshake,
    Stalls,
    Equivalence,
}

internal enum Verdict
{
    /// <summary>No answer either way, as after a time-out.</summary>
    Unproved,
    Failed,
    Proved,
    NotApplicable,
}

/// <summary>The outcome of one check of one module.</summary>
internal sealed record Proof(Verdict Verdict)
{
    public string Module { get; init; } = "";

    public Check Check { get; init; }

    /// <summary>What was proved.</summary>
    public string? Claim { get; init; }

    public string? Method { get; init; }

    /// <summary>For how long, and under what conditions, the claim holds.</summary>
    public string? Depth { get; init; }

    /// <summary>Why there is no proof.</summary>
    public string? Reason { get; init; }

    public IReadOnlyDictionary<string, string>? Counterexample { get; init; }

    public static Proof Proved(string claim, string method, string depth) =>
        new(Verdict.Proved) { Claim = claim, Method = method, Depth = depth };

    public static Proof NotApplicable(string reason) => new(Verdict.NotApplicable) { Reason = reason };

    /// <param name="reason">What goes wrong.</param>
    /// <param name="values">The counterexample. Those that are null are left out.</param>
    public static Proof Failed(string reason, params IEnumerable<(string Name, string? Value)> values) => new(Verdict.Failed)
    {
        Reason = reason,
        Counterexample = values.Where(value => value.Value is not null).ToDictionary(value => value.Name, v => $"{v.Value}"),
    };

    /// <summary>How a solver settled its questions, in words.</summary>
    public static string MethodOf(Solver solver) => solver.Calls == 0
        ? "the two sides reduce to the same gates and XOR sums, which leaves nothing for SAT"
        : "Yosys SAT on what is left once equal gates and XOR sums are merged";
}

/// <summary>Ends a check from deep within a run, with a counterexample.</summary>
internal sealed class RefutedException(Proof failure) : Exception(failure.Reason)
{
    public Proof Failure => failure;
}

/// <summary>What <c>prove</c> found.</summary>
internal sealed record ProofReport(string Name, IReadOnlyList<Proof> Proofs)
{
    /// <summary>The name under which the report is kept with the core.</summary>
    public const string Command = "prove";

    /// <summary>Something was proved, and so was all else that applies.</summary>
    public bool Passed => Proofs.Any(proof => proof.Verdict == Verdict.Proved)
        && Proofs.All(proof => proof.Verdict is Verdict.Proved or Verdict.NotApplicable);
}
