using HwCodec.Verification.Generation;
using HwCodec.Verification.Tools;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Proofs;

/// <summary>Proves what it can of a core's files as they are on disk. docs/proofs.md explains each check.</summary>
internal sealed class Prover(GeneratedCore core)
{
    public IReadOnlyList<Check> Checks { get; init; } = Enum.GetValues<Check>();

    /// <summary>How long each run of a tool may take.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Yields each outcome as it is found.</summary>
    /// <exception cref="MissingToolException">A tool is not installed. This is found before anything runs.</exception>
    public IEnumerable<Proof> Run()
    {
        var codec = core.Manifest.ToRecipe(core.Root).Build();
        OutsideTool.Yosys.Locate();
        if (Checks.Contains(Check.Equivalence))
        {
            OutsideTool.Ghdl.Locate();
        }

        foreach (var view in CoreView.Both(codec))
        {
            var (subject, isSettled) = (new Subject(core, view, TimeLimit), false);
            foreach (var check in Checks.Where(check => Concerns(check, subject)))
            {
                var proof = Attempt(check, subject, isSettled) with { Module = view.Module.Name, Check = check };
                isSettled |= check == Check.Syndromes && (proof.Verdict == Verdict.Failed || proof.Claim == Sweep.EveryWordClaim);
                yield return proof;
            }
        }
    }

    private static bool Concerns(Check check, Subject subject) =>
        subject.IsDecoder ? check != Check.Encoding : check is not (Check.Syndromes or Check.Decoding);

    private static Proof Attempt(Check check, Subject subject, bool isSettled)
    {
        try
        {
            return check switch
            {
                Check.Encoding => WordProofs.Encoding(subject),
                Check.Syndromes => Sweep.Syndromes(subject),
                Check.Decoding => WordProofs.Decoding(subject, isSettled),
                Check.Handshake => StreamProofs.Handshake(subject),
                Check.Stalls => StreamProofs.Stalls(subject),
                _ => Equivalence.Prove(subject),
            };
        }
        catch (RefutedException refuted)
        {
            return refuted.Failure;
        }
        catch (CheckFailedException failure)
        {
            return new(Verdict.Unproved) { Reason = failure.Message };
        }
    }
}
