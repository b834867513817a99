using System.Numerics;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Tests.Support;

namespace HwCodec.Tests.Hdl;

public sealed class EmitterTests
{
    [Theory]
    [InlineData(HdlLanguage.Verilog)]
    [InlineData(HdlLanguage.Vhdl)]
    public Task ASmallDesignReadsAsBefore(HdlLanguage language) => VerifyXunit.Verifier
        .Verify(
            string.Concat(Write(language, SampleDesigns.Tour(ResetKind.High)).Select(file => $"==> {file.Name}\n{file.Text}\n")))
        .UseDirectory("Snapshots").UseFileName($"tour.{language}");

    [Fact]
    public void TheSmallDesignIsRightUnderEveryKindOfReset() =>
        LintAndRun([.. Enum.GetValues<ResetKind>().Select(reset => SampleDesigns.Tour(reset))], cycles: 300);

    [Fact]
    public void ARegisterThatNeverChangesKeepsItsResetValueThroughGhdlSynthesis()
    {
        var circuit = new Circuit("idle", "Registers that only hold.", ResetKind.AsyncLow);
        var (held, folded) = (circuit.Register("held", 40, reset: 5), circuit.Register("folded", 2, reset: 1));
        circuit.Output(held.When(circuit.Input("go", 1), held));
        circuit.Output(folded.When(Signal.Low, 2));
        using var hdl = new EmittedHdl(circuit.Build());

        HdlLint.Check(hdl);
        new Lockstep(hdl, cycles: 4).InIcarus(hdl.VhdlAsVerilog(hdl.Tops[0]));
    }

    [Fact]
    public void AHugeMapHasShortLinesAndRuns()
    {
        var crc = SampleDesigns.Crc(64, 0xC96C5795D7870F42, 1024);
        using var hdl = new EmittedHdl(crc);

        Assert.All(hdl.Verilog.Concat(hdl.Vhdl).SelectMany(file => File.ReadLines(hdl.Folder[file])), line =>
            Assert.InRange(line.Length, 0, 120));
        HdlLint.Verilator(hdl);
        var lockstep = new Lockstep(hdl, cycles: 10);
        lockstep.InIcarus(hdl.Verilog);
        lockstep.InGhdl();
    }

    [Fact]
    public void LongChainsAndHeavilySharedLogicStaySmall()
    {
        var circuit = new Circuit("deep", "Chains.");
        var data = circuit.Input("data", 4);
        var chain = Enumerable.Range(0, 3000)
            .Aggregate(data[0], (sum, step) => step % 7 == 0 ? sum | data[1] : sum ^ data[step % 4]);
        circuit.Output("chain", chain);
        circuit.Output("doubled", Enumerable.Range(0, 60).Aggregate(data, (value, _) => (value + value) ^ data));
        var top = circuit.Build();

        Assert.InRange(Write(HdlLanguage.Verilog, top)[0].Text.Length, 0, 100_000);
        using var hdl = new EmittedHdl(top);
        var lockstep = new Lockstep(hdl, cycles: 20);
        lockstep.InIcarus(hdl.Verilog);
        lockstep.InGhdl();
    }

    [Fact]
    public void ReservedWordsAndNamesThatClashAreEscapedInside()
    {
        var circuit = new Circuit("words", "Awkward names.");
        var child = circuit.Submodule("module", "More of them.", "begin");
        var value = child.Input("in", circuit.Input("data", 2));
        foreach (var name in "buffer buffer_sig end logic x y std_logic only_if unused_bits core_module out_i map".Split(' '))
        {
            value = child.Delay(name, value.Map("map", new(2, [0b10, 0b11])).OnlyIf(value.Any()) ^ value, reset: 1);
        }

        var output = child.Register("out", 2, reset: 0);
        circuit.Output("result", child.Output(output.Next(output + value))[1]);
        var top = circuit.Build();

        Assert.Contains("reg  [1:0] buffer_sig;", Write(HdlLanguage.Verilog, top)[0].Text);
        LintAndRun([top], cycles: 60);
    }

    [Fact]
    public void EqualModulesAreWrittenOnceAndDifferentOnesAreNamedForTheirPlace()
    {
        Module[] tops = [Top("core_encoder", 4), Top("core_decoder", 5)];

        Assert.Equal(
            "core_stage.v\ncore_encoder_shell.v\ncore_encoder.v\ncore_decoder_shell.v\ncore_decoder.v\n",
            Write(HdlLanguage.Verilog, tops)[^1].Text);

        static Module Top(string name, int width)
        {
            var circuit = new Circuit(name, "");
            var data = circuit.Input("data", width);
            circuit.Output("left", Stage(circuit.Submodule("stage", "", "left"), data[0]));
            circuit.Output("right", Stage(circuit.Submodule("stage", "", "right"), data[1]));
            circuit.Output("all_bits", Stage(circuit.Submodule("shell", ""), data));
            return circuit.Build();
        }

        static Signal Stage(Circuit circuit, Signal value) => circuit.Output("q", circuit.Delay("q", circuit.Input("d", value)));
    }

    [Fact]
    public void ModulesThatDifferOnlyInAConstantAreNotMerged()
    {
        Func<Circuit, Signal, int, Signal>[] kinds =
        [
            (circuit, data, number) => circuit.Delay("held", data, reset: number),
            (_, data, number) => data.Map("mix", new(2, [number, 3])),
            (_, data, number) => data.LookUp("entry", 2, [0, 1, 2, (BigInteger)number]),
            (_, data, number) => data[number - 1],
        ];
        var top = new Circuit("top", "");
        var input = top.Input("data", 2);
        foreach (var (kind, number) in Enumerable.Range(0, kinds.Length).SelectMany(kind => new[] { (kind, 1), (kind, 2) }))
        {
            var child = top.Submodule("part", "", $"part{kind}{number}");
            top.Output($"result{kind}{number}", child.Output("result", kinds[kind](child, child.Input("data", input), number)));
        }

        Assert.Equal((2 * kinds.Length) + 2, Write(HdlLanguage.Verilog, top.Build()).Count);
    }

    [Theory]
    [InlineData(HdlLanguage.Verilog)]
    [InlineData(HdlLanguage.Vhdl)]
    public void AddingARegisterChangesOnlyItsOwnLines(HdlLanguage language)
    {
        var (before, after) = (Lines(withExtraRegister: false), Lines(withExtraRegister: true));

        // The last port gains a separator.
        Assert.Contains("count", Assert.Single(before.Except(after)));

        string[] Lines(bool withExtraRegister) =>
            [.. Write(language, SampleDesigns.Tour(ResetKind.High, withExtraRegister)).SelectMany(file => file.Text.Split('\n'))];
    }

    [Fact]
    public void AnyTextStaysInsideComments()
    {
        const string Text = "ends */ here\rverilator lint_off WIDTH\nsynthesis translate_off\u2028\"é\" `x {{ y }} \v\0\\";
        var circuit = new Circuit("notes", Text);
        circuit.Output(
            "y", circuit.Wire("inverted", ~circuit.Input("a", 1, Text), "pragma translate_off"), "synopsys translate_off");
        var top = circuit.Build();

        var texts = Enum.GetValues<HdlLanguage>().SelectMany(language => HdlWriter.Write(language, "core", Text, [top]));

        Assert.All(texts, file => Assert.Matches(@"\A[ -~\n]*\z", file.Text));
        Assert.All(texts, file => Assert.DoesNotMatch("(//|--) *(verilator|synthesis|pragma|synopsys)", file.Text));
        LintAndRun([top], cycles: 4);
    }

    [Theory]
    [InlineData("buffer", "reserved word in VHDL")]
    [InlineData("END", "reserved word in Verilog")]
    [InlineData("logic", "reserved word in Verilog")]
    [InlineData("_x", "start with a letter")]
    [InlineData("7up", "start with a letter")]
    [InlineData("", "start with a letter")]
    [InlineData("a__b", "two underscores")]
    [InlineData("a_", "ends with an underscore")]
    [InlineData("a-b", "character")]
    [InlineData("a\n", "character")]
    [InlineData("café", "character")]
    public void AnIllegalNameIsRefusedWithItsFlaw(string name, string flaw) =>
        Assert.Contains(flaw, Assert.Throws<HdlException>(() => HdlNames.RequireLegalPrefix(name)).Message);

    [Fact]
    public void TopModulesAndTheirPortsAreNeverRenamed()
    {
        Assert.Contains(
            "port buffer", Assert.Throws<HdlException>(() => Write(HdlLanguage.Verilog, Top("top", "buffer"))).Message);
        Assert.Contains("'end'", Assert.Throws<HdlException>(() => Write(HdlLanguage.Vhdl, Top("end", "a"))).Message);
        Assert.Contains("two modules",
            Assert.Throws<HdlException>(() => Write(HdlLanguage.Vhdl, Top("data", "a"), Top("Data", "a"))).Message);

        static Module Top(string name, string port)
        {
            var circuit = new Circuit(name, "");
            circuit.Output("y", circuit.Input(port, 1));
            return circuit.Build();
        }
    }

    private static IReadOnlyList<HdlFile> Write(HdlLanguage language, params Module[] tops) =>
        HdlWriter.Write(language, "core", "A header.", tops);

    private static void LintAndRun(Module[] tops, int cycles)
    {
        using var hdl = new EmittedHdl(tops);
        HdlLint.Check(hdl);
        var lockstep = new Lockstep(hdl, cycles);
        lockstep.InIcarus(hdl.Verilog);
        lockstep.InGhdl();
    }
}
