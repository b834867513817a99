namespace HwCodec.Rtl.Netlist;

internal readonly record struct Declaration(Module Owner, string Name, string? Note, SourceLine Source);

internal readonly record struct Update(Signal? Condition, Signal Value);

internal sealed record WritePort(Signal Enable, Signal Address, Signal Data);

internal sealed record ReadPort(Signal Enable, Signal Address);

/// <summary>An input. In a submodule, its driver is an expression of the parent.</summary>
internal sealed class InputPort(Declaration declaration, int width, Signal? connection) : Net(declaration, width)
{
    public Signal? Connection { get; set; } = connection;

    internal override Signal? Driver => Connection;
}

/// <summary>
/// An output. Its module never reads it. It may share its name with the net that drives it, and then the HDL
/// declares the two as one.
/// </summary>
internal sealed class OutputPort(Declaration declaration, Signal value) : Net(declaration, value.Width)
{
    internal override Signal Driver => value;

    /// <summary>The parent's end of the port; null in a top module.</summary>
    public InstanceOutput? Outside { get; set; }
}

/// <summary>The net in a parent module that an output of a submodule drives.</summary>
internal sealed class InstanceOutput(Declaration declaration, OutputPort port) : Net(declaration, port.Width)
{
    public OutputPort Port => port;

    internal override Signal Driver => port;
}
