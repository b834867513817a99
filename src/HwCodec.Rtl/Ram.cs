using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>
/// A memory with one write port and one registered read port; as a signal, it is the read data. The contents start
/// unknown. Reading the address that is being written, or using one past the end, is a fault in simulation.
/// </summary>
public sealed class Ram : Net
{
    private readonly Signal clockEnable;

    internal Ram(Declaration declaration, int width, int depth, Signal? enable) : base(declaration, width)
    {
        Depth = depth > 1 ? depth : throw new CircuitException($"{Name} needs at least two words, not {depth}");
        clockEnable = enable ?? High;
    }

    /// <summary>The number of words.</summary>
    public int Depth { get; }

    /// <summary>The width of both addresses.</summary>
    public int AddressBits => BitsFor(Depth - 1);

    internal WritePort? WritePort { get; private set; }

    internal ReadPort? ReadPort { get; private set; }

    internal override IEnumerable<Signal> Reads =>
        new[] { WritePort?.Enable, WritePort?.Address, WritePort?.Data, ReadPort?.Enable, ReadPort?.Address }.OfType<Signal>();

    /// <summary>Stores a word at each clock edge at which <paramref name="enable"/> is high.</summary>
    public void Write(Signal enable, Signal address, Signal data)
    {
        address.RequireWidth(AddressBits, $"the write address of {Name}");
        data.RequireWidth(Width, $"the write data of {Name}");
        WritePort = WritePort is null
            ? new(clockEnable & enable, address, data)
            : throw new CircuitException($"{Name} is written twice");
    }

    /// <summary>Fetches a word at each clock edge at which <paramref name="enable"/> is high, and holds it otherwise.</summary>
    public void Read(Signal enable, Signal address)
    {
        address.RequireWidth(AddressBits, $"the read address of {Name}");
        ReadPort = ReadPort is null ? new(clockEnable & enable, address) : throw new CircuitException($"{Name} is read twice");
    }
}
