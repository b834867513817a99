using HwCodec.Rtl;
using HwCodec.Simulation.Interpreting;

namespace HwCodec.Simulation;

/// <summary>
/// An interpreter that writes every net to a Value Change Dump, with the hierarchy and names of the HDL. A cycle
/// lasts 10 ns, and cycle c ends with the rising edge at 10(c + 1) ns. Each tick records the cycle that it ends.
/// </summary>
public sealed class VcdRecorder : ISimulator
{
    private const int Period = 10;
    private const string ClockCode = "!";

    private readonly Interpreter inner;
    private readonly TextWriter output;
    private readonly bool hasClock;
    private readonly Dictionary<Logic, Trace> traces = [];

    /// <summary>Writes the header at once. The caller closes <paramref name="output"/>.</summary>
    public VcdRecorder(Module design, TextWriter output)
    {
        (inner, this.output, hasClock) = (new(design), output, design.HasClock);
        output.Write("$version HwCodec $end\n$timescale 1ns $end\n");
        Declare(design, design.Name);
        output.Write("$enddefinitions $end\n");
    }

    /// <inheritdoc/>
    public Module Design => inner.Design;

    /// <inheritdoc/>
    public long Cycle => inner.Cycle;

    /// <inheritdoc/>
    public int Find(string port) => inner.Find(port);

    /// <inheritdoc/>
    public void Write(int port, ReadOnlySpan<ulong> value) => inner.Write(port, value);

    /// <inheritdoc/>
    public void WriteUnknown(int port) => inner.WriteUnknown(port);

    /// <inheritdoc/>
    public ReadOnlySpan<ulong> Read(int port) => inner.Read(port);

    /// <inheritdoc/>
    public ReadOnlySpan<ulong> ReadUnknown(int port) => inner.ReadUnknown(port);

    /// <inheritdoc/>
    public void Tick()
    {
        inner.Settle();
        output.Write($"#{Cycle * Period}\n");
        WriteClock(Cycle == 0 ? '0' : '1');
        foreach (var (value, trace) in traces)
        {
            if (Cycle == 0 || !value.Bits.SequenceEqual(trace.Last.Bits) || !value.Unknown.SequenceEqual(trace.Last.Unknown))
            {
                trace.Last.Set(value);
                output.Write(value.Width == 1 ? $"{value}{trace.Code}\n" : $"b{value} {trace.Code}\n");
            }
        }

        output.Write($"#{(Cycle * Period) + (Period / 2)}\n");
        WriteClock('0');
        inner.Tick();
    }

    // Codes are numbers written with the 94 printable characters.
    private static string CodeFor(int number) => (char)('!' + (number % 94)) + (number < 94 ? "" : CodeFor(number / 94));

    private void WriteClock(char level) => output.Write(hasClock ? $"{level}{ClockCode}\n" : "");

    private void Declare(Module module, string name)
    {
        output.Write($"$scope module {name} $end\n");
        if (module.HasClock)
        {
            output.Write($"$var wire 1 {ClockCode} {Module.ClockName} $end\n");
        }

        if (module.HasReset)
        {
            Declare("wire", module.ResetName, inner.Settled(inner.Find(module.ResetName)));
        }

        foreach (var net in module.Nets.DistinctBy(net => net.Name))
        {
            Declare(net is Register or Ram ? "reg" : "wire", net.Name, inner.Settled(net));
        }

        module.Submodules.ForEach(submodule => Declare(submodule, NetPaths.Instance(submodule)));
        output.Write("$upscope $end\n");
    }

    // Nets that are joined through ports share one value, and so one code.
    private void Declare(string kind, string name, Logic value)
    {
        traces.TryAdd(value, new(CodeFor(traces.Count + 1), new(value.Width)));
        var range = value.Width == 1 ? "" : $" [{value.Width - 1}:0]";
        output.Write($"$var {kind} {value.Width} {traces[value].Code} {name}{range} $end\n");
    }

    private sealed record Trace(string Code, Logic Last);
}
