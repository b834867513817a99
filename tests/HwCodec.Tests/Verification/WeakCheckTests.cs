using System.Text.RegularExpressions;
using HwCodec.Codes;
using HwCodec.Tests.Support;
using HwCodec.Verification.Testbenches;

namespace HwCodec.Tests.Verification;

/// <summary>Faults that ordinary frames do not show, and vectors that show nothing, fail <c>verify</c> all the same.</summary>
public sealed class WeakCheckTests
{
    private const string Counted = "rs:7,3 --parallel 2 --frames 20 --counters 8";

    [Theory]
    [InlineData(Counted)]
    [InlineData("hamming:7,4 --combinational --frames 8")]
    public void WithEveryMaskZeroedEveryTestbenchFailsByItself(string arguments)
    {
        using var core = new Generated(arguments);
        foreach (var file in new[] { "encoder_out", "decoder_out", "encoder_trace", "decoder_trace" })
        {
            Generated.Edit(core.Testbench($"vectors/{file}.txt"), text => Zeroed(text, "(?<=/)[0-9a-f]+"));
        }

        foreach (var outcome in new[] { core.Verify("icarus"), core.Verify("ghdl") })
        {
            Assert.Equal(1, outcome.ExitCode);
            Assert.Equal(4, Regex.Count(outcome.Output, "FAIL.*every bit of a line is masked"));
        }
    }

    [Theory]
    [InlineData("encoder_out", @"(?m)(?<=^\w+/)\w+", "m_axis_tdata")]
    [InlineData("encoder_out", @"(?m)(?<=^\w+/)\w+(?= 1/1 1/3)", "m_axis_tdata")]
    [InlineData("decoder_out", @"(?m)(?<=^\w+/)\w+", "m_axis_tdata")]
    [InlineData("decoder_out", @"(?m)(?<=^\w+/\w+ \w/)1", "m_axis_tlast")]
    [InlineData("decoder_out", @"(?m)(?<=^(\w+/\w+ ){3}\w/)\w", "m_axis_tuser")]
    [InlineData("decoder_out", @"(?m)(?<=^end .*/)\w+", "a counter")]
    [InlineData("decoder_trace", @"(?m)(?<=^(\w+ )+\w/\w \w+/)\w+", "m_axis_tdata")]
    public void SoDoesAMaskedPort(string file, string masks, string port)
    {
        using var core = new Generated(Counted);
        Generated.Edit(core.Testbench($"vectors/{file}.txt"), text => Zeroed(text, masks));

        var outcome = core.Verify("icarus");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches($@"FAIL.*check too little: {file}.txt, line \d+: bits of {port}", outcome.Output);
    }

    [Fact]
    public void SoDoFramesThatAreLeftOpen()
    {
        using var core = new Generated(Counted);
        Generated.Edit(core.Testbench("vectors/encoder_out.txt"), text =>
            Regex.Replace(text, @"frame 4 (.*)\n.*\n.*\n.*\n", "open 5 $1\n"));

        Assert.Matches("FAIL.*core_encoder +vectors.*frames are open", core.Verify("icarus").Output);
    }

    [Theory]
    [InlineData("rs:7,3 --parallel 3 --pad-tdata --variable-length --variable-parity --erasures --counters 1")]
    [InlineData("bch:15,7 --parallel 4 --bit-order msb --output codeword --framing count --reset low")]
    [InlineData("crc:crc-8/smbus --parallel 16")]
    [InlineData("crc:crc-8/smbus --parallel 8 --combinational")]
    [InlineData("crc:crc-32/iso-hdlc --parallel 32 --byte-lanes")]
    [InlineData("rs:31,25 --parallel 3 --byte-lanes --counters 4")]
    [InlineData("ccsds-tc --parallel 16 --byte-lanes --output codeword")]
    [InlineData("secded:k=8 --combinational --output codeword")]
    [InlineData("conv:g=7/5,puncture=3/4,length=12 --reset async-low")]
    public void OurOwnVectorsHaveNoWeakness(string arguments)
    {
        using var core = new Generated(arguments);

        foreach (var role in new[] { "encoder", "decoder" })
        {
            Assert.Null(VectorAudit.OfFrames(core.Testbench($"vectors/{role}_out.txt")));
            Assert.Null(VectorAudit.OfTrace(core.Testbench($"vectors/{role}_trace.txt")));
        }
    }

    [Theory]
    [Trait("Category", "Long")]
    [MemberData(nameof(Generation.CapabilityTests.Examples), MemberType = typeof(Generation.CapabilityTests))]
    public void NorHaveThoseOfAnyExample(string example)
    {
        string[] optionSets =
        [
            "--counters 5", "--parallel 3 --pad-tdata", "--byte-lanes", "--byte-lanes --parallel 24 --output codeword",
            "--variable-length", "--combinational",
        ];
        foreach (var options in optionSets)
        {
            using var folder = new TemporaryFolder();
            var frames = CodeCatalog.Parse(example).N > 10_000 ? "4" : "20";
            var outcome = CommandLine.Run(
                ["vectors", example, .. options.Split(' '), "--frames", frames, "--name", "core", "--out", folder.Path]);
            if (outcome.ExitCode != 2)
            {
                outcome.Succeeded();
                Assert.Null(VectorAudit.OfFrames(folder["testbenches/core/vectors/encoder_out.txt"]));
                Assert.Null(VectorAudit.OfFrames(folder["testbenches/core/vectors/decoder_out.txt"]));
            }
        }
    }

    [Theory]
    [InlineData("frame_count", "rs:7,3 --counters 32")]
    [InlineData("corrected_count", "rs:7,3 --counters 64 --reset async-low")]
    [InlineData("failure_count", "crc:crc-8/smbus --counters 8")]
    [InlineData("corrected_count", "rs:15,7 --counters 1")]
    public void ACounterThatWrapsFails(string counter, string arguments)
    {
        using var core = new Generated($"{arguments} --frames 2");
        Assert.Contains("saturates", core.Verify("icarus").Succeeded().Output);
        Assert.Contains("saturates", core.Verify("ghdl").Succeeded().Output);

        // The carries of the sum are what makes a counter stop.
        Generated.Edit(core.Hdl("verilog/core_statistics.v"), text =>
            Regex.Replace(text, $@"\|?{counter}_sum\[([1-9]\d*|\d+:[1-9]\d*)\]", "1'b0"));
        Generated.Edit(core.Hdl("vhdl/core_statistics.vhd"), text =>
            Regex.Replace(text, $@"{counter}_sum\([1-9]\d*\)|\w+\({counter}_sum\(\d+ downto [1-9]\d*\)\)", "'0'"));

        foreach (var outcome in new[] { core.Verify("icarus"), core.Verify("ghdl") })
        {
            Assert.Equal(1, outcome.ExitCode);
            Assert.Matches($"FAIL.*core_statistics +limits.*{counter} does not count up", outcome.Output);
        }
    }

    [Theory]
    [InlineData("ghdl", "vhdl/core_decoder_framer.vhd", "process (clk, rst_n)", "process (clk)")]
    [InlineData("icarus", "verilog/core_decoder_framer.v", "posedge clk or negedge rst_n", "posedge clk")]
    public void AResetThatWaitsForTheClockFails(string simulator, string file, string right, string wrong)
    {
        using var core = new Generated("rs:7,3 --reset async-low --frames 20");
        Generated.Edit(core.Hdl(file), text => text.Replace(right, wrong, StringComparison.Ordinal));

        var outcome = core.Verify(simulator);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches(@"FAIL.*framer.*line \d+: the reset is asynchronous, but rst_n is not in", outcome.Output);
        Assert.Matches("FAIL.*core_decoder +vectors", outcome.Output);
    }

    [Theory]
    [InlineData("ghdl", "vhdl/core_decoder_framer.vhd", "if rst_n = '0' then", "if false then")]
    [InlineData("icarus", "verilog/core_decoder_framer.v", "if (!rst_n)", "if (1'b0)")]
    public void SoDoesAResetThatIsGone(string simulator, string file, string right, string wrong)
    {
        using var core = new Generated("rs:7,3 --reset async-low --frames 20");
        Generated.Edit(core.Hdl(file), text => text.Replace(right, wrong, StringComparison.Ordinal));

        Assert.Matches("FAIL.*core_decoder +vectors", core.Verify(simulator).Output);
    }

    private static string Zeroed(string text, string masks) => Regex.Replace(text, masks, mask => new('0', mask.Length));
}
