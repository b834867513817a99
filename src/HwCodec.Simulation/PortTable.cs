using System.Runtime.CompilerServices;
using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Simulation;

/// <summary>
/// The ports of a top module without its clock. A handle is an index here, and so is the same in every simulator.
/// </summary>
internal sealed class PortTable
{
    private readonly Module design;

    // For an input of less than a word, the first value that does not fit; otherwise 0.
    private readonly ulong[] limits;

    public PortTable(Module design)
    {
        this.design = design;
        Ports = [.. design.Ports.Where(port => port.Name != Module.ClockName)];
        Nets = [.. Ports.Select(port => design.Nets.Find(net => net is InputPort or OutputPort && net.Name == port.Name))];
        limits = [.. Ports.Select(port => port is { Direction: PortDirection.Input, Width: < 64 } ? 1UL << port.Width : 0)];
        Reset = design.HasReset ? 0 : -1;
    }

    public Port[] Ports { get; }

    /// <summary>The net of each port. The reset has none.</summary>
    public Net?[] Nets { get; }

    /// <summary>The handle of the reset, or -1.</summary>
    public int Reset { get; }

    public int Find(string name) => Array.FindIndex(Ports, port => port.Name == name) is >= 0 and var handle
        ? handle
        : throw new ArgumentException(
            $"{design.Name} has no port '{name}'; it has {string.Join(", ", Ports.Select(port => port.Name))}");

    public Port Input(int handle) => Ports[handle] is { Direction: PortDirection.Input } port
        ? port
        : throw new ArgumentException($"{Ports[handle].Name} is an output");

    /// <summary>Copies a value into the words of an input. Missing words are zero; bits past the width are refused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(int handle, ReadOnlySpan<ulong> value, Span<ulong> target)
    {
        if (value is [var word] && word < limits[handle])
        {
            target[0] = word;
        }
        else
        {
            AssignAny(handle, value, target);
        }
    }

    private void AssignAny(int handle, ReadOnlySpan<ulong> value, Span<ulong> target)
    {
        var port = Input(handle);
        if (value.Length >= target.Length
            && (value[target.Length - 1] > Words.TopMask(port.Width) || value[target.Length..].ContainsAnyExcept(0UL)))
        {
            throw new ArgumentException($"{Words.ToNumber(value)} does not fit in the {port.Width} bits of {port.Name}");
        }

        for (var word = 0; word < target.Length; word++)
        {
            target[word] = word < value.Length ? value[word] : 0;
        }
    }
}
