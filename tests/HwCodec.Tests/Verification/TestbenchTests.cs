using System.Text.RegularExpressions;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Verification;

/// <summary>The testbenches pass what is right and fail what is wrong, in both languages.</summary>
public sealed class TestbenchTests
{
    private static readonly string[] OneForEachLanguage = ["icarus", "ghdl"];

    [Theory]
    [InlineData(2, 0, ResetKind.High)]
    [InlineData(3, 0, ResetKind.Low)]
    [InlineData(2, 3, ResetKind.AsyncLow)]
    [InlineData(1 << 23, 0, ResetKind.High)]
    public void GoodCoresOfAnUnknownFamilyPass(int alphabetSize, int softBits, ResetKind reset)
    {
        var code = new ToyCode(alphabetSize, softBits);
        using Generated streaming = new(Toy.Streaming(code, reset: reset)), combinational = new(Toy.Combinational(code));

        foreach (var simulator in OneForEachLanguage)
        {
            Assert.Equal(4, Regex.Count(streaming.Verify(simulator).Succeeded().Output, "PASS"));
            Assert.Equal(4, Regex.Count(combinational.Verify(simulator).Succeeded().Output, "PASS"));
        }
    }

    [Theory]
    [InlineData(ToyFault.WrongData,
        @"frame 0 \(t-errors-to-both-ends\), beat 0, cycle \d+: mismatch on m_axis_tdata: m_axis_tdata is ., expected ./3")]
    [InlineData(ToyFault.WrongCount, "mismatch on m_axis_tuser")]
    [InlineData(ToyFault.NoLast, "mismatch on m_axis_tlast")]
    [InlineData(ToyFault.DropsValid, "m_axis_tvalid fell before its beat was taken")]
    [InlineData(ToyFault.ChangesWaitingBeat, "a beat changed before it was taken")]
    [InlineData(ToyFault.ValidWaitsForReady, "timeout")]
    [InlineData(ToyFault.NeverAnswers, "timeout")]
    [InlineData(ToyFault.RepeatsBeat, "mismatch|after the last frame")]
    [InlineData(ToyFault.ReadyAfterReset, "high in the cycle after reset")]
    [InlineData(ToyFault.ValidNotReset, "a handshake output is X")]
    [InlineData(ToyFault.ReadsIdleInput, "has an X|changed before")]
    [InlineData(ToyFault.NoFramingPulse, "gave 0 pulses")]
    [InlineData(ToyFault.LongFramingPulse, "did not pulse once for each bad frame")]
    [InlineData(ToyFault.CounterStopsEarly, "mismatch on frame_count")]
    [InlineData(ToyFault.CounterIgnoresClear, "the counters did not clear")]
    public void APlantedFaultFailsBothModes(ToyFault fault, string message)
    {
        using var core = new Generated(Toy.Streaming(new(3)));
        var broken = Toy.Streaming(new(3), fault);
        foreach (var (language, folder) in new[] { (HdlLanguage.Verilog, "verilog"), (HdlLanguage.Vhdl, "vhdl") })
        {
            foreach (var file in HdlWriter.Write(language, "toy", "", [broken.Encoder.Module, broken.Decoder.Module]))
            {
                File.WriteAllText(core.Hdl($"{folder}/{file.Name}"), file.Text);
            }
        }

        foreach (var outcome in OneForEachLanguage.Select(simulator => core.Verify(simulator)))
        {
            Assert.Equal(1, outcome.ExitCode);
            Assert.Matches("PASS.*toy_encoder +vectors", outcome.Output);
            Assert.Matches($"FAIL.*toy_decoder +vectors.*({message})", outcome.Output);
            Assert.Matches("FAIL.*toy_decoder +replay.*of the trace: mismatch", outcome.Output);
        }
    }

    [Theory]
    [InlineData("decoder_in.txt", null, null, "a vector file is missing")]
    [InlineData("encoder_out.txt", null, null, "a vector file is missing")]
    [InlineData("decoder_trace.txt", null, null, "a vector file is missing")]
    [InlineData("decoder_out.txt", "(?s).+", "", "cut short")]
    [InlineData("decoder_in.txt", "(?s)frame 1 random-9\n.*", "", "cut short")]
    [InlineData("decoder_out.txt", "(?s)frame 1 random-9\n.*", "", "cut short")]
    [InlineData("decoder_out.txt", "end .*", "", "cut short")]
    [InlineData("encoder_out.txt", "(?s)frame.*", "end 0 0", "lacks frames")]
    [InlineData("encoder_in.txt", "frame 1 random-199.*\n.*\n", "", "lacks frames")]
    [InlineData("decoder_trace.txt", ".*\nend\n", "", "cut short")]
    [InlineData("decoder_trace.txt", @"cycles \d+", "cycles 0", "empty|damaged")]
    [InlineData("decoder_in.txt", "vectors 1", "vectors 2", "not meant for this core")]
    [InlineData("decoder_in.txt", "tdata:6", "tdata:8", "not meant for this core")]
    [InlineData("encoder_out.txt", "(all-zeros\n.*)00/3f", "${1}01/3f", "all-zeros.*mismatch")]
    [InlineData("encoder_out.txt", "(all-zeros\n.*)00/3f", "${1}xx/3f", "all-zeros.*mismatch")]
    public void ADamagedVectorFileFails(string file, string? pattern, string? replacement, string message)
    {
        using var core = new Generated(Toy.Streaming(new(3)));
        if (pattern is null)
        {
            File.Delete(core.Testbench($"vectors/{file}"));
        }
        else
        {
            Generated.Edit(core.Testbench($"vectors/{file}"), text => Regex.Replace(text, pattern, replacement!));
        }

        foreach (var outcome in OneForEachLanguage.Select(simulator => core.Verify(simulator)))
        {
            Assert.Equal((1, 1), (outcome.ExitCode, Regex.Count(outcome.Output, "FAIL")));
            Assert.Matches($"FAIL.*({message})", outcome.Output);
        }
    }

    [Fact]
    public void VectorFilesMayHaveWindowsLineEnds()
    {
        using var core = new Generated(Toy.Streaming(new(3)));
        Array.ForEach(Directory.GetFiles(core.Testbench("vectors")), file =>
            Generated.Edit(file, text => text.ReplaceLineEndings("\r\n")));

        Assert.All(OneForEachLanguage, simulator => core.Verify(simulator).Succeeded());
    }

    [Fact]
    public void VerilatorPassesACombinationalCoreAndFailsWithoutItsVectors()
    {
        using var core = new Generated(Toy.Combinational(new(1 << 23)));
        File.Delete(core.Testbench("vectors/encoder_trace.txt"));

        var outcome = core.Verify("verilator");

        Assert.Equal((1, 3), (outcome.ExitCode, Regex.Count(outcome.Output, "PASS")));
        Assert.Matches("FAIL.*toy_encoder +replay.*a vector file is missing", outcome.Output);
    }

    [Fact]
    public void TheNetlistsOfACombinationalCorePass()
    {
        using var core = new Generated(Toy.Combinational(new(3)));

        Assert.Equal(8, Regex.Count(core.Verify("icarus", "--netlist").Succeeded().Output, "PASS.*-netlist"));
    }
}
