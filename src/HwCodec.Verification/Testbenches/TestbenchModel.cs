using HwCodec.Cores;
using HwCodec.Rtl;
using HwCodec.Verification.Driving;
using HwCodec.Verification.Vectors;

namespace HwCodec.Verification.Testbenches;

/// <summary>A port as the templates of the testbenches see it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Width">Its number of bits.</param>
/// <param name="Initial">The value of an input until it is driven.</param>
internal sealed record TestbenchPort(string Name, int Width, int Initial = 0)
{
    public string Column => VectorFiles.Column(Name, Width);

    public string VerilogRange => Width == 1 ? "" : $"[{Width - 1}:0] ";

    public string VhdlType => Width == 1 ? "std_logic" : $"std_logic_vector({Width - 1} downto 0)";
}

/// <summary>What the templates of a testbench may use.</summary>
internal sealed class TestbenchModel(CoreView view, IReadOnlyList<string> header, string package)
{
    private const int FalseStartCycles = 40_000;
    private const int FewestFalseStarts = 4;
    private const int MostFalseStarts = 100;

    public IReadOnlyList<string> Header => header;

    public string Name => view.Module.Name;

    public string Package => package;

    public string FormatName { get; } = VectorFiles.FormatName;

    public int FormatVersion { get; } = VectorFiles.FormatVersion;

    public string InputFile => VectorFiles.InputFile(view);

    public string OutputFile => VectorFiles.OutputFile(view);

    public string TraceFile => VectorFiles.TraceFile(view);

    public string[] Connections => [.. view.Module.Ports.Select(port => port.Name)];

    public TestbenchPort[] Inputs => Ports(PortDirection.Input);

    public TestbenchPort[] Outputs => Ports(PortDirection.Output);

    public TestbenchPort[] InputBeat => Ports(view.Input);

    public TestbenchPort[] OutputBeat => Ports(view.Output);

    public TestbenchPort[] Counters => Ports(view.Counters);

    public int OutputBeatWidth => OutputBeat.Sum(port => port.Width);

    public int CountersWidth => Counters.Sum(port => port.Width);

    /// <summary>The outputs that are never X after a reset, and low in the cycle after it.</summary>
    public string[] Flags => [.. new[] { PortNames.InReady, PortNames.OutValid, PortNames.FramingError }.Where(view.Has)];

    public bool IsStreaming => view.IsStreaming;

    public bool HasLast => view.Has(PortNames.OutLast);

    public bool HasFramingError => view.Has(PortNames.FramingError);

    public string Reset => view.Module.ResetName;

    public int ResetLevel => view.Module.Reset == ResetKind.High ? 1 : 0;

    public bool ResetIsAsynchronous => IsStreaming && view.Module.Reset == ResetKind.AsyncLow;

    /// <summary>How often an asynchronous reset cuts the run short, to meet the core in many states.</summary>
    public int FalseStarts => Math.Clamp(FalseStartCycles / LongestFalseStart, FewestFalseStarts, MostFalseStarts);

    /// <summary>Long enough, with stalls, for every stage to be at work. The testbenches draw numbers below 2^16.</summary>
    public int LongestFalseStart => Math.Clamp(4 * view.TransitCycles, 64, ushort.MaxValue);

    public int LongestSpell => StallPattern.LongestSpellFor(view);

    public int Patience => StreamDriver.PatienceFor(view);

    public int SettleCycles { get; } = StreamDriver.SettleCycles;

    public int DrainCycles => view.Core.Latency + SettleCycles;

    private static TestbenchPort[] Ports(BeatFormat format) =>
        [.. format.Fields.Select(port => new TestbenchPort(port.Name, port.Width))];

    private TestbenchPort[] Ports(PortDirection direction) =>
    [
        .. view.Ports.Where(port => port.Direction == direction)
            .Select(port => new TestbenchPort(port.Name, port.Width, port.Name == Reset ? 1 - ResetLevel : 0)),
    ];
}
