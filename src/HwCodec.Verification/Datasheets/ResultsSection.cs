using HwCodec.Hdl;
using HwCodec.Verification.Generation;
using HwCodec.Verification.HdlSimulation;
using HwCodec.Verification.Proofs;
using HwCodec.Verification.Synthesis;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Datasheets;

/// <summary>
/// The part of both datasheets that shows what verify, prove and synth found, as its template takes it. It is generated
/// empty and filled in on disk, so hashes and comparisons leave it out. Texts are safe in a Markdown table.
/// </summary>
internal sealed class ResultsSection
{
    private const string Start = "<!-- results -->\n";
    private const string End = "<!-- end of results -->\n";
    private const int LongestText = 400;

    private ResultsSection(GeneratedCore core)
    {
        var synthesis = new CoreSynthesis(core);
        Fingerprint = core.Fingerprint();
        Runs = [.. (core.LoadResult<VerifyReport>(VerifyReport.Command)?.Runs ?? []).OfType<TestbenchRun>().Select(RowOf)];
        Proofs = [.. (core.LoadResult<ProofReport>(ProofReport.Command)?.Proofs ?? [])
            .OfType<Proof>().Where(proof => proof.Verdict != Verdict.NotApplicable).Select(RowOf)];
        Areas = [.. Enum.GetValues<SynthesisTarget>().SelectMany(_ => Enum.GetValues<CoreRole>(), synthesis.Kept)
            .OfType<SynthesisReport>().Select(RowOf)];
    }

    public string Fingerprint { get; }

    public string[][] Runs { get; }

    public string[][] Proofs { get; }

    public string[][] Areas { get; }

    /// <summary>A datasheet as it was generated.</summary>
    public static string Emptied(string datasheet) => With(datasheet, "");

    /// <summary>Brings both datasheets in line with the results that are kept for the files as they are now.</summary>
    public static void Refresh(string root, CorePaths paths)
    {
        using var files = new StagedFiles(root, paths.Name);
        var markdown = Directory.Exists(files.Target(paths.Results))
            ? Markdown(GeneratedCore.Open(files.Target(paths.Manifest)))
            : "";
        Fill(paths.Datasheet, markdown);
        Fill(paths.Page, MarkdownPage.ToHtml(markdown, new Dictionary<string, string>()));
        files.Commit(files.Paths, []);

        void Fill(string path, string section)
        {
            if (new FileInfo(files.Target(path)) is { Exists: true, LinkTarget: null } file
                && File.ReadAllText(file.FullName) is var text && With(text, section) is var filled && filled != text)
            {
                files.Write(path, filled);
            }
        }
    }

    private static string Markdown(GeneratedCore core)
    {
        using var culture = new InvariantCulture();
        var folder = core.Manifest.Templates is { } own ? Path.Combine(core.Root, own) : null;
        var templates = Directory.Exists(folder) ? Templates.WithOverrides(folder) : Templates.BuiltIn;
        return new ResultsSection(core) is var section && section is { Runs: [], Proofs: [], Areas: [] }
            ? ""
            : templates.Render("datasheet/results.md", section);
    }

    private static string With(string datasheet, string section)
    {
        var start = datasheet.IndexOf(Start, StringComparison.Ordinal);
        var end = start < 0 ? -1 : datasheet.IndexOf(End, start, StringComparison.Ordinal);
        return end < 0 ? datasheet : datasheet[..(start + Start.Length)] + section + datasheet[end..];
    }

    private static string Quoted(string text) => text is "" ? "" : $"`{MarkdownPage.Cell(text, LongestText)}`";

    // A kept result is a file that anyone may have edited.
    private static string Prose(params IEnumerable<string?> parts) =>
        MarkdownPage.Cell(string.Join("; ", parts.OfType<string>()), LongestText)
            .Replace('<', '‹').Replace('[', '(').Replace(']', ')');

    private static string[] RowOf(TestbenchRun run) =>
    [
        Quoted(run.Module), Prose($"{run.Design} in {run.Simulator}"), $"{run.Mode}".ToLowerInvariant(),
        run.Passed ? "pass" : "FAIL", Quoted(run.Message),
    ];

    private static string[] RowOf(Proof proof) =>
    [
        Quoted(proof.Module), $"{proof.Check}".ToLowerInvariant(),
        proof.Verdict == Verdict.Proved ? "proved" : $"{proof.Verdict}".ToUpperInvariant(),
        Prose(proof.Claim, proof.Depth, proof.Reason),
    ];

    private static string[] RowOf(SynthesisReport report) =>
    [
        Quoted(report.Module), YosysFlow.For(report.Target).Device, $"{report.LogicCells}", $"{report.Area.Luts}",
        $"{report.Area.FlipFlops}", $"{report.Area.BlockRams}",
        report.DoesNotFit is null ? $"{report.FmaxMhz:F1}" : "does not fit",
        $"{report.ThroughputMbps:F0}", Prose(report.Tools),
    ];
}
