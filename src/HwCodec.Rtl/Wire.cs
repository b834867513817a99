using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>A named combinational value. It may be read before it is driven.</summary>
public sealed class Wire : Net
{
    private Signal? driver;

    internal Wire(Declaration declaration, int width) : base(declaration, width)
    {
    }

    internal override Signal? Driver => driver;

    /// <summary>Gives the wire its one driver.</summary>
    public void Drive(Signal value)
    {
        value.RequireWidth(Width, $"the driver of {Name}");
        driver = driver is null ? value : throw new CircuitException($"{Name} is driven twice");
    }
}
