using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using HwCodec.Tests.Support;
using HwCodec.Verification.Generation;
using HwCodec.Verification.Proofs;

namespace HwCodec.Tests.Proofs;

public class ProveTests
{
    private const string SmallStream = "rs:7,5";
    private const string SmallWord = "hamming:8,4 --combinational";
    private const string Skid = "verilog/core_decoder_skid_buffer.v";
    private const string WordDecoder = "verilog/core_decoder.v";

    [Theory]
    [InlineData(SmallStream + " --parallel 2 --reset async-low --output codeword --on-failure passthrough", 9)]
    [InlineData(SmallWord, 5)]
    public void SmallCoresAreProvedAndTheResultIsKept(string arguments, int proved)
    {
        using var core = Generate(arguments);
        var proofs = Proofs(Prove(core).Succeeded());
        Assert.Equal(proved, proofs.Count(proof => $"{proof["verdict"]}" == "proved" && proof["depth"] is not null));
        Assert.Equal(9 - proved, proofs.Count(proof => $"{proof["verdict"]}" == "not-applicable" && proof["reason"] is not null));
        Assert.Equal(Sweep.EveryWordClaim, $"{proofs.Single(proof => $"{proof["check"]}" == "syndromes")["claim"]}");
        Assert.True(GeneratedCore.Open(core.Manifest).LoadResult<ProofReport>(ProofReport.Command)?.Passed);
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("decoding", "verilog/core_forney.v", "3'h2: gf_inverse = 3'h5", "3'h2: gf_inverse = 3'h4", "weight 1")]
    [InlineData("decoding", Skid, "valid <= waiting | ~free;", "valid <= 1'b0;", "beats are due")]
    [InlineData("decoding", Skid, "spare_valid <= 1'b0;", "", "another state")]
    [InlineData("handshake", Skid, " valid <= 1'b0;", "", "reset")]
    [InlineData("handshake", WordDecoder, "assign s_axis_tready = ", "assign s_axis_tready = m_axis_tready & ", "no register")]
    [InlineData("stalls", Skid, "spare_symbols <= in_symbols;", "spare_symbols <= ~in_symbols;", "as it does alone")]
    [InlineData("equivalence", "vhdl/core_decoder_skid_buffer.vhd", "<= in_symbols;", "<= not in_symbols;", "spare_symbols")]
    public void EachKindOfFaultInAStreamIsFound(string check, string file, string right, string wrong, string reason) =>
        AFaultInAStreamIsFound(check, file, right, wrong, reason);

    [Theory]
    [InlineData("syndromes", "verilog/core_forney.v", "3'h2: gf_inverse = 3'h5", "3'h2: gf_inverse = 3'h4", "wrong result")]
    [InlineData("handshake", Skid, "<= waiting | ~free;", "<= waiting;", "withdrawn")]
    public void AFaultInAStreamIsFound(string check, string file, string right, string wrong, string reason)
    {
        using var core = Generate(SmallStream);
        Replace(core, file, right, wrong);
        Assert.Contains(reason, $"{Only("failed", Prove(core, "--only", check))["reason"]}");
    }

    // One word in 2^39 is wrong, so no test and no sweep of the syndromes would see it.
    [Fact]
    [Trait("Category", "Long")]
    public void AFaultOnOneMessageIsFoundAndNamed()
    {
        using var core = Generate("secded:k=32 --combinational");
        var codeword = CommandLine.Pipe("11011110101011011011111011101111", "encode", "secded:k=32").Succeeded().Output.Trim();
        Plant(core, WordDecoder, "failed", $"(received == 39'b{string.Concat(codeword.Reverse())}) | ");
        var example = Only("failed", Prove(core, "--only", "decoding"))["counterexample"];
        Assert.Equal(codeword, $"{example?["input"]}");
        Assert.Contains(", not failed", $"{example?["expected"]}");
        Assert.Contains(", failed", $"{example?["got"]}");
        Assert.Contains("one random case", Prove(core, "--only", "syndromes").Output);
    }

    [Theory]
    [InlineData("encoding", "verilog/core_encoder.v", "codeword", "{7'd0, &message} ^ ", "failed")]
    [InlineData("decoding", WordDecoder, "failed", "1'b0; wire ignored = ", "failed")]
    [InlineData("equivalence", WordDecoder, "failed", "(&received) | ", "failed")]
    [InlineData("decoding", WordDecoder, "failed", "failed ^ ", "unproved")]
    [InlineData("decoding", WordDecoder, "failed", "not Verilog ", "unproved")]
    public void AFaultInAWordWideCoreNeverPasses(string check, string file, string wire, string prefix, string verdict)
    {
        using var core = Generate(SmallWord);
        Plant(core, file, wire, prefix);
        Only(verdict, Prove(core, "--only", check));
    }

    [Fact]
    public void AnXThatCanReachTheOutputIsNotProvedAway()
    {
        using var core = Generate(SmallWord);
        Plant(core, WordDecoder, "failed", "(syndrome == 4'd0 && 1'bx && 1'bx && 1'bx && 1'bx) | ");
        Assert.DoesNotContain(Sweep.EveryWordClaim, Prove(core, "--only", "syndromes").Output);
        Only("failed", Prove(core, "--only", "decoding"));
    }

    [Fact]
    public void ATimeOutIsUnproved()
    {
        using var core = Generate(SmallWord);
        var files = GeneratedCore.Open(core.Manifest);
        var prover = new Prover(files) { Checks = [Check.Decoding], TimeLimit = TimeSpan.FromTicks(1) };
        var report = new ProofReport("core", [.. prover.Run()]);
        Assert.Equal((Verdict.Unproved, false), (report.Proofs.Single().Verdict, report.Passed));
        Assert.Contains("did not finish", report.Proofs[0].Reason);
    }

    [Fact]
    public void ATernaryCodeIsTriedOnEveryWord()
    {
        using var core = Generate("hamming:r=2,q=3 --combinational");
        Assert.Contains("all 81 words", Prove(core, "--only", "syndromes").Succeeded().Output);
    }

    [Theory]
    [InlineData("crc:crc-8/smbus --combinational", "next-state function")]
    [InlineData("cyclic:n=15,g=0x79,burst=3", "no bounded-distance result")]
    public void ACheckThatDoesNotApplySaysWhyAndPassesNothing(string arguments, string reason)
    {
        using var core = Generate(arguments);
        Assert.Contains(reason, $"{Only("not-applicable", Prove(core, "--only", "decoding"))["reason"]}");
    }

    [Theory]
    [Trait("Category", "Long")]
    [InlineData("secded:k=64", "core_decode.v", "4'h5: verdict_of = 2'h2", "4'h5: verdict_of = 2'h0")]
    [InlineData("golay:24,12", "core_decode.v", "12'd654", "12'd655")]
    [InlineData("rs:15,11", "core_forney.v", "4'h7: gf_inverse = 4'h6", "4'h7: gf_inverse = 4'h7")]
    public void FullSizeCoresAreProvedUntilAFaultIsPlanted(string code, string file, string right, string wrong)
    {
        using var core = Generate(code);
        Prove(core).Succeeded();
        Replace(core, $"verilog/{file}", right, wrong);
        Only("failed", Prove(core, "--only", "syndromes"));
        Only("failed", Prove(core, "--only", "decoding"));
    }

    private static Generated Generate(string arguments) => new($"{arguments} --frames 1");

    private static Outcome Prove(Generated core, params string[] more) =>
        CommandLine.Run(["prove", core.Manifest, "--json", .. more]);

    private static JsonNode[] Proofs(Outcome outcome) => [.. outcome.Json["proofs"]?.AsArray().OfType<JsonNode>() ?? []];

    /// <summary>The one proof that kept the run from passing.</summary>
    private static JsonNode Only(string verdict, Outcome outcome)
    {
        var proofs = Proofs(outcome).Where(proof => $"{proof["verdict"]}" != "proved").ToArray();
        Assert.True(outcome.ExitCode == 1 && proofs.Length == 1 && $"{proofs[0]["verdict"]}" == verdict, outcome.Error);
        Assert.Equal(verdict == "failed", proofs[0]["counterexample"]?.AsObject().Count > 0);
        return proofs[0];
    }

    private static void Plant(Generated core, string file, string wire, string prefix) =>
        Replace(core, file, $"assign {wire} = ", $"assign {wire} = {prefix}");

    /// <summary>Changes a file, whatever spaces line its columns up.</summary>
    private static void Replace(Generated core, string file, string right, string wrong) =>
        Generated.Edit(core.Hdl(file), text => Regex.Replace(text, Regex.Escape(right).Replace(@"\ ", " +"), wrong));
}
