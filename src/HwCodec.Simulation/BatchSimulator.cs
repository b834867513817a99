using System.Numerics;
using HwCodec.Rtl;
using HwCodec.Simulation.Kernels;

namespace HwCodec.Simulation;

/// <summary>
/// Runs the lanes of a <see cref="BatchDesign"/> on one thread: write the inputs, read the outputs, then
/// <see cref="Tick"/>. Like the <see cref="CompiledSimulator"/>, it has no unknown values. Planes are laid out as
/// <see cref="BitPlanes"/> describes.
/// </summary>
public sealed class BatchSimulator
{
    private readonly Machine machine;
    private readonly PortTable ports;
    private readonly int planeWords;
    private readonly ulong[]?[] broadcasts;

    internal BatchSimulator(BatchDesign batch)
    {
        (Batch, machine, ports, planeWords) = (batch, new(batch.Kernel), batch.Kernel.Ports, batch.Lanes / 64);
        broadcasts = new ulong[ports.Ports.Length][];
    }

    /// <summary>What is being run.</summary>
    public BatchDesign Batch { get; }

    /// <summary>The number of copies.</summary>
    public int Lanes => 64 * planeWords;

    /// <summary>Clock edges so far.</summary>
    public long Cycle => machine.Cycle;

    /// <summary>The handle of a top-level port other than the clock.</summary>
    public int Find(string port) => ports.Find(port);

    /// <summary>Gives an input one value in all lanes.</summary>
    public void Write(int port, ulong value) => Write(port, [value]);

    /// <summary>Gives an input of any width one value in all lanes, as 64-bit words, lowest first.</summary>
    public void Write(int port, ReadOnlySpan<ulong> value)
    {
        if (Batch.IsUniform(port))
        {
            ports.Assign(port, value, machine.Input(port));
            machine.AfterWrite(port);
            return;
        }

        var words = broadcasts[port] ??= new ulong[Words.For(ports.Ports[port].Width)];
        ports.Assign(port, value, words);
        Broadcast(words, machine.Input(port));
    }

    /// <summary>The lowest 64 bits of a port that is equal in all lanes.</summary>
    public ulong ReadUniform(int port) => Batch.IsUniform(port)
        ? machine.Read(port)[0]
        : throw new ArgumentException($"{ports.Ports[port].Name} can differ between lanes");

    /// <summary>The planes of an input that is not uniform. Ask again for each change after a read.</summary>
    public Span<ulong> InputPlanes(int port) => ports.Input(port) is var input && !Batch.IsUniform(port)
        ? machine.Input(port)
        : throw new ArgumentException($"{input.Name} is equal in all lanes");

    /// <summary>The settled planes of any port. The span is good until the next write or tick.</summary>
    public ReadOnlySpan<ulong> Planes(int port)
    {
        if (!Batch.IsUniform(port))
        {
            return machine.Read(port);
        }

        var planes = broadcasts[port] ??= new ulong[ports.Ports[port].Width * planeWords];
        Broadcast(machine.Read(port), planes);
        return planes;
    }

    /// <summary>Sets bits of an input from one value a lane: from <paramref name="firstBit"/>, as many as both have.</summary>
    public void WriteLanes<T>(int port, ReadOnlySpan<T> values, int firstBit = 0) where T : unmanaged, IBinaryInteger<T> =>
        BitPlanes.Pack(values, InputPlanes(port)[Window<T>(port, values.Length, firstBit)]);

    /// <summary>Reads bits of a port into one value a lane: from <paramref name="firstBit"/>, as many as both have.</summary>
    public void ReadLanes<T>(int port, Span<T> values, int firstBit = 0) where T : unmanaged, IBinaryInteger<T> =>
        BitPlanes.Unpack(Planes(port)[Window<T>(port, values.Length, firstBit)], values);

    /// <summary>One rising clock edge.</summary>
    public void Tick() => machine.Tick();

    /// <summary>Holds the reset, whatever its kind, for one cycle and releases it.</summary>
    public void Reset()
    {
        SetReset(true);
        Tick();
        SetReset(false);
    }

    private void SetReset(bool asserted)
    {
        if (ports.Reset >= 0)
        {
            Write(ports.Reset, asserted == (Batch.Design.Reset == ResetKind.High) ? 1UL : 0);
        }
    }

    private void Broadcast(ReadOnlySpan<ulong> words, Span<ulong> planes)
    {
        for (var bit = 0; bit < planes.Length / planeWords; bit++)
        {
            planes.Slice(bit * planeWords, planeWords).Fill(Words.Bit(words, bit) ? ulong.MaxValue : 0);
        }
    }

    private Range Window<T>(int port, int values, int firstBit) where T : unmanaged, IBinaryInteger<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values, Lanes);
        return (firstBit * planeWords)..(Math.Min(ports.Ports[port].Width, firstBit + BitPlanes.BitsIn<T>()) * planeWords);
    }
}
