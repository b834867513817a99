using HwCodec.Rtl;
using HwCodec.Rtl.Netlist;

namespace HwCodec.Hdl.Layout;

/// <summary>An expression that a statement holds.</summary>
/// <param name="Value">The expression.</param>
/// <param name="Owner">The name of what it serves.</param>
/// <param name="Role">What it is to its owner.</param>
/// <param name="NeedsName">Whether only a name, or some bits of one, can stand here.</param>
internal sealed record Use(Signal Value, string Owner, string Role, bool NeedsName = false);

/// <summary>One concurrent statement of a module, in either language.</summary>
internal abstract record Statement
{
    public abstract IEnumerable<Use> Uses { get; }
}

/// <summary>Drives a net, or the wire that stands for <paramref name="Value"/> when that is the target too.</summary>
internal sealed record Assignment(Signal Target, Signal Value) : Statement
{
    public override IEnumerable<Use> Uses => [new(Value, $"{Target}", "value")];
}

/// <summary>Registers with the same enable and the same conditions, which share one if-else chain.</summary>
internal sealed record RegisterGroup(IReadOnlyList<Register> Registers)
{
    public IEnumerable<Signal?> Conditions => UpdatesOf(Registers[0]).Select(update => update.Condition);

    public IEnumerable<Use> Uses =>
    [
        .. Conditions.OfType<Signal>().Select(condition => new Use(condition, Registers[0].Name, "load")),
        .. Registers.SelectMany(UpdatesOf, (register, update) => new Use(update.Value, register.Name, "next")),
    ];

    /// <summary>
    /// A register that never changes still needs a driver. It gets its reset value if it has one, as GHDL 2.0 synthesizes an
    /// asynchronous register that only holds as unknown.
    /// </summary>
    public static IReadOnlyList<Update> UpdatesOf(Register register) =>
        register.Updates.All(update => update.Value == register)
            ? [new(null, (Signal?)register.ResetValue ?? register)]
            : register.Updates;
}

/// <summary>Groups of registers with the same enable.</summary>
internal sealed record ClockedBlock(IReadOnlyList<RegisterGroup> Groups) : Statement
{
    public Register First => Groups[0].Registers[0];

    public IEnumerable<Register> Registers => Groups.SelectMany(group => group.Registers);

    public override IEnumerable<Use> Uses =>
    [
        .. First.Enable is { } enable ? [new Use(enable, First.Name, "enable")] : Array.Empty<Use>(),
        .. Groups.SelectMany(group => group.Uses),
    ];
}

internal sealed record Memory(Ram Ram, WritePort Write, ReadPort Read) : Statement
{
    // Icarus evaluates an index wider than its operands, so an address that wraps round needs a wire.
    public override IEnumerable<Use> Uses =>
    [
        new(Write.Enable, Ram.Name, "write"),
        new(Write.Address, Ram.Name, "write_address", NeedsName: true),
        new(Write.Data, Ram.Name, "write_data"),
        new(Read.Enable, Ram.Name, "read"),
        new(Read.Address, Ram.Name, "read_address", NeedsName: true),
    ];
}

internal sealed record Instance(Module Module) : Statement
{
    // VHDL-93 takes no expression in a port map.
    public override IEnumerable<Use> Uses => Module.Nets.OfType<InputPort>()
        .SelectMany(port => port.Reads, (port, value) => new Use(value, Module.InstanceName, port.Name, NeedsName: true));
}
