using HwCodec.Cores;
using HwCodec.Cores.SelfTesting;
using HwCodec.Hdl;
using HwCodec.Rtl;
using HwCodec.Simulation;
using HwCodec.Verification.Testbenches;

namespace HwCodec.Verification.Integration;

/// <summary>
/// The files that take a core into a project, and what their templates may use. No text of the user's reaches them but the
/// name, which is a legal identifier, and the header, which is safe in a comment.
/// </summary>
internal sealed class IntegrationFiles
{
    private readonly Codec codec;
    private readonly SelfTest? test;
    private readonly List<HdlFile> files = [];

    private IntegrationFiles(Codec codec, string header, IReadOnlyList<HdlFile> verilog, IReadOnlyList<HdlFile> vhdl)
    {
        (this.codec, test, Header) = (codec, SelfTest.Of(codec), CommentText.Lines(header));
        (Verilog, Vhdl) = (NamesOf(verilog), NamesOf(vhdl));
    }

    public IReadOnlyList<string> Header { get; }

    public string Name => codec.Name;

    public int N => codec.Code.N;

    public int K => codec.Code.K;

    public bool HasClock => !codec.Options.Combinational;

    public string Reset => codec.Decoder.Module.ResetName;

    public bool ResetIsLow => codec.Options.Reset != ResetKind.High;

    /// <summary>The names of the cores' files, dependencies first.</summary>
    public string[] Verilog { get; }

    /// <inheritdoc cref="Verilog"/>
    public string[] Vhdl { get; }

    public bool HasCounters => CounterTestbench.CountersOf(codec) is not null;

    public bool HasSelfTest => test is not null;

    /// <summary>The names of the self-test's own files, dependencies first.</summary>
    public string[] SelfTestVerilog { get; private set; } = [];

    /// <summary>More cycles than the self-test takes to reach a verdict.</summary>
    public long SelfTestCycles => test?.MostCycles ?? 0;

    public IEnumerable<Instance> Instances =>
        [InstanceOf("encoder", codec.Encoder.Module), InstanceOf("decoder", codec.Decoder.Module)];

    /// <returns>The files, by their paths below hdl-out/NAME.</returns>
    public static IReadOnlyList<HdlFile> Write(
        Codec codec, string header, IReadOnlyList<HdlFile> verilog, IReadOnlyList<HdlFile> vhdl, Templates templates)
    {
        var (all, name) = (new IntegrationFiles(codec, header, verilog, vhdl), codec.Name);
        if (all.test?.AroundOutlines() is { } selfTest)
        {
            all.SelfTestVerilog =
                all.AddSelfTest("verilog", HdlWriter.Write(HdlLanguage.Verilog, name, header, [selfTest], templates));
            all.AddSelfTest("vhdl", HdlWriter.Write(HdlLanguage.Vhdl, name, header, [selfTest], templates));
            Add($"selftest/{name}_selftest_tb.v", "selftest/testbench.v");
            Add($"selftest/{name}_board.v", "selftest/board.v");
            Add("selftest/hx8k-breakout.pcf", "selftest/pins.pcf");
        }

        Add($"{name}.core", "integration/fusesoc.core");
        Add("Makefile", "integration/Makefile");
        Add("integration/vivado.tcl", "integration/vivado.tcl");
        Add("integration/quartus.tcl", "integration/quartus.tcl");
        Add($"integration/{name}.veo", "integration/instances.veo");
        Add($"integration/{name}.vho", "integration/instances.vho");
        return all.files;

        void Add(string path, string template) => all.files.Add(new(path, templates.Render(template, all)));
    }

    /// <returns>The C# model of a core, by its path below hdl-out/NAME.</returns>
    public static HdlFile ModelOf(Module core, string header) => new(
        $"csharp/{CycleModel.ClassName(core)}.cs",
        string.Concat(CommentText.Lines(header).Select(line => $"// {line}\n")) + CycleModel.Source(core));

    private static string[] NamesOf(IEnumerable<HdlFile> files) =>
        [.. files.Select(file => file.Name).Where(name => name != HdlWriter.FileList)];

    private static Instance InstanceOf(string role, Module core)
    {
        var width = core.Ports.Max(port => port.Name.Length);
        return new(core.Name, role, [.. core.Ports.Select(port =>
        {
            var isShared = port.Name == Module.ClockName || port.Name == core.ResetName;
            var signal = isShared ? port.Name : $"{role}_{port.Name}";
            var note = CommentText.OneLine(
                (port.Direction == PortDirection.Input ? "in" : "out") + (port.Note is null ? "" : $": {port.Note}"));
            return new Connection(port.Name.PadRight(width), signal, isShared, port.Width, note);
        })]);
    }

    // The VHDL package may be among the cores' files already.
    private string[] AddSelfTest(string folder, IReadOnlyList<HdlFile> design)
    {
        string[] names = [.. NamesOf(design).Except(Vhdl)];
        files.AddRange(design.Where(file => names.Contains(file.Name))
            .Select(file => file with { Name = $"selftest/{folder}/{file.Name}" }));
        files.Add(new($"selftest/{folder}/{HdlWriter.FileList}", string.Concat(names.Select(name => name + "\n"))));
        return names;
    }

    internal sealed record Instance(string Module, string Role, Connection[] Ports);

    /// <summary>A port, padded to a column, and its signal. The clock and the reset are shared, and so not declared.</summary>
    internal sealed record Connection(string Port, string Signal, bool IsShared, int Width, string Note);
}
