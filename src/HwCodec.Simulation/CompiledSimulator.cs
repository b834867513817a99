using HwCodec.Rtl;
using HwCodec.Simulation.Kernels;

namespace HwCodec.Simulation;

/// <summary>
/// Runs a design as C# on 64-bit words, compiled once and then cached on disk. It has no unknown values: the state
/// starts as zeros, and a misuse of a RAM, which the <see cref="Interpreter"/> reports, reads an unspecified word.
/// </summary>
public sealed class CompiledSimulator : ISimulator
{
    private readonly PortTable ports;
    private readonly Machine machine;
    private readonly ulong[] zeros;
    private ulong junk = 1;

    /// <summary>Compiles a design that <see cref="Circuit.Build"/> returned.</summary>
    public CompiledSimulator(Module design)
    {
        (Design, ports) = (design, new(design));
        machine = new(new(design, ports, [], lanes: 64));
        zeros = new ulong[Words.For(ports.Ports.Select(port => port.Width).DefaultIfEmpty().Max())];
    }

    /// <inheritdoc/>
    public Module Design { get; }

    /// <inheritdoc/>
    public long Cycle => machine.Cycle;

    /// <inheritdoc/>
    public int Find(string port) => ports.Find(port);

    /// <inheritdoc/>
    public void Write(int port, ReadOnlySpan<ulong> value)
    {
        ports.Assign(port, value, machine.Input(port));
        machine.AfterWrite(port);
    }

    /// <inheritdoc/>
    public void WriteUnknown(int port)
    {
        var width = ports.Input(port).Width;
        var words = machine.Input(port);
        foreach (ref var word in words)
        {
            junk = (junk * 6364136223846793005) + 1442695040888963407;
            word = junk ^ (junk >> 32);
        }

        words[^1] &= Words.TopMask(width);
        machine.AfterWrite(port);
    }

    /// <inheritdoc/>
    public ReadOnlySpan<ulong> Read(int port) => machine.Read(port);

    /// <inheritdoc/>
    public ReadOnlySpan<ulong> ReadUnknown(int port) => zeros.AsSpan(0, Words.For(ports.Ports[port].Width));

    /// <inheritdoc/>
    public void Tick() => machine.Tick();
}
