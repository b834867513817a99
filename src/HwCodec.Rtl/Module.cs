using HwCodec.Rtl.Netlist;

namespace HwCodec.Rtl;

/// <summary>How a design is reset.</summary>
public enum ResetKind
{
    /// <summary>Synchronous, by <c>rst</c> high.</summary>
    High,

    /// <summary>Synchronous, by <c>rst_n</c> low.</summary>
    Low,

    /// <summary>Asynchronous, by <c>rst_n</c> low.</summary>
    AsyncLow,
}

/// <summary>Which way a port points.</summary>
public enum PortDirection
{
    /// <summary>Into the module.</summary>
    Input,

    /// <summary>Out of the module.</summary>
    Output,
}

/// <summary>A port as the HDL declares it.</summary>
/// <param name="Name">The port's name.</param>
/// <param name="Direction">Which way it points.</param>
/// <param name="Width">Its number of bits.</param>
/// <param name="Note">What it is for.</param>
public sealed record Port(string Name, PortDirection Direction, int Width, string? Note);

/// <summary>A checked netlist: one module with its submodules. <see cref="Circuit"/> builds it.</summary>
public sealed class Module
{
    internal const string ClockName = "clk";

    internal Module(string name, string instanceName, string summary, ResetKind reset, Module? parent) =>
        (Name, InstanceName, Summary, Reset, Parent) = (name, instanceName, summary, reset, parent);

    /// <summary>The name. In HDL, a submodule's name also carries the design's prefix.</summary>
    public string Name { get; }

    /// <summary>What the module does, for the reader of the HDL.</summary>
    public string Summary { get; }

    /// <summary>How the whole design is reset.</summary>
    public ResetKind Reset { get; }

    /// <summary>The clock and reset, where the module needs them, and then the other ports in order of declaration.</summary>
    public IReadOnlyList<Port> Ports =>
    [
        .. HasClock ? [new Port(ClockName, PortDirection.Input, 1, "Clock, rising edge")] : Array.Empty<Port>(),
        .. HasReset ? [new Port(ResetName, PortDirection.Input, 1, ResetNote)] : Array.Empty<Port>(),
        .. Nets.Where(net => net is InputPort or OutputPort).Select(net =>
            new Port(net.Name, net is InputPort ? PortDirection.Input : PortDirection.Output, net.Width, net.Note)),
    ];

    /// <summary>Every instance has a module of its own; the HDL writes equal ones once.</summary>
    internal string InstanceName { get; set; }

    internal Module? Parent { get; set; }

    /// <summary>In order of declaration.</summary>
    internal List<Net> Nets { get; } = [];

    internal List<Module> Submodules { get; } = [];

    /// <summary>The module that this is an <see cref="Outline"/> of, if any.</summary>
    internal Module? Original { get; private init; }

    internal string ResetName => Reset == ResetKind.High ? "rst" : "rst_n";

    internal bool HasClock => Original?.HasClock
        ?? (Nets.Any(net => net is Register or Ram) || Submodules.Any(module => module.HasClock));

    internal bool HasReset => Original?.HasReset
        ?? (Nets.Any(net => net is Register { ResetValue: not null }) || Submodules.Any(module => module.HasReset));

    /// <summary>This module and all below it, parents first.</summary>
    internal IEnumerable<Module> Hierarchy => Submodules.SelectMany(module => module.Hierarchy).Prepend(this);

    private string ResetNote => Reset switch
    {
        ResetKind.High => "Synchronous reset, active high",
        ResetKind.Low => "Synchronous reset, active low",
        _ => "Asynchronous reset, active low",
    };

    /// <summary>The ports alone, to instantiate in HDL that refers to this module's own files. Not for simulation.</summary>
    internal Module Outline()
    {
        var outline = new Module(Name, Name, Summary, Reset, null) { Original = this };
        foreach (var port in Nets.Where(net => net is InputPort or OutputPort))
        {
            var declaration = new Declaration(outline, port.Name, port.Note, port.Source);
            outline.Nets.Add(port is InputPort
                ? new InputPort(declaration, port.Width, null)
                : new OutputPort(declaration, Signal.Constant(0, port.Width)));
        }

        return outline;
    }
}
